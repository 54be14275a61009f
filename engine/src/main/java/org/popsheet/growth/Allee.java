package org.popsheet.growth;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * Logistic growth with a threshold: dN/dt = rN(1 − N/K)(1 − m/N), for N₀ ≥ 0, r &gt; 0 and 0 ≤ m
 * &lt; K. Below m the population reaches 0 in a finite time, and stays there. A method throws
 * {@link DomainException} outside its domain.
 */
public final class Allee {
  private static final Texts TEXTS = Texts.of(Allee.class, "errors");

  private final double n0;
  private final double r;
  private final double k;
  private final double m;

  private Allee(double n0, double r, double k, double m) {
    this.n0 = Check.nonNegative("N0", n0);
    this.r = Check.positive("r", r);
    this.k = Check.positive("K", k);
    this.m = Check.nonNegative("m", m);
    if (m >= k) {
      throw TEXTS.refusal("threshold", m, k);
    }
  }

  /** Returns the population that starts at {@code n0} and has the threshold {@code m}. */
  public static Allee of(double n0, double r, double k, double m) {
    return new Allee(n0, r, k, m);
  }

  /** Returns the size at time {@code t} ≥ 0. */
  public double at(double t) {
    // N − m is logistic, with capacity K − m and rate r(K − m)/K.
    double x = r * ((k - m) / k) * Check.nonNegative("t", t);
    if (n0 == 0 || n0 == m || n0 == k || x == 0) {
      return n0;
    }
    if (n0 > m) {
      return Check.result(m + Exponents.saturating(n0 - m, x, (k - m) / -Math.expm1(-x)));
    }
    double shortfall = Exponents.times((m - n0) * -Math.expm1(-x), x);
    double room = k - m - shortfall;
    return room > 0 ? Math.max(0, n0 - shortfall * ((k - n0) / room)) : 0;
  }

  /** Returns dN/dt at the size {@code n} ≥ 0, which is 0 at n = 0. */
  public double rate(double n) {
    return Check.nonNegative("N", n) == 0 ? 0 : Check.result(r * ((k - n) / k) * (n - m));
  }
}
