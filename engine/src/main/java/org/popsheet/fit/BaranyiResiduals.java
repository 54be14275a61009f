package org.popsheet.fit;

import org.popsheet.internal.support.math.Residuals;

/**
 * The Baranyi curve against the logarithms of counts. Its parameters are ln N0, ln r, ln K and the
 * lag, with time running from 0 to 1 over the counts.
 */
final class BaranyiResiduals implements Residuals {
  static final int SIZE = 0;
  static final int RATE = 1;
  static final int CAPACITY = 2;
  static final int LAG = 3;

  final double[] times;
  final double[] logs;

  BaranyiResiduals(double[] times, double[] logs) {
    this.times = times;
    this.logs = logs;
  }

  @Override
  public int size() {
    return times.length;
  }

  /** 1/N = (1/G)/N0 + (1 − 1/G)/K, where G = 1 + e^(r(t − lag))(1 − e^(−rt)) is free growth. */
  @Override
  public void evaluate(double[] p, double[] residuals, double[][] jacobian) {
    double rate = Math.exp(p[RATE]);
    for (int i = 0; i < times.length; i++) {
      double[] row = jacobian[i];
      if (times[i] == 0) {
        residuals[i] = p[SIZE] - logs[i];
        row[SIZE] = 1;
        row[RATE] = row[CAPACITY] = row[LAG] = 0;
        continue;
      }
      double x = rate * times[i];
      double risen = -Math.expm1(-x);
      double logGain = x - rate * p[LAG] + Math.log(risen); // ln(G − 1)
      double logCrowding = logGain + p[SIZE] - p[CAPACITY];
      double logGrowth = logOnePlusExp(logGain);
      double logBrake = logOnePlusExp(logCrowding);
      double crowded = Math.exp(logCrowding - logBrake);
      double byLogGain = Math.exp(logGain - logGrowth) - crowded;
      residuals[i] = p[SIZE] + logGrowth - logBrake - logs[i];
      row[SIZE] = 1 - crowded;
      row[RATE] = byLogGain * (x / risen - rate * p[LAG]);
      row[CAPACITY] = crowded;
      row[LAG] = -byLogGain * rate;
    }
  }

  private static double logOnePlusExp(double x) {
    return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
  }
}
