package org.popsheet.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * Starting values for one θ: for each ρ on a ladder that reaches the steepest change that the times
 * can show, the best of a row of σ. The top is linear, so it is solved for.
 */
final class StartingValues {
  /** ln(size at the high end/size at the low end) of the curves tried at every ρ. */
  private static final double[] DROPS = {0.4, 1, 2, 3.5, 6};

  private final OrientedCounts side;
  private final double theta;
  private final double[] ramps;
  private final double[] logTotals = new double[DROPS.length];
  private final double squares;
  private double rho;
  private CandidateCurve best;

  StartingValues(OrientedCounts side, double theta) {
    this.side = side;
    this.theta = theta;
    this.ramps = new double[side.length()];
    double sum = 0;
    for (int i = 0; i < side.length(); i++) {
      sum += side.weight[i] * side.size[i] * side.size[i];
    }
    this.squares = sum;
    this.best = new CandidateCurve(side, 0, 0, 0, theta, squares);
    for (int i = 0; i < DROPS.length; i++) {
      logTotals[i] = RichardsShape.logRamp(theta, DROPS[i]);
    }
  }

  List<CandidateCurve> ladder() {
    double gap = 1;
    for (int i = 1; i < side.length(); i++) {
      gap = Math.min(gap, side.gapAfter(i - 1));
    }
    List<CandidateCurve> starts = new ArrayList<>();
    for (double step = 1; step <= Math.max(1, theta) * 6 / gap; step *= 2) {
      starts.add(at(step));
    }
    for (double step = 1; step <= 4 / side.gapAfter(0); step *= 2) {
      starts.add(at(-step));
    }
    return starts;
  }

  /** The best start with one ρ. */
  CandidateCurve at(double newRho) {
    rho = newRho;
    best = new CandidateCurve(side, 1, 0, rho, theta, Double.POSITIVE_INFINITY);
    for (int i = 0; i < ramps.length; i++) {
      ramps[i] = side.distance[i] * RichardsShape.ramp(rho * side.distance[i]);
    }
    double logEnd = RichardsShape.logRamp(rho, 1);
    for (double logTotal : logTotals) {
      consider(logTotal - logEnd);
    }
    considerSlightDrop();
    if (rho > 0) {
      considerTurningPoints();
    }
    return best;
  }

  /** While it is slight, the drop is proportional to the ramp, and a regression gives it. */
  private void considerSlightDrop() {
    WeightedMoments ramp = new WeightedMoments();
    WeightedMoments size = new WeightedMoments();
    double products = 0;
    for (int i = 0; i < ramps.length; i++) {
      double deviation = ramps[i] - ramp.mean;
      ramp.add(ramps[i], side.weight[i]);
      size.add(side.size[i], side.weight[i]);
      products += side.weight[i] * deviation * (side.size[i] - size.mean);
    }
    double slope = -products / ramp.squares;
    if (slope > 0) {
      consider(Math.log(slope / (size.mean + slope * ramp.mean)));
    }
  }

  /** Moves the curve's turn along the data, skipping long gaps, where nothing would change. */
  private void considerTurningPoints() {
    double steepness = rho / Math.max(1, theta);
    double reach = 2 / steepness;
    double stride = Math.min(1.25 / steepness, Math.max(1.25 / rho, 1.0 / 32));
    double logSteepness = Math.log(steepness);
    double turn = -1.25 / rho;
    for (double v : side.distance) {
      double last = Math.min(v + reach, 1 + 2 / rho);
      for (turn = Math.max(turn, v - reach); turn <= last; turn += stride) {
        consider(logSteepness - rho * turn);
      }
    }
  }

  private void consider(double sigma) {
    double cross = 0;
    double own = 0;
    if (rho < 300 && sigma < 300) {
      double rate = Math.exp(sigma);
      for (int i = 0; i < ramps.length; i++) {
        double height = RichardsShape.height(rate * ramps[i], theta);
        cross += side.weight[i] * height * side.size[i];
        own += side.weight[i] * height * height;
      }
    } else {
      RichardsShape shape = new RichardsShape(sigma, rho, theta, false);
      for (int i = 0; i < ramps.length; i++) {
        double height = shape.height(side.distance[i]);
        cross += side.weight[i] * height * side.size[i];
        own += side.weight[i] * height * height;
      }
    }
    double left = squares - cross * cross / own;
    if (left < best.squares()) {
      best = new CandidateCurve(side, cross / own, sigma, rho, theta, left);
    }
  }
}
