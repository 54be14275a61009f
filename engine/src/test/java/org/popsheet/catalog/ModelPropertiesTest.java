package org.popsheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.popsheet.census.CensusInterval;
import org.popsheet.census.Rates;
import org.popsheet.census.Timing;
import org.popsheet.density.BevertonHolt;
import org.popsheet.density.Gompertz;
import org.popsheet.density.LaggedLogistic;
import org.popsheet.density.ThetaLogistic;
import org.popsheet.growth.Allee;
import org.popsheet.growth.Exponential;
import org.popsheet.growth.Geometric;
import org.popsheet.growth.Logistic;
import org.popsheet.harvest.QuotaHarvest;
import org.popsheet.harvest.Schaefer;

/** What must hold between the models, for parameters drawn from a seed. */
class ModelPropertiesTest {
  /** A population below or above K, and a time at which it is still on the move. */
  private record Draw(double n0, double r, double k, double t, double share) {
    static Draw of(long seed) {
      Random random = new Random(seed);
      double k = Math.pow(10, random.nextDouble(0, 9));
      double r = Math.pow(10, random.nextDouble(-3, 1));
      double start =
          random.nextBoolean() ? random.nextDouble(0.01, 0.95) : random.nextDouble(1.05, 3);
      return new Draw(k * start, r, k, random.nextDouble(0.1, 6) / r, random.nextDouble(0.01, 0.9));
    }

    /** That the size's slope at t, by central differences, is the given rate. */
    void hasSlope(DoubleUnaryOperator size, DoubleUnaryOperator rate) {
      double h = 1e-5 / r;
      Assume.that(size.applyAsDouble(t + h) > 0);
      double slope = (size.applyAsDouble(t + h) - size.applyAsDouble(t - h)) / (2 * h);
      double now = size.applyAsDouble(t);
      assertThat(size.applyAsDouble(0)).isEqualTo(n0);
      assertThat(slope).isCloseTo(rate.applyAsDouble(now), within(1e-7 * r * (k + now)));
    }
  }

