package org.popsheet.fit;

/**
 * The best of the curves that r = ±∞ leaves, found exactly: level, then any size at one time, then
 * zero; or any size at the high end, then level.
 *
 * @param index the point that is on neither level
 */
record StepLimitFit(OrientedCounts side, int index, double level, double squares) {
  static StepLimitFit best(ScaledCounts series) {
    StepLimitFit rising = best(series.rising);
    StepLimitFit falling = best(series.falling);
    return falling.squares < rising.squares ? falling : rising;
  }

  private static StepLimitFit best(OrientedCounts side) {
    int n = side.length();
    double[] tail = new double[n + 1];
    WeightedMoments rest = new WeightedMoments();
    for (int i = n - 1; i > 0; i--) {
      tail[i] = tail[i + 1] + side.weight[i] * side.size[i] * side.size[i];
      rest.add(side.size[i], side.weight[i]);
    }
    // One of the two ends is at least as high as the mean of the rest, or the loop finds a step.
    StepLimitFit best =
        new StepLimitFit(side, 0, side.size[0], side.size[0] >= rest.mean ? rest.squares : tail[1]);
    WeightedMoments head = new WeightedMoments();
    for (int i = 1; i < n; i++) {
      head.add(side.size[i - 1], side.weight[i - 1]);
      double squares = head.squares + tail[i + 1];
      if (side.size[i] <= head.mean && squares < best.squares) {
        best = new StepLimitFit(side, i, head.mean, squares);
      }
    }
    return best;
  }

  double time() {
    return side.timeAt(side.distance[index]);
  }

  /** A curve that makes this jump in about so many intervals. */
  CandidateCurve smoothed(double theta, double intervals) {
    double steepness = 2 / (intervals * side.gapAfter(Math.max(0, index - 1)));
    if (index == 0) {
      return new CandidateCurve(side, level, Math.log(steepness), -steepness, theta, squares);
    }
    double rho = steepness * Math.max(1, theta);
    double sigma = Math.log(steepness) - rho * side.distance[index];
    return new CandidateCurve(side, level, sigma, rho, theta, squares);
  }
}
