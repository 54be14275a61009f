package org.popsheet.workbook.spreadsheet.eval;

import java.util.function.IntPredicate;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.formula.Operator;

/**
 * Applies a function of single values to arrays, element by element.
 *
 * <p>For example, SQRT(A1:A3) gives three roots in an array formula. In an ordinary formula in row
 * 2 it gives the root of A2, which spreadsheets call implicit intersection.
 */
final class ElementWise {
  /** A function, which may give up with a spreadsheet error. */
  @FunctionalInterface
  interface Body {
    ValueEval apply(ValueEval[] arguments, EvaluationContext context) throws EvaluationException;
  }

  private ElementWise() {}

  /** Calls {@code body} with a single value at each position that {@code single} accepts. */
  static ValueEval apply(
      ValueEval[] arguments, IntPredicate single, EvaluationContext context, Body body) {
    int rows = 0;
    int columns = 0;
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof AreaEval && single.test(i)) {
        arguments[i] = intersect(arguments[i], context);
        if (arguments[i] instanceof AreaEval area) {
          rows = Math.max(rows, area.getHeight());
          columns = Math.max(columns, area.getWidth());
        }
      }
    }
    if (rows == 0) {
      return call(body, arguments, context);
    }
    ValueEval[] one = arguments.clone();
    return new ArrayValue(
        rows,
        columns,
        (row, column) -> {
          for (int i = 0; i < one.length; i++) {
            one[i] = single.test(i) ? at(arguments[i], row, column) : arguments[i];
          }
          return at(call(body, one, context), 0, 0);
        });
  }

  static ValueEval apply(EvaluationContext context, Body body, ValueEval... arguments) {
    return apply(arguments, i -> true, context, body);
  }

  /** The same for an operator. Most of a workbook's work is here, so it has its own loop. */
  static ValueEval apply(
      Operator operator, ValueEval left, ValueEval right, EvaluationContext context) {
    ValueEval a = intersect(left, context);
    ValueEval b = intersect(right, context);
    if (!(a instanceof AreaEval || b instanceof AreaEval)) {
      return operate(operator, a, b, context);
    }
    ArrayValue x = ArrayValue.copyOf(area(a));
    ArrayValue y = ArrayValue.copyOf(area(b));
    return new ArrayValue(
        Math.max(x.getHeight(), y.getHeight()),
        Math.max(x.getWidth(), y.getWidth()),
        (row, column) ->
            operate(operator, x.repeating(row, column), y.repeating(row, column), context));
  }

  private static ValueEval operate(
      Operator operator, ValueEval left, ValueEval right, EvaluationContext context) {
    try {
      return Operators.binary(operator, left, right, context);
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private static ValueEval call(Body body, ValueEval[] arguments, EvaluationContext context) {
    try {
      return body.apply(arguments, context);
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  /** A single value, unless this is an array that is to be taken element by element. */
  static ValueEval intersect(ValueEval value, EvaluationContext context) {
    return intersect(value, context.row(), context.column(), context.array());
  }

  static ValueEval intersect(ValueEval value, int ownRow, int ownColumn, boolean array) {
    if (!(value instanceof AreaEval area)) {
      return value;
    } else if (area.getFirstSheetIndex() != area.getLastSheetIndex()
        || area instanceof UnionValue) {
      return ErrorEval.VALUE_INVALID;
    } else if (area.isRow() && area.isColumn()) {
      return area.getRelativeValue(0, 0);
    } else if (array || area instanceof ArrayValue) {
      return area;
    }
    int row = area.isRow() ? area.getFirstRow() : ownRow;
    int column = area.isColumn() ? area.getFirstColumn() : ownColumn;
    return area.contains(row, column)
        ? area.getAbsoluteValue(row, column)
        : ErrorEval.VALUE_INVALID;
  }

  /** One element: a single value, row or column repeats, and beyond the end is #N/A. */
  static ValueEval at(ValueEval value, int row, int column) {
    if (value instanceof ArrayValue array) {
      return array.repeating(row, column);
    }
    if (!(value instanceof AreaEval area)) {
      return value;
    }
    int r = area.isRow() ? 0 : row;
    int c = area.isColumn() ? 0 : column;
    return r < area.getHeight() && c < area.getWidth() ? area.getRelativeValue(r, c) : ErrorEval.NA;
  }

  /** A value as an array, of one element if it is single. */
  static AreaEval area(ValueEval value) {
    return value instanceof AreaEval area ? area : new ArrayValue(1, 1, (row, column) -> value);
  }
}
