package org.popsheet.workbook.spreadsheet.eval;

import java.util.Optional;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Answers questions about a call for code that rewrites formulas: for example, whether MSY(...)
 * means the engine's function or a LAMBDA that the workbook defines under that name.
 */
public final class FunctionLookup {
  private FunctionLookup() {}

  /** The function of ours that a call means, unless the workbook has a LAMBDA of that name. */
  public static Optional<Declaration> ours(Workbook book, Expr.Call call) {
    return BuiltinRegistry.declared(call.name())
        .filter(
            function ->
                book.name(call.name(), null)
                    .filter(name -> SpecialForms.isLambda(name.tree()))
                    .isEmpty());
  }

  /** Whether a built-in function takes an argument as a single value. */
  public static boolean takesSingle(Expr.Call call, int index) {
    BuiltinFunction builtin = BuiltinRegistry.find(call.name());
    return builtin != null && builtin.takesSingle(index);
  }

  /** Whether a built-in function takes a range in an argument whole, as SUM does. */
  public static boolean takesWhole(Expr.Call call, int index) {
    BuiltinFunction builtin = BuiltinRegistry.find(call.name());
    return builtin != null && !builtin.takesSingle(index);
  }

  /** Whether a built-in function computes an argument as an array formula would. */
  public static boolean takesArray(Expr.Call call, int index) {
    BuiltinFunction builtin = BuiltinRegistry.find(call.name());
    return builtin != null && builtin.takesArray(index);
  }
}
