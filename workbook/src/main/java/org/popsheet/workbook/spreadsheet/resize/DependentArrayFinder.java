package org.popsheet.workbook.spreadsheet.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Precedents;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Finds array formulas, away from a table, whose result has a row for each row of the table. For
 * example, {@code {=SQRT(Data!A2:A4)}} on another sheet must grow when A2:A4 does.
 */
final class DependentArrayFinder {
  private DependentArrayFinder() {}

  /** The last rows of each such array formula, as many as the table had. */
  static List<SheetArea> of(Workbook book, ResizedRows resized, Predicate<SheetArea> wanted) {
    List<SheetArea> found = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            if (cell.formula() instanceof CellFormula.Array array
                && array.rows() >= resized.size()) {
              int end = row + array.rows();
              SheetArea last =
                  new SheetArea(
                      sheet.name(),
                      new Area(
                          end - resized.size(), column, end - 1, column + array.columns() - 1));
              if (wanted.test(last) && shrinksWithTable(book, sheet, row, column, array, resized)) {
                found.add(last);
              }
            }
          });
    }
    return found;
  }

  /** LINEST has five rows whatever the table has, so only trying a shorter table can tell. */
  private static boolean shrinksWithTable(
      Workbook book,
      Sheet sheet,
      int row,
      int column,
      CellFormula.Array array,
      ResizedRows resized) {
    Expr shorter =
        array
            .tree()
            .map(
                node -> {
                  List<SheetArea> read =
                      node.children().isEmpty()
                          ? Precedents.of(book, sheet, row, column, node)
                          : List.of();
                  return read.size() == 1 && covers(read.get(0), resized)
                      ? withoutLastRow(read.get(0))
                      : node;
                });
    if (shorter.equals(array.tree())) {
      return false;
    }
    WorkbookEvaluator trial = new WorkbookEvaluator(book.copy(), 0);
    ToIntFunction<Expr> rows =
        tree -> CellValues.grid(trial.value(tree, sheet, row, column, true)).rows();
    return rows.applyAsInt(array.tree()) == array.rows()
        && rows.applyAsInt(shorter) == array.rows() - 1;
  }

  private static boolean covers(SheetArea block, ResizedRows resized) {
    return block.sheet().equals(resized.sheet())
        && block.area().top() <= resized.first()
        && block.area().bottom() == resized.last();
  }

  private static Expr withoutLastRow(SheetArea block) {
    Area area = block.area();
    return Ref.to(
        block.sheet(), new Area(area.top(), area.left(), area.bottom() - 1, area.right()));
  }
}
