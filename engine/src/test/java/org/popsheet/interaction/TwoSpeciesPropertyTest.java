package org.popsheet.interaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.interaction.TimeMode.CONTINUOUS;
import static org.popsheet.interaction.TimeMode.DISCRETE;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.popsheet.density.DiscreteLogistic;
import org.popsheet.growth.Logistic;

/** What must hold of two species, for parameters drawn from a seed. */
class TwoSpeciesPropertyTest {
  private static void isNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
  }

  @Property(tries = 100, seed = "1")
  void withNoRivalItIsTheLogistic(@ForAll long seed) {
    Random random = new Random(seed);
    double k = Math.pow(10, random.nextDouble(0, 9));
    double n0 = k * Math.pow(10, random.nextDouble(-6, 0.1));
    double r = Math.pow(10, random.nextDouble(-3, 0.2));
    double t = random.nextDouble(30) / r;
    Competition pair = Competition.of(k, 300, 2, 2);
    PredatorPrey prey = PredatorPrey.of(r, 0.1, 0.1, 0.1).withCarryingCapacity(k);
    double logistic = Logistic.of(n0, r, k).at(t);
    isNear(pair.trajectory(1, n0, 0, r, 0.5, CONTINUOUS).applyAsDouble(t), logistic);
    isNear(prey.trajectory(1, n0, 0, CONTINUOUS).applyAsDouble(t), logistic);
    isNear(
        pair.trajectory(1, n0, 0, r, 0.5, DISCRETE).applyAsDouble(37),
        DiscreteLogistic.of(n0, r, k).at(37));
  }

  @Property(tries = 40, seed = "2")
  void lotkaVolterraConservesItsInvariant(@ForAll long seed) {
    Random random = new Random(seed);
    double r = random.nextDouble(0.1, 2);
    double a = random.nextDouble(0.001, 0.1);
    double b = random.nextDouble(0.001, 0.1);
    double q = random.nextDouble(0.1, 2);
    double v0 = q / b * Math.exp(random.nextDouble(-3, 2));
    double p0 = r / a * Math.exp(random.nextDouble(-3, 2));
    double t = random.nextDouble(300);
    DoubleBinaryOperator invariant = (v, p) -> b * v - q * Math.log(v) + a * p - r * Math.log(p);
    PredatorPrey model = PredatorPrey.of(r, a, b, q);
    assertThat(
            invariant.applyAsDouble(
                model.trajectory(1, v0, p0, CONTINUOUS).applyAsDouble(t),
                model.trajectory(2, v0, p0, CONTINUOUS).applyAsDouble(t)))
        .isCloseTo(invariant.applyAsDouble(v0, p0), within(1e-9));
  }

  @Property(tries = 60, seed = "3")
  void eachPathEndsAtTheStatedOutcome(@ForAll long seed) {
    Random random = new Random(seed);
    double k1 = random.nextDouble(50, 1000);
    double k2 = random.nextDouble(50, 1000);
    Competition pair =
        Competition.of(k1, k2, k1 / k2 * awayFromOne(random), k2 / k1 * awayFromOne(random));
    double n1 = random.nextDouble(1, 1000);
    double n2 = random.nextDouble(1, 1000);
    double[] end = {
      pair.trajectory(1, n1, n2, 0.7, 0.4, CONTINUOUS).applyAsDouble(2000),
      pair.trajectory(2, n1, n2, 0.7, 0.4, CONTINUOUS).applyAsDouble(2000)
    };
    double[] expected =
        switch (pair.outcome()) {
          case FIRST_WINS -> new double[] {k1, 0};
          case SECOND_WINS -> new double[] {0, k2};
          case COEXISTENCE -> new double[] {pair.coexistence(1), pair.coexistence(2)};
          case START_DECIDES -> end[0] > end[1] ? new double[] {k1, 0} : new double[] {0, k2};
        };
    assertThat(end).containsExactly(expected, within(1e-6));
  }

  @Property(tries = 20, seed = "4")
  void aSizeDoesNotDependOnTheOtherTimesAskedFor(@ForAll long seed, @ForAll TimeMode mode) {
    PredatorPrey model =
        PredatorPrey.of(0.5, 0.02, 0.01, 0.3).withCarryingCapacity(200).withHandlingTime(0.3);
    DoubleUnaryOperator shared = model.trajectory(2, 40, 15, mode);
    for (int t : new Random(seed).ints(5, 0, 200).toArray()) {
      assertThat(shared.applyAsDouble(t))
          .isEqualTo(model.trajectory(2, 40, 15, mode).applyAsDouble(t));
    }
  }

  /** At 1 the isoclines meet on an axis, and the approach to the outcome is very slow. */
  private static double awayFromOne(Random random) {
    return random.nextBoolean() ? random.nextDouble(0.9) : random.nextDouble(1.1, 3);
  }
}
