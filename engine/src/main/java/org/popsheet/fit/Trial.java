package org.popsheet.fit;

import java.util.Comparator;
import java.util.Optional;
import org.popsheet.internal.support.math.Descent;
import org.popsheet.internal.support.math.Minimum;
import org.popsheet.internal.support.math.Residuals;

/**
 * One curve, {@code top} times a {@link Shape}, and how well it fits.
 *
 * @param squares the sum of squares about the mean size of each time
 */
record Trial(Side side, double top, double sigma, double rho, double theta, double squares) {
  static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(Trial::squares);

  /** Which of ρ and θ the optimiser may change, besides the top and σ. */
  enum Free {
    NEITHER(false, false),
    RHO(true, false),
    THETA(false, true),
    BOTH(true, true);

    final boolean rho;
    final boolean theta;

    Free(boolean rho, boolean theta) {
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
  boolean isProper() {
    return top > 0 && theta >= 0 && rho != 0 && crowding() > 0;
  }

  /** The same curve against other points of the same side, not yet measured. */
  Trial on(Side points) {
    return new Trial(points, top, sigma, rho, theta, Double.POSITIVE_INFINITY);
  }

  Trial descend(Free free, int mostSteps) {
    Descent descent = Descent.from(residuals(free), free.pack(top, sigma, rho, theta), mostSteps);
    return at(free, descent.point(), descent.sumOfSquares());
  }

  Optional<Minimum> minimum(Free free) {
    return Minimum.near(residuals(free), free.pack(top, sigma, rho, theta));
  }

  Trial at(Free free, double[] p, double itsSquares) {
    return new Trial(
        side, p[0], p[1], free.rho ? p[2] : rho, free.theta ? p[p.length - 1] : theta, itsSquares);
  }

  Shape shape(Free free) {
    return new Shape(sigma, rho, theta, free.theta);
  }

  private Residuals residuals(Free free) {
    return new Residuals() {
      @Override
      public int size() {
        return side.length();
      }

      @Override
      public void evaluate(double[] p, double[] residuals, double[][] jacobian) {
        Shape shape = at(free, p, 0).shape(free);
        for (int i = 0; i < residuals.length; i++) {
          double root = Math.sqrt(side.weight[i]);
          double height = root * shape.height(side.distance[i]);
          double size = p[0] * height;
          residuals[i] = size - root * side.size[i];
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
