package org.popsheet.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.popsheet.DomainException;
import org.popsheet.Interval;
import org.popsheet.fit.Curve;
import org.popsheet.fit.GrowthFit;

/** One logistic fit after another, through the typed API, which remembers nothing. */
@State(Scope.Thread)
public class FitBenchmark {
  static final int SERIES = 200;
  static final double[] TIMES = IntStream.range(0, 31).asDoubleStream().toArray();

  private final double[][] series = series();
  private int next;

  /** Made-up culture curves, which differ in rate, start, plateau and scatter. */
  static double[][] series() {
    Random random = new Random(31);
    double[][] series = new double[SERIES][];
    for (int i = 0; i < SERIES; i++) {
      double k = Math.exp(random.nextDouble(-3, 8));
      double r = random.nextDouble(0.2, 0.9);
      double middle = random.nextDouble(4, 20);
      double scatter = random.nextDouble(0.01, 0.15);
      series[i] =
          Arrays.stream(TIMES)
              .map(t -> k / (1 + Math.exp(-r * (t - middle))))
              .map(size -> size * Math.exp(scatter * random.nextGaussian()))
              .toArray();
    }
    return series;
  }

  /** K, its standard error and the residual sum of squares, or nothing if the fit fails. */
  static double[] fit(double[] counts) {
    try {
      GrowthFit fit = GrowthFit.of(Curve.LOGISTIC, TIMES, counts);
      return new double[] {
        fit.carryingCapacity(), fit.carryingCapacityError(), fit.residualSumOfSquares()
      };
    } catch (DomainException e) {
      return new double[0];
    }
  }

  /** The ends of the intervals of r and of K, or nothing if one of them cannot be given. */
  static double[] intervals(double[] counts) {
    try {
      GrowthFit fit = GrowthFit.of(Curve.LOGISTIC, TIMES, counts);
      Interval r = fit.rateInterval();
      Interval k = fit.carryingCapacityInterval();
      return new double[] {r.low(), r.high(), k.low(), k.high()};
    } catch (DomainException e) {
      return new double[0];
    }
  }

  @Benchmark
  public double[] withIntervals() {
    next = (next + 1) % SERIES;
    return intervals(series[next]);
  }

  @Benchmark
  public double[] logistic() {
    next = (next + 1) % SERIES;
    return fit(series[next]);
  }
}
