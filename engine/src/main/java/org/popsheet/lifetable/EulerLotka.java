package org.popsheet.lifetable;

import java.util.stream.IntStream;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.text.Texts;

/** Solves Σ l(x)b(x)e^(−rx) = 1 for r. */
final class EulerLotka {
  private static final Texts TEXTS = Texts.of(EulerLotka.class, "errors");
  private static final int MAX_ITERATIONS = 2000;

  /** A sum this close to 1 differs from it only by rounding. */
  private static final double ROUNDING = 1e-15;

  private EulerLotka() {}

  /**
   * Newton's method on the logarithm of the sum, which is convex and falls with r. It starts from
   * the largest r at which one age alone would be enough, so it climbs to the root without
   * overshooting, needs no bracket, and meets no term above 1.
   */
  static double solve(double[] ages, double[] offspring) {
    double atBirth = ages[0] == 0 ? offspring[0] : 0;
    int[] fertile =
        IntStream.range(0, ages.length).filter(i -> ages[i] > 0 && offspring[i] > 0).toArray();
    if (fertile.length == 0) {
      throw TEXTS.refusal(atBirth == 0 ? "barren" : "onlyNewborns");
    }
    if (atBirth >= 1) {
      throw TEXTS.refusal("newbornsReplace", atBirth);
    }
    double[] logs = new double[ages.length];
    double r = Double.NEGATIVE_INFINITY;
    for (int i : fertile) {
      logs[i] = Math.log(offspring[i]) - Math.log1p(-atBirth);
      r = Math.max(r, logs[i] / ages[i]);
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double sum = 0;
      double moment = 0;
      for (int i : fertile) {
        double term = Math.exp(logs[i] - r * ages[i]);
        sum += term;
        moment += term * ages[i];
      }
      double next = Check.result(r + Math.log(sum) * sum / Check.result(moment));
      if (sum - 1 < ROUNDING || next <= r) {
        return next;
      }
      r = next;
    }
    throw TEXTS.refusal("unsolved");
  }
}
