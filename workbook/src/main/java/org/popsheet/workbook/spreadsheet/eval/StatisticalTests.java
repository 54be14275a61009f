package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.divide;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinFunction.numeric;

import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * The t, F, z and chi-squared tests, which give a p-value, and the margins of confidence intervals.
 */
final class StatisticalTests {
  private static final int PAIRED = 1;
  private static final int EQUAL_VARIANCES = 2;
  private static final int UNEQUAL_VARIANCES = 3;

  private StatisticalTests() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "TTEST", "T.TEST" -> numeric(Signature.of(ARRAY, ARRAY, VALUE), StatisticalTests::tTest);
      case "FTEST", "F.TEST" ->
          numeric(Signature.ARRAYS, call -> fTest(call.sample(0), call.sample(1)));
      case "ZTEST", "Z.TEST" -> numeric(Signature.of(RANGE, VALUE), StatisticalTests::zTest);
      case "CHITEST", "CHISQ.TEST" -> numeric(Signature.ARRAYS, StatisticalTests::chiSquaredTest);
      case "CONFIDENCE", "CONFIDENCE.NORM" ->
          numeric(
              3,
              call ->
                  standardError(call) * -DistributionFunctions.normalQuantile(call.number(0) / 2));
      case "CONFIDENCE.T" ->
          numeric(
              3,
              call -> {
                double error = standardError(call);
                require(call.whole(2) > 1, ErrorEval.DIV_ZERO);
                return error
                    * -DistributionFunctions.studentQuantile(
                        call,
                        call.number(0) / 2,
                        DistributionFunctions.shape(call, call.whole(2) - 1));
              });
      default -> null;
    };
  }

  private static double standardError(BuiltinCall call) throws EvaluationException {
    require(call.number(0) < 1 && call.whole(2) >= 1);
    return DistributionFunctions.positive(call, 1) / Math.sqrt(call.whole(2));
  }

  private static double tTest(BuiltinCall call) throws EvaluationException {
    int tails = DistributionFunctions.tails(call, 2);
    int kind = call.integer(3);
    require(kind >= PAIRED && kind <= UNEQUAL_VARIANCES);
    if (kind == PAIRED) {
      double[][] pairs = call.pairs(0, 1);
      double[] d =
          IntStream.range(0, pairs[0].length).mapToDouble(i -> pairs[0][i] - pairs[1][i]).toArray();
      return tails * tail(Samples.mean(d), Samples.variance(d) / d.length, d.length - 1);
    }
    double[] a = call.sample(0);
    double[] b = call.sample(1);
    double difference = Samples.mean(a) - Samples.mean(b);
    if (kind == EQUAL_VARIANCES) {
      double freedom = a.length + b.length - 2;
      double pooled =
          divide(Samples.deviations(a, d -> d * d) + Samples.deviations(b, d -> d * d), freedom);
      return tails * tail(difference, pooled / a.length + pooled / b.length, freedom);
    }
    double u = Samples.variance(a) / a.length;
    double v = Samples.variance(b) / b.length;
    return tails
        * tail(
            difference,
            u + v,
            divide((u + v) * (u + v), u * u / (a.length - 1) + v * v / (b.length - 1)));
  }

  private static double tail(double difference, double variance, double freedom)
      throws EvaluationException {
    return DistributionFunctions.studentTail(
        divide(Math.abs(difference), Math.sqrt(variance)), freedom);
  }

  private static double fTest(double[] a, double[] b) throws EvaluationException {
    double ratio = divide(Samples.variance(a), Samples.variance(b));
    require(ratio > 0, ErrorEval.DIV_ZERO);
    Distribution f = Distribution.fisher(a.length - 1, b.length - 1);
    return 2 * Math.min(f.below().applyAsDouble(ratio), f.above().applyAsDouble(ratio));
  }

  private static double zTest(BuiltinCall call) throws EvaluationException {
    double[] sample = call.sample(0);
    require(sample.length > 0, ErrorEval.NA);
    double deviation =
        call.given(2)
            ? DistributionFunctions.positive(call, 2)
            : Math.sqrt(Samples.variance(sample));
    return DistributionFunctions.normal(
        divide(call.number(1) - Samples.mean(sample), deviation / Math.sqrt(sample.length)));
  }

  private static double chiSquaredTest(BuiltinCall call) throws EvaluationException {
    double[][] pairs = call.pairs(0, 1);
    AreaEval table = call.area(0);
    int cells = table.getHeight() * table.getWidth();
    require(cells > 1, ErrorEval.NA);
    if (pairs[0].length < cells
        || table.getHeight() != call.area(1).getHeight()
        || Samples.min(pairs[1]) < 0) {
      call.unchecked();
    }
    double statistic = 0;
    for (int i = 0; i < pairs[0].length; i++) {
      statistic += divide(Math.pow(pairs[0][i] - pairs[1][i], 2), pairs[1][i]);
    }
    require(statistic >= 0);
    double freedom = Math.max(table.getHeight() - 1.0, 1) * Math.max(table.getWidth() - 1, 1);
    return Distribution.chiSquared(freedom).above().applyAsDouble(statistic);
  }
}
