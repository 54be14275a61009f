package org.popsheet.lifetable;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.text.Texts;

/**
 * Survivorship l(x) and fecundity b(x) at ages x, which may be uneven or fractional. Nobody
 * outlives the last row, whose class is as wide as the one before it (or 1, if it is the only one).
 *
 * <p>Every array is a copy, with an element for each age. Where l(x) = 0 nobody is there to have a
 * survival, an expectancy or a value, and those arrays hold 0. A method throws {@link
 * DomainException} where its question has no answer.
 */
public final class LifeTable {
  private static final Texts TEXTS = Texts.of(LifeTable.class, "errors");

  private final double[] x;
  private final double[] l;
  private final double[] b;

  private LifeTable(double[] ages, double[] survivors, double[] fecundity) {
    if (ages.length == 0 || ages.length != survivors.length || ages.length != fecundity.length) {
      throw TEXTS.refusal("lengths", ages.length, survivors.length, fecundity.length);
    }
    for (int i = 0; i < ages.length; i++) {
      checkRow(i, ages, survivors, fecundity[i]);
    }
    double cohort = Math.max(1, survivors[0]);
    this.x = ages;
    this.l = Arrays.stream(survivors).map(alive -> alive / cohort).toArray();
    this.b = fecundity;
  }

  /**
   * Returns a life table.
   *
   * @param ages 0 or more, and rising
   * @param survivors never rising, the first above 0. If the first is above 1 they are counts and
   *     are divided by it; otherwise they are l(x) as they stand
   * @param fecundity the offspring of each individual alive at that age, 0 or more
   */
  public static LifeTable of(double[] ages, double[] survivors, double[] fecundity) {
    return new LifeTable(ages.clone(), survivors.clone(), fecundity.clone());
  }

  /** Returns a life table for the ages 0, 1, 2 and so on. */
  public static LifeTable of(double[] survivors, double[] fecundity) {
    return of(
        IntStream.range(0, survivors.length).asDoubleStream().toArray(), survivors, fecundity);
  }

  private static void checkRow(int i, double[] ages, double[] survivors, double fecundity) {
    double age = ages[i];
    if (!(age >= 0 && Double.isFinite(age))) {
      throw TEXTS.refusal("age", age);
    } else if (i > 0 && age <= ages[i - 1]) {
      throw TEXTS.refusal("agesFall", age, ages[i - 1]);
    } else if (!(survivors[i] >= 0 && Double.isFinite(survivors[i]))) {
      throw TEXTS.refusal("survivors", survivors[i], age);
    } else if (i == 0 && survivors[i] == 0) {
      throw TEXTS.refusal("nobody", age);
    } else if (i > 0 && survivors[i] > survivors[i - 1]) {
      throw TEXTS.refusal("survivorsRise", survivors[i - 1], survivors[i], age);
    } else if (!(fecundity >= 0 && Double.isFinite(fecundity))) {
      throw TEXTS.refusal("fecundity", fecundity, age);
    }
  }

  /** Returns x. */
  public double[] ages() {
    return x.clone();
  }

  /** Returns l(x), the share of newborns alive at each age. */
  public double[] survivorship() {
    return l.clone();
  }

  /** Returns b(x). */
  public double[] fecundity() {
    return b.clone();
  }

  /** Returns l(x)b(x), the offspring at each age for each newborn. */
  public double[] netFecundity() {
    return column(i -> l[i] * b[i]);
  }

  /** Returns R₀ = Σ l(x)b(x). */
  public double netReproductiveRate() {
    return Differences.total(netFecundity());
  }

  /** Returns G = Σ x·l(x)b(x)/R₀, for R₀ &gt; 0. */
  public double generationTime() {
    double r0 = netReproductiveRate();
    if (r0 == 0) {
      throw TEXTS.refusal("barren");
    }
    return Differences.total(column(i -> x[i] * (l[i] * b[i] / r0)));
  }

  /** Returns ln(R₀)/G, which approximates r, for G &gt; 0. */
  public double approximateRate() {
    double generation = generationTime();
    if (generation == 0) {
      throw TEXTS.refusal("onlyNewborns");
    }
    return replacesItself() ? 0 : Check.result(Math.log(netReproductiveRate()) / generation);
  }

  /** Returns the r, of either sign, that solves the Euler-Lotka equation Σ l(x)b(x)e^(−rx) = 1. */
  public double intrinsicRate() {
    double r = EulerLotka.solve(x, netFecundity());
    return replacesItself() ? 0 : r;
  }

  private boolean replacesItself() {
    return Differences.unlessRounding(netReproductiveRate() - 1, 1) == 0;
  }

  /** Returns g(x) = l(next)/l(x). */
  public double[] ageSurvival() {
    return column(i -> i + 1 == x.length || l[i] == 0 ? 0 : l[i + 1] / l[i]);
  }

  /** Returns e(x), the time left to live, with deaths at the middle of each class. */
  public double[] lifeExpectancy() {
    double[] g = ageSurvival();
    double[] e = new double[x.length];
    double later = 0;
    for (int i = x.length - 1; i >= 0; i--) {
      later = l[i] == 0 ? 0 : width(i) * ((1 + g[i]) / 2) + g[i] * later;
      e[i] = Check.result(later);
    }
    return e;
  }

  /** Returns v(x) = e^(rx)/l(x) · Σ e^(−ry)l(y)b(y) over y ≥ x, which counts the brood at x. */
  public double[] reproductiveValue() {
    double r = intrinsicRate();
    double[] g = ageSurvival();
    double[] v = new double[x.length];
    double later = 0;
    // One class at a time, since e^(rx) overflows in a long table.
    for (int i = x.length - 1; i >= 0; i--) {
      later = l[i] == 0 ? 0 : b[i] + Exponents.times(g[i] * later, -r * width(i));
      v[i] = Check.result(later);
    }
    return v;
  }

  /** Returns c(x), which is l(x)e^(−rx) × the class's width, scaled to sum to 1. */
  public double[] stableAge() {
    double r = intrinsicRate();
    double[] logs =
        column(
            i ->
                l[i] == 0
                    ? Double.NEGATIVE_INFINITY
                    : Math.log(l[i]) + Math.log(width(i)) - r * (x[i] - x[0]));
    double largest = Arrays.stream(logs).max().orElseThrow();
    double[] shares = column(i -> Math.exp(logs[i] - largest));
    double total = Differences.total(shares);
    return column(i -> shares[i] / total);
  }

  private double width(int i) {
    int next = Math.min(i + 1, x.length - 1);
    return next == 0 ? 1 : x[next] - x[next - 1];
  }

  private double[] column(IntToDoubleFunction element) {
    double[] column = new double[x.length];
    Arrays.setAll(column, element);
    return column;
  }
}
