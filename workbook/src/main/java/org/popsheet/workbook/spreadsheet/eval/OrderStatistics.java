package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/**
 * The statistics that rest on the order of a sample, such as MEDIAN, QUARTILE, RANK and FREQUENCY.
 */
final class OrderStatistics {
  private static final Signature SAMPLE_THEN_VALUES = Signature.of(RANGE, VALUE);
  private static final int DEFAULT_RANK_DIGITS = 3;

  private OrderStatistics() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "MEDIAN" -> AggregateFunctions.ofNumbers(x -> inclusive(Samples.sorted(x), 0.5));
      case "PERCENTILE", "PERCENTILE.INC" -> ofSorted(OrderStatistics::inclusive);
      case "PERCENTILE.EXC" -> ofSorted(OrderStatistics::exclusive);
      case "QUARTILE", "QUARTILE.INC" ->
          ofSorted((x, quarter) -> inclusive(x, Math.floor(quarter) / 4));
      case "QUARTILE.EXC" -> ofSorted((x, quarter) -> exclusive(x, Math.floor(quarter) / 4));
      case "SMALL" -> ofSorted((x, k) -> k < 1 || k > x.length ? Double.NaN : x[(int) k - 1]);
      case "LARGE" ->
          ofSorted((x, k) -> k < 1 || k > x.length ? Double.NaN : x[(int) (x.length - k)]);
      case "TRIMMEAN" -> ofSorted(OrderStatistics::trimmedMean);
      case "PERCENTRANK", "PERCENTRANK.INC" ->
          BuiltinFunction.numeric(SAMPLE_THEN_VALUES, call -> percentRank(call, 0));
      case "PERCENTRANK.EXC" ->
          BuiltinFunction.numeric(SAMPLE_THEN_VALUES, call -> percentRank(call, 1));
      case "RANK", "RANK.EQ" ->
          BuiltinFunction.numeric(Signature.of(VALUE, RANGE, VALUE), call -> rank(call, false));
      case "RANK.AVG" ->
          BuiltinFunction.numeric(Signature.of(VALUE, RANGE, VALUE), call -> rank(call, true));
      case "MODE", "MODE.SNGL" ->
          BuiltinFunction.numeric(Signature.ARRAYS, call -> modes(call.sample()).get(0));
      case "MODE.MULT" ->
          BuiltinFunction.of(
              Signature.ARRAYS,
              call -> {
                List<Double> modes = modes(call.sample());
                return new ArrayValue(
                    modes.size(), 1, (row, column) -> ValueConverter.of(modes.get(row)));
              });
      case "FREQUENCY" -> BuiltinFunction.of(Signature.ARRAYS, OrderStatistics::frequency);
      default -> null;
    };
  }

  @FunctionalInterface
  private interface OfSorted {
    double apply(double[] sorted, double parameter) throws EvaluationException;
  }

  private static BuiltinFunction ofSorted(OfSorted statistic) {
    return BuiltinFunction.numeric(
        SAMPLE_THEN_VALUES,
        call -> statistic.apply(Samples.sorted(call.sample(0)), call.number(1)));
  }

  private static double inclusive(double[] sorted, double share) {
    return share < 0 || share > 1 ? Double.NaN : interpolated(sorted, share * (sorted.length - 1));
  }

  private static double exclusive(double[] sorted, double share) {
    return interpolated(sorted, RoundingFunctions.shown(share * (sorted.length + 1)) - 1);
  }

  private static double interpolated(double[] sorted, double position) {
    if (position < 0 || position > sorted.length - 1) {
      return Double.NaN;
    }
    int below = (int) position;
    return position == below
        ? sorted[below]
        : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
  }

  private static double trimmedMean(double[] sorted, double share) throws EvaluationException {
    BuiltinCall.require(sorted.length > 0 && share >= 0 && share < 1);
    int cut = (int) RoundingFunctions.truncate(sorted.length * share / 2);
    return Samples.mean(Arrays.copyOfRange(sorted, cut, sorted.length - cut));
  }

  /** The exclusive rank leaves a {@code margin} of one place at each end. */
  private static double percentRank(BuiltinCall call, int margin) throws EvaluationException {
    double[] sorted = Samples.sorted(call.sample(0));
    double x = call.number(1);
    int digits = call.integer(2, DEFAULT_RANK_DIGITS);
    BuiltinCall.require(digits >= 1);
    BuiltinCall.require(
        sorted.length > 0 && x >= sorted[0] && x <= sorted[sorted.length - 1], ErrorEval.NA);
    if (sorted.length == 1) {
      return 1;
    }
    int below = (int) Arrays.stream(sorted).filter(other -> other < x).count();
    double place =
        sorted[below] == x
            ? below
            : below - (sorted[below] - x) / (sorted[below] - sorted[below - 1]);
    return RoundingFunctions.round(
        (place + margin) / (sorted.length - 1 + 2 * margin), digits, RoundingMode.DOWN);
  }

  private static double rank(BuiltinCall call, boolean averaged) throws EvaluationException {
    double x = call.number(0);
    boolean ascending = call.truth(2, false);
    int before = 0;
    int ties = 0;
    for (ValueEval element : ValueConverter.elements(call.value(1))) {
      if (element instanceof NumberEval other) {
        ties += other.getNumberValue() == x ? 1 : 0;
        before += (ascending ? other.getNumberValue() < x : other.getNumberValue() > x) ? 1 : 0;
      } else if (element instanceof ErrorEval) {
        call.unchecked();
      }
    }
    BuiltinCall.require(ties > 0, ErrorEval.NA);
    return before + (averaged ? (ties + 1) / 2.0 : 1);
  }

  /** The commonest numbers, in the order in which they first appear. */
  private static List<Double> modes(double[] sample) throws EvaluationException {
    Map<Double, Integer> counts = new LinkedHashMap<>();
    Arrays.stream(sample).forEach(x -> counts.merge(x, 1, Integer::sum));
    int most = counts.values().stream().max(Integer::compare).orElse(0);
    BuiltinCall.require(most > 1, ErrorEval.NA);
    return counts.entrySet().stream()
        .filter(count -> count.getValue() == most)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The limits may come in any order. Of equal ones, the first takes the count. */
  private static ValueEval frequency(BuiltinCall call) throws EvaluationException {
    double[] limits = call.sample(1);
    if (limits.length == 0) {
      limits = new double[] {0};
    }
    NavigableMap<Double, Integer> classes = new TreeMap<>();
    for (int i = 0; i < limits.length; i++) {
      classes.putIfAbsent(limits[i], i);
    }
    int[] counts = new int[limits.length + 1];
    for (double x : call.sample(0)) {
      Map.Entry<Double, Integer> above = classes.ceilingEntry(x);
      counts[above == null ? limits.length : above.getValue()]++;
    }
    return new ArrayValue(counts.length, 1, (row, column) -> ValueConverter.of(counts[row]));
  }
}
