package org.popsheet.fit;

/**
 * The best step function, which is what a growth curve becomes as r goes to ±∞. Counts such as 0,
 * 0, 40, 100, 100 fit one better than any finite r. It is found exactly, in one of two shapes:
 * level, then any size at one time, then zero; or any size at the high end, then level.
 *
 * @param index the point that is on neither level
 */
record StepLimitFit(OrientedCounts counts, int index, double level, double squares) {
  static StepLimitFit best(ScaledCounts series) {
    StepLimitFit rising = best(series.rising);
    StepLimitFit falling = best(series.falling);
    return falling.squares < rising.squares ? falling : rising;
  }

  private static StepLimitFit best(OrientedCounts counts) {
    int n = counts.length();
    double[] tail = new double[n + 1];
    WeightedMoments rest = new WeightedMoments();
    for (int i = n - 1; i > 0; i--) {
      tail[i] = tail[i + 1] + counts.weight[i] * counts.size[i] * counts.size[i];
      rest.add(counts.size[i], counts.weight[i]);
    }
    // One of the two ends is at least as high as the mean of the rest, or the loop finds a step.
    StepLimitFit best =
        new StepLimitFit(
            counts, 0, counts.size[0], counts.size[0] >= rest.mean ? rest.squares : tail[1]);
    WeightedMoments head = new WeightedMoments();
    for (int i = 1; i < n; i++) {
      head.add(counts.size[i - 1], counts.weight[i - 1]);
      double belowZero = Math.min(0, counts.size[i]); // No curve reaches such a reading.
      double squares = head.squares + tail[i + 1] + counts.weight[i] * belowZero * belowZero;
      if (counts.size[i] <= head.mean && squares < best.squares) {
        best = new StepLimitFit(counts, i, head.mean, squares);
      }
    }
    return best;
  }

  double time() {
    return counts.timeAt(counts.distance[index]);
  }

  /** A curve that makes this step in about so many intervals. */
  CandidateCurve smoothed(double theta, double intervals) {
    double steepness = 2 / (intervals * counts.gapAfter(Math.max(0, index - 1)));
    if (index == 0) {
      return new CandidateCurve(counts, level, Math.log(steepness), -steepness, theta, squares);
    }
    double rho = steepness * Math.max(1, theta);
    double sigma = Math.log(steepness) - rho * counts.distance[index];
    return new CandidateCurve(counts, level, sigma, rho, theta, squares);
  }
}
