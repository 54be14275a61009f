package org.popsheet.density;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;

/**
 * Growth whose rate per individual falls with the logarithm of the size: dN/dt = rN·ln(K/N), so
 * that N(t) = K·exp(ln(N₀/K)e^(−rt)), for N₀ ≥ 0, any r and K &gt; 0. A method throws {@link
 * DomainException} outside its domain.
 */
public final class Gompertz {
  private final double n0;
  private final double r;
  private final double k;

  private Gompertz(double n0, double r, double k) {
    this.n0 = Check.nonNegative("N0", n0);
    this.r = Check.finite("r", r);
    this.k = Check.positive("K", k);
  }

  /** Returns the population that starts at {@code n0}: below, at or above {@code k}. */
  public static Gompertz of(double n0, double r, double k) {
    return new Gompertz(n0, r, k);
  }

  /** Returns the size at time {@code t}, which may be negative. */
  public double at(double t) {
    double x = r * Check.finite("t", t);
    if (n0 == 0 || x == 0) {
      return n0;
    }
    return Check.result(Exponents.times(k, Exponents.times(Exponents.logRatio(n0, k), -x)));
  }
}
