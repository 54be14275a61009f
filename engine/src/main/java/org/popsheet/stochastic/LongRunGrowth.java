package org.popsheet.stochastic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.text.Texts;

/**
 * Estimates ln λs from one long run, in batches, until its standard error is small enough.
 *
 * <p>Each batch uses every matrix equally often, in a shuffled order. That removes the largest
 * source of error, a chance excess of good or bad years, and leaves a bias of the order of one over
 * the batch's length.
 */
final class LongRunGrowth {
  private static final Texts TEXTS = Texts.of(RandomMatrices.class, "errors");

  private static final int BATCH_YEARS = 20_000;

  /** Enough for the batches' spread to be a fair guide to the error. */
  private static final int MIN_BATCHES = 16;

  /** A fifth of the error of 0.001 that is promised. */
  private static final double STANDARD_ERROR = 2e-4;

  /** These bound the time to a few seconds. The work is in multiplications. */
  private static final int MAX_BATCHES = 1000;

  private static final double MAX_WORK = 4e9;

  private final double[][][] matrices;
  private final RandomStream random = new RandomStream(0, 0);
  private final int[] order;
  private final StageVector shares;

  LongRunGrowth(double[][][] matrices) {
    this.matrices = matrices;
    int each = (BATCH_YEARS - 1) / matrices.length + 1;
    order = IntStream.range(0, each * matrices.length).map(i -> i % matrices.length).toArray();
    double[] even = new double[matrices[0].length];
    Arrays.fill(even, 1.0 / even.length);
    shares = new StageVector(even);
  }

  double estimate() {
    double stages = matrices[0].length;
    double allowed = Math.min(MAX_BATCHES, MAX_WORK / (stages * stages * order.length));
    if (allowed < MIN_BATCHES) {
      throw TEXTS.refusal("tooManyStages", stages);
    }
    batch(); // Forgets the start.
    double mean = 0;
    double squares = 0;
    for (int n = 1; ; n++) {
      double growth = batch();
      double deviation = growth - mean;
      mean += deviation / n;
      squares += deviation * (growth - mean);
      if (n >= MIN_BATCHES) {
        double needed = squares / (n - 1) / (STANDARD_ERROR * STANDARD_ERROR);
        if (needed <= n) {
          return mean;
        } else if (needed > allowed) {
          throw TEXTS.refusal("tooVariable");
        }
      }
    }
  }

  /** The mean growth of ln N over the next batch of years. */
  private double batch() {
    double sum = 0;
    for (int i = 0; i < order.length; i++) {
      int drawn = i + random.nextIndex(order.length - i);
      int matrix = order[drawn];
      order[drawn] = order[i];
      order[i] = matrix;
      double growth = Check.result(shares.project(matrices[matrix]));
      if (growth == 0) {
        throw TEXTS.refusal("diesOut");
      }
      shares.normalize(growth);
      sum += StrictMath.log(growth);
    }
    return sum / order.length;
  }
}
