package org.popsheet.assessment;

import static org.popsheet.assessment.SchaeferFit.TEXTS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.popsheet.internal.support.math.Residuals;

/**
 * The surplus-production model in terms free of units: b = B/K starts at 1, unless it is told
 * otherwise, and follows b′ = b + rb(1 − b) − hc, where c is the catch over the largest catch, and
 * h the largest catch over K. The best ln(qK) is the mean of ln(index/b), so only ln r and ln h are
 * searched for.
 */
final class ScaledSurplusProduction implements Residuals {
  /** The sum of squares where the stock does not last. */
  private static final double EXHAUSTED = 1e100;

  /** One for each of r, K and q. */
  private static final int MIN_INDICES = 3;

  /** The largest catch that an index can reflect. */
  final double unit;

  private final double[] catches;
  private final int[] indexed;
  private final double[] logIndex;
  private final double start;

  ScaledSurplusProduction(double[] catches, double[] index) {
    indexed = IntStream.range(0, index.length).filter(i -> !Double.isNaN(index[i])).toArray();
    if (indexed.length < MIN_INDICES) {
      throw TEXTS.refusal("fewIndices", indexed.length);
    }
    double largest = Arrays.stream(catches, 0, indexed[indexed.length - 1]).max().orElseThrow();
    if (largest == 0) {
      throw TEXTS.refusal("noCatch");
    }
    this.unit = largest;
    this.catches = Arrays.stream(catches).map(amount -> amount / largest).toArray();
    this.logIndex = Arrays.stream(indexed).mapToDouble(i -> Math.log(index[i])).toArray();
    this.start = 1;
  }

  private ScaledSurplusProduction(ScaledSurplusProduction data, double start) {
    this.unit = data.unit;
    this.catches = data.catches;
    this.indexed = data.indexed;
    this.logIndex = data.logIndex;
    this.start = start;
  }

  /** The same data, with another b in the first year. */
  ScaledSurplusProduction startingAt(double first) {
    return new ScaledSurplusProduction(this, first);
  }

  /** The same, with the start whose logarithm is the third parameter, if there is a third. */
  ScaledSurplusProduction startingAt(double[] parameters) {
    return parameters.length > 2 ? startingAt(Math.exp(parameters[2])) : this;
  }

  /** b in every year, which is 0 from the year in which the catch takes it all. */
  double[] stock(double r, double h) {
    double[] b = new double[catches.length];
    b[0] = start;
    for (int year = 1; year < b.length && b[year - 1] > 0; year++) {
      double before = b[year - 1];
      b[year] = Math.max(0, before + r * before * (1 - before) - h * catches[year - 1]);
    }
    return b;
  }

  /** The h at which the stock only just lasts to the last index. */
  double maxHarvest(double r) {
    double low = 0;
    double high = 2;
    for (double h = 1; low < h && h < high; h = (low + high) / 2) {
      if (lasts(stock(r, h))) {
        low = h;
      } else {
        high = h;
      }
    }
    return low;
  }

  double squares(double r, double h) {
    double[] b = stock(r, h);
    if (!lasts(b)) {
      return EXHAUSTED;
    }
    double[] residuals = logRatios(b);
    double mean = mean(residuals);
    double sum = 0;
    for (double residual : residuals) {
      sum += (residual - mean) * (residual - mean);
    }
    return sum;
  }

  /** qK. */
  double unfishedIndex(double[] b) {
    return Math.exp(mean(logRatios(b)));
  }

  @Override
  public int size() {
    return indexed.length;
  }

  @Override
  public void evaluate(double[] parameters, double[] residuals, double[][] jacobian) {
    double r = Math.exp(parameters[0]);
    double h = Math.exp(parameters[1]);
    double[] b = startingAt(parameters).stock(r, h);
    double[][] columns = {logRatios(b), new double[size()], new double[size()], new double[size()]};
    double byLogStart = b[0];
    double byLogR = 0;
    double byLogH = 0;
    for (int year = 0, k = 0; k < size(); year++) {
      if (year == indexed[k]) {
        columns[1][k] = -byLogR / b[year];
        columns[2][k] = -byLogH / b[year];
        columns[3][k++] = -byLogStart / b[year];
      }
      double carried = 1 + r * (1 - 2 * b[year]);
      byLogR = byLogR * carried + r * b[year] * (1 - b[year]);
      byLogStart *= carried;
      byLogH = byLogH * carried - h * catches[year];
    }
    double[] means = Arrays.stream(columns).mapToDouble(ScaledSurplusProduction::mean).toArray();
    for (int k = 0; k < size(); k++) {
      residuals[k] = columns[0][k] - means[0];
      for (int j = 0; j < parameters.length; j++) {
        jacobian[k][j] = columns[j + 1][k] - means[j + 1];
      }
    }
  }

  private boolean lasts(double[] b) {
    return b[indexed[indexed.length - 1]] > 0;
  }

  private double[] logRatios(double[] b) {
    double[] ratios = new double[size()];
    Arrays.setAll(ratios, k -> logIndex[k] - Math.log(b[indexed[k]]));
    return ratios;
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }
}
