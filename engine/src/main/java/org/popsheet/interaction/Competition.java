package org.popsheet.interaction;

import java.util.function.DoubleUnaryOperator;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.text.Texts;

/**
 * Lotka-Volterra competition: dN₁/dt = r₁N₁(K₁ − N₁ − αN₂)/K₁ and dN₂/dt = r₂N₂(K₂ − N₂ − βN₁)/K₂,
 * for K &gt; 0 and α, β ≥ 0. α is the effect of species 2 on species 1. Immutable. A method throws
 * {@link DomainException} where its question has no answer.
 */
public final class Competition {
  private static final Texts TEXTS = Texts.of(Competition.class, "errors");

  /** How competition ends, when both species are present and both r are above 0. */
  public enum Outcome {
    /** Species 1 excludes species 2. */
    FIRST_WINS,
    /** Species 2 excludes species 1. */
    SECOND_WINS,
    /** Both settle where the isoclines cross. */
    COEXISTENCE,
    /** The crossing is unstable, and either species can win. */
    START_DECIDES
  }

  private final double k1;
  private final double k2;
  private final double alpha;
  private final double beta;

  private Competition(double k1, double k2, double alpha, double beta) {
    this.k1 = Check.positive("K1", k1);
    this.k2 = Check.positive("K2", k2);
    this.alpha = Check.nonNegative("alpha", alpha);
    this.beta = Check.nonNegative("beta", beta);
  }

  /** Returns the pair of competitors with these isoclines. */
  public static Competition of(double k1, double k2, double alpha, double beta) {
    return new Competition(k1, k2, alpha, beta);
  }

  /** Returns the outcome in continuous time. There is none if the isoclines coincide. */
  public Outcome outcome() {
    double first = roomForFirst();
    double second = roomForSecond();
    if (first == 0 && second == 0) {
      throw TEXTS.refusal("sameIsoclines", k1, k2, alpha, beta);
    } else if (Math.signum(first) == Math.signum(second)) {
      return first > 0 ? Outcome.COEXISTENCE : Outcome.START_DECIDES;
    }
    return first > second ? Outcome.FIRST_WINS : Outcome.SECOND_WINS;
  }

  /** Returns the size of species 1 or 2 where the isoclines cross with both present. */
  public double coexistence(double species) {
    double room = PairSystem.index(species) == 0 ? roomForFirst() : roomForSecond();
    Outcome outcome = outcome();
    if (outcome == Outcome.FIRST_WINS || outcome == Outcome.SECOND_WINS) {
      throw TEXTS.refusal("noCrossing", outcome == Outcome.FIRST_WINS ? 1 : 2, alpha, beta);
    }
    return Check.result(room / Check.result(Math.fma(-alpha, beta, 1)));
  }

  /**
   * Returns the size of species 1 or 2 as a function of t ≥ 0, from the sizes {@code n1} and {@code
   * n2} ≥ 0. The function keeps its work, for many times on one thread.
   */
  public DoubleUnaryOperator trajectory(
      double species, double n1, double n2, double r1, double r2, TimeMode mode) {
    return new PairSystem(
            Check.nonNegative("N1", n1),
            Check.nonNegative("N2", n2),
            (x, y) -> r1 * ((k1 - x - alpha * y) / k1),
            (x, y) -> r2 * ((k2 - y - beta * x) / k2),
            Math.max(Math.abs(Check.finite("r1", r1)), Math.abs(Check.finite("r2", r2))))
        .trajectory(species, mode);
  }

  /** K₁ − αK₂: above 0 if species 1 can invade species 2 at its carrying capacity. */
  private double roomForFirst() {
    return -Differences.productMinus(alpha, k2, k1);
  }

  private double roomForSecond() {
    return -Differences.productMinus(beta, k1, k2);
  }
}
