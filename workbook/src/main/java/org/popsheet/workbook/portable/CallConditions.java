package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.formula.Expr;

/**
 * The conditions, on the helper sheet, under which what was written for a call still holds.
 *
 * @param arguments with any calls in them rewritten
 * @param values what the arguments come to now
 */
record CallConditions(
    List<Expr> arguments, List<ValueEval> values, CallContext context, StoredValueGuard guard) {
  /** For a stored value: no argument has changed. */
  List<Expr> unchanged() {
    return changeable().mapToObj(i -> guard.unchanged(onHelperSheet(i), values.get(i))).toList();
  }

  /**
   * For blocks of steps, which do not grow when a user inserts a row: no range has changed size.
   */
  List<Expr> sameSizes() {
    List<Expr> conditions = new ArrayList<>();
    for (int i : changeable().toArray()) {
      if (values.get(i) instanceof AreaEval area) {
        conditions.addAll(guard.sameSize(onHelperSheet(i), area.getHeight(), area.getWidth()));
      }
    }
    return conditions;
  }

  private IntStream changeable() {
    return IntStream.range(0, arguments.size()).filter(i -> !arguments.get(i).isConstant());
  }

  private Expr onHelperSheet(int index) {
    return context.forHelperSheet(arguments.get(index));
  }
}
