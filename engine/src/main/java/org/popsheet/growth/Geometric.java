package org.popsheet.growth;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * Growth by a constant factor in each unit of time: N(t) = N₀·λ^t, for N₀ ≥ 0 and λ ≥ 0. A method
 * throws {@link DomainException} where its question has no answer.
 */
public final class Geometric {
  private static final Texts TEXTS = Texts.of(Geometric.class, "errors");

  private final double n0;
  private final double lambda;

  private Geometric(double n0, double lambda) {
    this.n0 = Check.nonNegative("N0", n0);
    this.lambda = Check.nonNegative("lambda", lambda);
  }

  /** Returns the population that starts at {@code n0} and grows by the factor {@code lambda}. */
  public static Geometric of(double n0, double lambda) {
    return new Geometric(n0, lambda);
  }

  /** Returns ln 2/ln λ, for λ &gt; 1. */
  public static double doublingTime(double lambda) {
    if (!(Check.finite("lambda", lambda) > 1)) {
      throw TEXTS.refusal("neverDoubles", lambda);
    }
    return Math.log(2) / Math.log(lambda);
  }

  /** Returns ln ½/ln λ, for 0 &lt; λ &lt; 1. */
  public static double halvingTime(double lambda) {
    if (!(Check.finite("lambda", lambda) > 0 && lambda < 1)) {
      throw TEXTS.refusal("neverHalves", lambda);
    }
    return Math.log(0.5) / Math.log(lambda);
  }

  /** Returns the size at time {@code t}, which may be fractional, and negative if λ &gt; 0. */
  public double at(double t) {
    if (Check.finite("t", t) < 0 && lambda == 0) {
      throw TEXTS.refusal("noPast", t);
    }
    double factor = Math.pow(lambda, t);
    return Check.result(
        Exponents.isNormal(factor) ? n0 * factor : Exponents.times(n0, t * Math.log(lambda)));
  }
}
