package org.popsheet.census;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.text.Texts;

/**
 * Conversions between finite rates (λ, survival) and instantaneous ones (r, d), over a time Δt &gt;
 * 0. Each throws {@link DomainException} outside its domain.
 */
public final class Rates {
  private static final Texts TEXTS = Texts.of(Rates.class, "errors");

  private Rates() {}

  /** Returns λ = S(1 + b), for 0 ≤ S ≤ 1 and b ≥ 0. */
  public static double lambdaOfVitalRates(double survival, double birthRate) {
    return share(Check.nonNegative("survival", survival))
        * (1 + Check.nonNegative("birthrate", birthRate));
  }

  /** Returns λ = e^(r·Δt). */
  public static double finiteRate(double r, double dt) {
    return Check.result(Math.exp(Check.finite("r", r) * Check.positive("dt", dt)));
  }

  /** Returns r = ln(λ)/Δt, for λ &gt; 0. */
  public static double intrinsicRate(double lambda, double dt) {
    return Check.result(Math.log(Check.positive("lambda", lambda)) / Check.positive("dt", dt));
  }

  /** Returns d = −ln(S)/Δt, for 0 &lt; S ≤ 1. */
  public static double instantMortality(double survival, double dt) {
    double log = Math.log(share(Check.positive("survival", survival)));
    return Check.result(Math.abs(log) / Check.positive("dt", dt));
  }

  /** Returns S = e^(−d·Δt), for d ≥ 0. */
  public static double finiteSurvival(double d, double dt) {
    return Math.exp(-Check.nonNegative("d", d) * Check.positive("dt", dt));
  }

  private static double share(double survival) {
    if (survival > 1) {
      throw TEXTS.refusal("notShare", survival);
    }
    return survival;
  }
}
