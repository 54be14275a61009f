package org.popsheet.workbook.data.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/**
 * All the cells of one input file.
 *
 * @param file its name, for messages
 * @param names the defined names of an .ods or .xlsx, each with its range or formula as the file
 *     spells it
 */
public record DataFile(String file, List<DataSheet> sheets, Map<String, String> names) {
  /** How far down a sheet its header may be, in rows that are not empty. */
  public static final int HEADER_SEARCH_ROWS = 200;

  /** A file of one sheet. */
  public static DataFile of(String file, List<List<DataCell>> rows) {
    DataSheetBuilder sheet = new DataSheetBuilder(new RowStore(file));
    int number = 0;
    for (List<DataCell> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        sheet.put(column, row.get(column));
      }
      sheet.endRow(++number, 1, 0, false);
    }
    return new DataFile(file, List.of(sheet.sheet("", false)), Map.of());
  }

  /**
   * The sheets in which to look for data, at least one: that of the given name, or with no name all
   * that are neither hidden nor empty.
   */
  public List<DataSheet> candidates(@Nullable String name) {
    List<DataSheet> pool =
        name == null || (sheets.size() == 1 && sheets.get(0).name().isEmpty())
            ? sheets.stream().filter(sheet -> !sheet.hidden()).toList()
            : List.of(named(name));
    List<DataSheet> filled = pool.stream().filter(sheet -> sheet.size() > 0).toList();
    if (!filled.isEmpty()) {
      return filled;
    }
    if (sheets.stream().anyMatch(sheet -> sheet.size() > 0)) {
      throw new Refusal(advice("sheet.empty", sheets, ""));
    }
    throw Refusal.of(InputFiles.TEXTS, "empty", file);
  }

  private DataSheet named(String name) {
    List<DataSheet> found = sheets.stream().filter(sheet -> sheet.name().equals(name)).toList();
    if (found.isEmpty()) {
      found = sheets.stream().filter(s -> Words.fold(s.name()).equals(Words.fold(name))).toList();
    }
    if (found.size() != 1) {
      throw new Refusal(advice("sheet.missing", sheets, name));
    }
    return found.get(0);
  }

  /** Says that of these sheets only one was read. */
  public Message onlyRead(DataSheet chosen, List<DataSheet> among) {
    return advice("sheet.chosen", among, chosen.name());
  }

  /** The refusal to choose among sheets that would all do. */
  public Refusal undecided(List<DataSheet> among) {
    return new Refusal(advice("sheet.several", among, ""));
  }

  private Advice advice(String key, List<DataSheet> among, String name) {
    Advice.Choice sheet =
        new Advice.Choice(Advice.Option.SHEET, among.stream().map(DataSheet::name).toList());
    return Advice.of(sheet, InputFiles.TEXTS, key, file, name, namesOf(among));
  }

  private static String namesOf(List<DataSheet> sheets) {
    return sheets.stream().map(s -> '"' + s.name() + '"').collect(Collectors.joining(", "));
  }
}
