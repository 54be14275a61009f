package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.StringEval;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * A formula that is filled down some rows of a column, or stands alone.
 *
 * @param context its first cell
 */
record FormulaRun(CellFormula.Own formula, CallContext context, int rows) {
  /** All those of a sheet, by their first cells. */
  static List<FormulaRun> on(Workbook book, Sheet sheet) {
    List<FormulaRun> runs = new ArrayList<>();
    sheet.forEach(
        (row, column, cell) -> {
          if (cell.formula() instanceof CellFormula.Own own
              && !own.equals(sheet.get(row - 1, column).formula())) {
            int rows = 1;
            while (own.equals(sheet.get(row + rows, column).formula())) {
              rows++;
            }
            boolean array = own instanceof CellFormula.Array;
            runs.add(
                new FormulaRun(own, new CallContext(book, sheet, row, column, array, true), rows));
          }
        });
    return runs;
  }

  /** Gives every cell another formula, and leaves its value. */
  void replace(CellFormula.Own other) {
    Sheet sheet = context.sheet();
    for (int row = context.row(); row <= lastRow(); row++) {
      sheet.set(row, context.column(), sheet.get(row, context.column()).withFormula(other));
    }
  }

  SheetArea cells() {
    return new SheetArea(
        context.sheet().name(),
        new Area(context.row(), context.column(), lastRow(), context.column()));
  }

  boolean isVisible() {
    int column = context.column() + 1;
    return !context.sheet().isHidden()
        && context.sheet().frame().child("cols").stream()
            .flatMap(columns -> columns.children().stream())
            .filter(span -> span.number("min", 0) <= column && column <= span.number("max", 0))
            .noneMatch(span -> List.of("1", "true").contains(span.get("hidden")));
  }

  int lastRow() {
    return context.row() + rows - 1;
  }

  /** The length of a formula as the formula bar shows it in the last cell. */
  int length(Expr tree) {
    return "=".length() + ExprPrinter.print(tree, lastRow(), context.column()).length();
  }

  /** The heading of a column, or the nearest text to the left of a single cell. */
  String title() {
    if (rows > 1) {
      return typedText(context.sheet().get(context.row() - 1, context.column()));
    }
    String text = "";
    for (int column = context.column() - 1; column >= 0 && text.isEmpty(); column--) {
      text = typedText(context.sheet().get(context.row(), column));
    }
    return text;
  }

  private static String typedText(Cell cell) {
    return cell.formula() == null && cell.value() instanceof StringEval text
        ? text.getStringValue()
        : "";
  }
}
