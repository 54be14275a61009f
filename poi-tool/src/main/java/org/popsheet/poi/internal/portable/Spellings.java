package org.popsheet.poi.internal.portable;

import java.util.Optional;
import org.popsheet.internal.catalog.Declaration;
import org.popsheet.internal.functions.Registry;
import org.popsheet.poi.internal.book.Book;
import org.popsheet.poi.internal.book.Formulas;
import org.popsheet.poi.internal.book.Sheet;
import org.popsheet.poi.internal.compute.Evaluator;
import org.popsheet.poi.internal.formula.Expr;

/** Recognises calls of our functions, and spells them for the add-in. */
public final class Spellings {
  private Spellings() {}

  /** The function of ours that a call means, unless the workbook has a LAMBDA of that name. */
  static Optional<Declaration> ours(Book book, Expr.Call call) {
    return Evaluator.isBuiltIn(call)
        ? Optional.empty()
        : Registry.find(call.name()).filter(function -> !Evaluator.isLambda(book, call));
  }

  static Expr qualified(Book book, Expr tree) {
    return tree.map(
        node ->
            node instanceof Expr.Call call
                ? ours(book, call)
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
