package org.popsheet.interaction;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Trajectory;

/** One species of a pair that moves in whole steps. A size of 0 stays 0. */
final class DiscretePair implements Trajectory {
  /** Keeping only some of the sizes lets many long trajectories share a small heap. */
  private static final int STRIDE = 16;

  /** What a kept pair costs, in numbers stored. */
  private static final int PAIR_SIZE = 4;

  private final PairSystem system;
  private final int index;
  private final List<double[]> kept = new ArrayList<>();

  DiscretePair(PairSystem system, int index) {
    this.system = system;
    this.index = index;
    kept.add(new double[] {system.start1(), system.start2()});
  }

  @Override
  public long size() {
    return (long) PAIR_SIZE * kept.size();
  }

  @Override
  public double applyAsDouble(double t) {
    int steps = Trajectory.wholeSteps(t);
    while (kept.size() <= steps / STRIDE) {
      kept.add(after(kept.get(kept.size() - 1), STRIDE));
    }
    return Check.result(after(kept.get(steps / STRIDE), steps % STRIDE)[index]);
  }

  private double[] after(double[] start, int steps) {
    double n1 = start[0];
    double n2 = start[1];
    for (int i = 0; i < steps; i++) {
      double next1 = step(n1, system.perHead1().applyAsDouble(n1, n2));
      n2 = step(n2, system.perHead2().applyAsDouble(n1, n2));
      n1 = next1;
    }
    return new double[] {n1, n2};
  }

  /** An overflow becomes NaN, which every later step that depends on it keeps. */
  private static double step(double n, double perHead) {
    double next = n == 0 ? 0 : Math.max(0, n + n * perHead);
    return Double.isFinite(next) ? next : Double.NaN;
  }
}
