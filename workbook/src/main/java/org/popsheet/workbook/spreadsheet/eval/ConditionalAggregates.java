package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** COUNTIF, SUMIFS, MINIFS and the others that take the cells which meet some criteria. */
final class ConditionalAggregates {
  private static final Signature PAIRS = new Signature(List.of(), List.of(RANGE, VALUE));
  private static final Signature VALUES_THEN_PAIRS =
      new Signature(List.of(RANGE), List.of(RANGE, VALUE));
  private static final Signature PAIR_THEN_VALUES = Signature.of(RANGE, VALUE, RANGE);

  private ConditionalAggregates() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "COUNTIF", "COUNTIFS" -> BuiltinFunction.numeric(PAIRS, ConditionalAggregates::count);
      case "COUNTBLANK" ->
          BuiltinFunction.numeric(
              Signature.RANGES,
              call ->
                  size(call.wholeArea(0))
                      - ValueConverter.elements(call.area(0)).stream()
                          .filter(cell -> !ValueConverter.text(cell).isEmpty())
                          .count());
      case "SUMIF" -> BuiltinFunction.numeric(PAIR_THEN_VALUES, call -> Samples.sum(ofOne(call)));
      case "AVERAGEIF" ->
          BuiltinFunction.numeric(PAIR_THEN_VALUES, call -> Samples.mean(ofOne(call)));
      case "SUMIFS" -> BuiltinFunction.numeric(VALUES_THEN_PAIRS, call -> Samples.sum(ofAll(call)));
      case "AVERAGEIFS" ->
          BuiltinFunction.numeric(VALUES_THEN_PAIRS, call -> Samples.mean(ofAll(call)));
      case "MINIFS" -> BuiltinFunction.numeric(VALUES_THEN_PAIRS, call -> Samples.min(ofAll(call)));
      case "MAXIFS" -> BuiltinFunction.numeric(VALUES_THEN_PAIRS, call -> Samples.max(ofAll(call)));
      default -> null;
    };
  }

  private static double size(AreaEval area) {
    return (double) area.getHeight() * area.getWidth();
  }

  /** A range and the test that its cells must pass. */
  private record Condition(AreaEval range, Predicate<ValueEval> test) {}

  /**
   * The conditions in the arguments from {@code first} up to {@code end}, all shaped as the first
   * argument.
   */
  private static List<Condition> conditions(BuiltinCall call, int first, int end)
      throws EvaluationException {
    AreaEval shape = call.wholeArea(0);
    List<Condition> conditions = new ArrayList<>();
    for (int i = first; i < end; i += 2) {
      AreaEval range = call.wholeArea(i);
      BuiltinCall.require(
          range.getHeight() == shape.getHeight() && range.getWidth() == shape.getWidth(),
          ErrorEval.VALUE_INVALID);
      conditions.add(new Condition(range, Criterion.of(call.raw(i + 1), call.context())));
    }
    return conditions;
  }

  private static boolean meets(List<Condition> conditions, int row, int column) {
    for (Condition condition : conditions) {
      if (!condition.test().test(condition.range().getRelativeValue(row, column))) {
        return false;
      }
    }
    return true;
  }

  private static double count(BuiltinCall call) throws EvaluationException {
    List<Condition> conditions = conditions(call, 0, call.size());
    AreaEval used = call.area(0);
    boolean emptyCounts =
        conditions.stream().allMatch(condition -> condition.test().test(BlankEval.instance));
    double count = emptyCounts ? size(call.wholeArea(0)) - size(used) : 0;
    for (int row = 0; row < used.getHeight(); row++) {
      for (int column = 0; column < used.getWidth(); column++) {
        count += meets(conditions, row, column) ? 1 : 0;
      }
    }
    return count;
  }

  /** SUMIF reads its values from their first cell on, in the shape of the range that it tests. */
  private static double[] ofOne(BuiltinCall call) throws EvaluationException {
    AreaEval tested = call.area(0);
    AreaEval values = call.given(2) ? call.wholeArea(2) : tested;
    if (!(values instanceof RangeValue)
        && (values.getHeight() != tested.getHeight() || values.getWidth() != tested.getWidth())) {
      throw call.notComputed();
    }
    return chosen(values, tested, conditions(call, 0, 2));
  }

  private static double[] ofAll(BuiltinCall call) throws EvaluationException {
    return chosen(call.area(0), call.area(0), conditions(call, 1, call.size()));
  }

  private static double[] chosen(AreaEval values, AreaEval shape, List<Condition> conditions)
      throws EvaluationException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int row = 0; row < shape.getHeight(); row++) {
      for (int column = 0; column < shape.getWidth(); column++) {
        if (meets(conditions, row, column)
            && ValueConverter.orThrow(values.getRelativeValue(row, column))
                instanceof NumberEval number) {
          numbers.add(number.getNumberValue());
        }
      }
    }
    return numbers.build().toArray();
  }
}
