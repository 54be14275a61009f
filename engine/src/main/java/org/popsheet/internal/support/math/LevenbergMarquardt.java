package org.popsheet.internal.support.math;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresFactory;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * The lowest point that Levenberg-Marquardt reaches from one start. It may be on its way to
 * infinity: {@link ConfirmedMinimum} tells.
 */
public final class LevenbergMarquardt {
  private static final LevenbergMarquardtOptimizer OPTIMIZER =
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-11)
          .withParameterRelativeTolerance(1e-12);

  /** A residual so large that the optimiser takes back the step that led to it. */
  private static final double REJECTED_RESIDUAL = 1e100;

  /** Leaves room for the trials that a step rejects. */
  private static final int EVALUATIONS_PER_STEP = 20;

  private final Residuals model;
  private double[] point;
  private double sumOfSquares = Double.POSITIVE_INFINITY;

  private LevenbergMarquardt(Residuals model, double[] start) {
    this.model = model;
    this.point = start;
  }

  public static LevenbergMarquardt from(Residuals model, double[] start, int maxSteps) {
    LevenbergMarquardt descent = new LevenbergMarquardt(model, start);
    try {
      OPTIMIZER.optimize(
          LeastSquaresFactory.create(
              descent::evaluate,
              new ArrayRealVector(model.size()),
              new ArrayRealVector(start),
              (step, before, after) -> step >= maxSteps,
              EVALUATIONS_PER_STEP * maxSteps,
              Integer.MAX_VALUE));
      return descent;
    } catch (MathIllegalStateException stalled) {
      return descent; // How far it got is still an upper bound on the optimum.
    }
  }

  public double[] point() {
    return point.clone();
  }

  public double sumOfSquares() {
    return sumOfSquares;
  }

  private Pair<RealVector, RealMatrix> evaluate(RealVector at) {
    double[] parameters = at.toArray();
    double[] residuals = new double[model.size()];
    double[][] jacobian = new double[residuals.length][];
    for (int i = 0; i < jacobian.length; i++) {
      jacobian[i] = new double[parameters.length];
    }
    model.evaluate(parameters, residuals, jacobian);
    double sum = Vectors.dot(residuals, residuals);
    if (sum < sumOfSquares) {
      sumOfSquares = sum;
      point = parameters;
    } else if (!(sum < REJECTED_RESIDUAL)) {
      Arrays.fill(residuals, REJECTED_RESIDUAL);
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
  }
}
