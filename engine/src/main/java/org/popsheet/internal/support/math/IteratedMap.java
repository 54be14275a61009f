package org.popsheet.internal.support.math;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The sizes that come of applying one step again and again. A size of 0 stays 0. */
public final class IteratedMap implements Trajectory {
  /** Keeping only some of the sizes lets many long trajectories share a small heap. */
  private static final int STRIDE = 16;

  private final DoubleUnaryOperator step;
  private double[] kept;
  private int count = 1;

  public IteratedMap(double start, DoubleUnaryOperator step) {
    this.step = step;
    this.kept = new double[] {start};
  }

  @Override
  public long size() {
    return count;
  }

  @Override
  public double applyAsDouble(double t) {
    int steps = Trajectory.wholeSteps(t);
    for (; count <= steps / STRIDE; count++) {
      if (count > 1 && kept[count - 1] == kept[count - 2]) { // It repeats from here on.
        return Check.result(after(kept[count - 1], steps % STRIDE));
      }
      kept = count < kept.length ? kept : Arrays.copyOf(kept, 2 * count);
      kept[count] = after(kept[count - 1], STRIDE);
    }
    return Check.result(after(kept[steps / STRIDE], steps % STRIDE));
  }

  private double after(double start, int steps) {
    double n = start;
    for (int i = 0; i < steps && n > 0 && Double.isFinite(n); i++) {
      n = step.applyAsDouble(n);
    }
    return n;
  }
}
