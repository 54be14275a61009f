package org.popsheet.matrix;

import java.util.Arrays;
import org.popsheet.internal.support.math.Exponents;

/**
 * The logarithms of units for the stages of an irreducible matrix, in which its eigenvalues are
 * less sensitive to rounding. Commons Math does no balancing of its own.
 */
final class MatrixBalancing {

  /** A fixed number of passes over the stages, since a rough balance is enough. */
  private static final int SWEEPS = 30;

  private MatrixBalancing() {}

  /** Makes the left and right dominant vectors equal, which suits the eigenvalues near λ. */
  static double[] byVectors(double[][] a, PerronIteration right) {
    double[] left = new PerronIteration(LifeCycleGraph.transpose(a)).logVector;
    double[] logs = new double[a.length];
    Arrays.setAll(logs, i -> (right.logVector[i] - left[i]) / 2);
    return logs;
  }

  /** Brings each row's sum towards its column's (Osborne), which suits the small eigenvalues. */
  static double[] byNorms(double[][] a) {
    double[] logs = new double[a.length];
    for (int step = 0; step < SWEEPS * a.length; step++) {
      int i = step % a.length;
      double row = 0;
      double column = 0;
      for (int j = 0; j < a.length; j++) {
        if (j != i) {
          row += Exponents.times(a[i][j], logs[j] - logs[i]);
          column += Exponents.times(a[j][i], logs[i] - logs[j]);
        }
      }
      double change = (Math.log(row) - Math.log(column)) / 2;
      logs[i] += Double.isFinite(change) ? change : 0;
    }
    return logs;
  }
}
