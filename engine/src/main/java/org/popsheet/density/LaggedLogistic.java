package org.popsheet.density;

import java.util.function.DoubleUnaryOperator;
import org.popsheet.DomainException;
import org.popsheet.growth.Logistic;
import org.popsheet.internal.support.math.Check;

/**
 * Logistic growth that feels its density after a delay (Hutchinson's equation): dN/dt = rN(t)(1 −
 * N(t − τ)/K), with N = N₀ before time 0, for N₀ ≥ 0, any r, K &gt; 0 and τ ≥ 0. It overshoots K
 * for rτ &gt; 1/e and cycles for rτ &gt; π/2. A method throws {@link DomainException} outside its
 * domain.
 */
public final class LaggedLogistic {
  private final double n0;
  private final double r;
  private final double k;
  private final double tau;

  private LaggedLogistic(double n0, double r, double k, double tau) {
    this.n0 = Check.nonNegative("N0", n0);
    this.r = Check.finite("r", r);
    this.k = Check.positive("K", k);
    this.tau = Check.nonNegative("tau", tau);
  }

  /** Returns the population that has stood at {@code n0} until time 0. */
  public static LaggedLogistic of(double n0, double r, double k, double tau) {
    return new LaggedLogistic(n0, r, k, tau);
  }

  /**
   * Returns the size at time {@code t} ≥ 0, to a relative error of 1e-6. A time that the numerical
   * solution cannot reach in 1,000,000 steps has no answer.
   */
  public double at(double t) {
    return trajectory().applyAsDouble(t);
  }

  /** Returns {@link #at} as a function that keeps its work, for many times on one thread. */
  public DoubleUnaryOperator trajectory() {
    if (n0 == 0 || n0 == k || r * tau == 0) {
      Logistic undelayed = Logistic.of(n0, r, k);
      return t -> undelayed.at(Check.nonNegative("t", t));
    }
    return new DelayEquationSolver(n0, r, k, tau);
  }
}
