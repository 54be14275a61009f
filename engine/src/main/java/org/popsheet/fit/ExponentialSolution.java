package org.popsheet.fit;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.math.ConfirmedMinimum;
import org.popsheet.internal.support.math.LevenbergMarquardt;
import org.popsheet.internal.support.math.Residuals;

/** The best exponential, top·e^(−rate·distance). */
record ExponentialSolution(OrientedCounts side, ConfirmedMinimum minimum) implements Solution {
  private record GridPoint(OrientedCounts side, double top, double rate, double squares) {}

  static ExponentialSolution of(ScaledCounts series) {
    GridPoint best = search(series);
    for (OrientedCounts side : List.of(series.rising, series.falling)) {
      // At an infinite rate the curve meets the first size and is 0 at all the others.
      double others = 0;
      for (int i = 1; i < side.length(); i++) {
        others += side.weight[i] * side.size[i] * side.size[i];
      }
      if (others <= best.squares * (1 + 1e-10)) {
        throw Refusal.of("jump", side.origin);
      }
    }
    return ConfirmedMinimum.near(residuals(best.side), new double[] {best.top, best.rate})
        .map(minimum -> new ExponentialSolution(best.side, minimum))
        .orElseThrow(() -> Refusal.of("unsettled"));
  }

  /** The least sum of squares, whether or not a finite rate gives it. */
  static double leastSquares(ScaledCounts series) {
    return search(series).squares;
  }

  /** Descends from every dip along a ladder of rates, from steeply rising to steeply falling. */
  private static GridPoint search(ScaledCounts series) {
    List<GridPoint> ladder = new ArrayList<>(List.of(rung(series.falling, 0)));
    for (OrientedCounts side : List.of(series.rising, series.falling)) {
      for (double rate = 0.25; rate < 60 / side.gapAfter(0); rate *= 1.4) {
        ladder.add(side.span < 0 ? 0 : ladder.size(), rung(side, rate));
      }
    }
    GridPoint best = new GridPoint(series.falling, 1, 0, Double.POSITIVE_INFINITY);
    for (int i = 0; i < ladder.size(); i++) {
      GridPoint rung = ladder.get(i);
      if ((i == 0 || rung.squares < ladder.get(i - 1).squares)
          && (i == ladder.size() - 1 || rung.squares <= ladder.get(i + 1).squares)) {
        LevenbergMarquardt end =
            LevenbergMarquardt.from(residuals(rung.side), new double[] {rung.top, rung.rate}, 200);
        if (end.sumOfSquares() < best.squares) {
          best = new GridPoint(rung.side, end.point()[0], end.point()[1], end.sumOfSquares());
        }
      }
    }
    return best;
  }

  private static GridPoint rung(OrientedCounts side, double rate) {
    double[] heights = new double[side.length()];
    double cross = 0;
    double own = 0;
    for (int i = 0; i < heights.length; i++) {
      heights[i] = Math.exp(-rate * side.distance[i]);
      cross += side.weight[i] * heights[i] * side.size[i];
      own += side.weight[i] * heights[i] * heights[i];
    }
    double squares = 0;
    for (int i = 0; i < heights.length; i++) {
      double residual = cross / own * heights[i] - side.size[i];
      squares += side.weight[i] * residual * residual;
    }
    return new GridPoint(side, cross / own, rate, squares);
  }

  private static Residuals residuals(OrientedCounts side) {
    return new Residuals() {
      @Override
      public int size() {
        return side.length();
      }

      @Override
      public void evaluate(double[] p, double[] residuals, double[][] jacobian) {
        for (int i = 0; i < residuals.length; i++) {
          double root = Math.sqrt(side.weight[i]);
          double height = root * Math.exp(-p[1] * side.distance[i]);
          residuals[i] = p[0] * height - root * side.size[i];
          jacobian[i][0] = height;
          jacobian[i][1] = -side.distance[i] * p[0] * height;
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
    double v = side.distanceOf(time);
    double size = p[0] * Math.exp(-p[1] * v);
    return new Estimate(size, size * minimum.spread(1 / p[0], -v));
  }

  @Override
  public Estimate rate() {
    return new Estimate(
        -minimum.point()[1] / side.span, minimum.spread(0, 1) / Math.abs(side.span));
  }
}
