package org.popsheet.internal.support.math;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Differences of nearly equal numbers. Each keeps its digits, and is 0 when it is no larger than
 * the rounding of its inputs: 0.1 × 50 − 5 is 0 to the person who typed it, and at an unstable
 * equilibrium the 3E-16 that is left in binary would grow into a wrong answer.
 */
public final class Differences {
  private static final double ROUNDING = 0x1p-50;

  /** A difference below this share of its terms has lost digits, and is worked out exactly. */
  private static final double CANCELLATION = 1e-2;

  private Differences() {}

  /** A difference between terms of about the given size, or 0 if it is only their rounding. */
  public static double unlessRounding(double difference, double size) {
    boolean rounding = Double.isFinite(size) && Math.abs(difference) <= ROUNDING * Math.abs(size);
    return rounding ? 0 : difference;
  }

  /** a·b − c. */
  public static double productMinus(double a, double b, double c) {
    return unlessRounding(Math.fma(a, b, -c), c);
  }

  /** The sum of a few terms of either sign. Whole numbers carry no rounding. */
  public static double sum(double... terms) {
    double largest = 0;
    boolean whole = true;
    for (double term : terms) {
      largest = Math.max(largest, Math.abs(term));
      whole &= term == Math.rint(term);
    }
    double sum = total(terms);
    return whole ? sum : unlessRounding(sum, largest);
  }

  /** The sum of many terms, with an error that does not grow with their number (Neumaier). */
  public static double total(double[] terms) {
    double sum = 0;
    double lost = 0;
    for (double term : terms) {
      double next = sum + term;
      lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
      sum = next;
    }
    return Check.result(sum + lost);
  }

  /** rN(1 − N/K) − h, for finite arguments. */
  public static double surplus(double n, double r, double k, double h) {
    double rough = r * n * ((k - n) / k) - h;
    if (Double.isFinite(rough) && Math.abs(rough) >= CANCELLATION * h) {
      return rough;
    }
    BigDecimal size = new BigDecimal(n);
    BigDecimal capacity = new BigDecimal(k);
    BigDecimal timesK =
        new BigDecimal(r)
            .multiply(size)
            .multiply(capacity.subtract(size))
            .subtract(new BigDecimal(h).multiply(capacity));
    return unlessRounding(timesK.divide(capacity, MathContext.DECIMAL128).doubleValue(), h);
  }
}
