package org.popsheet.workbook.portable;

import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.workbook.spreadsheet.eval.Callees;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.spreadsheet.model.Formulas;
import org.popsheet.workbook.spreadsheet.model.Sheet;

/** The spellings that need no rewriting of the mathematics: for the add-in, and as values. */
public final class Spellings {
  private Spellings() {}

  static Expr qualified(Book book, Expr tree) {
    return tree.map(
        node ->
            node instanceof Expr.Call call
                ? Callees.ours(book, call)
                    .map(function -> Declaration.STORED_PREFIX + function.name())
                    .filter(name -> !name.equals(call.name()))
                    .<Expr>map(name -> new Expr.Call(name, call.arguments()))
                    .orElse(node)
                : node);
  }

  /** Writes every call as the add-in stores it. */
  public static void forAddIn(Book book) {
    Formulas.everywhere(book, (sheet, row, column, tree) -> qualified(book, tree));
  }

  /** Puts its value in place of each cell's formula. One with no value keeps its formula. */
  public static void asValues(Book book) {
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
