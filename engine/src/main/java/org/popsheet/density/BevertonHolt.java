package org.popsheet.density;

import org.popsheet.DomainException;
import org.popsheet.growth.Logistic;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Trajectory;
import org.popsheet.internal.support.text.Texts;

/**
 * Generations that approach K without overshooting: N′ = λN/(1 + (λ − 1)N/K), for N₀ ≥ 0, λ ≥ 1 and
 * K &gt; 0. A method throws {@link DomainException} outside its domain.
 */
public final class BevertonHolt {
  private static final Texts TEXTS = Texts.of(BevertonHolt.class, "errors");

  /** At whole times the map lies exactly on the logistic curve with r = ln λ. */
  private final Logistic curve;

  private BevertonHolt(Logistic curve) {
    this.curve = curve;
  }

  /** Returns the population that starts at {@code n0}. */
  public static BevertonHolt of(double n0, double lambda, double k) {
    if (!(Check.finite("lambda", lambda) >= 1)) {
      throw TEXTS.refusal("lambda", lambda);
    }
    return new BevertonHolt(Logistic.of(n0, Math.log(lambda), k));
  }

  /** Returns the size after {@code t} whole steps, from 0 to 1,000,000. */
  public double at(double t) {
    return curve.at(Trajectory.wholeSteps(t));
  }
}
