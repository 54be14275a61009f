package org.popsheet.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.popsheet.DomainException;

class LifeTableTest {
  private static LifeTable drawn(long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 60);
    double unit = Math.pow(10, random.nextDouble(-3, 3));
    double brood = Math.pow(10, random.nextDouble(-4, 6));
    double[] ages = new double[n];
    double[] survivors = new double[n];
    double[] fecundity = new double[n];
    survivors[0] = 1000;
    for (int i = 1; i < n; i++) {
      ages[i] = ages[i - 1] + unit * random.nextDouble(0.1, 3);
      survivors[i] = survivors[i - 1] * random.nextDouble(0.2, 1);
      fecundity[i] = i == n - 1 || random.nextBoolean() ? brood * random.nextDouble(0.01, 1) : 0;
    }
    return LifeTable.of(ages, survivors, fecundity);
  }

  @Property(seed = "1")
  void theEulerLotkaResidualVanishes(@ForAll long seed) {
    LifeTable table = drawn(seed);
    double r = table.intrinsicRate();
    double[] x = table.ages();
    double[] offspring = table.netFecundity();
    double sum =
        IntStream.range(0, x.length).mapToDouble(i -> offspring[i] * Math.exp(-r * x[i])).sum();
    assertThat(sum).isCloseTo(1, within(1e-13));
    assertThat(table.reproductiveValue()[0]).isCloseTo(1, within(1e-12));
    assertThat(Arrays.stream(table.stableAge()).sum()).isCloseTo(1, within(1e-13));
  }

  /** With l = 1 and b = 1 from age 1 on, Σ e^(−rx) = 1 gives r = ln 2, and v = 1 + ½ + ¼ + …. */
  @Test
  void aLongTableDoesNotOverflow() {
    double[] ones = new double[20_000];
    Arrays.fill(ones, 1);
    double[] fecundity = ones.clone();
    fecundity[0] = 0;
    LifeTable table = LifeTable.of(ones, fecundity);
    assertThat(table.intrinsicRate()).isCloseTo(Math.log(2), within(1e-14));
    assertThat(table.reproductiveValue()[15_000]).isCloseTo(2, within(1e-12));
    assertThat(table.stableAge()[0]).isCloseTo(0.5, within(1e-14));
  }

  @Test
  void keepsItsOwnCopies() {
    double[] survivors = {100, 50};
    LifeTable table = LifeTable.of(survivors, new double[] {0, 4});
    survivors[1] = 0;
    table.fecundity()[1] = 0;
    assertThat(table.netReproductiveRate()).isEqualTo(2);
  }

  @Test
  void saysWhereSurvivorsRise() {
    assertThatThrownBy(() -> LifeTable.of(new double[] {200, 180, 210}, new double[3]))
        .isInstanceOf(DomainException.class)
        .hasMessage("Survivors rise from 180 to 210 at age 2; they can only fall with age.");
  }

  @Property(seed = "2", tries = 50)
  void theJackknifeIsThatOfCohortsBuiltWithoutEachIndividual(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 15);
    double[][] lives = new double[n][];
    for (int i = 0; i < n; i++) {
      lives[i] = random.ints(random.nextInt(2, 9), 1, 30).asDoubleStream().toArray();
      lives[i][0] = 0;
    }
    double[] rates = new double[n];
    for (int i = 0; i < n; i++) {
      List<double[]> others = new ArrayList<>(List.of(lives));
      others.remove(i);
      rates[i] = Cohort.of(others.toArray(double[][]::new)).lifeTable().intrinsicRate();
    }
    double mean = Arrays.stream(rates).average().orElseThrow();
    double squares = Arrays.stream(rates).map(r -> (r - mean) * (r - mean)).sum();
    assertThat(Cohort.of(lives).jackknifeError())
        .isCloseTo(Math.sqrt(squares * (n - 1) / n), within(1e-12));
  }

  @Test
  void aLargeCohortOfIdenticalLivesHasNoError() {
    double[] life = IntStream.range(0, 100).mapToDouble(age -> age < 10 ? 0 : 3).toArray();
    double[][] lives = new double[3000][];
    Arrays.fill(lives, life);
    assertThat(Cohort.of(lives).jackknifeError()).isZero();
  }
}
