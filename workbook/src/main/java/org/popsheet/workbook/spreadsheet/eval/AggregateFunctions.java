package org.popsheet.workbook.spreadsheet.eval;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** Counts, sums, means and moments of any number of ranges, such as COUNT, AVERAGE and STDEV. */
final class AggregateFunctions {
  /** A statistic of a list of numbers. */
  @FunctionalInterface
  interface Statistic {
    double of(double[] sample) throws EvaluationException;
  }

  private AggregateFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "SUM" -> BuiltinFunction.uncached(Signature.RANGES, SumFunctions::sum);
      case "SUMPRODUCT" -> BuiltinFunction.of(Signature.ARRAYS, SumFunctions::ofProducts);
      case "COUNT" -> BuiltinFunction.numeric(Signature.RANGES, call -> count(call, true));
      case "COUNTA" -> BuiltinFunction.numeric(Signature.RANGES, call -> count(call, false));
      case "MIN" -> ofNumbers(Samples::min);
      case "MAX" -> ofNumbers(Samples::max);
      case "AVERAGE" -> ofNumbers(Samples::mean);
      case "PRODUCT" -> ofNumbers(x -> Arrays.stream(x).reduce((a, b) -> a * b).orElse(0));
      case "SUMSQ" -> ofNumbers(x -> Arrays.stream(x).map(a -> a * a).sum());
      case "VAR", "VAR.S" -> ofNumbers(Samples::variance);
      case "VARP", "VAR.P" -> ofNumbers(Samples::populationVariance);
      case "STDEV", "STDEV.S" -> ofNumbers(x -> Math.sqrt(Samples.variance(x)));
      case "STDEVP", "STDEV.P" -> ofNumbers(x -> Math.sqrt(Samples.populationVariance(x)));
      case "MINA" -> ofValues(Samples::min);
      case "MAXA" -> ofValues(Samples::max);
      case "AVERAGEA" -> ofValues(Samples::mean);
      case "VARA" -> ofValues(Samples::variance);
      case "VARPA" -> ofValues(Samples::populationVariance);
      case "STDEVA" -> ofValues(x -> Math.sqrt(Samples.variance(x)));
      case "STDEVPA" -> ofValues(x -> Math.sqrt(Samples.populationVariance(x)));
      case "DEVSQ" ->
          ofNumbers(x -> x.length == 0 ? Double.NaN : Samples.deviations(x, d -> d * d));
      case "AVEDEV" ->
          ofNumbers(x -> x.length == 0 ? Double.NaN : Samples.deviations(x, Math::abs) / x.length);
      case "GEOMEAN" -> ofNumbers(x -> Math.exp(meanOfPositive(x, Math::log)));
      case "HARMEAN" -> ofNumbers(x -> 1 / meanOfPositive(x, a -> 1 / a));
      case "SKEW" -> ofNumbers(x -> new Skewness().evaluate(varied(x, 3)));
      case "KURT" -> ofNumbers(x -> new Kurtosis().evaluate(varied(x, 4)));
      case "SKEW.P" ->
          ofNumbers(
              x ->
                  new Skewness().evaluate(varied(x, 3))
                      * (x.length - 2)
                      / Math.sqrt(x.length * (x.length - 1.0)));
      default -> null;
    };
  }

  static BuiltinFunction ofNumbers(Statistic statistic) {
    return BuiltinFunction.numeric(Signature.RANGES, call -> statistic.of(call.sample()));
  }

  /** For MAXA and its kin, a text in a range is 0 and TRUE is 1. */
  private static BuiltinFunction ofValues(Statistic statistic) {
    return BuiltinFunction.numeric(
        Signature.RANGES,
        call -> {
          DoubleStream.Builder numbers = DoubleStream.builder();
          for (ValueEval argument : call.values()) {
            if (!(argument instanceof AreaEval)) {
              numbers.add(call.context().number(argument));
              continue;
            }
            for (ValueEval element : ValueConverter.elements(argument)) {
              if (argument instanceof ArrayValue
                  && (element instanceof StringEval || element instanceof BoolEval)) {
                call.unchecked();
              }
              if (!ValueConverter.isEmpty(element)) {
                numbers.add(element instanceof StringEval ? 0 : ValueConverter.number(element));
              }
            }
          }
          return statistic.of(numbers.build().toArray());
        });
  }

  private static double count(BuiltinCall call, boolean numbersOnly) {
    int count = 0;
    for (ValueEval argument : call.values()) {
      if (argument instanceof AreaEval) {
        for (ValueEval element : ValueConverter.elements(argument)) {
          count +=
              (numbersOnly ? element instanceof NumberEval : !(element instanceof BlankEval))
                  ? 1
                  : 0;
        }
      } else if (numbersOnly && argument instanceof StringEval text) {
        count += Double.isNaN(call.context().numberIn(text.getStringValue())) ? 0 : 1;
      } else {
        count +=
            argument instanceof BlankEval || (numbersOnly && argument instanceof ErrorEval) ? 0 : 1;
      }
    }
    return count;
  }

  private static double meanOfPositive(double[] sample, DoubleUnaryOperator function)
      throws EvaluationException {
    BuiltinCall.require(Samples.min(sample) > 0);
    return Samples.mean(Arrays.stream(sample).map(function).toArray());
  }

  /**
   * A sample in standard units, since Commons Math takes a tiny variance for none; or #DIV/0! if it
   * is too short or does not vary.
   */
  private static double[] varied(double[] sample, int least) throws EvaluationException {
    BuiltinCall.require(sample.length >= least && Samples.variance(sample) > 0, ErrorEval.DIV_ZERO);
    return StatUtils.normalize(sample);
  }
}
