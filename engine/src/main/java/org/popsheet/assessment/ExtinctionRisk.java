package org.popsheet.assessment;

import org.apache.commons.math3.special.Erf;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;

/**
 * The chance that a population has fallen to a threshold, when ln N is a random walk with drift μ
 * and variance σ² (Dennis, Munholland and Scott 1991). With d = ln(N/threshold), it is
 *
 * <pre>Φ((−d − μt)/√(σ²t)) + e^(−2μd/σ²)·Φ((−d + μt)/√(σ²t))</pre>
 */
public final class ExtinctionRisk {
  /** Beyond this many standard deviations, the tail comes from its continued fraction. */
  private static final double TAIL = 5;

  /** Enough for every digit of a double beyond {@link #TAIL}. */
  private static final int FRACTION_TERMS = 40;

  private final double distance;
  private final double mu;
  private final double sigma2;

  private ExtinctionRisk(double distance, double mu, double sigma2) {
    this.distance = distance;
    this.mu = mu;
    this.sigma2 = sigma2;
  }

  /**
   * Makes the model.
   *
   * @param n the size now, 0 or more
   * @param threshold the size at which the population counts as lost, above 0
   * @param mu the mean change of ln N in one unit of time
   * @param sigma2 its variance, 0 or more
   * @return the model
   * @throws DomainException if an argument is outside its domain
   */
  public static ExtinctionRisk of(double n, double threshold, double mu, double sigma2) {
    boolean there = Check.nonNegative("N", n) <= Check.positive("threshold", threshold);
    return new ExtinctionRisk(
        there ? 0 : Exponents.logRatio(n, threshold),
        Check.finite("mu", mu),
        Check.nonNegative("sigma2", sigma2));
  }

  /** Returns the chance of having reached the threshold by a time t ≥ 0. */
  public double by(double t) {
    double spread = Math.sqrt(sigma2) * Math.sqrt(Check.nonNegative("t", t));
    if (distance == 0 || spread == 0) {
      return distance + mu * t <= 0 || distance == 0 ? 1 : 0;
    }
    double direct = (distance + mu * t) / spread;
    double mirrored = (distance - mu * t) / spread;
    // −2μd/σ² = (mirrored² − direct²)/2, so a huge exponential cancels against the tiny tail.
    double returned =
        mirrored > TAIL
            ? density(direct) * millsRatio(mirrored)
            : Math.exp(-2 * (mu / sigma2) * distance) * upperTail(mirrored);
    return Math.min(1, Check.result(upperTail(direct) + returned));
  }

  private static double upperTail(double z) {
    if (Math.abs(z) > TAIL) {
      double tail = density(z) * millsRatio(Math.abs(z));
      return z > 0 ? tail : 1 - tail;
    }
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  private static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The upper tail over the density, by Laplace's continued fraction. */
  private static double millsRatio(double z) {
    double fraction = z;
    for (int k = FRACTION_TERMS; k > 0; k--) {
      fraction = z + k / fraction;
    }
    return 1 / fraction;
  }
}