  private static void isNear(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-11 * Math.abs(expected)));
  }

  @Property(seed = "1")
  void lambdaIsSurvivalTimesOnePlusBirthRate(@ForAll long seed, @ForAll Timing timing) {
    Draw d = Draw.of(seed);
    CensusInterval interval = CensusInterval.of(d.n0, d.n0 * d.share + d.k);
    isNear(
        Rates.lambdaOfVitalRates(interval.survival(d.k, timing), interval.birthRate(d.k, timing)),
        interval.finiteRate());
    isNear(interval.survival(d.k, timing) + interval.mortality(d.k, timing), 1);
  }

  @Property(seed = "2")
  void eachTimeInvertsItsSize(@ForAll long seed, @ForAll boolean declining) {
    Draw d = Draw.of(seed);
    Exponential exponential = Exponential.of(d.n0, declining ? -d.r : d.r);
    isNear(exponential.timeTo(exponential.at(d.t)), d.t);
    Logistic logistic = Logistic.of(d.n0, declining && d.n0 < d.k ? -d.r : d.r, d.k);
    isNear(logistic.timeTo(logistic.at(d.t)), d.t);
    isNear(Geometric.of(d.n0, 1 + d.r).at(Geometric.doublingTime(1 + d.r)), 2 * d.n0);
    isNear(Geometric.of(d.n0, d.share).at(Geometric.halvingTime(d.share)), d.n0 / 2);
  }

  @Property(seed = "3")
  void timeInvertsSizeUnderRemovalToo(@ForAll long seed, @ForAll boolean declining) {
    Draw d = Draw.of(seed);
    Exponential model = Exponential.of(d.n0, declining ? -d.r : d.r, 2 * d.share * d.r * d.n0);
    double end = model.at(d.t);
    if (end > 0) {
      isNear(model.timeTo(end), d.t);
    } else {
      assertThat(model.timeTo(0)).isBetween(0.0, d.t);
    }
  }

  @Property(seed = "4")
  void aStockIsThereJustBeforeItsCollapseAndNotAfter(@ForAll long seed, @ForAll boolean over) {
    Draw d = Draw.of(seed);
    QuotaHarvest quota = QuotaHarvest.of(d.r, d.k, d.r * d.k / 4 * (over ? 1 / d.share : d.share));
    double start = over ? d.n0 : quota.threshold() * d.share;
    double end = quota.collapseTime(start);
    assertThat(quota.at(end * (1 - 1e-9), start)).isStrictlyBetween(0.0, 1e-6 * d.k);
    assertThat(quota.at(end, start)).isZero();
    assertThat(quota.at(end * 7, start)).isZero();
  }

  @Property(seed = "5")
  void exponentialSatisfiesItsRate(@ForAll long seed) {
    Draw d = Draw.of(seed);
    Exponential model = Exponential.of(d.n0, d.r, d.share * d.r * d.k / 4);
    d.hasSlope(model::at, model::rate);
  }

  @Property(seed = "6")
  void logisticAndAlleeSatisfyTheirRates(@ForAll long seed) {
    Draw d = Draw.of(seed);
    Logistic logistic = Logistic.of(d.n0, d.r, d.k);
    d.hasSlope(logistic::at, logistic::rate);
    Allee allee = Allee.of(d.n0, d.r, d.k, d.share * d.k);
    d.hasSlope(allee::at, allee::rate);
  }

  @Property(seed = "7")
  void harvestedStocksSatisfyTheirRates(@ForAll long seed) {
    Draw d = Draw.of(seed);
    Logistic free = Logistic.of(d.n0, d.r, d.k);
    double effort = 200 * d.share * d.r;
    d.hasSlope(
        t -> Schaefer.of(d.r, d.k, 0.01).at(t, d.n0, effort), n -> free.rate(n, 0.01 * effort * n));
    double h = d.share * d.r * d.k / 2;
    d.hasSlope(t -> QuotaHarvest.of(d.r, d.k, h).at(t, d.n0), n -> free.rate(n, h));
  }

  @Property(seed = "8")
  void otherCurvesSatisfyTheirRates(@ForAll long seed) {
    Draw d = Draw.of(seed);
    d.hasSlope(Gompertz.of(d.n0, d.r, d.k)::at, n -> d.r * n * Math.log(d.k / n));
    double theta = 4 * d.share;
    d.hasSlope(
        ThetaLogistic.of(d.n0, d.r, d.k, theta)::at, n -> d.r * n * (1 - Math.pow(n / d.k, theta)));
    double tau = 2 * d.share / d.r;
    DoubleUnaryOperator lagged = LaggedLogistic.of(d.n0, d.r, d.k, tau).trajectory();
    d.hasSlope(lagged, n -> d.r * n * (1 - lagged.applyAsDouble(Math.max(0, d.t - tau)) / d.k));
  }

  @Property(seed = "9")
  void thetaOfOneAndNoLagAreTheLogistic(@ForAll long seed) {
    Draw d = Draw.of(seed);
    double logistic = Logistic.of(d.n0, d.r, d.k).at(d.t);
    isNear(ThetaLogistic.of(d.n0, d.r, d.k, 1).at(d.t), logistic);
    isNear(LaggedLogistic.of(d.n0, d.r, d.k, 1e-14 / d.r).at(d.t), logistic);
  }

  @Property(seed = "10")
  void bevertonHoltFollowsItsMap(@ForAll long seed) {
    Draw d = Draw.of(seed);
    BevertonHolt model = BevertonHolt.of(d.n0, 1 + d.r, d.k);
    isNear(model.at(8), (1 + d.r) * model.at(7) / (1 + d.r * model.at(7) / d.k));
  }

  @Property(seed = "11")
  void eachMsyIsThePeakOfItsCurveAndASustainableQuota(@ForAll long seed) {
    Draw d = Draw.of(seed);
    Schaefer fishery = Schaefer.of(d.r, d.k, d.share / 100);
    isNear(fishery.sustainableCatch(fishery.effortAtMaximum()), fishery.maximumCatch());
    isNear(fishery.effortYield(fishery.effortAtMaximum()), fishery.maximumEffortYield());
    assertThat(fishery.sustainableCatch(fishery.effortAtMaximum() * d.n0 / d.k))
        .isLessThan(fishery.maximumCatch());
    assertThat(QuotaHarvest.of(d.r, d.k, fishery.maximumCatch()).equilibrium()).isEqualTo(d.k / 2);
  }
}
