package org.popsheet.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Vectors;

/**
 * Projects a population t steps, as Aᵗn, squaring the matrix when t is large. Nothing is negative,
 * so nothing cancels.
 */
final class MatrixPowers {
  /** Up to this many multiplications, steps are taken one by one, as a user would check them. */
  private static final long MAX_DIRECT_PRODUCTS = 4_000_000;

  private MatrixPowers() {}

  static double[] apply(double[][] a, double[] start, int steps) {
    // A stage that stays empty must not make a power of the matrix overflow.
    BitSet[] sources = LifeCycleGraph.sources(a);
    int[] reached =
        IntStream.range(0, a.length)
            .filter(i -> sources[i].stream().anyMatch(j -> start[j] > 0))
            .toArray();
    double[][] columns = LifeCycleGraph.transpose(LifeCycleGraph.submatrix(a, reached));
    double[] stages = Arrays.stream(reached).mapToDouble(i -> start[i]).toArray();
    int left = steps;
    for (; (long) left * reached.length * reached.length > MAX_DIRECT_PRODUCTS; left /= 2) {
      stages = left % 2 == 1 ? step(columns, stages) : stages;
      double[][] half = columns;
      columns = Arrays.stream(half).map(column -> step(half, column)).toArray(double[][]::new);
    }
    for (; left > 0; left--) {
      stages = step(columns, stages);
    }
    double[] result = new double[a.length];
    for (int i = 0; i < reached.length; i++) {
      result[reached[i]] = stages[i];
    }
    return result;
  }

  private static double[] step(double[][] columns, double[] stages) {
    double[] next = new double[stages.length];
    for (int j = 0; j < stages.length; j++) {
      if (stages[j] > 0) {
        Vectors.add(next, stages[j], columns[j]);
      }
    }
    for (int i = 0; i < next.length; i++) {
      // Below the normal range, rounding would hold a dying stage above 0 for ever.
      next[i] = Check.result(next[i]) < Double.MIN_NORMAL ? 0 : next[i];
    }
    return next;
  }
}
