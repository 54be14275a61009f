package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Operator;

/**
 * The functions and operators that work on references and on the shapes of arrays, such as INDEX,
 * ROWS, TRANSPOSE and the colon.
 */
final class ReferenceFunctions {
  private ReferenceFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "INDEX" -> uncached(Signature.of(ARRAY, VALUE), ReferenceFunctions::index);
      case "LOOKUP" -> uncached(Signature.of(VALUE, ARRAY), ReferenceFunctions::lookUp);
      case "ROW" -> uncached(Signature.RANGES, (args, caller) -> positions(args, caller, true));
      case "COLUMN" -> uncached(Signature.RANGES, (args, caller) -> positions(args, caller, false));
      case "ROWS" ->
          uncached(
              Signature.ARRAYS, (args, caller) -> ValueConverter.of(checked(args[0]).getHeight()));
      case "COLUMNS" ->
          uncached(
              Signature.ARRAYS, (args, caller) -> ValueConverter.of(checked(args[0]).getWidth()));
      case "ISREF" ->
          uncached(
              Signature.RANGES, (args, caller) -> BoolEval.valueOf(args[0] instanceof RangeValue));
      case "TRANSPOSE" ->
          uncached(Signature.ARRAYS, (args, caller) -> transposed(ElementWise.area(args[0])));
      case "N" ->
          uncached(
              Signature.VALUES,
              (args, caller) ->
                  ValueConverter.of(
                      args[0] instanceof StringEval ? 0 : ValueConverter.number(args[0])));
      case "POWER" ->
          uncached(
              Signature.VALUES,
              (args, caller) -> Operators.binary(Operator.POWER, args[0], args[1]));
      case "SUM" -> uncached(Signature.RANGES, (args, caller) -> SumFunctions.sum(args));
      case "SUMPRODUCT" ->
          BuiltinFunction.of(
              Signature.ARRAYS,
              (args, caller) -> SumFunctions.ofProducts(BuiltinRegistry.clipped(args)));
      default -> null;
    };
  }

  private static BuiltinFunction uncached(Signature signature, ElementWise.Body body) {
    return new BuiltinFunction(signature, false, body);
  }

  private static AreaEval checked(ValueEval value) throws EvaluationException {
    if (value instanceof ErrorEval error) {
      throw new EvaluationException(error);
    }
    return ElementWise.area(value);
  }

  private static ValueEval transposed(AreaEval area) {
    return new ArrayValue(area.getWidth(), area.getHeight(), (r, c) -> area.getRelativeValue(c, r));
  }

  private static ValueEval index(ValueEval[] arguments, EvaluationContext context)
      throws EvaluationException {
    AreaEval area = checked(arguments[0]);
    double first = ValueConverter.number(arguments[1]);
    double second = arguments.length > 2 ? ValueConverter.number(arguments[2]) : 0;
    boolean along = area.isRow() && (arguments.length == 2 || (second == 0 && first > 1));
    int row = (int) (along ? 0 : first);
    int column = (int) (along ? first : second);
    if (first < 0 || second < 0) {
      return ErrorEval.VALUE_INVALID;
    } else if (row > area.getHeight() || column > area.getWidth()) {
      return ErrorEval.REF_INVALID;
    } else if (arguments.length > 3 && ValueConverter.number(arguments[3]) > 1) {
      throw new UnsupportedOperationException("INDEX of several areas");
    }
    return area.offset(
        Math.max(row - 1, 0),
        (row == 0 ? area.getHeight() : row) - 1,
        Math.max(column - 1, 0),
        (column == 0 ? area.getWidth() : column) - 1);
  }

  /** A binary search that passes over values of another kind. POI's copies the range each time. */
  private static ValueEval lookUp(ValueEval[] arguments, EvaluationContext context)
      throws EvaluationException {
    checked(arguments[0]);
    AreaEval keys = checked(BuiltinRegistry.clipped(arguments)[1]);
    boolean down = keys.getHeight() >= keys.getWidth();
    ValueEval wanted = ValueConverter.isEmpty(arguments[0]) ? NumberEval.ZERO : arguments[0];
    IntFunction<ValueEval> key = i -> keys.getRelativeValue(down ? i : 0, down ? 0 : i);
    int found = -1;
    for (int low = 0, high = Math.max(keys.getHeight(), keys.getWidth()) - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int probe = middle;
      while (probe <= high && key.apply(probe).getClass() != wanted.getClass()) {
        probe++;
      }
      if (probe <= high
          && ValueConverter.truth(Operators.binary(Operator.AT_MOST, key.apply(probe), wanted))) {
        found = probe;
        low = probe + 1;
      } else {
        high = middle - 1;
      }
    }
    AreaEval results = arguments.length > 2 ? checked(arguments[2]) : keys;
    boolean column = arguments.length > 2 ? results.isColumn() : down;
    if (found < 0 || found >= (column ? results.getHeight() : results.getWidth())) {
      return ErrorEval.NA;
    }
    return column
        ? results.getRelativeValue(found, results.getWidth() - 1)
        : results.getRelativeValue(results.getHeight() - 1, found);
  }

  private static ValueEval positions(
      ValueEval[] arguments, EvaluationContext context, boolean rows) {
    if (arguments.length == 0) {
      return ValueConverter.of(1.0 + (rows ? context.row() : context.column()));
    }
    if (!(arguments[0] instanceof RangeValue range)) {
      return arguments[0] instanceof ErrorEval ? arguments[0] : ErrorEval.VALUE_INVALID;
    }
    int first = 1 + (rows ? range.getFirstRow() : range.getFirstColumn());
    return !context.array()
        ? ValueConverter.of(first)
        : new ArrayValue(
            rows ? range.getHeight() : 1,
            rows ? 1 : range.getWidth(),
            (row, column) -> ValueConverter.of(first + row + column));
  }

  /** The range, intersection or union of two references. A union is a column of their values. */
  static ValueEval combine(Operator operator, ValueEval left, ValueEval right) {
    if (left instanceof ErrorEval || right instanceof ErrorEval) {
      return left instanceof ErrorEval ? left : right;
    } else if (operator == Operator.UNION) {
      List<ValueEval> values = ValueConverter.elements(left);
      values.addAll(ValueConverter.elements(right));
      return new ArrayValue(values.size(), 1, (row, column) -> values.get(row));
    }
    if (!(left instanceof RangeValue one)
        || !(right instanceof RangeValue other)
        || one.getFirstSheetIndex() != other.getFirstSheetIndex()) {
      return ErrorEval.VALUE_INVALID;
    }
    Area a = one.area();
    Area b = other.area();
    if (operator == Operator.RANGE) {
      return one.over(a.span(b));
    }
    return a.overlaps(b) ? one.over(a.common(b)) : ErrorEval.NULL_INTERSECTION;
  }
}
