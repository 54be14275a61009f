package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** Factorials, combinations and common divisors, and the gamma function behind them. */
final class CountingFunctions {
  /** Past this, not every whole number can be held. */
  private static final double MAX_EXACT = 0x1p53;

  /** The largest n whose factorial is finite. */
  private static final int MAX_FACTORIAL = 170;

  private CountingFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "FACT" -> BuiltinFunction.numeric(1, call -> falling(count(call, 0), count(call, 0), 1));
      case "FACTDOUBLE" ->
          BuiltinFunction.numeric(
              1,
              call -> {
                double n = RoundingFunctions.truncate(call.strictNumber(0));
                return n < -1 ? Double.NaN : falling(n, Math.floor(n / 2), 2);
              });
      case "PERMUT" ->
          BuiltinFunction.numeric(
              2,
              call ->
                  count(call, 0) < count(call, 1)
                      ? Double.NaN
                      : falling(count(call, 0), count(call, 1), 1));
      case "PERMUTATIONA" ->
          BuiltinFunction.numeric(2, call -> Math.pow(count(call, 0), count(call, 1)));
      case "COMBIN" ->
          BuiltinFunction.numeric(2, call -> combinations(count(call, 0), count(call, 1)));
      case "COMBINA" ->
          BuiltinFunction.numeric(
              2,
              call ->
                  combinations(Math.max(count(call, 0) + count(call, 1) - 1, 0), count(call, 1)));
      case "MULTINOMIAL" ->
          BuiltinFunction.numeric(Signature.RANGES, CountingFunctions::multinomial);
      case "GCD" ->
          BuiltinFunction.numeric(
              Signature.RANGES,
              call -> (double) Arrays.stream(counts(call)).reduce(0, ArithmeticUtils::gcd));
      case "LCM" ->
          BuiltinFunction.numeric(
              Signature.RANGES,
              call -> {
                double multiple =
                    (double) Arrays.stream(counts(call)).reduce(1, ArithmeticUtils::lcm);
                return multiple < MAX_EXACT ? multiple : Double.NaN;
              });
      case "GAMMALN", "GAMMALN.PRECISE" -> BuiltinFunction.ofNumber(Gamma::logGamma);
      // Commons Math overflows on the way to values that are still finite.
      case "GAMMA" ->
          BuiltinFunction.ofNumber(
              x ->
                  x > 1 && !Double.isFinite(Gamma.gamma(x))
                      ? Math.exp(Gamma.logGamma(x))
                      : Gamma.gamma(x));
      default -> null;
    };
  }

  private static double count(BuiltinCall call, int index) throws EvaluationException {
    BuiltinCall.require(call.number(index) >= 0);
    return call.whole(index);
  }

  /** The product of so many factors, from n down. */
  private static double falling(double n, double factors, int step) {
    double product = factors > MAX_FACTORIAL ? Double.NaN : 1;
    for (int i = 0; i < factors && Double.isFinite(product); i++) {
      product *= n - i * step;
    }
    return product;
  }

  private static double combinations(double n, double k) {
    double ways = k > n ? Double.NaN : 1;
    for (int i = 1; i <= Math.min(k, n - k) && Double.isFinite(ways); i++) {
      ways = Math.rint(ways < MAX_EXACT ? ways * (n - i + 1) / i : ways / i * (n - i + 1));
    }
    return ways;
  }

  private static double multinomial(BuiltinCall call) throws EvaluationException {
    double total = 0;
    double ways = 1;
    for (long count : counts(call)) {
      total += count;
      ways *= combinations(total, (double) count);
    }
    return ways;
  }

  /** Unlike SUM, these functions convert the texts in a range, and refuse truth values. */
  private static long[] counts(BuiltinCall call) throws EvaluationException {
    List<Long> counts = new ArrayList<>();
    for (ValueEval argument : call.values()) {
      for (ValueEval element : ValueConverter.elements(argument)) {
        BuiltinCall.require(!(element instanceof BoolEval), ErrorEval.VALUE_INVALID);
        if (!ValueConverter.isEmpty(element)) {
          double number = call.context().number(element);
          BuiltinCall.require(number >= 0 && number <= MAX_EXACT);
          counts.add((long) number);
        }
      }
    }
    if (counts.isEmpty()) {
      throw call.notComputed();
    }
    return counts.stream().mapToLong(Long::longValue).toArray();
  }
}
