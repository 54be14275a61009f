package org.popsheet.fit;

import java.util.Arrays;

/**
 * The counts in order from the first time or from the last, with time rescaled to a distance from 0
 * to 1. Every curve is monotone, so from its high end it falls; running time backwards makes a
 * rising curve a falling one, and one search serves both.
 */
final class OrientedCounts {
  /** A longer series is searched through this many bins of equal count, and as many by width. */
  private static final int BINS = 64;

  /** Keeps finite the grids of rates, which reach up to the inverse of a gap. */
  private static final double MIN_GAP = 1e-12;

  /** The time at distance 0. */
  final double origin;

  /** The time in one unit of distance, which is negative if the curve rises. */
  final double span;

  /** From 0 to 1, in order. */
  final double[] distance;

  final double[] size;
  final double[] weight;

  private OrientedCounts(
      double origin, double span, double[] distance, double[] size, double[] weight) {
    this.origin = origin;
    this.span = span;
    this.distance = distance;
    this.size = size;
    this.weight = weight;
  }

  static OrientedCounts of(double[] times, double[] sizes, double[] weights, boolean backwards) {
    int n = times.length;
    double origin = times[backwards ? n - 1 : 0];
    double span = times[backwards ? 0 : n - 1] - origin;
    OrientedCounts counts =
        new OrientedCounts(origin, span, new double[n], new double[n], new double[n]);
    for (int i = 0; i < n; i++) {
      int from = backwards ? n - 1 - i : i;
      counts.distance[i] = counts.distanceOf(times[from]);
      counts.size[i] = sizes[from];
      counts.weight[i] = weights[from];
    }
    return counts;
  }

  int length() {
    return distance.length;
  }

  double distanceOf(double time) {
    return (time - origin) / span;
  }

  double timeAt(double at) {
    return origin + at * span;
  }

  /** The distance from one point to the next, but at least {@link #MIN_GAP}. */
  double gapAfter(int i) {
    return Math.max(distance[i + 1] - distance[i], MIN_GAP);
  }

  /** A sum of squares that no falling curve gets below: that of the clearest rise. */
  double squaresLowerBound() {
    double weights = 0;
    double sum = 0;
    for (int i = 0; i < length(); i++) {
      weights += weight[i];
      sum += weight[i] * size[i];
    }
    double before = 0;
    double shortfall = 0;
    double least = 0;
    for (int i = 0; i < length() - 1; i++) {
      before += weight[i];
      shortfall += weight[i] * (sum / weights - size[i]);
      if (shortfall > 0) {
        least = Math.max(least, shortfall * shortfall * weights / (before * (weights - before)));
      }
    }
    return least;
  }

  boolean isLong() {
    return length() > 2 * BINS;
  }

  /** This series if it is short, otherwise the means of its neighbouring points. */
  OrientedCounts coarse() {
    if (!isLong()) {
      return this;
    }
    double[][] bins = new double[3][2 * BINS + 2];
    int count = 0;
    for (int i = 0; i < length(); count++) {
      WeightedMoments at = new WeightedMoments();
      WeightedMoments mean = new WeightedMoments();
      int first = i;
      while (i < length()
          && i - first <= length() / BINS
          && distance[i] - distance[first] <= 1.0 / BINS) {
        at.add(distance[i], weight[i]);
        mean.add(size[i], weight[i]);
        i++;
      }
      bins[0][count] = at.mean;
      bins[1][count] = mean.mean;
      bins[2][count] = mean.weight;
    }
    int n = count;
    Arrays.setAll(bins, k -> Arrays.copyOf(bins[k], n));
    return new OrientedCounts(origin, span, bins[0], bins[1], bins[2]);
  }
}
