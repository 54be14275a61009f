package org.popsheet.fit;

import static org.popsheet.fit.GrowthFit.TEXTS;

import java.util.Arrays;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Pairs;

/**
 * The data of a fit, checked, sorted by time and divided by the largest count. Counts at the same
 * time are pooled into their mean, weighted by their number.
 */
final class ScaledCounts {
  /** Readings this share of the largest below 0 are noise around a blank that was subtracted. */
  private static final double MAX_NOISE_BELOW_ZERO = 0.05;

  final int observations;

  /** The largest count, which is the unit of all sizes in the search. */
  final double unit;

  /** The sum of squares about the mean of each time, which no curve can remove. */
  final double within;

  /** The sum of squares about the mean of all. */
  final double total;

  final OrientedCounts rising;
  final OrientedCounts falling;

  ScaledCounts(double[] times, double[] counts, Curve curve) {
    if (times.length != counts.length) {
      throw TEXTS.refusal("lengths", times.length, counts.length);
    }
    observations = times.length;
    double largest = 0;
    for (int i = 0; i < observations; i++) {
      Check.finite("times", times[i]);
      largest = Math.max(largest, Check.finite("counts", counts[i]));
    }
    for (int i = 0; i < observations; i++) {
      if (counts[i] < -MAX_NOISE_BELOW_ZERO * largest) {
        throw TEXTS.refusal("negative", counts[i], times[i]);
      }
    }
    unit = largest;
    double[][] sorted = Pairs.sorted(times, counts);
    double[] time = new double[observations];
    double[] mean = new double[observations];
    double[] weight = new double[observations];
    WeightedMoments all = new WeightedMoments();
    double scatter = 0;
    int distinct = 0;
    for (int i = 0; i < observations; distinct++) {
      time[distinct] = sorted[0][i];
      WeightedMoments pooled = new WeightedMoments();
      for (; i < observations && sorted[0][i] == time[distinct]; i++) {
        pooled.add(sorted[1][i] / unit, 1);
        all.add(sorted[1][i] / unit, 1);
      }
      mean[distinct] = pooled.mean;
      weight[distinct] = pooled.weight;
      scatter += pooled.squares;
    }
    if (distinct < curve.parameters()) {
      throw TEXTS.refusal("tooFew", distinct, curve.parameters());
    }
    within = scatter;
    total = all.squares;
    if (unit == 0 || (total == 0 && curve != Curve.EXPONENTIAL)) {
      throw TEXTS.refusal("allEqual", unit);
    }
    if (!Double.isFinite(time[distinct - 1] - time[0])) {
      throw TEXTS.refusal("span", time[0], time[distinct - 1]);
    }
    time = Arrays.copyOf(time, distinct);
    falling = OrientedCounts.of(time, mean, weight, false);
    rising = OrientedCounts.of(time, mean, weight, true);
  }
}
