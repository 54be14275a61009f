package org.popsheet.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.popsheet.DomainException;

class GrowthFitTest {
  private static final double[] COUNTS = {12, 25, 52, 98, 170, 260, 345, 415, 455, 480};

  @ParameterizedTest
  @CsvSource({
    "LOGISTIC, 2 4 8 17 38 90, no levelling off",
    "LOGISTIC, 60 30 20 15 12 10, no levelling off",
    "GOMPERTZ, 2 4 8 16 32 64, no levelling off",
    "GOMPERTZ, 157 171 184 198 215 232 250 270 292 315 340 368 398 429 460 500, over 1000 times",
    "LOGISTIC, 0 0 0 20 52 49 50, sudden jump at time 3",
    "LOGISTIC, 90 40 41 40 42, sudden jump at time 0",
    "EXPONENTIAL, 0 0 0 9, sudden jump at time 3",
    "THETA_LOGISTIC, 1 30 55 72 83 90 94 97 98, theta runs off to 0",
    "THETA_LOGISTIC, 2 4 8 16 32 50 50 50 50, theta runs off to infinity",
    "LOGISTIC, 7 7 7 7, are all 7",
    "THETA_LOGISTIC, 1 5 6, has 4 parameters",
    "LOGISTIC, 1 5 -6 7, at time 2 is -6",
  })
  void saysWhyThereIsNoAnswer(Curve curve, String series, String reason) {
    double[] counts = Arrays.stream(series.split(" ")).mapToDouble(Double::parseDouble).toArray();

    assertThatThrownBy(() -> GrowthFit.of(curve, from(0, counts.length), counts).carryingCapacity())
        .isInstanceOf(DomainException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void refusesAnN0FromWhichTheCurveCannotBeDrawn() {
    GrowthFit fit = GrowthFit.of(Curve.LOGISTIC, from(2001, 10), COUNTS);

    assertThat(fit.at(0)).isZero();
    assertThatThrownBy(() -> fit.initialSize(0)).hasMessageContaining("such as 2001");
  }

  @Test
  void hasOnlyItsCurvesParameters() {
    GrowthFit fit = GrowthFit.of(Curve.EXPONENTIAL, from(0, 10), COUNTS);

    assertThatThrownBy(fit::carryingCapacity).hasMessageContaining("no K");
    assertThatThrownBy(GrowthFit.of(Curve.LOGISTIC, from(0, 10), COUNTS)::theta)
        .hasMessageContaining("no theta");
  }

  @ParameterizedTest
  @EnumSource(Curve.class)
  void fitsAHundredThousandCounts(Curve curve) {
    TrueCurve truth = new TrueCurve(curve, 8, 0.7, 900, curve == Curve.THETA_LOGISTIC ? 2 : 1);
    double[] times = TrueCurve.times(100_000);
    double[] counts = truth.counts(times, 0.02, new Random(1));

    GrowthFit fit = GrowthFit.of(curve, times, counts);

    assertThat(fit.rate()).isCloseTo(0.7, withinPercentage(0.5));
    assertThat(fit.residualSumOfSquares()).isLessThan(truth.squares(times, counts));
  }

  @Test
  void findsARiseThatIsOverWithinAThousandthOfTheSeries() {
    double[] times = from(0, 20_000);
    double[] counts = Arrays.stream(times).map(t -> 50 / (1 + Math.exp(7321 - t))).toArray();

    GrowthFit fit = GrowthFit.of(Curve.LOGISTIC, times, counts);

    assertThat(fit.rate()).isCloseTo(1, withinPercentage(1e-4));
    assertThat(fit.inflectionTime()).isCloseTo(7321, withinPercentage(1e-4));
  }

  private static double[] from(int first, int count) {
    return IntStream.range(first, first + count).asDoubleStream().toArray();
  }
}
