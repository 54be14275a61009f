package org.popsheet.stochastic;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.WholeNumbers;
import org.popsheet.internal.support.text.Texts;

/**
 * A population whose size from year to year is a matter of chance. Immutable. A method throws
 * {@link DomainException} outside its domain.
 *
 * <pre>{@code
 * double[][] paths = Simulation.environmental(100, 0.02, 0.2).paths(50, 1000, 7);
 * double risk = Simulation.quasiExtinction(paths, 20)[50];
 * }</pre>
 */
public final class Simulation {
  private static final Texts TEXTS = Texts.of(Simulation.class, "errors");

  /** Bounds the memory of the paths, at 80 MB. */
  private static final int MAX_SIZES = 10_000_000;

  /** Bounds the time of the paths to a few seconds, in multiplications. */
  private static final double MAX_WORK = 2e9;

  /**
   * Runs that move on together, so that the processor need not wait for one year to start another.
   */
  private static final int GROUP = 128;

  /** Less work than this is done before other threads would have started. */
  private static final double MIN_PARALLEL_WORK = 2e5;

  private final double start;
  private final double workPerYear;

  /** Starts a run, which then gives each year's size in turn. */
  private final Function<RandomStream, DoubleSupplier> newRun;

  Simulation(double start, double workPerYear, Function<RandomStream, DoubleSupplier> newRun) {
    this.start = start;
    this.workPerYear = workPerYear;
    this.newRun = newRun;
  }

  /** Returns good and bad years: N′ = N·exp(r + σZ), with Z standard normal, for N₀, σ ≥ 0. */
  public static Simulation environmental(double n0, double r, double sigma) {
    return noisyRicker(n0, r, sigma, Double.POSITIVE_INFINITY);
  }

  /** Returns good and bad years with crowding: N′ = N·exp(r(1 − N/K) + σZ), for K &gt; 0. */
  public static Simulation environmental(double n0, double r, double sigma, double k) {
    return noisyRicker(n0, r, sigma, Check.positive("K", k));
  }

  /**
   * Returns whole individuals: N′ = N + Poisson(bN) − Binomial(N, d), for a whole N₀ ≥ 0, b ≥ 0 and
   * d from 0 to 1.
   */
  public static Simulation birthDeath(double n0, double b, double d) {
    Check.nonNegative("b", b);
    if (!(d >= 0 && d <= 1)) {
      throw TEXTS.refusal("probability", d);
    }
    return unstructured(
        WholeNumbers.check("N0", n0, 0),
        (n, random) -> {
          double births = CountSampler.poisson(random, Check.result(b * n));
          return n - CountSampler.binomial(random, n, d) + births;
        });
  }

  /**
   * Simulates. The same arguments give the same numbers on every Java and in every version, and
   * more years or runs leave the earlier ones as they were.
   *
   * @param years 0 or more
   * @param runs 1 or more, for at most 10,000,000 sizes in all
   * @param seed any number; neighbouring seeds give unrelated runs
   * @return a row for each year from 0, and a column for each run
   */
  public double[][] paths(int years, int runs, long seed) {
    WholeNumbers.check("years", years, 0);
    WholeNumbers.check("runs", runs, 1);
    long allowed = (long) Math.min(MAX_SIZES, MAX_WORK / workPerYear);
    if ((years + 1L) * runs > allowed) {
      throw TEXTS.refusal("tooManySizes", years, runs, allowed);
    }
    double[][] sizes = new double[years + 1][runs];
    Arrays.fill(sizes[0], start);
    IntStream groups = IntStream.range(0, (runs + GROUP - 1) / GROUP);
    (years * workPerYear * runs < MIN_PARALLEL_WORK ? groups : groups.parallel())
        .forEach(group -> simulate(group * GROUP, seed, sizes));
    return sizes;
  }

  /**
   * Counts the runs that have been lost.
   *
   * @param paths a row for each year, and a column for each run
   * @param threshold 0 or more
   * @return for each year, the share of runs that have been at or below the threshold by then
   */
  public static double[] quasiExtinction(double[][] paths, double threshold) {
    Check.nonNegative("threshold", threshold);
    boolean[] lost = new boolean[paths.length == 0 ? 0 : paths[0].length];
    double[] shares = new double[paths.length];
    int count = 0;
    for (int year = 0; year < paths.length; year++) {
      if (paths[year].length != lost.length || lost.length == 0) {
        throw TEXTS.refusal("unevenPaths", year, paths[year].length);
      }
      for (int run = 0; run < lost.length; run++) {
        if (Check.finite("paths", paths[year][run]) <= threshold && !lost[run]) {
          lost[run] = true;
          count++;
        }
      }
      shares[year] = (double) count / lost.length;
    }
    return shares;
  }

  private void simulate(int firstRun, long seed, double[][] sizes) {
    DoubleSupplier[] group = new DoubleSupplier[Math.min(GROUP, sizes[0].length - firstRun)];
    Arrays.setAll(group, i -> newRun.apply(new RandomStream(seed, firstRun + i)));
    for (int year = 1; year < sizes.length; year++) {
      advance(group, sizes[year], firstRun);
    }
  }

  private static void advance(DoubleSupplier[] group, double[] sizes, int first) {
    for (int i = 0; i < group.length; i++) {
      sizes[first + i] = Check.result(group[i].getAsDouble());
    }
  }

  private static Simulation noisyRicker(double n0, double r, double sigma, double k) {
    Check.finite("r", r);
    Check.nonNegative("sigma", sigma);
    return unstructured(
        Check.nonNegative("N0", n0),
        (n, random) -> n * StrictMath.exp(r * (1 - n / k) + sigma * NormalSampler.next(random)));
  }

  /** A population that is one number, and that stays at 0 once it is there. */
  private static Simulation unstructured(double n0, YearStep step) {
    return new Simulation(
        n0,
        1,
        random ->
            new DoubleSupplier() {
              private double n = n0;

              @Override
              public double getAsDouble() {
                n = n == 0 ? 0 : step.next(n, random);
                return n;
              }
            });
  }

  private interface YearStep {
    double next(double n, RandomStream random);
  }
}
