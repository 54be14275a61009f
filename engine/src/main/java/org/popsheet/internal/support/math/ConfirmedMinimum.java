package org.popsheet.internal.support.math;

import static org.popsheet.internal.support.math.Vectors.add;
import static org.popsheet.internal.support.math.Vectors.dot;
import static org.popsheet.internal.support.math.Vectors.scale;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/**
 * A strict local minimum of a sum of squares, confirmed by Newton's method.
 *
 * <p>Levenberg-Marquardt stops when the sum stops falling, which fixes only half the digits of a
 * parameter and also happens on the way to infinity. Newton's steps shrink to nothing at a true
 * minimum alone, and then give the remaining digits.
 */
public final class ConfirmedMinimum {
  private static final int MAX_STEPS = 12;

  /** A relative step this small ends the iteration. */
  private static final double SETTLED = 1e-10;

  /** The largest last step that still confirms a minimum, where rounding keeps it from settling. */
  private static final double ACCEPTED = 1e-7;

  /** How much rounding alone may lengthen the residuals of a very steep curve. */
  private static final double ROUNDING = 1e-10;

  /**
   * The share by which Newton's steps may lengthen the residuals, and still be at the same minimum.
   */
  private static final double MAX_RISE = 1e-9;

  /** With a smaller pivot in the Hessian, the point is a saddle or lies in a flat valley. */
  private static final double MIN_PIVOT = 1e-9;

  /** Below this sum of squares, JᵀJ is all of the Hessian. */
  private static final double EXACT_FIT = 1e-18;

  /** A finite difference moves the parameters by at most this share, to stay linear. */
  private static final double MAX_PARAMETER_SHIFT = 1e-6;

  /** Likewise for the residuals. */
  private static final double MAX_RESIDUAL_SHIFT = 1e-4;

  private final double[] point;
  private final double[] residuals;
  private final double[][] jacobian;
  private final double sumOfSquares;

  /** Changes of the parameters that move the residuals by unit vectors at right angles. */
  private final double[][] axes;

  /** The gradient of half the sum of squares along each axis. */
  private final double[] gradient;

  private ConfirmedMinimum(Residuals model, double[] point) {
    int count = point.length;
    this.point = point;
    residuals = new double[model.size()];
    jacobian = new double[residuals.length][count];
    model.evaluate(point, residuals, jacobian);
    sumOfSquares = dot(residuals, residuals);
    axes = new double[count][count];
    gradient = new double[count];
    // Gram-Schmidt, since forming JᵀJ would square the condition of a narrow ridge.
    double[][] columns = new double[count][residuals.length];
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < residuals.length; i++) {
        columns[k][i] = jacobian[i][k];
      }
      axes[k][k] = 1;
      for (int j = 0; j < k; j++) {
        double overlap = dot(columns[j], columns[k]);
        add(columns[k], -overlap, columns[j]);
        add(axes[k], -overlap, axes[j]);
      }
      double length = Math.sqrt(dot(columns[k], columns[k]));
      scale(columns[k], 1 / length);
      scale(axes[k], 1 / length);
      gradient[k] = dot(columns[k], residuals);
    }
  }

  /** The minimum beside a point, or empty if there is none. Parameters are of order 1 or more. */
  public static Optional<ConfirmedMinimum> near(Residuals model, double[] start) {
    ConfirmedMinimum here = new ConfirmedMinimum(model, start);
    double ceiling = Math.pow(Math.sqrt(here.sumOfSquares) * (1 + MAX_RISE) + ROUNDING, 2);
    for (int step = 1; Double.isFinite(dot(here.gradient, here.gradient)); step++) {
      double[] move;
      try {
        move = here.newtonStep(model);
      } catch (NonPositiveDefiniteMatrixException saddle) {
        break;
      }
      double size = here.relativeSize(move);
      add(move, 1, here.point);
      here = new ConfirmedMinimum(model, move);
      if (size <= SETTLED || step == MAX_STEPS) {
        return size <= ACCEPTED && here.sumOfSquares <= ceiling
            ? Optional.of(here)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  public double[] point() {
    return point.clone();
  }

  public double sumOfSquares() {
    return sumOfSquares;
  }

  /** √(gᵀ(JᵀJ)⁻¹g): the standard error, per unit of noise, of a quantity with the gradient g. */
  public double spread(double... g) {
    double spread = 0;
    for (double[] axis : axes) {
      double along = dot(axis, g);
      spread += along * along;
    }
    return Math.sqrt(spread);
  }

  private double[] newtonStep(Residuals model) {
    double[] along =
        new CholeskyDecomposition(new Array2DRowRealMatrix(hessian(model), false), 1, MIN_PIVOT)
            .getSolver()
            .solve(new ArrayRealVector(gradient))
            .toArray();
    double[] move = new double[point.length];
    for (int k = 0; k < move.length; k++) {
      add(move, -along[k], axes[k]);
    }
    return move;
  }

  /** Along the axes JᵀJ is the identity; the rest comes from differences of the Jacobian. */
  private double[][] hessian(Residuals model) {
    int count = point.length;
    double[][] hessian = new double[count][count];
    double[] unused = new double[residuals.length];
    double[][] moved = new double[residuals.length][count];
    for (int k = 0; k < count; k++) {
      hessian[k][k] += 1;
      if (sumOfSquares > EXACT_FIT) {
        double h =
            Math.min(
                MAX_PARAMETER_SHIFT / relativeSize(axes[k]),
                MAX_RESIDUAL_SHIFT * Math.sqrt(sumOfSquares));
        double[] beside = point.clone();
        add(beside, h, axes[k]);
        model.evaluate(beside, unused, moved);
        double[] change = new double[count];
        for (int i = 0; i < residuals.length; i++) {
          for (int j = 0; j < count; j++) {
            change[j] += residuals[i] * (moved[i][j] - jacobian[i][j]);
          }
        }
        for (int j = 0; j < count; j++) {
          double half = dot(change, axes[j]) / h / 2;
          hessian[k][j] += half;
          hessian[j][k] += half;
        }
      }
    }
    return hessian;
  }

  private double relativeSize(double[] move) {
    double size = 0;
    for (int j = 0; j < move.length; j++) {
      size = Math.max(size, Math.abs(move[j]) / (1 + Math.abs(point[j])));
    }
    return size;
  }
}
