package org.popsheet.fit;

import org.popsheet.DomainException;
import org.popsheet.Interval;
import org.popsheet.fit.Solution.Estimate;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.ComputedInterval;
import org.popsheet.internal.support.text.Texts;

/**
 * The growth curve that fits counts best, by least squares on the counts as they are. It needs no
 * starting values, and does not depend on the origin or unit of time, the unit of the counts, or
 * their order. Immutable.
 *
 * <pre>{@code
 * GrowthFit fit = GrowthFit.of(Curve.LOGISTIC, years, counts);
 * double k = fit.carryingCapacity();
 * }</pre>
 *
 * <p>Standard errors come from s²(JᵀJ)⁻¹ with s² = RSS/(n − p). A method throws {@link
 * DomainException} if the curve has no such parameter or the data cannot give the statistic.
 */
public final class GrowthFit {
  static final Texts TEXTS = Texts.of(GrowthFit.class, "errors");

  /** A K so many times beyond the fitted sizes is given only if the counts determine it. */
  private static final double FAR_CAPACITY_RATIO = 1000;

  /** Below this RSS/n, what is left is rounding, and its logarithm arbitrary. */
  private static final double MIN_VARIANCE = 1e-28;

  /** A K fewer standard errors than this from 0 is not determined, at about the 95% level. */
  private static final double MIN_STANDARD_ERRORS = 2;

  private final Curve curve;
  private final ScaledCounts series;
  private final Solution solution;

  private GrowthFit(Curve curve, ScaledCounts series) {
    this.curve = curve;
    this.series = series;
    this.solution =
        curve == Curve.EXPONENTIAL
            ? ExponentialSolution.of(series)
            : OptimumCheck.on(series, curve);
  }

  /**
   * Finds the global optimum over N0, K, θ &gt; 0 and any r.
   *
   * @param curve the kind of curve
   * @param times in any order, and perhaps repeated
   * @param counts one for each time, none below 0 by more than 5% of the largest
   * @return the fit
   * @throws DomainException if there are fewer distinct times than parameters, or no finite
   *     optimum, as when the counts show no levelling off
   */
  public static GrowthFit of(Curve curve, double[] times, double[] counts) {
    return new GrowthFit(curve, new ScaledCounts(times, counts, curve));
  }

  /** Returns the kind of curve. */
  public Curve curve() {
    return curve;
  }

  /** Returns the fitted size at any time. */
  public double at(double time) {
    double size = solution.sizeAt(Check.finite("t", time)).value() * series.unit;
    if (!Double.isFinite(size)) {
      throw TEXTS.refusal("blowsUp", time);
    }
    return size;
  }

  /**
   * Returns N0, the size at {@code t0}, from which the model draws this curve. Unlike {@link #at},
   * it refuses a size that has been rounded to 0 or to K, from which the model would never move.
   */
  public double initialSize(double t0) {
    return start(t0).value() * series.unit;
  }

  /** Returns the standard error of {@link #initialSize}. */
  public double initialSizeError(double t0) {
    return error(start(t0), series.unit);
  }

  /** Returns r, which is negative for a curve that moves away from K. */
  public double rate() {
    return Check.result(solution.rate().value());
  }

  /** Returns the standard error of r. */
  public double rateError() {
    return error(solution.rate(), 1);
  }

  /**
   * Returns K, unless it is more than 1000 times beyond the fitted sizes and less than twice its
   * standard error. Such an optimum comes from the scatter of counts that do not level off.
   */
  public double carryingCapacity() {
    return Check.result(capacity().value() * series.unit);
  }

  /** Returns the standard error of K. */
  public double carryingCapacityError() {
    return error(capacity(), series.unit);
  }

  /** Returns θ. */
  public double theta() {
    return solution.theta().value();
  }

  /** Returns the standard error of θ. */
  public double thetaError() {
    return error(solution.theta(), 1);
  }

  /** Returns the profile interval of {@link #initialSize}. */
  public Interval initialSizeInterval(double t0) {
    start(t0);
    return new ComputedInterval(side -> intervals().initialSize(t0, side));
  }

  /** Returns the profile interval of r. Only an exponential's can include 0. */
  public Interval rateInterval() {
    return new ComputedInterval(intervals()::rate);
  }

  /** Returns the profile interval of K. */
  public Interval carryingCapacityInterval() {
    capacity();
    return new ComputedInterval(intervals()::capacity);
  }

  /** Returns the profile interval of θ. */
  public Interval thetaInterval() {
    solution.theta();
    return new ComputedInterval(intervals()::theta);
  }

  /** Returns the time of fastest change, which only a curve below K has. */
  public double inflectionTime() {
    double time = solution.inflectionTime();
    capacity();
    return Check.result(time);
  }

  /** Returns n, the number of counts. */
  public int observations() {
    return series.observations;
  }

  /** Returns RSS, the sum of the squared differences between the counts and the curve. */
  public double residualSumOfSquares() {
    return Check.result(squares() * series.unit * series.unit);
  }

  /** Returns 1 − RSS/(the sum of squares about the mean count). */
  public double rSquared() {
    if (series.total == 0) {
      throw TEXTS.refusal("noR2");
    }
    return 1 - squares() / series.total;
  }

  /** Returns n·ln(RSS/n) + 2k + 2k(k + 1)/(n − k − 1), where k is the parameters plus 1. */
  public double aicc() {
    return aicc(series.observations, curve.parameters(), squares(), series.unit);
  }

  /** AICc from a sum of squares of residuals that were divided by {@code unit}. */
  static double aicc(int n, int parameters, double squares, double unit) {
    int k = parameters + 1;
    if (n <= k + 1) {
      throw TEXTS.refusal("fewForAicc", n, k + 2);
    } else if (squares / n < MIN_VARIANCE) {
      throw TEXTS.refusal("exactForAicc");
    }
    double logVariance = Math.log(squares / n) + 2 * Math.log(unit);
    return n * logVariance + 2 * k + 2.0 * k * (k + 1) / (n - k - 1);
  }

  private GrowthIntervals intervals() {
    return new GrowthIntervals(curve, series, solution);
  }

  private double squares() {
    return solution.squares() + series.within;
  }

  private Estimate capacity() {
    Estimate k = solution.capacity();
    double first = solution.sizeAt(series.falling.origin).value();
    double last = solution.sizeAt(series.rising.origin).value();
    boolean far =
        k.value() > FAR_CAPACITY_RATIO * Math.max(first, last)
            || k.value() < Math.min(first, last) / FAR_CAPACITY_RATIO;
    if (far
        && series.observations > curve.parameters()
        && k.value() < MIN_STANDARD_ERRORS * error(k, 1)) {
      throw TEXTS.refusal("farK", k.value() * series.unit);
    }
    return k;
  }

  private Estimate start(double t0) {
    Estimate size = solution.start(Check.finite("t0", t0));
    double count = size.value() * series.unit;
    if (!Double.isFinite(count)) {
      throw TEXTS.refusal("startHuge", t0, series.falling.origin);
    } else if (Math.min(count, size.value()) < Double.MIN_NORMAL) {
      throw TEXTS.refusal("startTiny", t0, series.falling.origin);
    }
    return size;
  }

  private double error(Estimate estimate, double unit) {
    int freedom = series.observations - curve.parameters();
    if (freedom == 0) {
      throw TEXTS.refusal("noError", series.observations);
    }
    return Check.result(Math.sqrt(squares() / freedom) * estimate.spread() * unit);
  }
}
