package org.popsheet.growth;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * Growth towards a carrying capacity: dN/dt = rN(1 − N/K), whose solution is N(t) = K/(1 + ((K −
 * N₀)/N₀)e^(−rt)), for N₀ ≥ 0, any r and K &gt; 0. Where a text writes α(M − N)N, K = M and r = αM.
 * A method throws {@link DomainException} where its question has no answer.
 */
public final class Logistic {
  private static final Texts TEXTS = Texts.of(Logistic.class, "errors");

  private final double n0;
  private final double r;
  private final double k;

  private Logistic(double n0, double r, double k) {
    this.n0 = Check.nonNegative("N0", n0);
    this.r = Check.finite("r", r);
    this.k = Check.positive("K", k);
  }

  /** Returns the population that starts at {@code n0}: below, at or above {@code k}. */
  public static Logistic of(double n0, double r, double k) {
    return new Logistic(n0, r, k);
  }

  /** Returns 1 − N/K, for N ≥ 0 and K &gt; 0. */
  public static double unusedCapacity(double n, double k) {
    return Check.result((k - Check.nonNegative("N", n)) / Check.positive("K", k));
  }

  /**
   * Returns K = (b − d)/(a + c), where each individual gives birth at the rate b − aN and dies at
   * the rate d + cN, for b &gt; d and a + c &gt; 0.
   */
  public static double carryingCapacity(double b, double d, double a, double c) {
    if (!(Check.finite("b", b) > Check.finite("d", d))) {
      throw TEXTS.refusal("noGrowth", b, d);
    }
    return Check.result((b - d) / Check.positive("a + c", a + c));
  }

  /**
   * Returns the size at time {@code t}, which may be negative. From above K with rt &lt; 0 the size
   * becomes infinite at a finite time, beyond which there is no answer.
   */
  public double at(double t) {
    double x = r * Check.finite("t", t);
    if (n0 == 0 || n0 == k || x == 0) {
      return n0;
    }
    if (x > 0) {
      return Check.result(Exponents.saturating(n0, x, k / -Math.expm1(-x)));
    }
    // Two spellings of one denominator: each cancels where the other does not.
    double free = Exponents.times(n0, x);
    double divisor = n0 / 2 < k ? (k - n0 + free) / k : 1 + n0 * Math.expm1(x) / k;
    if (!(divisor > 0)) {
      throw TEXTS.refusal("blowsUp", t, Math.log1p(-k / n0) / r);
    }
    return Check.result(free / divisor);
  }

  /** Returns dN/dt at the size {@code n} ≥ 0. */
  public double rate(double n) {
    return rate(n, 0);
  }

  /** Returns rN(1 − N/K) − h at the size {@code n} ≥ 0, less a {@code harvest} ≥ 0. */
  public double rate(double n, double harvest) {
    return Check.result(
        Differences.surplus(
            Check.nonNegative("N", n), r, k, Check.nonNegative("harvest", harvest)));
  }

  /** Returns the time, 0 or later, at which the size is {@code n} ≥ 0. */
  public double timeTo(double n) {
    if (Check.nonNegative("N", n) == n0) {
      return 0;
    }
    double side = Math.signum(k - n0);
    if (n == 0 || n0 == 0 || side * (k - n) <= 0 || side * Math.signum(r) != Math.signum(n - n0)) {
      throw TEXTS.refusal("neverLogistic", n, n0, r, k);
    }
    // The odds N/(K − N) grow as e^(rt).
    double oddsChange = (n - n0) / n0 * (k / (k - n));
    double x =
        Math.abs(oddsChange) < 0.5
            ? Math.log1p(oddsChange)
            : Exponents.logRatio(n, n0) + Exponents.logRatio(Math.abs(k - n0), Math.abs(k - n));
    return Check.result(x / r);
  }
}
