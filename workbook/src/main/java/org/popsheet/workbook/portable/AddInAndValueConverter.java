package org.popsheet.workbook.portable;

import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.workbook.spreadsheet.eval.FunctionLookup;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * The two conversions that leave the mathematics alone: writing each call such as LOGISTIC under
 * the qualified name that the add-in stores, and replacing formulas with their values.
 */
public final class AddInAndValueConverter {
  private AddInAndValueConverter() {}

  static Expr qualified(Workbook book, Expr tree) {
    return tree.map(
        node ->
            node instanceof Expr.Call call
                ? FunctionLookup.ours(book, call)
                    .map(function -> Declaration.STORED_PREFIX + function.name())
                    .filter(name -> !name.equals(call.name()))
                    .<Expr>map(name -> new Expr.Call(name, call.arguments()))
                    .orElse(node)
                : node);
  }

  /** Writes every call as the add-in stores it. */
  public static void forAddIn(Workbook book) {
    FormulaRewriting.everywhere(book, (sheet, row, column, tree) -> qualified(book, tree));
  }

  /** Puts its value in place of each cell's formula. One with no value keeps its formula. */
  public static void asValues(Workbook book) {
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            if (cell.formula() != null && cell.value() != null) {
              sheet.set(row, column, cell.holding(cell.value()));
            }
          });
    }
  }
}
