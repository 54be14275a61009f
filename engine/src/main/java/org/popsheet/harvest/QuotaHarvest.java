package org.popsheet.harvest;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * A logistic stock from which a quota h is taken per unit of time: dN/dt = rN(1 − N/K) − h, for r
 * and K &gt; 0 and h ≥ 0. A stock that reaches 0 stays there. A quota that differs from rK/4 only
 * by rounding counts as rK/4. A method throws {@link DomainException} where its question has no
 * answer.
 */
public final class QuotaHarvest {
  private static final Texts TEXTS = Texts.of(QuotaHarvest.class, "errors");

  private final double r;
  private final double k;
  private final double h;

  /** 1 − h/(rK/4): above 0 when there are two equilibria, below 0 when there is none. */
  private final double slack;

  /** √|slack|. The equilibria are K(1 ± spread)/2. */
  private final double spread;

  private QuotaHarvest(double r, double k, double h) {
    this.r = Check.positive("r", r);
    this.k = Check.positive("K", k);
    this.h = Check.nonNegative("h", h);
    this.slack = Check.result(Differences.surplus(k / 2, r, k, h) / (r * (k / 4)));
    this.spread = Math.sqrt(Math.abs(slack));
  }

  /** Returns the stock under the quota {@code h}: below, at or above rK/4. */
  public static QuotaHarvest of(double r, double k, double h) {
    return new QuotaHarvest(r, k, h);
  }

  /** Returns the stable equilibrium, (K/2)(1 + √(1 − 4h/(rK))), for h ≤ rK/4. */
  public double equilibrium() {
    if (slack < 0) {
      throw TEXTS.refusal("unsustainable", h, r * (k / 4));
    }
    return k / 2 * (1 + spread);
  }

  /** Returns the unstable equilibrium, below which the stock collapses, for h ≤ rK/4. */
  public double threshold() {
    // The product of the two roots is hK/r, which avoids 1 − √(1 − small).
    return slack == 0 ? k / 2 : Check.result(h / r * (k / equilibrium()));
  }

  /** Returns the time at which a stock that starts at {@code n0} ≥ 0 reaches 0. */
  public double collapseTime(double n0) {
    if (Check.nonNegative("N0", n0) == 0) {
      return 0;
    }
    if (slack >= 0 && aboveThreshold(n0) >= 0) {
      throw TEXTS.refusal("neverCollapses", n0, threshold(), h, r * (k / 4));
    }
    return Check.result(fallTime(n0));
  }

  /** Returns the stock at time {@code t} ≥ 0, from {@code n0} ≥ 0. */
  public double at(double t, double n0) {
    Check.nonNegative("t", t);
    if (Check.nonNegative("N0", n0) == 0 || t == 0) {
      return n0;
    }
    if (slack >= 0) {
      double above = aboveThreshold(n0);
      if (above >= 0) { // The excess over the threshold is logistic.
        return above == 0
            ? n0
            : Check.result(threshold() + Exponents.crowded(t, above, r * spread, r, k));
      }
    }
    double end = Check.result(fallTime(n0));
    if (t >= end) {
      return 0;
    }
    // Work from the nearer end, so that the long crawl past K/2 costs no digits.
    if (n0 > k / 2 && t < end / 2) {
      double span = tangent(t) * r / 2;
      double excess = (n0 - k / 2) / (k / 2);
      return Check.result(k / 2 * (1 + (excess + slack * span) / (1 + excess * span)));
    }
    return Check.result(h / (1 / tangent(end - t) + r / 2));
  }

  /** N0 less the threshold, with all its digits when they are close. */
  private double aboveThreshold(double n0) {
    if (n0 >= k / 2 || slack == 0) {
      return n0 - k / 2 + k / 2 * spread;
    }
    return Differences.surplus(n0, r, k, h) / r * (k / (k / 2 - n0 + k / 2 * spread));
  }

  /** The time to 0, for a stock that gets there. */
  private double fallTime(double n0) {
    if (slack < 0) {
      double margin = n0 < k / 4 ? h / r * 2 - n0 : k / 2 - n0 - slack * (k / 2);
      return 2 * Math.atan2(spread * n0, margin) / (r * spread);
    }
    double ratio = 2 / (1 + spread) * (n0 / -aboveThreshold(n0));
    return slack == 0 ? ratio / r : Math.log1p(spread * ratio) / (r * spread);
  }

  /** tanh(ωt)/ω, t or tan(ωt)/ω with ω = r·spread/2, for h below, at or above rK/4. */
  private double tangent(double t) {
    double omega = r * spread / 2;
    double angle = omega * t;
    return angle < 1e-9 ? t : (slack > 0 ? Math.tanh(angle) : Math.tan(angle)) / omega;
  }
}
