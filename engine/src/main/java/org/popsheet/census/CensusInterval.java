package org.popsheet.census;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * Two counts of a closed population, N₀ ≥ 0 and N₁ ≥ 0, taken Δt &gt; 0 apart, so that N₁ = N₀ +
 * births − deaths. A method throws {@link DomainException} where its question has no answer.
 */
public final class CensusInterval {
  private static final Texts TEXTS = Texts.of(CensusInterval.class, "errors");

  private final double n0;
  private final double n1;
  private final double dt;

  private CensusInterval(double n0, double n1, double dt) {
    this.n0 = Check.nonNegative("N0", n0);
    this.n1 = Check.nonNegative("N1", n1);
    this.dt = Check.positive("dt", dt);
  }

  /** Returns the interval between two counts one unit of time apart. */
  public static CensusInterval of(double n0, double n1) {
    return of(n0, n1, 1);
  }

  /** Returns the interval between two counts {@code dt} apart. */
  public static CensusInterval of(double n0, double n1, double dt) {
    return new CensusInterval(n0, n1, dt);
  }

  /** Returns N + B − D + I − E, the next count of an open population, which may not be below 0. */
  public static double balance(
      double n, double births, double deaths, double immigrants, double emigrants) {
    double next =
        Differences.sum(
            Check.nonNegative("N", n),
            Check.nonNegative("births", births),
            -Check.nonNegative("deaths", deaths),
            Check.nonNegative("immigrants", immigrants),
            -Check.nonNegative("emigrants", emigrants));
    if (next < 0) {
      throw TEXTS.refusal("overdrawn", deaths + emigrants, n + births + immigrants);
    }
    return next;
  }

  /** Returns (N₁ − N₀)/Δt. */
  public double change() {
    return Check.result((n1 - n0) / dt);
  }

  /** Returns (N₁ − N₀)/(N₀·Δt), for N₀ &gt; 0. */
  public double relativeChange() {
    return Check.result((n1 - n0) / Check.positive("N0", n0) / dt);
  }

  /** Returns λ = (N₁/N₀)^(1/Δt), for N₀ &gt; 0. */
  public double finiteRate() {
    double ratio = n1 / Check.positive("N0", n0);
    return Check.result(dt == 1 || n1 == 0 ? ratio : Math.exp(Exponents.logRatio(n1, n0) / dt));
  }

  /** Returns r = ln(N₁/N₀)/Δt, for counts above 0. */
  public double intrinsicRate() {
    Check.positive("N0", n0);
    return Check.result(Exponents.logRatio(Check.positive("N1", n1), n0) / dt);
  }

  /** Returns N₁ − N₀ + D, which may not be below 0. */
  public double births(double deaths) {
    double births = Differences.sum(n1, -n0, Check.nonNegative("deaths", deaths));
    if (births < 0) {
      throw TEXTS.refusal("tooFewDeaths", deaths, n0, n1, n0 - n1);
    }
    return births;
  }

  /** Returns N₀ + B − N₁, which may not be below 0. */
  public double deaths(double births) {
    double deaths = Differences.sum(n0, Check.nonNegative("births", births), -n1);
    if (deaths < 0) {
      throw TEXTS.refusal("tooFewBirths", births, n0, n1, n1 - n0);
    }
    return deaths;
  }

  /** Returns the share that survives the interval: N₁/(N₀ + B) if pre, (N₁ − B)/N₀ if post. */
  public double survival(double births, Timing timing) {
    double atRisk = atRisk(births, timing);
    return deaths(births) == 0 ? 1 : (timing == Timing.PRE ? n1 : n1 - births) / atRisk;
  }

  /** Returns 1 − survival. */
  public double mortality(double births, Timing timing) {
    return Math.min(1, deaths(births) / atRisk(births, timing));
  }

  /** Returns the births for each breeder: B/N₀ if pre, B/(N₁ − B) if post. */
  public double birthRate(double births, Timing timing) {
    atRisk(births, timing);
    double breeders = timing == Timing.PRE ? n0 : n1 - births;
    if (breeders == 0) {
      throw TEXTS.refusal(timing == Timing.PRE ? "noParents" : "noSurvivors", n1);
    }
    return Check.result(births / breeders);
  }

  /** Those who could have died, once it is known that survival lies between 0 and 1. */
  private double atRisk(double births, Timing timing) {
    deaths(births);
    return switch (timing) {
      case PRE -> Check.positive("N0 + births", n0 + births);
      case POST -> {
        if (births > n1) {
          throw TEXTS.refusal("tooManyBirths", births, n1);
        }
        yield Check.positive("N0", n0);
      }
    };
  }
}
