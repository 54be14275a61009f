package org.popsheet.fit;

import java.util.Comparator;
import java.util.Optional;
import org.popsheet.internal.support.math.ConfirmedMinimum;
import org.popsheet.internal.support.math.LevenbergMarquardt;
import org.popsheet.internal.support.math.Residuals;

/**
 * One curve, {@code top} times a {@link RichardsShape}, and how well it fits.
 *
 * @param squares the sum of squares about the mean size of each time
 */
record CandidateCurve(
    OrientedCounts counts, double top, double sigma, double rho, double theta, double squares) {
  static final Comparator<CandidateCurve> BEST_FIRST =
      Comparator.comparingDouble(CandidateCurve::squares);

  /** Which of ρ and θ the optimiser may change, besides the top and σ. */
  enum FreeParameters {
    NEITHER(false, false),
    RHO(true, false),
    THETA(false, true),
    BOTH(true, true);

    final boolean rho;
    final boolean theta;

    FreeParameters(boolean rho, boolean theta) {
      this.rho = rho;
      this.theta = theta;
    }

    double[] pack(double top, double sigma, double ofRho, double ofTheta) {
      return switch (this) {
        case NEITHER -> new double[] {top, sigma};
        case RHO -> new double[] {top, sigma, ofRho};
        case THETA -> new double[] {top, sigma, ofTheta};
        case BOTH -> new double[] {top, sigma, ofRho, ofTheta};
      };
    }
  }

  /** (top/K)^θ, which is not positive if the curve has no K. */
  double crowding() {
    return theta == 0 ? 1 : 1 - theta * Math.exp(sigma) / rho;
  }

  /** Whether positive N0, K and θ describe this curve, or it is a Gompertz curve. */
  boolean hasValidParameters() {
    return top > 0 && theta >= 0 && rho != 0 && crowding() > 0;
  }

  /** The same curve against other points in the same direction, not yet measured. */
  CandidateCurve on(OrientedCounts points) {
    return new CandidateCurve(points, top, sigma, rho, theta, Double.POSITIVE_INFINITY);
  }

  CandidateCurve descend(FreeParameters free, int maxSteps) {
    LevenbergMarquardt descent =
        LevenbergMarquardt.from(residuals(free), free.pack(top, sigma, rho, theta), maxSteps);
    return at(free, descent.point(), descent.sumOfSquares());
  }

  Optional<ConfirmedMinimum> minimum(FreeParameters free) {
    return ConfirmedMinimum.near(residuals(free), free.pack(top, sigma, rho, theta));
  }

  CandidateCurve at(FreeParameters free, double[] p, double itsSquares) {
    return new CandidateCurve(
        counts,
        p[0],
        p[1],
        free.rho ? p[2] : rho,
        free.theta ? p[p.length - 1] : theta,
        itsSquares);
  }

  RichardsShape shape(FreeParameters free) {
    return new RichardsShape(sigma, rho, theta, free.theta);
  }

  private Residuals residuals(FreeParameters free) {
    return new Residuals() {
      @Override
      public int size() {
        return counts.length();
      }

      @Override
      public void evaluate(double[] p, double[] residuals, double[][] jacobian) {
        RichardsShape shape = at(free, p, 0).shape(free);
        for (int i = 0; i < residuals.length; i++) {
          double root = Math.sqrt(counts.weight[i]);
          double height = root * shape.height(counts.distance[i]);
          double size = p[0] * height;
          residuals[i] = size - root * counts.size[i];
          double[] row = jacobian[i];
          row[0] = height;
          row[1] = size * shape.bySigma;
          if (free.rho) {
            row[2] = size * shape.byRho;
          }
          if (free.theta) {
            row[row.length - 1] = size * shape.byTheta;
          }
        }
      }
    };
  }
}
