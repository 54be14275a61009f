package org.popsheet.assessment;

import static org.popsheet.assessment.SchaeferFit.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.popsheet.internal.support.math.BoundedResiduals;
import org.popsheet.internal.support.math.BoundedResiduals.Point;
import org.popsheet.internal.support.math.ConfirmedMinimum;
import org.popsheet.internal.support.math.LevenbergMarquardt;

/**
 * Finds the optimum of a {@link ScaledSurplusProduction}, as ln r, ln h and, if it is fitted, the
 * logarithm of the start.
 */
final class SchaeferSearch {
  static final double MAX_RATE = 2;

  /** A first stock above twice K would be wiped out by its own crowding. */
  static final double MAX_START = 2;

  /** Below this the stock never feels K, which then cannot be told from the start. */
  static final double MIN_START = 0.001;

  /** Where the start is fitted, each of these is first held fixed. */
  private static final double[] STARTS = {0.05, 0.15, 0.3, 0.5, 0.7, 0.9, 1.2};

  /** The intervals in the grid of √r, and in that of h, where each is one unit of the logit. */
  private static final int GRID_STEPS = 48;

  /** The grid of h starts at a millionth of the h that exhausts the stock. */
  private static final double MIN_LOGIT = -14;

  /** The grid of h ends within rounding of the h that exhausts the stock. */
  private static final double MAX_LOGIT = 34;

  /** Sums of squares this close, relatively, may differ only by rounding. */
  private static final double TIE = 1e-10;

  /** A sum of squares below this is all rounding. */
  private static final double EXACT_FIT = 1e-28;

  /** Bounds the last descent, which starts beside the optimum. */
  private static final int MAX_STEPS = 100;

  /** An optimum that Newton's method cannot confirm must beat the r this share to each side. */
  private static final double RATE_PROBE = 0.001;

  /** A descent in ln r cannot start from 0. */
  private static final double MIN_FIRST_RATE = 0.01;

  private SchaeferSearch() {}

  static double[] withFixedStart(ScaledSurplusProduction model) {
    UnivariatePointValuePair best = bestRootOfRate(model);
    double r = best.getPoint() * best.getPoint();
    double least = best.getValue() * (1 + TIE) + EXACT_FIT;
    if (model.squares(r, 0) <= least) {
      throw TEXTS.refusal("noDecline");
    } else if (bestHarvestAt(model, 0).getValue() <= least) {
      throw TEXTS.refusal("noRecovery");
    } else if (bestHarvestAt(model, MAX_RATE).getValue() <= least) {
      throw TEXTS.refusal("tooFast");
    }
    double[] start = {Math.log(r), Math.log(bestHarvestAt(model, r).getPoint())};
    Optional<double[]> polished =
        ConfirmedMinimum.near(model, LevenbergMarquardt.from(model, start, MAX_STEPS).point())
            .map(ConfirmedMinimum::point)
            .filter(logs -> logs[0] < Math.log(MAX_RATE));
    // Newton's method cannot follow a ridge 1e-10 wide, but the search across it can.
    if (polished.isEmpty()
        && (bestHarvestAt(model, r * (1 - RATE_PROBE)).getValue() <= least
            || bestHarvestAt(model, r * (1 + RATE_PROBE)).getValue() <= least)) {
      throw TEXTS.refusal("unsettled");
    }
    return polished.orElse(start);
  }

  static double[] withFreeStart(ScaledSurplusProduction model) {
    BoundedResiduals bounded = bounded(new BoundedResiduals(model, 3), 3);
    List<Point> ends = new ArrayList<>();
    for (double start : STARTS) {
      ScaledSurplusProduction fixed = model.startingAt(start);
      double r = Math.max(MIN_FIRST_RATE, Math.pow(bestRootOfRate(fixed).getPoint(), 2));
      double[] from = {r, bestHarvestAt(fixed, r).getPoint(), start};
      ends.add(bounded.descend(Arrays.stream(from).map(Math::log).toArray()));
    }
    Point best = ends.stream().min(Comparator.comparingDouble(Point::squares)).orElseThrow();
    return ConfirmedMinimum.near(model, bounded.descend(best.parameters()).parameters())
        .map(ConfirmedMinimum::point)
        .filter(logs -> logs[0] < Math.log(MAX_RATE))
        .filter(logs -> logs[2] > Math.log(MIN_START) && logs[2] < Math.log(MAX_START))
        .orElseThrow(() -> TEXTS.refusal("startUnsettled"));
  }

  /** Bounds ln r, which comes first, and the logarithm of a start, which comes third. */
  static BoundedResiduals bounded(BoundedResiduals model, int parameters) {
    model.within(0, Double.NEGATIVE_INFINITY, Math.log(MAX_RATE));
    return parameters == 2 ? model : model.within(2, Math.log(MIN_START), Math.log(MAX_START));
  }

  /** The ridge is too narrow for a grid in r and K, so each r gets its own search for K. */
  private static UnivariatePointValuePair bestRootOfRate(ScaledSurplusProduction model) {
    return GridMinimizer.lowest(
        root -> bestHarvestAt(model, root * root).getValue(), 0, Math.sqrt(MAX_RATE), GRID_STEPS);
  }

  /** The best h for one r, on a scale that opens out the edge where the stock is exhausted. */
  private static UnivariatePointValuePair bestHarvestAt(ScaledSurplusProduction model, double r) {
    double edge = model.maxHarvest(r);
    UnivariatePointValuePair best =
        GridMinimizer.lowest(
            z -> model.squares(r, edge / (1 + Math.exp(-z))), MIN_LOGIT, MAX_LOGIT, GRID_STEPS);
    return new UnivariatePointValuePair(edge / (1 + Math.exp(-best.getPoint())), best.getValue());
  }
}
