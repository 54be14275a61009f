package org.popsheet.fit;

import static org.popsheet.fit.GrowthFit.TEXTS;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.math.ConfirmedMinimum;
import org.popsheet.internal.support.math.LevenbergMarquardt;
import org.popsheet.internal.support.math.Residuals;

/** The best exponential, top·e^(−rate·distance). */
record ExponentialSolution(OrientedCounts counts, ConfirmedMinimum minimum) implements Solution {

  /** The slowest rate tried besides 0. Slower curves are nearly straight over the data. */
  private static final double MIN_GRID_RATE = 0.25;

  /** A curve that falls by e^60 between the first two times cannot be told from a step. */
  private static final double MAX_FIRST_DROP = 60;

  /** Each rate of the grid is this many times the last, so that few cover every scale. */
  private static final double GRID_RATIO = 1.4;

  /** Ends a descent that is heading for an infinite rate. */
  private static final int MAX_STEPS = 200;

  /** Sums of squares this close, relatively, may differ only by rounding. */
  private static final double TIE = 1e-10;

  private record GridPoint(OrientedCounts counts, double top, double rate, double squares) {}

  static ExponentialSolution of(ScaledCounts series) {
    GridPoint best = search(series);
    for (OrientedCounts counts : List.of(series.rising, series.falling)) {
      // At an infinite rate the curve meets the first size and is 0 at all the others.
      double others = 0;
      for (int i = 1; i < counts.length(); i++) {
        others += counts.weight[i] * counts.size[i] * counts.size[i];
      }
      if (others <= best.squares * (1 + TIE)) {
        throw TEXTS.refusal("jump", counts.origin);
      }
    }
    return ConfirmedMinimum.near(residuals(best.counts), new double[] {best.top, best.rate})
        .map(minimum -> new ExponentialSolution(best.counts, minimum))
        .orElseThrow(() -> TEXTS.refusal("unsettled"));
  }

  /** The least sum of squares, whether or not a finite rate gives it. */
  static double leastSquares(ScaledCounts series) {
    return search(series).squares;
  }

  /**
   * Descends from every local minimum on a grid of rates, from steeply rising to steeply falling.
   */
  private static GridPoint search(ScaledCounts series) {
    List<GridPoint> grid = new ArrayList<>(List.of(gridPoint(series.falling, 0)));
    for (OrientedCounts counts : List.of(series.rising, series.falling)) {
      for (double rate = MIN_GRID_RATE;
          rate < MAX_FIRST_DROP / counts.gapAfter(0);
          rate *= GRID_RATIO) {
        grid.add(counts.span < 0 ? 0 : grid.size(), gridPoint(counts, rate));
      }
    }
    GridPoint best = new GridPoint(series.falling, 1, 0, Double.POSITIVE_INFINITY);
    for (int i = 0; i < grid.size(); i++) {
      GridPoint gridPoint = grid.get(i);
      if ((i == 0 || gridPoint.squares < grid.get(i - 1).squares)
          && (i == grid.size() - 1 || gridPoint.squares <= grid.get(i + 1).squares)) {
        LevenbergMarquardt end =
            LevenbergMarquardt.from(
                residuals(gridPoint.counts),
                new double[] {gridPoint.top, gridPoint.rate},
                MAX_STEPS);
        if (end.sumOfSquares() < best.squares) {
          best =
              new GridPoint(gridPoint.counts, end.point()[0], end.point()[1], end.sumOfSquares());
        }
      }
    }
    return best;
  }

  private static GridPoint gridPoint(OrientedCounts counts, double rate) {
    double[] heights = new double[counts.length()];
    double cross = 0;
    double own = 0;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = Math.exp(-rate * counts.distance[i]);
      cross += counts.weight[i] * heights[i] * counts.size[i];
      own += counts.weight[i] * heights[i] * heights[i];
    }
    double squares = 0;
    for (int i = 0; i < heights.length; i++) {
      double residual = cross / own * heights[i] - counts.size[i];
      squares += counts.weight[i] * residual * residual;
    }
    return new GridPoint(counts, cross / own, rate, squares);
  }

  private static Residuals residuals(OrientedCounts counts) {
    return new Residuals() {
      @Override
      public int size() {
        return counts.length();
      }

      @Override
      public void evaluate(double[] p, double[] residuals, double[][] jacobian) {
        for (int i = 0; i < residuals.length; i++) {
          double root = Math.sqrt(counts.weight[i]);
          double height = root * Math.exp(-p[1] * counts.distance[i]);
          residuals[i] = p[0] * height - root * counts.size[i];
          jacobian[i][0] = height;
          jacobian[i][1] = -counts.distance[i] * p[0] * height;
        }
      }
    };
  }

  @Override
  public double squares() {
    return minimum.sumOfSquares();
  }

  @Override
  public Estimate sizeAt(double time) {
    double[] p = minimum.point();
    double v = counts.distanceOf(time);
    double size = p[0] * Math.exp(-p[1] * v);
    return new Estimate(size, size * minimum.spread(1 / p[0], -v));
  }

  @Override
  public Estimate rate() {
    return new Estimate(
        -minimum.point()[1] / counts.span, minimum.spread(0, 1) / Math.abs(counts.span));
  }
}
