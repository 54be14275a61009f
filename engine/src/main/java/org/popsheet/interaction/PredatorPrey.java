package org.popsheet.interaction;

import java.util.function.DoubleUnaryOperator;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.text.Texts;

/**
 * Prey V (species 1) and predators P (species 2): dV/dt = rV(1 − V/K) − aVP/(1 + ahV) and dP/dt =
 * bVP/(1 + ahV) − qP, for a, b, q, h ≥ 0 and K &gt; 0 (Rosenzweig and MacArthur 1963). Immutable. A
 * method throws {@link DomainException} where its question has no answer.
 */
public final class PredatorPrey {
  private static final Texts TEXTS = Texts.of(PredatorPrey.class, "errors");

  private final double r;
  private final double a;
  private final double b;
  private final double q;
  private final double k;
  private final double h;

  private PredatorPrey(double r, double a, double b, double q, double k, double h) {
    this.r = Check.finite("r", r);
    this.a = Check.nonNegative("a", a);
    this.b = Check.nonNegative("b", b);
    this.q = Check.nonNegative("q", q);
    this.k = k;
    this.h = Check.nonNegative("h", h);
  }

  /** Returns the Lotka-Volterra model, which has no carrying capacity and no handling time. */
  public static PredatorPrey of(double r, double a, double b, double q) {
    return new PredatorPrey(r, a, b, q, Double.POSITIVE_INFINITY, 0);
  }

  /** Returns this model with a carrying capacity for the prey. */
  public PredatorPrey withCarryingCapacity(double k) {
    return new PredatorPrey(r, a, b, q, Check.positive("K", k), h);
  }

  /** Returns this model with a time that a predator spends on each prey. */
  public PredatorPrey withHandlingTime(double h) {
    return new PredatorPrey(r, a, b, q, k, h);
  }

  /**
   * Returns the prey that one predator takes in unit time, aNᵏ/(1 + ahNᵏ), for N, a, h ≥ 0 and an
   * exponent k &gt; 0 (Holling 1959).
   */
  public static double functionalResponse(double n, double a, double h, double exponent) {
    double power = Math.pow(Check.nonNegative("N", n), Check.positive("exponent", exponent));
    Check.nonNegative("h", h);
    if (Check.nonNegative("a", a) == 0) {
      return 0;
    }
    double found = a * power;
    return Check.result(found * h < 1 ? found / (1 + found * h) : 1 / (1 / found + h));
  }

  /** Returns the size of species 1 or 2 at the equilibrium with both, for r, a, b, q &gt; 0. */
  public double equilibrium(double species) {
    int index = PairSystem.index(species);
    Check.positive("r", r);
    double upkeep = Check.positive("q", q) * Check.positive("a", a) * h;
    double surplus = Differences.unlessRounding(Check.positive("b", b) - upkeep, b);
    if (!(surplus > 0)) {
      throw TEXTS.refusal("slowHandling", h, b / q / a);
    }
    double prey = Check.result(q / surplus);
    double unused = Differences.unlessRounding(1 - prey / k, 1);
    if (!(unused > 0)) {
      throw TEXTS.refusal("fewPrey", k, prey);
    }
    return index == 0 ? prey : Check.result(r * unused * (b / surplus) / a);
  }

  /**
   * Returns the size of species 1 or 2 as a function of t ≥ 0, from the sizes {@code v0} and {@code
   * p0} ≥ 0. The function keeps its work, for many times on one thread.
   */
  public DoubleUnaryOperator trajectory(double species, double v0, double p0, TimeMode mode) {
    return new PairSystem(
            Check.nonNegative("V0", v0),
            Check.nonNegative("P0", p0),
            (v, p) -> r * (1 - v / k) - a * p / (1 + a * h * v),
            (v, p) -> b * v / (1 + a * h * v) - q,
            Math.max(Math.abs(r), q))
        .trajectory(species, mode);
  }
}
