package org.popsheet.stochastic;

/**
 * Poisson and binomial numbers, in a time that does not grow with the mean: by inversion for a
 * small mean, and otherwise by Hörmann's (1993) transformed rejection, PTRS and BTRS. The letters
 * and the constants in those two methods are his.
 */
final class CountSampler {
  /** Transformed rejection is valid from this mean on. */
  private static final double LARGE_MEAN = 10;

  /** From here on, four terms of Stirling's series give ln k! to 1e-14. */
  private static final int LARGE_COUNT = 16;

  private CountSampler() {}

  /** For a finite mean of 0 or more. */
  static double poisson(RandomStream random, double mean) {
    if (mean >= LARGE_MEAN) {
      return largePoisson(random, mean);
    }
    double left = random.nextUniform();
    double chance = StrictMath.exp(-mean);
    int k = 0;
    while (left > chance && chance > 0) {
      left -= chance;
      k++;
      chance *= mean / k;
    }
    return k;
  }

  /** For a whole n of 0 or more, and p from 0 to 1. */
  static double binomial(RandomStream random, double n, double p) {
    if (p > 0.5) {
      return n - binomial(random, n, 1 - p);
    } else if (n * p >= LARGE_MEAN) {
      return largeBinomial(random, n, p);
    }
    double left = random.nextUniform();
    double chance = StrictMath.exp(n * StrictMath.log1p(-p));
    int k = 0;
    while (left > chance && chance > 0 && k < n) {
      left -= chance;
      chance *= (n - k) * p / ((k + 1) * (1 - p));
      k++;
    }
    return k;
  }

  private static double largePoisson(RandomStream random, double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double inverseAlpha = 1.1239 + 1.1328 / (b - 3.4);
    double vr = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = random.nextUniform() - 0.5;
      double v = random.nextUniform();
      double us = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / us + b) * u + mean + 0.43);
      if (us >= 0.07 && v <= vr) {
        return k;
      } else if (k >= 0
          && (us >= 0.013 || v <= us)
          && StrictMath.log(v * inverseAlpha / (a / (us * us) + b)) <= logPoisson(k, mean)) {
        return k;
      }
    }
  }

  private static double largeBinomial(RandomStream random, double n, double p) {
    double deviation = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double alpha = (2.83 + 5.1 / b) * deviation;
    double vr = 0.92 - 4.2 / b;
    double mode = Math.floor((n + 1) * p);
    while (true) {
      double u = random.nextUniform() - 0.5;
      double v = random.nextUniform();
      double us = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / us + b) * u + n * p + 0.5);
      if (k < 0 || k > n) {
        continue;
      }
      if ((us >= 0.07 && v <= vr)
          || StrictMath.log(v * alpha / (a / (us * us) + b))
              <= logBinomial(k, n, p) - logBinomial(mode, n, p)) {
        return k;
      }
    }
  }

  /** But for a constant: a binomial count is one of two Poisson counts whose sum is n. */
  private static double logBinomial(double k, double n, double p) {
    return logPoisson(k, n * p) + logPoisson(n - k, n * (1 - p));
  }

  /** ln of the chance of k, arranged so that terms the size of k·ln k never have to cancel. */
  private static double logPoisson(double k, double mean) {
    if (k < LARGE_COUNT) {
      double factorial = 1;
      for (int i = 2; i <= k; i++) {
        factorial *= i;
      }
      return k * StrictMath.log(mean) - mean - StrictMath.log(factorial);
    }
    double square = k * k;
    double series =
        (1.0 / 12 - (1.0 / 360 - (1.0 / 1260 - 1 / (1680 * square)) / square) / square) / k;
    double excess = k - mean;
    return excess
        - k * StrictMath.log1p(excess / mean)
        - 0.5 * StrictMath.log(2 * Math.PI * k)
        - series;
  }
}
