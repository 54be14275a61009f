package org.popsheet.growth;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * Continuous growth with a constant removal: dN/dt = rN − m, for N₀ ≥ 0, any r and m ≥ 0. A
 * population that reaches 0 stays there. A method throws {@link DomainException} where its question
 * has no answer.
 */
public final class Exponential {
  private static final Texts TEXTS = Texts.of(Exponential.class, "errors");

  private final double n0;
  private final double r;
  private final double removal;

  private Exponential(double n0, double r, double removal) {
    this.n0 = Check.nonNegative("N0", n0);
    this.r = Check.finite("r", r);
    this.removal = Check.nonNegative("removal", removal);
  }

  /** Returns the population N₀·e^(rt). */
  public static Exponential of(double n0, double r) {
    return of(n0, r, 0);
  }

  /** Returns the population from which {@code removal} individuals are taken per unit of time. */
  public static Exponential of(double n0, double r, double removal) {
    return new Exponential(n0, r, removal);
  }

  /** Returns the size at time {@code t}, which may be negative only if nothing is removed. */
  public double at(double t) {
    Check.finite("t", t);
    if (removal == 0) {
      return Check.result(Exponents.times(n0, r * t));
    }
    if (t < 0) {
      throw TEXTS.refusal("pastRemoval", t);
    }
    double lost = removal * Exponents.integral(-Math.abs(r), t);
    if (r <= 0 || t == 0) {
      return Math.max(0, Exponents.times(n0, r * t) - lost);
    }
    // From the first rate of change, since N0·e^(rt) and the removals are huge and nearly equal.
    double discounted = Differences.productMinus(r, n0, removal) * Exponents.integral(-r, t);
    return Check.result(Math.max(0, n0 + Exponents.times(discounted, r * t)));
  }

  /** Returns dN/dt at the size {@code n} ≥ 0. */
  public double rate(double n) {
    return Check.result(Differences.productMinus(r, Check.nonNegative("N", n), removal));
  }

  /** Returns the time, 0 or later, at which the size is first {@code n} ≥ 0. */
  public double timeTo(double n) {
    if (Check.nonNegative("N", n) == n0) {
      return 0;
    }
    // The rate of change itself grows as e^(rt).
    double from = removal == 0 ? n0 : rate(n0);
    double to = removal == 0 ? n : rate(n);
    double heading = removal == 0 ? r : from;
    if (n0 == 0 || Math.signum(from) * to <= 0 || Math.signum(heading) != Math.signum(n - n0)) {
      throw TEXTS.refusal("neverExponential", n, n0, r);
    }
    if (removal == 0) {
      return Check.result(Exponents.logRatio(n, n0) / r);
    }
    double atFirstRate = (n - n0) / from;
    double x = r * atFirstRate;
    double log = x > -0.5 ? Math.log1p(x) : Exponents.logRatio(Math.abs(to), Math.abs(from));
    return Check.result(Math.abs(x) < 1e-17 ? atFirstRate : log / r);
  }
}
