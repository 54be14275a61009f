package org.popsheet.poi.internal.portable;

import org.popsheet.internal.catalog.Declaration;
import org.popsheet.poi.internal.book.Book;
import org.popsheet.poi.internal.book.Formulas;
import org.popsheet.poi.internal.book.Sheet;
import org.popsheet.poi.internal.compute.Callees;
import org.popsheet.poi.internal.formula.Expr;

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
