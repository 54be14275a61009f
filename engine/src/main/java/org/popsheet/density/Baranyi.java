package org.popsheet.density;

import org.popsheet.DomainException;
import org.popsheet.growth.Logistic;
import org.popsheet.internal.support.math.Check;

/**
 * Logistic growth after a lag phase (Baranyi and Roberts 1994): the logistic with its time replaced
 * by ln(1 + e^(−r·lag)(e^(rt) − 1))/r, for N₀ ≥ 0, r &gt; 0, K &gt; 0 and lag ≥ 0. A method throws
 * {@link DomainException} outside its domain.
 */
public final class Baranyi {
  private final Logistic logistic;
  private final double r;
  private final double lag;

  private Baranyi(double n0, double r, double k, double lag) {
    this.r = Check.positive("r", r);
    this.lag = Check.nonNegative("lag", lag);
    this.logistic = Logistic.of(n0, r, k);
  }

  /** Returns the population that starts at {@code n0}, and grows as if it had after {@code lag}. */
  public static Baranyi of(double n0, double r, double k, double lag) {
    return new Baranyi(n0, r, k, lag);
  }

  /** Returns the size at time {@code t} ≥ 0. */
  public double at(double t) {
    double risen = -Math.expm1(-r * Check.nonNegative("t", t));
    double x = r * (t - lag);
    // Past the lag the growing term is taken outside the logarithm, where it cannot overflow.
    return logistic.at(
        x > 0
            ? t - lag + Math.log1p(Math.exp(-x) * -Math.expm1(-r * lag)) / r
            : Math.log1p(Math.exp(x) * risen) / r);
  }
}
