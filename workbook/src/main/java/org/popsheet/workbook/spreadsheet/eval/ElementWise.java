package org.popsheet.workbook.spreadsheet.eval;

import java.util.function.IntPredicate;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/** Applies a function of single values to arrays, element by element. */
final class ElementWise {
  /** A function, which may give up with a spreadsheet error. */
  @FunctionalInterface
  interface Body {
    ValueEval apply(ValueEval[] arguments, EvaluationContext frame) throws EvaluationException;
  }

  private ElementWise() {}

  /** Calls {@code body} with a single value at each position that {@code single} accepts. */
  static ValueEval apply(
      ValueEval[] arguments, IntPredicate single, EvaluationContext frame, Body body) {
    int rows = 0;
    int columns = 0;
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof AreaEval && single.test(i)) {
        arguments[i] = narrow(arguments[i], frame);
        if (arguments[i] instanceof AreaEval area) {
          rows = Math.max(rows, area.getHeight());
          columns = Math.max(columns, area.getWidth());
        }
      }
    }
    if (rows == 0) {
      return call(body, arguments, frame);
    }
    ValueEval[] one = arguments.clone();
    return new ArrayValue(
        rows,
        columns,
        (row, column) -> {
          for (int i = 0; i < one.length; i++) {
            one[i] = single.test(i) ? at(arguments[i], row, column) : arguments[i];
          }
          return at(call(body, one, frame), 0, 0);
        });
  }

  static ValueEval apply(EvaluationContext frame, Body body, ValueEval... arguments) {
    return apply(arguments, i -> true, frame, body);
  }

  private static ValueEval call(Body body, ValueEval[] arguments, EvaluationContext frame) {
    try {
      return body.apply(arguments, frame);
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  /** A single value, unless this is an array that is to be taken element by element. */
  static ValueEval narrow(ValueEval value, EvaluationContext frame) {
    if (!(value instanceof AreaEval area)) {
      return value;
    } else if (area.getFirstSheetIndex() != area.getLastSheetIndex()) {
      return ErrorEval.VALUE_INVALID;
    } else if (area.isRow() && area.isColumn()) {
      return area.getRelativeValue(0, 0);
    } else if (frame.array() || area instanceof ArrayValue) {
      return area;
    }
    int row = area.isRow() ? area.getFirstRow() : frame.row();
    int column = area.isColumn() ? area.getFirstColumn() : frame.column();
    return area.contains(row, column)
        ? area.getAbsoluteValue(row, column)
        : ErrorEval.VALUE_INVALID;
  }

  /** One element: a single value, row or column repeats, and beyond the end is #N/A. */
  static ValueEval at(ValueEval value, int row, int column) {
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
