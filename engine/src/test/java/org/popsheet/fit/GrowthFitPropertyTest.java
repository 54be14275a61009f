package org.popsheet.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.assertj.core.data.Percentage;
import org.popsheet.DomainException;

class GrowthFitPropertyTest {
  private static final Percentage MILLIONTH = withinPercentage(1e-4);

  @Property(seed = "31")
  void recoversTheParametersOfANoiselessCurve(@ForAll Curve kind, @ForAll long seed) {
    Random random = new Random(seed);
    TrueCurve truth = TrueCurve.draw(kind, random);
    double[] times = TrueCurve.times(random.nextInt(8, 40));

    GrowthFit fit = GrowthFit.of(kind, times, truth.counts(times, 0, random));

    assertThat(fit.initialSize(0)).isCloseTo(truth.n0(), MILLIONTH);
    assertThat(fit.rate()).isCloseTo(truth.r(), MILLIONTH);
    if (kind != Curve.EXPONENTIAL) {
      assertThat(fit.carryingCapacity()).isCloseTo(truth.k(), MILLIONTH);
    }
    if (kind == Curve.THETA_LOGISTIC) {
      assertThat(fit.theta()).isCloseTo(truth.theta(), MILLIONTH);
    }
  }

  @Property(seed = "32", tries = 100)
  void isUnmovedByOriginUnitsAndOrder(@ForAll Curve kind, @ForAll long seed) {
    Random random = new Random(seed);
    double[] times = TrueCurve.times(21);
    double[] counts = TrueCurve.draw(kind, random).counts(times, 0.001, random);
    double origin = random.nextInt(-50_000, 50_000);
    double tick = Math.exp(random.nextDouble(-5, 12));
    double unit = Math.exp(random.nextDouble(-200, 200));
    List<Integer> order = IntStream.range(0, 21).boxed().collect(Collectors.toList());
    Collections.shuffle(order, random);

    GrowthFit plain = GrowthFit.of(kind, times, counts);
    GrowthFit moved =
        GrowthFit.of(
            kind,
            order.stream().mapToDouble(i -> origin + tick * times[i]).toArray(),
            order.stream().mapToDouble(i -> unit * counts[i]).toArray());

    assertThat(moved.initialSize(origin) / unit).isCloseTo(plain.initialSize(0), MILLIONTH);
    assertThat(moved.rate() * tick).isCloseTo(plain.rate(), MILLIONTH);
    assertThat(moved.rateError() * tick).isCloseTo(plain.rateError(), MILLIONTH);
    assertThat(moved.at(origin + 7 * tick) / unit).isCloseTo(plain.at(7), MILLIONTH);
  }

  @Property(seed = "33", tries = 100)
  void thetaOneIsTheLogistic(@ForAll long seed) {
    Random random = new Random(seed);
    TrueCurve logistic = TrueCurve.draw(Curve.LOGISTIC, random);
    double[] times = TrueCurve.times(15);

    GrowthFit fit = GrowthFit.of(Curve.THETA_LOGISTIC, times, logistic.counts(times, 0, random));

    assertThat(fit.theta()).isCloseTo(1, MILLIONTH);
    assertThat(fit.rate()).isCloseTo(logistic.r(), MILLIONTH);
  }

  @Property(seed = "34")
  void givesParametersThatNoOtherCurveBeats(@ForAll long seed) {
    Random random = new Random(seed);
    Curve kind = random.nextBoolean() ? Curve.LOGISTIC : Curve.GOMPERTZ;
    double[] times = TrueCurve.times(25);
    TrueCurve truth = new TrueCurve(kind, 5, random.nextDouble(0.7, 1.5), 100, 1);
    double[] counts = truth.counts(times, 0.1, random);

    GrowthFit fit = GrowthFit.of(kind, times, counts);

    double n0 = fit.initialSize(0);
    double k = fit.carryingCapacity();
    double least = new TrueCurve(kind, n0, fit.rate(), k, 1).squares(times, counts);
    assertThat(fit.residualSumOfSquares()).isCloseTo(least, MILLIONTH);
    assertThat(least).isLessThan(truth.squares(times, counts));
    for (double step = 1; step > 1e-4; step /= 2) {
      double[] by = random.doubles(3, -step, step).map(Math::exp).toArray();
      TrueCurve other = new TrueCurve(kind, n0 * by[0], fit.rate() * by[1], k * by[2], 1);
      assertThat(least).isLessThan(other.squares(times, counts));
    }
  }

  @Property(seed = "35")
  void anyCountsGiveAFitOrAReasonInBothLanguages(
      @ForAll Curve kind, @ForAll @Size(max = 12) List<@IntRange(max = 30) Integer> numbers) {
    double[] counts = numbers.stream().mapToDouble(n -> n).toArray();
    double[] times = IntStream.range(0, counts.length).mapToDouble(i -> i * i / 3.0).toArray();
    try {
      GrowthFit fit = GrowthFit.of(kind, times, counts);
      double mean = Arrays.stream(counts).average().orElseThrow();
      double total = Arrays.stream(counts).map(n -> (n - mean) * (n - mean)).sum();
      assertThat(fit.residualSumOfSquares()).isBetween(0.0, total * (1 + 1e-12) + 1e-20);
    } catch (DomainException e) {
      assertThat(e.reason(Locale.forLanguageTag("pt"))).isNotBlank().isNotEqualTo(e.getMessage());
    }
  }
}
