package org.popsheet.lifetable;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/**
 * Individuals born together and followed one by one, at the ages 0, 1, 2 and so on, until each
 * dies. A method throws {@link DomainException} where its question has no answer.
 */
public final class Cohort {
  private static final Texts TEXTS = Texts.of(Cohort.class, "errors");

  /** A difference below this share of its terms has lost digits, and is summed afresh. */
  private static final double CANCELLATION = 1e-3;

  private final double[][] lives;
  private final double[] alive;
  private final double[] born;

  private Cohort(double[][] lives) {
    if (lives.length == 0 || Arrays.stream(lives).anyMatch(life -> life.length == 0)) {
      throw TEXTS.refusal("noLife");
    }
    int ages = Arrays.stream(lives).mapToInt(life -> life.length).max().orElseThrow();
    this.lives = lives;
    this.alive = new double[ages];
    this.born = new double[ages];
    for (int i = 0; i < lives.length; i++) {
      for (int age = 0; age < lives[i].length; age++) {
        if (!(lives[i][age] >= 0 && Double.isFinite(lives[i][age]))) {
          throw TEXTS.refusal("offspring", i + 1, age, lives[i][age]);
        }
        alive[age]++;
        born[age] = Check.result(born[age] + lives[i][age]);
      }
    }
  }

  /**
   * Returns a cohort.
   *
   * @param lives for each individual, its offspring (0 or more) at each age at which it was alive
   */
  public static Cohort of(double[]... lives) {
    return new Cohort(Arrays.stream(lives).map(double[]::clone).toArray(double[][]::new));
  }

  /** Returns the number alive at each age, up to the last at which any was. */
  public double[] survivors() {
    return alive.clone();
  }

  /** Returns the cohort's life table, up to the last age at which any was alive. */
  public LifeTable lifeTable() {
    double[] fecundity = new double[alive.length];
    Arrays.setAll(fecundity, age -> born[age] / alive[age]);
    return LifeTable.of(alive, fecundity);
  }

  /**
   * Returns the jackknife standard error of the Euler-Lotka r, √((n − 1)/n · Σ(r₋ᵢ − mean)²), where
   * r₋ᵢ leaves out individual i. It needs two individuals, and an r without each of them.
   */
  public double jackknifeError() {
    int n = lives.length;
    if (n < 2) {
      throw TEXTS.refusal("tooFew", n);
    }
    double[] ages = IntStream.range(0, born.length).asDoubleStream().toArray();
    double[] rates = new double[n];
    Arrays.setAll(rates, i -> rateWithout(i, ages));
    double mean = rates[0] + Arrays.stream(rates).map(r -> r - rates[0]).sum() / n;
    double squares = Arrays.stream(rates).map(r -> (r - mean) * (r - mean)).sum();
    return Check.result(Math.sqrt(squares * (n - 1) / n));
  }

  private double rateWithout(int individual, double[] ages) {
    double[] own = lives[individual];
    double[] offspring = new double[born.length];
    for (int age = 0; age < born.length; age++) {
      double others = age < own.length ? born[age] - own[age] : born[age];
      if (others < CANCELLATION * born[age]) {
        others = bornToOthers(individual, age);
      }
      offspring[age] = others / (lives.length - 1);
    }
    try {
      return EulerLotka.solve(ages, offspring);
    } catch (DomainException e) {
      Message why = language -> e.reason(language.locale());
      throw TEXTS.refusal("without", individual + 1, why);
    }
  }

  private double bornToOthers(int individual, int age) {
    return IntStream.range(0, lives.length)
        .filter(i -> i != individual && age < lives[i].length)
        .mapToDouble(i -> lives[i][age])
        .sum();
  }
}
