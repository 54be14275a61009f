package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.NumberAndDateReader;

/** Divides the rows under a header among workbooks, and reads the values of each. */
final class TableMatcher {
  private final List<TemplateInput> inputs;
  private final DatasetReader reader;
  private final DatasetReader.Origin origin;
  private final HeaderRow header;
  private final DataSheet sheet;
  private final NumberAndDateReader textReader;
  private final int[] dataRows;
  private final ShiftedCellFinder shiftedCells;
  private final List<Heading> lifeTableColumns;
  private final List<Message> notes;

  /** For the inputs that have no value from --set. Adds to the notes on the file. */
  TableMatcher(
      List<TemplateInput> inputs,
      DatasetReader reader,
      HeaderRow header,
      ReadOptions options,
      List<Message> notes) {
    this.inputs = inputs;
    this.reader = reader;
    this.header = header;
    this.notes = notes;
    sheet = header.sheet();
    origin = new DatasetReader.Origin(sheet.place(), notes, new SplitColumns(header));
    Set<Integer> numeric =
        header.columns().entrySet().stream()
            .filter(column -> column.getKey().kind() != TemplateInput.Kind.TEXT)
            .map(column -> column.getValue().column())
            .collect(Collectors.toSet());
    textReader =
        new NumberAndDateReader(
            sheet, header.index() + 1, numeric, options.decimal(), options.dates());
    boolean numberedByPosition =
        inputs.stream()
            .anyMatch(
                s ->
                    s.rules().contains(TemplateInput.Rule.NUMBERED)
                        && !header.columns().containsKey(s));
    dataRows = new DataRows(header, numberedByPosition).find(notes);
    shiftedCells = new ShiftedCellFinder(header, dataRows);
    lifeTableColumns = LifeTableColumn.unusedIn(header);
  }

  MatchedFile match() {
    InputMatcher.noteExamples(
        inputs.stream().filter(s -> !header.columns().containsKey(s)).toList(), notes);
    if (header.by().isPresent()) {
      int column = header.by().get().column();
      RowGroups groups = new RowGroups(header, column, dataRows, shiftedCells);
      SimilarNames.among(groups.labels(), sheet.place(), header.name(column)).ifPresent(notes::add);
      return new MatchedFile(
          notes,
          groups.labels().size(),
          i -> {
            String label = groups.labels().get(i);
            Message source =
                TEXTS.get(
                    "group", sheet.place(), header.name(column), MessageLists.shortened(label));
            return group(label, source, groups.rows(i));
          });
    }
    if (dataRows.length == 1
        || inputs.stream().anyMatch(input -> input.shape() == TemplateInput.Shape.COLUMN)) {
      return new MatchedFile(notes, 1, i -> group("", sheet.place(), dataRows));
    }
    int digits = Integer.toString(dataRows.length).length();
    return new MatchedFile(
        notes,
        dataRows.length,
        i -> {
          String number = Integer.toString(i + 1);
          String label = "0".repeat(digits - number.length()) + number;
          return group(
              label, sheet.place(sheet.row(dataRows[i]).number()), new int[] {dataRows[i]});
        });
  }

  private MatchedFile.Group group(String label, Message source, int[] rows) {
    return new MatchedFile.Group(label, rows.length, groupNotes -> read(source, rows, groupNotes));
  }

  private Dataset read(Message source, int[] indexes, Consumer<Message> groupNotes) {
    DatasetReader.checkSize(source, indexes.length);
    ProblemCollector problems = new ProblemCollector(source);
    List<DataRow> rows = new ArrayList<>();
    for (int index : indexes) {
      DataRow row = sheet.row(index);
      shiftedCells.check(row).ifPresentOrElse(problems::add, () -> rows.add(row));
    }
    if (rows.isEmpty()) {
      problems.refuseIfAny();
    }
    Map<TemplateInput, RawColumn> columns = new LinkedHashMap<>();
    header
        .columns()
        .keySet()
        .forEach(input -> columns.put(input, RawColumn.under(header, input, rows, textReader)));
    List<RawColumn> unused =
        lifeTableColumns.stream()
            .map(heading -> RawColumn.under(header, heading, rows, textReader))
            .toList();
    return reader.read(columns, unused, origin, problems, groupNotes);
  }
}
