package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.apache.commons.math3.stat.descriptive.moment.Skewness;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** The statistical functions that POI lacks, such as TINV, CHIDIST and QUARTILE. */
final class StatisticalFunctions {
  /** The absolute accuracy of inverse distributions: near the 15 digits that a cell shows. */
  private static final double ACCURACY = 1e-14;

  private StatisticalFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "TINV" ->
          BuiltinFunction.ofNumbers(
              2, x -> -student(x[1]).inverseCumulativeProbability(checkedProbability(x[0]) / 2));
      case "T.INV" ->
          BuiltinFunction.ofNumbers(2, x -> student(x[1]).inverseCumulativeProbability(x[0]));
      case "CHIINV" ->
          BuiltinFunction.ofNumbers(
              2, x -> chiInverse(checkedProbability(x[0]), degreesOfFreedom(x[1])));
      case "CHIDIST" ->
          BuiltinFunction.ofNumbers(
              2, x -> Gamma.regularizedGammaQ(degreesOfFreedom(x[1]) / 2, x[0] / 2));
      case "FDIST" ->
          BuiltinFunction.ofNumbers(
              3, x -> fisherTail(x[0], degreesOfFreedom(x[1]), degreesOfFreedom(x[2])));
      case "FINV" ->
          BuiltinFunction.ofNumbers(
              3,
              x ->
                  fisherInverse(
                      checkedProbability(x[0]), degreesOfFreedom(x[1]), degreesOfFreedom(x[2])));
      case "GAMMALN" -> BuiltinFunction.ofNumbers(1, x -> Gamma.logGamma(x[0]));
      case "BINOMDIST" ->
          BuiltinFunction.ofNumbers(4, x -> binomial((int) x[0], (int) x[1], x[2], x[3] != 0));
      case "CONFIDENCE" ->
          BuiltinFunction.ofNumbers(
              3, x -> margin(Math.sqrt(2) * Erf.erfcInv(checkedProbability(x[0])), x));
      case "CONFIDENCE.T" ->
          BuiltinFunction.ofNumbers(
              3,
              x ->
                  margin(
                      -student(x[2] - 1).inverseCumulativeProbability(checkedProbability(x[0]) / 2),
                      x));
      case "HARMEAN" -> ofSample(StatisticalFunctions::harmonicMean);
      case "SKEW" -> ofSample(sample -> new Skewness().evaluate(sample));
      case "KURT" -> ofSample(sample -> new Kurtosis().evaluate(sample));
      case "QUARTILE" ->
          BuiltinFunction.of(
              Signature.of(RANGE, VALUE),
              (args, caller) -> quartile(numbers(args[0]), ValueConverter.number(args[1])));
      case "TTEST" ->
          BuiltinFunction.of(Signature.of(ARRAY, ARRAY, VALUE), (args, caller) -> tTest(args));
      case "CHITEST" -> BuiltinFunction.of(Signature.ARRAYS, (args, caller) -> chiTest(args));
      default -> null;
    };
  }

  private static BuiltinFunction ofSample(ToDoubleFunction<double[]> function) {
    return BuiltinFunction.of(
        Signature.RANGES,
        (args, caller) -> ValueConverter.of(function.applyAsDouble(numbers(args))));
  }

  /** The numbers among the arguments; text and empty cells are passed over. */
  private static double[] numbers(ValueEval... arguments) throws EvaluationException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (ValueEval argument : arguments) {
      for (ValueEval element : ValueConverter.elements(argument)) {
        if (element instanceof NumberEval || element instanceof ErrorEval) {
          numbers.add(ValueConverter.number(element));
        }
      }
    }
    return numbers.build().toArray();
  }

  private static double checkedProbability(double p) {
    if (!(p > 0 && p <= 1)) {
      throw new ArithmeticException();
    }
    return p;
  }

  private static double degreesOfFreedom(double given) {
    if (given < 1) {
      throw new ArithmeticException();
    }
    return Math.floor(given);
  }

  private static TDistribution student(double freedom) {
    return new TDistribution(null, degreesOfFreedom(freedom), ACCURACY);
  }

  private static double chiInverse(double tail, double freedom) {
    return new ChiSquaredDistribution(null, freedom, ACCURACY)
        .inverseCumulativeProbability(1 - tail);
  }

  private static double fisherTail(double x, double above, double below) {
    return Beta.regularizedBeta(below / (below + above * x), below / 2, above / 2);
  }

  private static double fisherInverse(double tail, double above, double below) {
    return new FDistribution(null, above, below, ACCURACY).inverseCumulativeProbability(1 - tail);
  }

  private static double binomial(int successes, int trials, double p, boolean cumulative) {
    BinomialDistribution binomial = new BinomialDistribution(null, trials, p);
    if (successes < 0 || successes > trials) {
      return Double.NaN;
    }
    return cumulative ? binomial.cumulativeProbability(successes) : binomial.probability(successes);
  }

  private static double margin(double quantile, double[] alphaDeviationSize) {
    double[] x = alphaDeviationSize;
    return x[0] < 1 && x[1] > 0 ? quantile * x[1] / Math.sqrt(degreesOfFreedom(x[2])) : Double.NaN;
  }

  private static double harmonicMean(double[] sample) {
    return sample.length / Arrays.stream(sample).map(x -> x > 0 ? 1 / x : Double.NaN).sum();
  }

  private static ValueEval quartile(double[] sample, double which) {
    if (sample.length == 0 || which < 0 || which >= 5) {
      return ErrorEval.NUM_ERROR;
    }
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return ValueConverter.of(
        which < 1
            ? Arrays.stream(sample).min().orElseThrow()
            : percentile.evaluate(sample, 25 * Math.floor(which)));
  }

  private static ValueEval tTest(ValueEval[] arguments) throws EvaluationException {
    int tails = (int) ValueConverter.number(arguments[2]);
    double twoTailed =
        switch ((int) ValueConverter.number(arguments[3])) {
          case 1 -> {
            double[][] pairs = RegressionFunctions.pairs(arguments[0], arguments[1]);
            yield new TTest().pairedTTest(pairs[0], pairs[1]);
          }
          case 2 -> new TTest().homoscedasticTTest(numbers(arguments[0]), numbers(arguments[1]));
          case 3 -> new TTest().tTest(numbers(arguments[0]), numbers(arguments[1]));
          default -> Double.NaN;
        };
    return ValueConverter.of(tails == 1 || tails == 2 ? twoTailed * tails / 2 : Double.NaN);
  }

  private static ValueEval chiTest(ValueEval[] arguments) throws EvaluationException {
    double[][] pairs = RegressionFunctions.pairs(arguments[0], arguments[1]);
    double statistic = 0;
    for (int i = 0; i < pairs[0].length; i++) {
      statistic += Math.pow(pairs[0][i] - pairs[1][i], 2) / pairs[1][i];
    }
    AreaEval table = ElementWise.area(arguments[0]);
    double freedom = Math.max(table.getHeight() - 1.0, 1) * Math.max(table.getWidth() - 1, 1);
    return ValueConverter.of(Gamma.regularizedGammaQ(freedom / 2, statistic / 2));
  }
}
