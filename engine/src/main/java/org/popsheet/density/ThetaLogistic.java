package org.popsheet.density;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * Logistic growth with a shape: dN/dt = rN(1 − (N/K)^θ), for N₀ ≥ 0, any r, K &gt; 0 and θ &gt; 0.
 * θ = 1 is the logistic, and θ → 0 with rθ fixed is the {@link Gompertz} curve. A method throws
 * {@link DomainException} where its question has no answer.
 */
public final class ThetaLogistic {
  private static final Texts TEXTS = Texts.of(ThetaLogistic.class, "errors");

  /** Nearer to −1 than this, 1 + gap loses digits, and is worked out from its terms. */
  private static final double MIN_LOG1P_GAP = -0.5;

  private final double n0;
  private final double r;
  private final double k;
  private final double theta;

  private ThetaLogistic(double n0, double r, double k, double theta) {
    this.n0 = Check.nonNegative("N0", n0);
    this.r = Check.finite("r", r);
    this.k = Check.positive("K", k);
    this.theta = Check.positive("theta", theta);
  }

  /** Returns the population that starts at {@code n0}: below, at or above {@code k}. */
  public static ThetaLogistic of(double n0, double r, double k, double theta) {
    return new ThetaLogistic(n0, r, k, theta);
  }

  /**
   * Returns the size at time {@code t}, which may be negative. From above K with rt &lt; 0 the size
   * becomes infinite at a finite time, beyond which there is no answer.
   */
  public double at(double t) {
    double x = r * Check.finite("t", t) * theta;
    if (n0 == 0 || n0 == k || x == 0) {
      return n0;
    }
    // (K/N)^θ = 1 + (e^a − 1)e^(−x), kept as a logarithm since θ may be tiny or huge.
    double a = theta * Exponents.logRatio(k, n0);
    double log = a > 0 ? fromBelow(a, x) : fromAbove(a, x);
    if (!(log > Double.NEGATIVE_INFINITY) && a < 0) {
      double logGap = a < -1 ? Math.log1p(-Math.exp(a)) : Math.log(-Math.expm1(a));
      throw TEXTS.refusal("blowsUp", t, logGap / (r * theta));
    }
    return Check.result(Exponents.times(k, -log / theta));
  }

  private static double fromBelow(double a, double x) {
    double z = a - x + Math.log(-Math.expm1(-a));
    return Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
  }

  private static double fromAbove(double a, double x) {
    double gap = Exponents.times(Math.expm1(a), -x);
    return gap > MIN_LOG1P_GAP || (a > -1 && x < 0)
        ? Math.log1p(gap)
        : Math.log(Math.exp(a - x) - Math.expm1(-x));
  }
}
