package org.popsheet.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Percentage;
import org.popsheet.DomainException;

class SchaeferFitTest {
  private static final Percentage MILLIONTH = withinPercentage(1e-4);

  /** A fishery that takes a rising and then a falling share of its stock. */
  private static final class History {
    final double[] catches;
    final double[] stock;

    History(int years, double r, double k, double pressure) {
      catches = new double[years];
      stock = new double[years];
      double b = k;
      for (int year = 0; year < years; year++) {
        stock[year] = b;
        catches[year] = b * r * pressure * Math.sin(Math.PI * (year + 1) / (years + 1));
        b += r * b * (1 - b / k) - catches[year];
      }
    }

    double[] index(double q) {
      return Arrays.stream(stock).map(b -> q * b).toArray();
    }
  }

  @Property(seed = "76", tries = 60)
  void recoversANoiselessFisheryInAnyUnits(@ForAll long seed) {
    Random random = new Random(seed);
    double r = random.nextDouble(0.05, 0.9);
    double k = Math.exp(random.nextDouble(-10, 30));
    double q = Math.exp(random.nextDouble(-20, 5));
    History history = new History(random.nextInt(8, 40), r, k, random.nextDouble(0.3, 0.9));
    double[] index = history.index(q);
    index[random.nextInt(index.length)] = Double.NaN;

    SchaeferFit fit = SchaeferFit.of(history.catches, index);

    assertThat(fit.rate()).isCloseTo(r, MILLIONTH);
    assertThat(fit.carryingCapacity()).isCloseTo(k, MILLIONTH);
    assertThat(fit.catchability()).isCloseTo(q, MILLIONTH);
    assertThat(fit.biomass()[5]).isCloseTo(history.stock[5], MILLIONTH);
  }

  /** Held far below K/2 for decades, the stock magnifies a change in K a billionfold. */
  @Example
  void followsARidgeThatIsNarrowerThanABillionth() {
    History history = new History(70, 0.9, 1000, 0.95);
    double[] index = history.index(0.002);
    Arrays.setAll(index, year -> index[year] * (year % 2 == 0 ? 1.01 : 0.99));

    assertThat(SchaeferFit.of(history.catches, index).rate()).isCloseTo(0.9, withinPercentage(1));
  }

  @Example
  void refusesAStockThatTheLastCatchesWouldExhaust() {
    History history = new History(12, 0.4, 1000, 0.8);
    double[] index = history.index(0.002);
    history.catches[10] = 5000;
    index[11] = Double.NaN;

    assertThatThrownBy(() -> SchaeferFit.of(history.catches, index))
        .isInstanceOf(DomainException.class)
        .hasMessageContaining("year 11 of the series takes the whole stock");
  }

  @Example
  void saysWhichParameterRunsOff() {
    double[] catches = {10, 10, 10, 10, 10};

    assertThatThrownBy(() -> SchaeferFit.of(catches, new double[] {1, 1.1, 1.2, 1.3, 1.4}))
        .hasMessageContaining("K runs off to infinity");
    assertThatThrownBy(() -> SchaeferFit.of(catches, new double[] {1, 0.95, 0.87, 0.76, 0.62}))
        .hasMessageContaining("r runs off to 0");
  }
}
