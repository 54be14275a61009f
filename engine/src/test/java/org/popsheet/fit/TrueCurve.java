package org.popsheet.fit;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A curve as the textbooks write it, which shares no code with the fit. */
record TrueCurve(Curve kind, double n0, double r, double k, double theta) {
  /** A curve that changes well within the times 0 to 10: up to K, down to K, or down from K. */
  static TrueCurve draw(Curve kind, Random random) {
    double k = Math.exp(random.nextDouble(-5, 15));
    double theta = kind == Curve.THETA_LOGISTIC ? Math.exp(random.nextDouble(-1, 1)) : 1;
    double r = random.nextDouble(0.4, 1.2);
    return switch (random.nextInt(4)) {
      case 0 -> new TrueCurve(kind, k * random.nextDouble(1.5, 5), r / 2 / theta, k, theta);
      case 1 -> new TrueCurve(kind, k * random.nextDouble(0.9, 0.98), -r / theta, k, theta);
      default -> new TrueCurve(kind, k * random.nextDouble(0.01, 0.2), r, k, theta);
    };
  }

  static double[] times(int count) {
    return IntStream.range(0, count).mapToDouble(i -> 10.0 * i / (count - 1)).toArray();
  }

  double at(double t) {
    return switch (kind) {
      case EXPONENTIAL -> n0 * Math.exp(r * t);
      case GOMPERTZ -> k * Math.exp(Math.log(n0 / k) * Math.exp(-r * t));
      case LOGISTIC, THETA_LOGISTIC ->
          k / Math.pow(1 + (Math.pow(k / n0, theta) - 1) * Math.exp(-r * theta * t), 1 / theta);
    };
  }

  /** Counts with a scatter that is a share of their size. */
  double[] counts(double[] times, double scatter, Random random) {
    return Arrays.stream(times)
        .map(t -> at(t) * Math.exp(scatter * random.nextGaussian()))
        .toArray();
  }

  double squares(double[] times, double[] counts) {
    return IntStream.range(0, times.length)
        .mapToDouble(i -> Math.pow(counts[i] - at(times[i]), 2))
        .sum();
  }
}
