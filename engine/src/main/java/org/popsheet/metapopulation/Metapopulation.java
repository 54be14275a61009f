package org.popsheet.metapopulation;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * The share f of patches occupied, under rates of colonization c ≥ 0 and of local extinction e ≥ 0
 * (Levins 1969; Gotelli 1991). Immutable. A method throws {@link DomainException} where its
 * question has no answer.
 */
public final class Metapopulation {
  private static final Texts TEXTS = Texts.of(Metapopulation.class, "errors");

  /** Where colonists come from, and whether they rescue patches from extinction. */
  public enum Model {
    /** A rain of propagules: df/dt = c(1 − f) − ef. */
    MAINLAND,
    /** Internal colonization: df/dt = cf(1 − f) − ef. */
    LEVINS,
    /** A rain of propagules, with the rescue effect: df/dt = c(1 − f) − ef(1 − f). */
    RESCUE,
    /** Internal colonization, with the rescue effect: df/dt = (c − e)f(1 − f). */
    BOTH
  }

  private final double c;
  private final double e;
  private final Model model;

  private Metapopulation(double c, double e, Model model) {
    this.c = Check.nonNegative("colonization", c);
    this.e = Check.nonNegative("extinction", e);
    this.model = model;
  }

  /** Returns the metapopulation with these rates, which are not probabilities. */
  public static Metapopulation of(double colonization, double extinction, Model model) {
    return new Metapopulation(colonization, extinction, model);
  }

  /** Returns the share occupied at time {@code t} ≥ 0, from a share {@code f0} of 0 to 1. */
  public double occupancy(double t, double f0) {
    Check.nonNegative("t", t);
    if (!(f0 >= 0 && f0 <= 1)) {
      throw TEXTS.refusal("share", f0);
    }
    // Each solution is written with terms of one sign and exponents of at most 0, so that nothing
    // cancels or overflows. Of these two factors, one is 1 and the other decays.
    double net = net();
    double rising = Math.exp(-Math.max(net, 0) * t);
    double falling = Math.exp(Math.min(net, 0) * t);
    double span = Exponents.integral(-Math.abs(net), t);
    double empty = 1 - f0;
    double f =
        switch (model) {
          case MAINLAND ->
              f0 * Math.exp(-(c + e) * t) + c * Exponents.integral(-Check.result(c + e), t);
          case LEVINS -> f0 == 0 ? 0 : f0 * falling / (rising + f0 * c * span);
          case RESCUE ->
              empty == 0 ? 1 : (f0 * falling + c * empty * span) / (falling + e * empty * span);
          case BOTH -> f0 == 0 || empty == 0 ? f0 : f0 * falling / (f0 * falling + empty * rising);
        };
    return Math.min(1, Check.result(f));
  }

  /** Returns the share at which it settles from any start strictly between 0 and 1. */
  public double equilibrium() {
    double net = net();
    if (net == 0 && (c == 0 || model == Model.BOTH)) {
      throw TEXTS.refusal("neutral", c);
    }
    return switch (model) {
      case MAINLAND -> c == 0 ? 0 : 1 / (1 + e / c);
      case LEVINS -> net > 0 ? net / c : 0;
      case RESCUE -> net < 0 ? c / e : 1;
      case BOTH -> net > 0 ? 1 : 0;
    };
  }

  private double net() {
    return Differences.unlessRounding(c - e, c);
  }
}
