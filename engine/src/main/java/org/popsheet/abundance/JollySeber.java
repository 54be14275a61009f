package org.popsheet.abundance;

import java.util.Objects;
import java.util.OptionalDouble;
import org.popsheet.DomainException;
import org.popsheet.internal.support.text.Texts;

/**
 * An open population's size and survival from capture histories (Jolly 1965; Seber 1965), in the
 * forms corrected for bias. A sample catches n animals, m of them marked, and releases them all; R
 * of those are caught again; and Z others are caught both before and after it. The marks at large
 * are then M = m + (n + 1)Z/(R + 1). Immutable.
 */
public final class JollySeber {
  private static final Texts TEXTS = Texts.of(JollySeber.class, "errors");
  private static final int MIN_SAMPLES = 3;

  private final int[] caught;
  private final int[] marked;
  private final int[] caughtAgain;
  private final int[] missed;

  private JollySeber(double[][] histories, int samples) {
    caught = new int[samples];
    marked = new int[samples];
    caughtAgain = new int[samples];
    missed = new int[samples];
    for (int animal = 0; animal < histories.length; animal++) {
      double[] history = histories[animal];
      if (history.length != samples) {
        throw TEXTS.refusal("historyLength", animal + 1, history.length, samples);
      }
      int previous = -1;
      for (int i = 0; i < samples; i++) {
        if (history[i] == 1) {
          count(previous, i);
          previous = i;
        } else if (history[i] != 0) {
          throw TEXTS.refusal("notBinary", animal + 1, i + 1, history[i]);
        }
      }
    }
  }

  /**
   * Tallies a study.
   *
   * @param histories for each animal, 1 or 0 for each of three or more samples: caught or not
   * @return the estimates
   * @throws DomainException if the histories are not as said
   */
  public static JollySeber of(double[]... histories) {
    int samples = histories.length == 0 ? 0 : histories[0].length;
    if (samples < MIN_SAMPLES) {
      throw TEXTS.refusal("fewSamples", samples, MIN_SAMPLES);
    }
    return new JollySeber(histories, samples);
  }

  /** Returns the number of samples. */
  public int samples() {
    return caught.length;
  }

  /**
   * Returns the size M(n + 1)/(m + 1) at a sample, counted from 0. The first and the last have
   * none, nor has one with no catch or no known marks at large.
   */
  public OptionalDouble size(int sample) {
    double marks = marksAtLarge(Objects.checkIndex(sample, samples()));
    return marks > 0
        ? OptionalDouble.of(marks * (caught[sample] + 1) / (marked[sample] + 1))
        : OptionalDouble.empty();
  }

  /**
   * Returns the survival M′/(M + n − m) from a sample, counted from 0, to the next. It may exceed
   * 1. The last two samples have none, nor has an interval with no catch at one of its ends.
   */
  public OptionalDouble survival(int sample) {
    double released =
        marksAtLarge(Objects.checkIndex(sample, samples())) + caught[sample] - marked[sample];
    double survival = marksAtLarge(sample + 1) / released;
    return Double.isNaN(survival) ? OptionalDouble.empty() : OptionalDouble.of(survival);
  }

  /** NaN where they cannot be estimated. */
  private double marksAtLarge(int sample) {
    return sample >= samples() - 1 || caught[sample] == 0
        ? Double.NaN
        : marked[sample] + (caught[sample] + 1.0) * missed[sample] / (caughtAgain[sample] + 1);
  }

  /** Counts one capture, of an animal last caught in {@code previous}, or in -1 if never. */
  private void count(int previous, int sample) {
    caught[sample]++;
    if (previous >= 0) {
      marked[sample]++;
      caughtAgain[previous]++;
      for (int between = previous + 1; between < sample; between++) {
        missed[between]++;
      }
    }
  }
}
