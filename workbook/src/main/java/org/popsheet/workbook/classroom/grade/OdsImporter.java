package org.popsheet.workbook.classroom.grade;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Puts the values and named ranges of an .ods into a workbook. */
final class OdsImporter {
  /** Such as $'My sheet'.$D$8:.$D$10. */
  private static final Pattern RANGE =
      Pattern.compile(
          "\\$?(?:'(.+?)'|([^'.]+))\\.([$A-Z]{1,5}\\d{1,7})(?::.*\\.([$A-Z]{1,5}\\d{1,7}))?");

  private static final int MAX_CELLS = 5_000_000;

  /** What a sheet counts for even when empty, so that a file cannot have sheets without number. */
  private static final int CELLS_PER_SHEET = MAX_CELLS / 200;

  private OdsImporter() {}

  static Workbook of(DataFile ods) {
    Workbook book = Workbook.empty();
    long cells = 0;
    for (DataSheet from : ods.sheets()) {
      Sheet sheet = book.addSheet(from.name(), from.hidden());
      cells += CELLS_PER_SHEET;
      for (int i = 0; i < from.size() && cells <= MAX_CELLS; i++) {
        DataRow row = from.row(i);
        cells += row.number() > Area.ROWS ? MAX_CELLS : row.lastColumn() + 1;
        for (int column : cells > MAX_CELLS ? new int[0] : row.columns()) {
          sheet.set(row.number() - 1, column, Cell.EMPTY.holding(value(row, column)));
        }
      }
      if (cells > MAX_CELLS) {
        throw Refusal.of(GradeTexts.TEXTS, "large", ods.file(), MAX_CELLS);
      }
    }
    ods.names()
        .forEach(
            (name, address) -> {
              Matcher range = RANGE.matcher(address);
              if (range.matches()) {
                String sheet =
                    range.group(1) == null ? range.group(2) : range.group(1).replace("''", "'");
                Area area =
                    Area.parse(
                        range.group(3) + (range.group(4) == null ? "" : ":" + range.group(4)));
                book.names().add(DefinedName.hidden(name, Ref.to(sheet, area)));
              }
            });
    return book;
  }

  private static ValueEval value(DataRow row, int column) {
    DataCell cell = row.get(column);
    if (cell instanceof DataCell.Num number) {
      return ValueConverter.of(number.value());
    } else if (cell instanceof DataCell.Date date) {
      return ValueConverter.of(date.serial());
    }
    return new StringEval(cell.shown());
  }
}
