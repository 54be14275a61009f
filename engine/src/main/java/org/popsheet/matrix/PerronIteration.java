package org.popsheet.matrix;

import static org.popsheet.matrix.ProjectionMatrix.TEXTS;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.popsheet.internal.support.math.Exponents;

/**
 * The dominant eigenvalue and right eigenvector of an irreducible matrix, by Noda's inverse
 * iteration, which also settles on a periodic one.
 *
 * <p>The matrix is rescaled by the current vector x, so that its row sums are (Ax)ᵢ/xᵢ. The
 * eigenvalue lies between the least and the greatest of them, and their spread is the residual of
 * each stage relative to that stage. So a stage that is 1e-100 of the whole is as accurate as the
 * largest, which a general eigen-decomposition cannot promise.
 */
final class PerronIteration {

  /** Only ends an iteration that does not settle; near the answer it converges quadratically. */
  private static final int MAX_STEPS = 4000;

  /** The widest relative spread of the row sums, and so the largest error of λ, accepted. */
  private static final double MAX_RESIDUAL = 1e-11;

  /** About two units in the last place: row sums this close are equal. */
  private static final double ROUNDING = 4e-16;

  final double root;

  /** Logarithms, since a long life cycle can span more than a double does. */
  final double[] logVector;

  private final double[][] scaled;
  private final double[] sums;

  PerronIteration(double[][] a) {
    int n = a.length;
    logVector = new double[n];
    scaled = new double[n][n];
    sums = new double[n];
    DoubleSummaryStatistics bounds = rescale(a);
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      double residual = residual(bounds);
      if (!(residual > ROUNDING) || (residual < MAX_RESIDUAL && residual > before / 2)) {
        break;
      }
      before = residual;
      double[] ones = new double[n];
      Arrays.fill(ones, 1);
      double[] x = solve(bounds.getMax() * (1 + ROUNDING), ones);
      double largest = Arrays.stream(x).max().orElseThrow();
      Arrays.setAll(logVector, i -> logVector[i] + Math.log(x[i] / largest));
      bounds = rescale(a);
    }
    if (!(residual(bounds) < MAX_RESIDUAL)) {
      throw TEXTS.refusal("inaccurate");
    }
    root = bounds.getMin() + (bounds.getMax() - bounds.getMin()) / 2;
  }

  private static double residual(DoubleSummaryStatistics bounds) {
    return bounds.getMax() == 0 ? 0 : (bounds.getMax() - bounds.getMin()) / bounds.getMax();
  }

  private DoubleSummaryStatistics rescale(double[][] a) {
    for (int i = 0; i < a.length; i++) {
      sums[i] = 0;
      for (int j = 0; j < a.length; j++) {
        scaled[i][j] = Exponents.times(a[i][j], logVector[j] - logVector[i]);
        sums[i] += scaled[i][j];
      }
    }
    return Arrays.stream(sums).summaryStatistics();
  }

  /**
   * Solves (I − B/shift)x = b for the rescaled matrix B and a shift above its row sums. Each pivot
   * is built from its row's other entries (Grassmann, Taksar and Heyman), so nothing cancels.
   */
  double[] solve(double shift, double[] b) {
    int n = b.length;
    double[] x = b.clone();
    double[] slack = new double[n];
    double[] pivots = new double[n];
    double[][] m = new double[n][n];
    for (int i = 0; i < n; i++) {
      slack[i] = (shift - sums[i]) / shift;
      for (int j = 0; j < n; j++) {
        m[i][j] = scaled[i][j] / shift;
      }
    }
    for (int k = 0; k < n; k++) {
      pivots[k] = slack[k];
      for (int j = k + 1; j < n; j++) {
        pivots[k] += m[k][j];
      }
      for (int i = k + 1; i < n; i++) {
        double factor = m[i][k] / pivots[k];
        if (factor > 0) {
          for (int j = k + 1; j < n; j++) {
            m[i][j] += factor * m[k][j];
          }
          slack[i] += factor * slack[k];
          x[i] += factor * x[k];
        }
      }
    }
    for (int k = n - 1; k >= 0; k--) {
      for (int j = k + 1; j < n; j++) {
        x[k] += m[k][j] * x[j];
      }
      x[k] /= pivots[k];
    }
    return x;
  }
}
