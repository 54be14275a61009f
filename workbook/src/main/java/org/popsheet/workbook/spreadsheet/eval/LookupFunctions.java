package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** MATCH, VLOOKUP, XLOOKUP and the others that search a row or a column. */
final class LookupFunctions {
  private static final int NOT_FOUND = -1;

  /** XMATCH's mode in which * and ? are wildcards, and its order that searches by halving. */
  private static final int WILDCARDS = 2;

  private static final int BY_HALVING = 2;

  private LookupFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "MATCH" ->
          BuiltinFunction.numeric(
              Signature.of(VALUE, RANGE, VALUE),
              call ->
                  1
                      + found(
                          match(
                              call,
                              line(call.area(1), ErrorEval.NA),
                              call.size() > 2 ? (int) Math.signum(call.number(2)) : 1)));
      case "VLOOKUP" ->
          BuiltinFunction.of(Signature.of(VALUE, RANGE, VALUE), call -> inTable(call, true));
      case "HLOOKUP" ->
          BuiltinFunction.of(Signature.of(VALUE, RANGE, VALUE), call -> inTable(call, false));
      case "LOOKUP" ->
          BuiltinFunction.uncached(Signature.of(VALUE, ARRAY), LookupFunctions::lookUp);
      case "XMATCH" ->
          BuiltinFunction.numeric(
              Signature.of(VALUE, ARRAY, VALUE), call -> 1 + found(extendedMatch(call, 2)));
      case "XLOOKUP" ->
          BuiltinFunction.of(
              Signature.of(VALUE, ARRAY, ARRAY, RANGE, VALUE), LookupFunctions::extendedLookUp);
      default -> null;
    };
  }

  /** The first column or the first row of an area. */
  private record Line(AreaEval area, boolean down) {
    int length() {
      return down ? area.getHeight() : area.getWidth();
    }

    ValueEval get(int index) {
      return area.getRelativeValue(down ? index : 0, down ? 0 : index);
    }
  }

  private static Line line(AreaEval area, ErrorEval ifRectangle) throws EvaluationException {
    require(area.isRow() || area.isColumn(), ifRectangle);
    return new Line(area, area.isColumn());
  }

  private static int found(int index) throws EvaluationException {
    require(index != NOT_FOUND, ErrorEval.NA);
    return index;
  }

  /** Finds the first argument: exactly for the order 0, else in keys that rise (1) or fall (−1). */
  private static int match(BuiltinCall call, Line keys, int order) throws EvaluationException {
    ValueEval wanted = call.value(0);
    if (order == 0) {
      return ValueConverter.isEmpty(wanted) ? NOT_FOUND : first(keys, equalTo(wanted, true), false);
    }
    ValueEval sought = ValueConverter.isEmpty(wanted) ? NumberEval.ZERO : wanted;
    return order > 0 ? lastAtMost(call, keys, sought) : lastAtLeast(call, keys, sought);
  }

  private static Predicate<ValueEval> equalTo(ValueEval wanted, boolean wildcards) {
    if (wanted instanceof StringEval text) {
      Predicate<String> test =
          wildcards
              ? new Wildcards(text.getStringValue())::matches
              : text.getStringValue()::equalsIgnoreCase;
      return key -> key instanceof StringEval words && test.test(words.getStringValue());
    } else if (wanted instanceof NumberEval number) {
      return key ->
          key instanceof NumberEval other && other.getNumberValue() == number.getNumberValue();
    }
    return ValueConverter.isEmpty(wanted) ? ValueConverter::isEmpty : wanted::equals;
  }

  private static int first(Line keys, Predicate<ValueEval> test, boolean backwards) {
    for (int step = 0; step < keys.length(); step++) {
      int index = backwards ? keys.length() - 1 - step : step;
      if (test.test(keys.get(index))) {
        return index;
      }
    }
    return NOT_FOUND;
  }

  /**
   * Excel's binary search, which passes over values of another kind and ends on the last of equal
   * keys.
   */
  private static int lastAtMost(BuiltinCall call, Line keys, ValueEval wanted) {
    int found = NOT_FOUND;
    for (int low = 0, high = keys.length() - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      int probe = middle;
      while (probe <= high && keys.get(probe).getClass() != wanted.getClass()) {
        probe++;
      }
      int order = probe > high ? 1 : Operators.compare(keys.get(probe), wanted, call.context());
      if (order == 0) {
        Predicate<ValueEval> equal = equalTo(keys.get(probe), false);
        while (probe < high && equal.test(keys.get(probe + 1))) {
          probe++;
        }
        return probe;
      } else if (order < 0) {
        found = probe;
        low = probe + 1;
      } else {
        high = middle - 1;
      }
    }
    return found;
  }

  private static int lastAtLeast(BuiltinCall call, Line keys, ValueEval wanted) {
    int found = NOT_FOUND;
    for (int i = 0; i < keys.length(); i++) {
      if (keys.get(i).getClass() == wanted.getClass()) {
        int order = Operators.compare(keys.get(i), wanted, call.context());
        if (order <= 0) {
          return order == 0 ? i : found;
        }
        found = i;
      }
    }
    return found;
  }

  private static ValueEval inTable(BuiltinCall call, boolean down) throws EvaluationException {
    AreaEval table = call.area(1);
    int offset = call.integer(2) - 1;
    int index = found(match(call, new Line(table, down), call.size() < 4 || call.truth(3) ? 1 : 0));
    require(offset >= 0, ErrorEval.VALUE_INVALID);
    require(
        offset < (down ? table.getWidth() : call.wholeArea(1).getHeight()), ErrorEval.REF_INVALID);
    return table.getRelativeValue(down ? index : offset, down ? offset : index);
  }

  private static ValueEval lookUp(BuiltinCall call) throws EvaluationException {
    AreaEval keys = call.area(1);
    boolean down = call.wholeArea(1).getHeight() >= keys.getWidth();
    int index = found(match(call, new Line(keys, down), 1));
    if (call.size() < 3) {
      return keys.getRelativeValue(
          down ? index : keys.getHeight() - 1, down ? keys.getWidth() - 1 : index);
    }
    Line results = line(call.wholeArea(2), ErrorEval.NA);
    if (index >= results.length() && results.area() instanceof RangeValue) {
      throw call.notComputed(); // Excel reads on past the end of the range, and Calc does not.
    }
    return index < results.length() ? results.get(index) : ErrorEval.NA;
  }

  /**
   * The search of XMATCH and XLOOKUP, whose mode and order are the arguments from {@code modeAt}
   * on.
   */
  private static int extendedMatch(BuiltinCall call, int modeAt) throws EvaluationException {
    ValueEval wanted = call.value(0);
    Line keys = line(call.area(1), ErrorEval.VALUE_INVALID);
    int mode = call.integer(modeAt, 0);
    int order = call.integer(modeAt + 1, 1);
    if (mode > WILDCARDS) {
      throw call.notComputed(); // Regular expressions.
    }
    boolean halving = Math.abs(order) == BY_HALVING;
    require(
        mode >= -1 && (Math.abs(order) == 1 || (halving && mode != WILDCARDS)),
        ErrorEval.VALUE_INVALID);
    if (halving && !isStrictlyOrdered(call, keys, order)) {
      call.unchecked(); // The answer then depends on where Excel happens to look.
    }
    int exact = first(keys, equalTo(wanted, mode == WILDCARDS), order < 0);
    if (exact != NOT_FOUND || Math.abs(mode) != 1) {
      return exact;
    }
    int best = NOT_FOUND;
    for (int step = 0; step < keys.length(); step++) {
      int index = order < 0 ? keys.length() - 1 - step : step;
      ValueEval key = keys.get(index);
      if (mode * ArrayFunctions.sortOrder(key, wanted, call.context()) > 0
          && (best == NOT_FOUND
              || mode * ArrayFunctions.sortOrder(key, keys.get(best), call.context()) < 0)) {
        best = index;
      }
    }
    return best;
  }

  private static boolean isStrictlyOrdered(BuiltinCall call, Line keys, int direction) {
    return IntStream.range(1, keys.length())
        .allMatch(
            i ->
                direction * ArrayFunctions.sortOrder(keys.get(i), keys.get(i - 1), call.context())
                    > 0);
  }

  private static ValueEval extendedLookUp(BuiltinCall call) throws EvaluationException {
    Line keys = line(call.wholeArea(1), ErrorEval.VALUE_INVALID);
    AreaEval results = call.wholeArea(2);
    boolean down = keys.length() == 1 ? results.isRow() : keys.down();
    require(new Line(results, down).length() == keys.length(), ErrorEval.VALUE_INVALID);
    int index = extendedMatch(call, 4);
    if (index == NOT_FOUND) {
      return call.given(3) ? call.raw(3) : ErrorEval.NA;
    }
    return down ? results.getRow(index) : results.getColumn(index);
  }
}
