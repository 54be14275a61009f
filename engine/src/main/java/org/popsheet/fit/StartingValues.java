package org.popsheet.fit;

import java.util.ArrayList;
import java.util.List;

/**
 * Starting values for one θ: for each ρ on a geometric grid that reaches the steepest change that
 * the times can show, the best of a row of σ. The top is linear, so it is solved for.
 */
final class StartingValues {
  /** ln(size at the high end/size at the low end) of the curves tried at every ρ. */
  private static final double[] DROPS = {0.4, 1, 2, 3.5, 6};

  /** The steepest curve tried makes nearly all its turn between the two closest times. */
  private static final double MAX_TURN_PER_GAP = 6;

  /** The steepest fall towards K that is tried is nearly over by the second time. */
  private static final double MAX_DECAY_PER_GAP = 4;

  /**
   * A turn is tried within this many of its own widths of a point; further off, no point is on it.
   */
  private static final double TURN_REACH = 2;

  /** Turns are tried about one width apart, so that neighbouring curves overlap. */
  private static final double TURN_STRIDE = 1.25;

  /** The sharp corner of a large θ is not placed more finely than this share of the data. */
  private static final double FINE_STRIDE = 1.0 / 32;

  /** With ρ and σ both below this, e^σ·e^ρ cannot overflow, so no logarithms are needed. */
  private static final double MAX_DIRECT_EXPONENT = 300;

  private final OrientedCounts counts;
  private final double theta;
  private final double[] ramps;
  private final double[] logTotals = new double[DROPS.length];
  private final double squares;
  private double rho;
  private CandidateCurve best;

  StartingValues(OrientedCounts counts, double theta) {
    this.counts = counts;
    this.theta = theta;
    this.ramps = new double[counts.length()];
    double sum = 0;
    for (int i = 0; i < counts.length(); i++) {
      sum += counts.weight[i] * counts.size[i] * counts.size[i];
    }
    this.squares = sum;
    this.best = new CandidateCurve(counts, 0, 0, 0, theta, squares);
    for (int i = 0; i < DROPS.length; i++) {
      logTotals[i] = RichardsShape.logRamp(theta, DROPS[i]);
    }
  }

  List<CandidateCurve> grid() {
    double gap = 1;
    for (int i = 1; i < counts.length(); i++) {
      gap = Math.min(gap, counts.gapAfter(i - 1));
    }
    List<CandidateCurve> starts = new ArrayList<>();
    for (double step = 1; step <= Math.max(1, theta) * MAX_TURN_PER_GAP / gap; step *= 2) {
      starts.add(at(step));
    }
    for (double step = 1; step <= MAX_DECAY_PER_GAP / counts.gapAfter(0); step *= 2) {
      starts.add(at(-step));
    }
    return starts;
  }

  /** The best start with one ρ. */
  CandidateCurve at(double newRho) {
    rho = newRho;
    best = new CandidateCurve(counts, 1, 0, rho, theta, Double.POSITIVE_INFINITY);
    for (int i = 0; i < ramps.length; i++) {
      ramps[i] = counts.distance[i] * RichardsShape.ramp(rho * counts.distance[i]);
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
      ramp.add(ramps[i], counts.weight[i]);
      size.add(counts.size[i], counts.weight[i]);
      products += counts.weight[i] * deviation * (counts.size[i] - size.mean);
    }
    double slope = -products / ramp.squares;
    if (slope > 0) {
      consider(Math.log(slope / (size.mean + slope * ramp.mean)));
    }
  }

  /** Moves the curve's turn along the data, skipping long gaps, where nothing would change. */
  private void considerTurningPoints() {
    double steepness = rho / Math.max(1, theta);
    double reach = TURN_REACH / steepness;
    double stride = Math.min(TURN_STRIDE / steepness, Math.max(TURN_STRIDE / rho, FINE_STRIDE));
    double logSteepness = Math.log(steepness);
    double turn = -TURN_STRIDE / rho;
    for (double v : counts.distance) {
      double last = Math.min(v + reach, 1 + TURN_REACH / rho);
      for (turn = Math.max(turn, v - reach); turn <= last; turn += stride) {
        consider(logSteepness - rho * turn);
      }
    }
  }

  private void consider(double sigma) {
    double cross = 0;
    double own = 0;
    if (rho < MAX_DIRECT_EXPONENT && sigma < MAX_DIRECT_EXPONENT) {
      double rate = Math.exp(sigma);
      for (int i = 0; i < ramps.length; i++) {
        double height = RichardsShape.height(rate * ramps[i], theta);
        cross += counts.weight[i] * height * counts.size[i];
        own += counts.weight[i] * height * height;
      }
    } else {
      RichardsShape shape = new RichardsShape(sigma, rho, theta, false);
      for (int i = 0; i < ramps.length; i++) {
        double height = shape.height(counts.distance[i]);
        cross += counts.weight[i] * height * counts.size[i];
        own += counts.weight[i] * height * height;
      }
    }
    double left = squares - cross * cross / own;
    if (left < best.squares()) {
      best = new CandidateCurve(counts, cross / own, sigma, rho, theta, left);
    }
  }
}
