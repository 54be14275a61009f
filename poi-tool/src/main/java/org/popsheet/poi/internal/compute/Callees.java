package org.popsheet.poi.internal.compute;

import java.util.Optional;
import org.popsheet.internal.catalog.Declaration;
import org.popsheet.poi.internal.book.Book;
import org.popsheet.poi.internal.formula.Expr;

/** Says what a call calls, for those who rewrite formulas. */
public final class Callees {
  private Callees() {}

  /** The function of ours that a call means, unless the workbook has a LAMBDA of that name. */
  public static Optional<Declaration> ours(Book book, Expr.Call call) {
    return Builtins.declared(call.name())
        .filter(
            function ->
                book.name(call.name(), null)
                    .filter(name -> Steering.isLambda(name.tree()))
                    .isEmpty());
  }

  /** Whether a built-in function computes an argument as an array formula would. */
  public static boolean takesArray(Expr.Call call, int index) {
    Builtin builtin = Builtins.find(call.name());
    return builtin != null && builtin.takesArray(index);
  }
}
