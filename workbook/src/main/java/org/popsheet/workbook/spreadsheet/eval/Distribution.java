package org.popsheet.workbook.spreadsheet.eval;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * A continuous distribution of positive numbers. Each tail is computed by itself and not as 1 minus
 * the other, so that a probability of 1E-20 keeps its digits.
 *
 * @param below the probability of at most x
 * @param above the probability of more than x
 */
record Distribution(
    DoubleUnaryOperator below, DoubleUnaryOperator above, DoubleUnaryOperator density) {
  /** Quantiles are sought between these, where a square neither overflows nor vanishes. */
  private static final double SMALLEST = 1e-300;

  private static final double LARGEST = 1e290;

  static Distribution gamma(double shape, double scale) {
    return new Distribution(
        x -> Gamma.regularizedGammaP(shape, Math.min(x / scale, LARGEST)),
        x -> upperGamma(shape, x / scale),
        x -> Math.exp(timesLog(shape - 1, x / scale) - x / scale - Gamma.logGamma(shape)) / scale);
  }

  /** Far out, the tail is too small to hold, and Commons Math's continued fraction overflows. */
  static double upperGamma(double shape, double x) {
    boolean vanishes =
        x > shape
            && shape * Math.log(x) - x - Gamma.logGamma(shape) < 2 * Math.log(Double.MIN_NORMAL);
    return vanishes || x > LARGEST ? 0 : Gamma.regularizedGammaQ(shape, x);
  }

  static Distribution chiSquared(double freedom) {
    return gamma(freedom / 2, 2);
  }

  static Distribution beta(double a, double b) {
    return new Distribution(
        x -> x >= 1 ? 1 : incompleteBeta(x, 1 - x, a, b),
        x -> x >= 1 ? 0 : incompleteBeta(1 - x, x, b, a),
        x -> Math.exp(timesLog(a - 1, x) + timesLog(b - 1, 1 - x) - Beta.logBeta(a, b)));
  }

  /**
   * The F distribution. With 1 degree of freedom above, it is that of the square of Student's t.
   */
  static Distribution fisher(double above, double below) {
    double a = above / 2;
    double b = below / 2;
    double ratio = below / above;
    return new Distribution(
        x -> incompleteBeta(1 / (1 + ratio / x), 1 / (1 + x / ratio), a, b),
        x -> incompleteBeta(1 / (1 + x / ratio), 1 / (1 + ratio / x), b, a),
        x ->
            Math.exp(
                    timesLog(a - 1, x / ratio)
                        - (a + b) * Math.log1p(x / ratio)
                        - Beta.logBeta(a, b))
                / ratio);
  }

  /** The regularised incomplete beta function, given both x and 1 − x with all their digits. */
  static double incompleteBeta(double x, double complement, double a, double b) {
    if (x == 0 || complement == 0) {
      return x == 0 ? 0 : 1;
    }
    return x > (a + 1) / (a + b + 2)
        ? 1 - Beta.regularizedBeta(complement, b, a)
        : Beta.regularizedBeta(x, a, b);
  }

  /** The logarithm of a power, in which 0 to the 0 is 1. */
  private static double timesLog(double exponent, double base) {
    return exponent == 0 ? 0 : exponent * Math.log(base);
  }

  /**
   * The x that has these probabilities below and above it, or NaN if it is out of reach. Positive
   * numbers are in the order of their bits, so 64 halvings find it to the last digit at any scale.
   */
  double quantile(double lower, double upper) {
    if (lower == 0) {
      return 0;
    }
    DoublePredicate tooSmall =
        lower < upper ? x -> below.applyAsDouble(x) < lower : x -> above.applyAsDouble(x) > upper;
    if (!tooSmall.test(SMALLEST) || tooSmall.test(LARGEST)) {
      return Double.NaN;
    }
    long low = Double.doubleToLongBits(SMALLEST);
    long high = Double.doubleToLongBits(LARGEST);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (tooSmall.test(Double.longBitsToDouble(middle))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
