package org.popsheet.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.popsheet.census.Timing;
import org.popsheet.lifetable.LifeTable;

class ProjectionMatrixPropertyTest {
  @Property(seed = "71")
  void aLeslieMatrixAgreesWithEulerLotka(@ForAll Timing timing, @ForAll long seed) {
    Random random = new Random(seed);
    int ages = random.nextInt(2, 60);
    double width = random.nextDouble(0.1, 5);
    double[] survivors = new double[ages];
    double[] fecundity = new double[ages];
    survivors[0] = 1000;
    for (int x = 1; x < ages; x++) {
      survivors[x] = survivors[x - 1] * random.nextDouble(0.05, 1);
      fecundity[x] = random.nextInt(3) == 0 ? random.nextDouble(20) : 0;
    }
    fecundity[random.nextInt(1, ages)] = 2;
    double[] x = IntStream.range(0, ages).mapToDouble(i -> i * width).toArray();
    LifeTable table = LifeTable.of(x, survivors, fecundity);

    assertThat(ProjectionMatrix.leslie(table, timing).lambda())
        .isCloseTo(Math.exp(table.intrinsicRate() * width), withinPercentage(1e-9));
  }

  @Property(seed = "72")
  void elasticitiesSumToOne(@ForAll long seed) {
    double[][] elasticities = ProjectionMatrix.of(draw(new Random(seed))).elasticity();

    assertThat(Arrays.stream(elasticities).flatMapToDouble(Arrays::stream).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Property(seed = "73")
  void sensitivitiesMatchFiniteDifferences(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] a = draw(random);
    int i = random.nextInt(a.length);
    int j = random.nextInt(a.length);
    double h = 1e-7;
    a[i][j] += h;
    double sensitivity = ProjectionMatrix.of(a).sensitivity()[i][j];
    a[i][j] += h / 2;
    double above = ProjectionMatrix.of(a).lambda();
    a[i][j] -= h;
    double below = ProjectionMatrix.of(a).lambda();

    assertThat(sensitivity).isCloseTo((above - below) / h, within(1e-6 * (1 + sensitivity)));
  }

  @Property(seed = "74")
  void theStableStagesGrowByLambda(@ForAll long seed) {
    ProjectionMatrix matrix = ProjectionMatrix.of(draw(new Random(seed)));
    double[] stable = matrix.stableStage();

    double[] next = matrix.project(stable, 1);

    assertThat(next)
        .containsExactly(
            Arrays.stream(stable).map(w -> w * matrix.lambda()).toArray(), within(1e-12));
  }

  @Property(seed = "75")
  void theUnitsOfTheStagesChangeNoEigenvalue(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 8);
    double[] units = random.doubles(n, -100, 100).map(Math::exp).toArray();
    double[][] plain = new double[n][];
    Arrays.setAll(plain, i -> random.doubles(n).toArray());
    double[][] scaled = new double[n][];
    Arrays.setAll(
        scaled,
        i -> IntStream.range(0, n).mapToDouble(j -> plain[i][j] * units[i] / units[j]).toArray());

    assertThat(ProjectionMatrix.of(scaled).lambda())
        .isCloseTo(ProjectionMatrix.of(plain).lambda(), withinPercentage(1e-9));
    assertThat(ProjectionMatrix.of(scaled).dampingRatio())
        .isCloseTo(ProjectionMatrix.of(plain).dampingRatio(), withinPercentage(1e-6));
  }

  /** A sparse matrix, often reducible, that has a cycle. */
  private static double[][] draw(Random random) {
    int n = random.nextInt(1, 9);
    double[][] a = new double[n][];
    Arrays.setAll(a, i -> random.doubles(n).map(u -> u < 0.6 ? 0 : 5 * (u - 0.6)).toArray());
    a[0][n - 1] += 0.5;
    a[n - 1][0] += 0.5;
    return a;
  }
}
