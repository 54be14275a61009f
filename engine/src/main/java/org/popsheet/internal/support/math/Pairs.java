package org.popsheet.internal.support.math;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Observations in pairs, such as times and counts. */
public final class Pairs {
  private Pairs() {}

  /** Copies of both arrays, ordered by x and then by y, whatever order they came in. */
  public static double[][] sorted(double[] x, double[] y) {
    int rising = 1;
    while (rising < x.length && x[rising - 1] < x[rising]) {
      rising++;
    }
    double[][] sorted = {x.clone(), y.clone()};
    if (rising < x.length) {
      // Adding 0 turns -0 into 0.
      Comparator<Integer> byX = Comparator.comparingDouble(i -> x[i] + 0.0);
      Integer[] order =
          IntStream.range(0, x.length)
              .boxed()
              .sorted(byX.thenComparingDouble(i -> y[i]))
              .toArray(Integer[]::new);
      for (int i = 0; i < order.length; i++) {
        sorted[0][i] = x[order[i]];
        sorted[1][i] = y[order[i]];
      }
    }
    return sorted;
  }
}
