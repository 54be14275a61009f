package org.popsheet.workbook.classroom.grade.submission;

import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Builds a workbook from the cells and names of another format, within a limit on its size. */
final class ImportedWorkbook {
  private static final int MAX_CELLS = 5_000_000;

  /** What a sheet counts for even when empty, so that a file cannot have sheets without number. */
  private static final int CELLS_PER_SHEET = MAX_CELLS / 200;

  final Workbook book = Workbook.empty();
  private final String fileName;
  private long cells;

  ImportedWorkbook(String fileName) {
    this.fileName = fileName;
  }

  Sheet addSheet(String name) {
    count(CELLS_PER_SHEET);
    return book.addSheet(name, false);
  }

  /** Puts a cell. Its formula, in Excel's syntax, may be empty. */
  void put(Sheet sheet, long row, long column, ValueEval value, String formula) {
    if (row >= Area.ROWS || column >= Area.COLUMNS) {
      count(MAX_CELLS);
    }
    int r = (int) row;
    int c = (int) column;
    count(Math.max(1, c + 1 - sheet.width(r)));
    Cell present = sheet.get(r, c);
    if (!formula.isEmpty()) {
      present = present.holding(new CellFormula.Plain(ExprParser.parse(formula, r, c)));
    }
    sheet.set(r, c, present.withValue(value));
  }

  /** Puts an array formula. Its cells' values are put afterwards. */
  void putArray(Sheet sheet, Area block, String formula) {
    count((long) block.rows() * (block.right() + 1));
    Expr tree = ExprParser.parse(formula, block.top(), block.left());
    sheet.setArray(
        block.top(), block.left(), new CellFormula.Array(tree, block.rows(), block.columns()));
  }

  void addName(String name, String formula) {
    count(1);
    book.names().add(DefinedName.hidden(name, ExprParser.parse(formula, 0, 0)));
  }

  private void count(long more) {
    cells += more;
    if (cells > MAX_CELLS) {
      throw Refusal.of(HandedInFiles.TEXTS, "large", fileName, MAX_CELLS);
    }
  }
}
