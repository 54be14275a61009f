package org.popsheet.assessment;

import static org.popsheet.internal.support.math.Exponents.logRatio;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.popsheet.DomainException;
import org.popsheet.Interval;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.ComputedInterval;
import org.popsheet.internal.support.math.Pairs;
import org.popsheet.internal.support.math.ProfileInterval;
import org.popsheet.internal.support.text.Texts;

/**
 * The drift μ and variance σ² of ln N per unit of time, from the regression of ln(Nᵢ₊₁/Nᵢ)/√Δt on
 * √Δt through the origin (Dennis, Munholland and Scott 1991). Immutable.
 */
public final class CountTrend {
  private static final Texts TEXTS = Texts.of(CountTrend.class, "errors");

  private final int intervals;
  private final double span;
  private final double mu;
  private final double squares;

  private CountTrend(double[] times, double[] counts) {
    intervals = times.length - 1;
    span = Check.result(times[intervals] - times[0]);
    mu = logRatio(counts[intervals], counts[0]) / span;
    double sum = 0;
    for (int i = 0; i < intervals; i++) {
      double dt = times[i + 1] - times[i];
      if (dt == 0) {
        throw TEXTS.refusal("sameTime", times[i]);
      }
      double residual = logRatio(counts[i + 1], counts[i]) - mu * dt;
      sum += residual * residual / dt;
    }
    squares = sum;
  }

  /**
   * Estimates the trend.
   *
   * @param times all different, in any order, and at any spacing
   * @param counts one for each time, above 0
   * @return the trend
   * @throws DomainException if there are fewer than two counts, or a count or a time is not as said
   */
  public static CountTrend of(double[] times, double[] counts) {
    if (times.length != counts.length) {
      throw TEXTS.refusal("lengths", "times", times.length, "counts", counts.length);
    } else if (times.length < 2) {
      throw TEXTS.refusal("fewCounts", times.length);
    }
    for (int i = 0; i < times.length; i++) {
      Check.finite("times", times[i]);
      if (Check.finite("counts", counts[i]) <= 0) {
        throw TEXTS.refusal("zeroCount", counts[i], times[i]);
      }
    }
    double[][] sorted = Pairs.sorted(times, counts);
    if (sorted[0][0] == sorted[0][times.length - 1]) {
      throw TEXTS.refusal("sameTime", times[0]);
    }
    return new CountTrend(sorted[0], sorted[1]);
  }

  /** Returns μ, the mean change of ln N in one unit of time. */
  public double mu() {
    return Check.result(mu);
  }

  /** Returns σ² = RSS/(intervals − 1), which needs three counts. */
  public double sigma2() {
    if (intervals == 1) {
      throw TEXTS.refusal("oneInterval");
    }
    return Check.result(squares / (intervals - 1));
  }

  /** Returns the interval of μ, by Student's t with intervals − 1 degrees of freedom. */
  public Interval muInterval() {
    double error = Math.sqrt(sigma2() / span);
    return new ComputedInterval(
        side -> mu + side * ProfileInterval.studentT(intervals - 1) * error);
  }

  /** Returns the interval of σ², by χ² with intervals − 1 degrees of freedom. */
  public Interval sigma2Interval() {
    double sum = sigma2() * (intervals - 1);
    ChiSquaredDistribution chiSquared = new ChiSquaredDistribution(null, intervals - 1, 1e-15);
    return new ComputedInterval(
        side -> sum / chiSquared.inverseCumulativeProbability(side < 0 ? 0.975 : 0.025));
  }

  /** Returns e^μ, the growth factor of the median population. */
  public double lambda() {
    return Check.result(Math.exp(mu));
  }
}
