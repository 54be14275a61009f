package org.popsheet.stochastic;

/** The numbers in each stage, projected year by year with no new memory. For one thread. */
final class StageVector {
  /** A smaller share becomes 0: it would stick among the subnormal numbers, which are slow. */
  private static final double LEAST_SHARE = 1e-290;

  private double[] sizes;
  private double[] spare;

  StageVector(double[] start) {
    sizes = start.clone();
    spare = new double[start.length];
  }

  /** Moves on one year, and returns the new total. */
  double project(double[][] matrix) {
    double[] next = spare;
    double total = 0;
    for (int i = 0; i < next.length; i++) {
      double sum = 0;
      for (int j = 0; j < next.length; j++) {
        sum += matrix[i][j] * sizes[j];
      }
      next[i] = sum;
      total += sum;
    }
    spare = sizes;
    sizes = next;
    return total;
  }

  /** Turns the numbers into shares of their total. */
  void normalize(double total) {
    for (int i = 0; i < sizes.length; i++) {
      double share = sizes[i] / total;
      sizes[i] = share < LEAST_SHARE ? 0 : share;
    }
  }
}
