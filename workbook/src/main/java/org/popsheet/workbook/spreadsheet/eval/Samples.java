package org.popsheet.workbook.spreadsheet.eval;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.poi.ss.formula.eval.EvaluationException;

/** Statistics of a list of numbers, with the errors that spreadsheets give for too short a list. */
final class Samples {
  private Samples() {}

  static double sum(double[] sample) {
    double total = 0;
    for (double x : sample) {
      total += x;
    }
    return total;
  }

  static double min(double[] sample) {
    return Arrays.stream(sample).min().orElse(0);
  }

  static double max(double[] sample) {
    return Arrays.stream(sample).max().orElse(0);
  }

  static double mean(double[] sample) throws EvaluationException {
    return BuiltinCall.divide(Arrays.stream(sample).sum(), sample.length);
  }

  /** The sum of a function of each number's distance from the mean. */
  static double deviations(double[] sample, DoubleUnaryOperator function)
      throws EvaluationException {
    // Equal numbers must not seem to vary because their mean was rounded.
    double mean = sample.length > 0 && min(sample) == max(sample) ? sample[0] : mean(sample);
    return Arrays.stream(sample).map(x -> function.applyAsDouble(x - mean)).sum();
  }

  static double variance(double[] sample) throws EvaluationException {
    return BuiltinCall.divide(deviations(sample, d -> d * d), sample.length - 1);
  }

  static double populationVariance(double[] sample) throws EvaluationException {
    return deviations(sample, d -> d * d) / sample.length;
  }

  static double[] sorted(double[] sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}
