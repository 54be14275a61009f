package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;

/** SEQUENCE, FILTER, SORT, SORTBY and UNIQUE, whose results have a size of their own. */
final class ArrayFunctions {
  /** Excel gives #CALC! for an array with nothing in it, and stores it in a file as this. */
  private static final ErrorEval EMPTY_ARRAY = ErrorEval.VALUE_INVALID;

  private ArrayFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "SEQUENCE" -> BuiltinFunction.of(Signature.VALUES, ArrayFunctions::sequence);
      case "FILTER" -> BuiltinFunction.of(Signature.ARRAYS, ArrayFunctions::filter);
      case "SORT" ->
          BuiltinFunction.of(Signature.of(ARRAY, ARRAY, ARRAY, VALUE), ArrayFunctions::sort);
      case "SORTBY" ->
          BuiltinFunction.of(
              new Signature(List.of(ARRAY), List.of(ARRAY, VALUE)), ArrayFunctions::sortBy);
      case "UNIQUE" -> BuiltinFunction.of(Signature.of(ARRAY, VALUE), ArrayFunctions::unique);
      default -> null;
    };
  }

  /** An array seen as a list of its rows, or of its columns. */
  private record Lines(AreaEval area, boolean rows) {
    int count() {
      return rows ? area.getHeight() : area.getWidth();
    }

    int length() {
      return rows ? area.getWidth() : area.getHeight();
    }

    ValueEval get(int line, int position) {
      return area.getRelativeValue(rows ? line : position, rows ? position : line);
    }

    ValueEval picked(List<Integer> lines) {
      if (lines.isEmpty()) {
        return EMPTY_ARRAY;
      }
      return rows
          ? new ArrayValue(lines.size(), length(), (r, c) -> get(lines.get(r), c))
          : new ArrayValue(length(), lines.size(), (r, c) -> get(lines.get(c), r));
    }

    /** One value for each line of {@code data}, down a column or along a row. */
    static Lines keysFor(AreaEval data, AreaEval keys) throws EvaluationException {
      boolean rows = keys.isColumn() && keys.getHeight() == data.getHeight();
      require(
          rows || (keys.isRow() && keys.getWidth() == data.getWidth()), ErrorEval.VALUE_INVALID);
      return new Lines(keys, rows);
    }
  }

  private static ValueEval sequence(BuiltinCall call) throws EvaluationException {
    int rows = call.integer(0, 1);
    int columns = call.integer(1, 1);
    double start = call.number(2, 1);
    double step = call.number(3, 1);
    require(rows >= 1 && columns >= 1 && rows <= Area.ROWS && columns <= Area.ROWS, EMPTY_ARRAY);
    return new ArrayValue(
        rows, columns, (r, c) -> ValueConverter.of(start + step * ((double) r * columns + c)));
  }

  private static ValueEval filter(BuiltinCall call) throws EvaluationException {
    AreaEval data = call.wholeArea(0);
    AreaEval include = call.wholeArea(1);
    if (include.isRow() && include.isColumn() && (data.isRow() || data.isColumn())) {
      boolean all = ValueConverter.truth(include.getRelativeValue(0, 0));
      return all ? data : call.given(2) ? call.raw(2) : EMPTY_ARRAY;
    }
    Lines tests = Lines.keysFor(data, include);
    List<Integer> kept = new ArrayList<>();
    for (int line = 0; line < tests.count(); line++) {
      if (ValueConverter.truth(tests.get(line, 0))) {
        kept.add(line);
      }
    }
    return kept.isEmpty() && call.given(2)
        ? call.raw(2)
        : new Lines(data, tests.rows()).picked(kept);
  }

  private static ValueEval sort(BuiltinCall call) throws EvaluationException {
    Lines data = new Lines(call.wholeArea(0), !call.truth(3, false));
    List<ValueEval> positions =
        ValueConverter.elements(call.given(1) ? call.raw(1) : ValueConverter.of(1));
    List<ValueEval> directions =
        ValueConverter.elements(call.given(2) ? call.raw(2) : ValueConverter.of(1));
    require(
        directions.size() == 1 || directions.size() == positions.size(), ErrorEval.VALUE_INVALID);
    List<Comparator<Integer>> order = new ArrayList<>();
    for (int i = 0; i < positions.size(); i++) {
      int position = (int) call.context().number(positions.get(i)) - 1;
      require(position >= 0 && position < data.length(), ErrorEval.VALUE_INVALID);
      order.add(
          by(
              call,
              data,
              position,
              (int) call.context().number(directions.get(i % directions.size()))));
    }
    return sorted(data, order);
  }

  private static ValueEval sortBy(BuiltinCall call) throws EvaluationException {
    AreaEval data = call.wholeArea(0);
    boolean rows = Lines.keysFor(data, call.wholeArea(1)).rows();
    List<Comparator<Integer>> order = new ArrayList<>();
    for (int i = 1; i < call.size(); i += 2) {
      Lines keys = Lines.keysFor(data, call.wholeArea(i));
      require(keys.rows() == rows, ErrorEval.VALUE_INVALID);
      order.add(by(call, keys, 0, call.integer(i + 1, 1)));
    }
    return sorted(new Lines(data, rows), order);
  }

  private static ValueEval sorted(Lines data, List<Comparator<Integer>> keys) {
    Comparator<Integer> order = keys.stream().reduce(Comparator::thenComparing).orElseThrow();
    return data.picked(IntStream.range(0, data.count()).boxed().sorted(order).toList());
  }

  /** Empty cells come last in either direction. */
  private static Comparator<Integer> by(BuiltinCall call, Lines keys, int position, int direction)
      throws EvaluationException {
    require(Math.abs(direction) == 1, ErrorEval.VALUE_INVALID);
    return (one, other) -> {
      ValueEval a = keys.get(one, position);
      ValueEval b = keys.get(other, position);
      return (ValueConverter.isEmpty(a) || ValueConverter.isEmpty(b) ? 1 : direction)
          * sortOrder(a, b, call.context());
    };
  }

  /** Numbers, then texts, truth values, errors and empty cells. */
  static int sortOrder(ValueEval a, ValueEval b, EvaluationContext context) {
    if (ValueConverter.isEmpty(a) || ValueConverter.isEmpty(b)) {
      return Boolean.compare(ValueConverter.isEmpty(a), ValueConverter.isEmpty(b));
    } else if (a instanceof NumberEval x && b instanceof NumberEval y) {
      return Double.compare(x.getNumberValue(), y.getNumberValue());
    }
    return Integer.signum(Operators.compare(a, b, context));
  }

  private static ValueEval unique(BuiltinCall call) throws EvaluationException {
    Lines data = new Lines(call.area(0), !call.truth(1, false));
    boolean onceOnly = call.truth(2, false);
    Map<List<String>, List<Integer>> equalLines = new LinkedHashMap<>();
    for (int line = 0; line < data.count(); line++) {
      List<String> key = new ArrayList<>();
      for (int position = 0; position < data.length(); position++) {
        ValueEval value = data.get(line, position);
        key.add(value.getClass().getName() + ValueConverter.text(value).toLowerCase(Locale.ROOT));
      }
      equalLines.computeIfAbsent(key, unseen -> new ArrayList<>()).add(line);
    }
    // The last line of a whole column stands for all its empty rows.
    boolean clipped = call.area(0).getHeight() < call.wholeArea(0).getHeight() && data.rows();
    return data.picked(
        equalLines.values().stream()
            .filter(
                lines ->
                    !onceOnly
                        || (lines.size() == 1 && !(clipped && lines.get(0) == data.count() - 1)))
            .map(lines -> lines.get(0))
            .toList());
  }
}
