package org.popsheet.templates.definitions;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sizes that a map keeps returning to at each r. As shares of K, they depend on no input. */
final class BifurcationDiagram {
  private static final int RATES = 140;
  private static final int SETTLING_STEPS = 2000;
  private static final int STEPS_DRAWN = 28;

  /** Sizes are rounded to this many parts of K, so that a cycle's repeats are drawn once. */
  private static final double RESOLUTION = 500;

  private BifurcationDiagram() {}

  /**
   * The points r, N/K, r, N/K…
   *
   * @param trajectoryAtRate for a rate, N/K as a function of the step
   */
  static double[] points(
      double fromRate, double toRate, DoubleFunction<DoubleUnaryOperator> trajectoryAtRate) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < RATES; i++) {
      double rate = Math.rint(1e4 * (fromRate + (toRate - fromRate) * i / RATES)) / 1e4;
      IntStream.range(SETTLING_STEPS, SETTLING_STEPS + STEPS_DRAWN)
          .asDoubleStream()
          .map(trajectoryAtRate.apply(rate))
          .map(size -> Math.rint(size * RESOLUTION) / RESOLUTION)
          .distinct()
          .forEach(size -> points.add(rate).add(size));
    }
    return points.build().toArray();
  }
}
