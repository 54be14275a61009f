package org.popsheet.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExtinctionRiskTest {
  @Property(seed = "77", tries = 1000)
  void isAChanceThatRisesWithTime(@ForAll long seed) {
    Random random = new Random(seed);
    double n = 20 + Math.exp(random.nextDouble(-20, 20));
    double sigma2 = Math.exp(random.nextDouble(-40, 10));
    ExtinctionRisk risk = ExtinctionRisk.of(n, 20, random.nextDouble(-1, 1), sigma2);
    double t = Math.exp(random.nextDouble(-10, 10));

    assertThat(risk.by(t)).isBetween(0.0, Math.min(1, risk.by(1.01 * t) * (1 + 1e-12)));
  }

  @Property(seed = "78")
  void endsAtTheChanceOfEverFalling(@ForAll long seed) {
    Random random = new Random(seed);
    double mu = random.nextDouble(0.001, 0.1);
    double sigma2 = random.nextDouble(0.01, 0.5);

    assertThat(ExtinctionRisk.of(100, 20, mu, sigma2).by(1e12))
        .isCloseTo(Math.pow(0.2, 2 * mu / sigma2), withinPercentage(1e-9));
    assertThat(ExtinctionRisk.of(100, 20, -mu, sigma2).by(1e12)).isEqualTo(1);
  }

  @Property(seed = "79")
  void aSteadyDeclineHasItsRateAndNoVariance(@ForAll long seed) {
    Random random = new Random(seed);
    double mu = random.nextDouble(-0.5, -0.01);
    double[] times = random.doubles(8, 0, 30).toArray();

    CountTrend trend =
        CountTrend.of(times, Arrays.stream(times).map(t -> Math.exp(mu * t)).toArray());

    assertThat(trend.mu()).isCloseTo(mu, within(1e-13));
    assertThat(trend.sigma2()).isCloseTo(0, within(1e-20));
  }
}
