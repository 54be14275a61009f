package org.popsheet.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final int DRAWS = 400_000;
  private static final Simulation ENVIRONMENTAL = Simulation.environmental(100, 0, 0.3);
  private static final Simulation BIRTH_DEATH = Simulation.birthDeath(25, 0.45, 0.4);
  private static final Simulation STAGED =
      RandomMatrices.of(
              new double[][] {{0, 2}, {0.5, 0.6}},
              new double[][] {{0, 0.5}, {0.3, 0.4}},
              new double[][] {{0.1, 1}, {0.7, 0}})
          .from(20, 10);
  private static final List<Simulation> ALL = List.of(ENVIRONMENTAL, BIRTH_DEATH, STAGED);

  /**
   * The sums come from a separate implementation in Python, and take in enough draws to reach the
   * samplers' rare branches. Workbooks depend on these numbers: never change them.
   */
  @Test
  void theNumbersAreFixedForEver() {
    assertThat(sum(ENVIRONMENTAL.paths(20, 2000, 11)))
        .isCloseTo(6823662.222531524, withinPercentage(1e-11));
    assertThat(sum(BIRTH_DEATH.paths(10, 500, 12))).isEqualTo(174937.0);
    assertThat(sum(STAGED.paths(20, 500, 13)))
        .isCloseTo(203345.9457302856, withinPercentage(1e-11));
  }

  @Property(tries = 30, seed = "1")
  void moreYearsAndRunsLeaveTheEarlierOnes(
      @ForAll long seed,
      @ForAll @IntRange(max = 20) int years,
      @ForAll @IntRange(min = 1, max = 20) int runs) {
    for (Simulation simulation : ALL) {
      double[][] fewer = simulation.paths(years, runs, seed);
      double[][] more = simulation.paths(years + 3, runs + 5, seed);
      for (int year = 0; year <= years; year++) {
        assertThat(more[year]).startsWith(fewer[year]);
      }
    }
  }

  @Property(tries = 5, seed = "2")
  void isTheSameOnAnyThread(@ForAll long seed) {
    for (Simulation simulation : ALL) {
      double[][] alone = simulation.paths(30, 100, seed);
      assertThat(IntStream.range(0, 8).parallel().mapToObj(i -> simulation.paths(30, 100, seed)))
          .allMatch(paths -> Arrays.deepEquals(paths, alone));
    }
  }

  @Test
  void aSimulationLargeEnoughForSeveralCoresHasTheNumbersOfASmallOne() {
    for (Simulation simulation : ALL) {
      double[][] small = simulation.paths(5, 3000, 4);
      assertThat(Arrays.copyOf(simulation.paths(100, 3000, 4), small.length)).isDeepEqualTo(small);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "0, 1", "1, 1", "1, -1"})
  void neighbouringSeedsAndRunsAreUnrelated(int seedStep, int runStep) {
    int count = 40_000;
    double[] one = new double[count];
    double[] neighbour = new double[count];
    Arrays.setAll(one, i -> new RandomStream(i / 200, 1 + i % 200).nextUniform());
    Arrays.setAll(
        neighbour, i -> new RandomStream(i / 200L + seedStep, 1 + i % 200 + runStep).nextUniform());
    assertThat(new PearsonsCorrelation().correlation(one, neighbour))
        .isCloseTo(0, within(4 / Math.sqrt(count)));
  }

  @Test
  void normalNumbersAreNormal() {
    NormalDistribution normal = new NormalDistribution();
    follows(
        random -> Math.ceil(10 * NormalSampler.next(random)),
        k -> normal.cumulativeProbability(k / 10.0),
        -40,
        40);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 9.9, 10, 37.5, 4000})
  void poissonNumbersArePoisson(double mean) {
    follows(
        random -> CountSampler.poisson(random, mean),
        new PoissonDistribution(mean)::cumulativeProbability,
        (int) Math.max(0, mean - 3 * Math.sqrt(mean)),
        (int) (mean + 4 * Math.sqrt(mean)));
  }

  @ParameterizedTest
  @CsvSource({"3, 0.4", "1000, 0.009", "20, 0.5", "90, 0.8", "50000, 0.3"})
  void binomialNumbersAreBinomial(int n, double p) {
    double spread = 3.5 * Math.sqrt(n * p * (1 - p));
    follows(
        random -> CountSampler.binomial(random, n, p),
        new BinomialDistribution(n, p)::cumulativeProbability,
        (int) Math.max(0, n * p - spread),
        (int) Math.min(n, n * p + spread));
  }

  /** A χ² test on the whole numbers from low to high, each of which two takes in its tail. */
  private static void follows(
      ToDoubleFunction<RandomStream> sampler, IntToDoubleFunction atMost, int low, int high) {
    long[] observed = new long[high - low + 1];
    RandomStream random = new RandomStream(3, 0);
    for (int i = 0; i < DRAWS; i++) {
      observed[(int) Math.max(low, Math.min(high, sampler.applyAsDouble(random))) - low]++;
    }
    IntToDoubleFunction upTo = k -> k < low ? 0 : k == high ? 1 : atMost.applyAsDouble(k);
    double[] expected = new double[observed.length];
    Arrays.setAll(expected, i -> upTo.applyAsDouble(low + i) - upTo.applyAsDouble(low + i - 1));
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(1e-3);
  }

  private static double sum(double[][] paths) {
    return Arrays.stream(paths).flatMapToDouble(Arrays::stream).sum();
  }
}
