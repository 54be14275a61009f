package org.popsheet.fit;

import static org.popsheet.fit.LogParameterCurve.CAPACITY;
import static org.popsheet.fit.LogParameterCurve.RATE;
import static org.popsheet.fit.LogParameterCurve.SIZE;
import static org.popsheet.fit.LogParameterCurve.THETA;

import org.popsheet.internal.support.math.BoundedResiduals;
import org.popsheet.internal.support.math.ProfileInterval;

/**
 * The ends of the profile intervals of a {@link GrowthFit}. A side is −1 for the lower end and 1
 * for the upper.
 */
record GrowthIntervals(Curve curve, ScaledCounts series, Solution solution) {
  /** An r, K or θ that may be e^9, or 8,000, times its estimate is as good as unbounded. */
  static final double REACH = 9;

  /** N0 may truly span many powers of ten, when t0 is long before the counts rise. */
  private static final double SIZE_REACH = 400;

  /** Likewise the r of an exponential, in units of the span of the times. */
  private static final double LINEAR_REACH = 1e4;

  /** With ln K this far off, a logistic is its limit to every digit. */
  private static final double FAR_LOGISTIC_CAPACITY = 40;

  /** Other curves near their limit slowly; further still, ln K would swamp the digits of ln N. */
  private static final double FAR_CAPACITY = 1e6;

  /** The halfway time need only be on the steep part of the curve. */
  private static final int HALVINGS = 12;

  double initialSize(double t0, int side) {
    return series.unit * Math.exp(end(t0, "N0", SIZE, side, side, SIZE_REACH));
  }

  double rate(int side) {
    double span = series.falling.span;
    if (curve == Curve.EXPONENTIAL) {
      return end(middle(), "r", RATE, side, side, LINEAR_REACH) / span;
    }
    int sign = solution.rate().value() < 0 ? -1 : 1;
    return sign * Math.exp(end(middle(), "r", RATE, sign * side, side, REACH)) / span;
  }

  double capacity(int side) {
    return series.unit * Math.exp(end(middle(), "K", CAPACITY, side, side, REACH));
  }

  double theta(int side) {
    return Math.exp(end(middle(), "theta", THETA, side, side, REACH));
  }

  private double end(double time, String name, int index, int direction, int side, double reach) {
    OrientedCounts counts = series.falling;
    double rate = solution.rate().value() * counts.span;
    double[] best = new double[curve.parameters()];
    best[SIZE] = Math.log(solution.sizeAt(time).value());
    best[RATE] = curve == Curve.EXPONENTIAL ? rate : Math.log(Math.abs(rate));
    if (best.length > CAPACITY) {
      best[CAPACITY] = Math.log(solution.capacity().value());
    }
    if (best.length > THETA) {
      best[THETA] = Math.log(solution.theta().value());
    }
    LogParameterCurve model =
        new LogParameterCurve(curve, counts, counts.distanceOf(time), Math.signum(rate));
    ProfileInterval.End end = new ProfileInterval.End(name, index, direction, side > 0, reach);
    double squares = solution.squares() + series.within;
    int freedom = series.observations - best.length;
    // No descent can follow a curve all the way to a step, so that limit is tried directly.
    if (index == RATE
        && curve != Curve.EXPONENTIAL
        && direction > 0
        && StepLimitFit.best(series).squares() - solution.squares()
            < ProfileInterval.rise(squares, freedom)) {
      throw end.open();
    }
    BoundedResiduals bounded = new BoundedResiduals(model, best.length);
    if (best.length > CAPACITY) {
      double far = curve == Curve.LOGISTIC ? FAR_LOGISTIC_CAPACITY : FAR_CAPACITY;
      bounded.within(CAPACITY, best[CAPACITY] - far, best[CAPACITY] + far);
    }
    return ProfileInterval.find(bounded, best, squares, freedom, end);
  }

  /** The time at which the curve is halfway, where its size hardly depends on r and K. */
  private double middle() {
    double from = series.falling.origin;
    double to = series.rising.origin;
    double first = solution.sizeAt(from).value();
    double half = (first + solution.sizeAt(to).value()) / 2;
    for (int halvings = 0; halvings < HALVINGS; halvings++) {
      double time = (from + to) / 2;
      if ((solution.sizeAt(time).value() < half) == (first < half)) {
        from = time;
      } else {
        to = time;
      }
    }
    return (from + to) / 2;
  }
}
