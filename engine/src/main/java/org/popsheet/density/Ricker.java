package org.popsheet.density;

import java.util.function.DoubleUnaryOperator;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.IteratedMap;

/**
 * Generations that may overshoot K but never fall below 0: N′ = N·e^(r(1 − N/K)), for N₀ ≥ 0, any r
 * and K &gt; 0. It cycles for r &gt; 2 and is chaotic from about 2.69, where rounding decides the
 * size after a few dozen steps. A method throws {@link DomainException} outside its domain.
 */
public final class Ricker {
  private final double n0;
  private final double r;
  private final double k;

  private Ricker(double n0, double r, double k) {
    this.n0 = Check.nonNegative("N0", n0);
    this.r = Check.finite("r", r);
    this.k = Check.positive("K", k);
  }

  /** Returns the population that starts at {@code n0}. */
  public static Ricker of(double n0, double r, double k) {
    return new Ricker(n0, r, k);
  }

  /** Returns the size after {@code t} whole steps, from 0 to 1,000,000. */
  public double at(double t) {
    return trajectory().applyAsDouble(t);
  }

  /** Returns {@link #at} as a function that keeps its work, for many times on one thread. */
  public DoubleUnaryOperator trajectory() {
    // StrictMath, so that a chaotic run is the same on every machine.
    return new IteratedMap(n0, n -> n * StrictMath.exp(r * (1 - n / k)));
  }
}
