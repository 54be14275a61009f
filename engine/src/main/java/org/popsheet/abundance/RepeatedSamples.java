package org.popsheet.abundance;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.WholeNumbers;
import org.popsheet.internal.support.text.Texts;

/**
 * A closed population sampled many times. Each sample catches C animals, of which R bear a mark,
 * while M marks are at large: the sum of released − recaptured over the earlier samples. Immutable.
 * A method throws {@link DomainException} where its question has no answer.
 */
public final class RepeatedSamples {
  private static final Texts TEXTS = Texts.of(RepeatedSamples.class, "errors");

  /** The upper end of a two-sided 95% interval. */
  private static final double QUANTILE = 0.975;

  private static final double QUANTILE_ACCURACY = 1e-13;

  private final double[] c;
  private final double[] r;
  private final double[] m;

  private RepeatedSamples(double[] caught, double[] recaptured, double[] released) {
    c = counts("caught", caught);
    r = counts("recaptured", recaptured);
    m = new double[c.length];
    double[] returned = counts("released", released);
    double atLarge = 0;
    for (int i = 0; i < c.length; i++) {
      if (r[i] > c[i]) {
        throw TEXTS.refusal("aboveCaught", "recaptured", i + 1, r[i], c[i]);
      } else if (returned[i] > c[i]) {
        throw TEXTS.refusal("aboveCaught", "released", i + 1, returned[i], c[i]);
      } else if (r[i] > atLarge) {
        throw TEXTS.refusal("aboveMarks", i + 1, r[i], atLarge);
      }
      m[i] = atLarge;
      atLarge += returned[i] - r[i];
    }
    if (sum(i -> r[i]) == 0) {
      throw TEXTS.refusal("noRecaptures");
    }
  }

  /**
   * Returns the study with these whole counts, one of each for every sample, in order.
   *
   * @param caught all the animals in each sample
   * @param recaptured those that already bore a mark; at least one in the whole study
   * @param released those let go with a mark, old or new: {@code caught}, if none was lost
   * @return the study
   */
  public static RepeatedSamples of(double[] caught, double[] recaptured, double[] released) {
    if (recaptured.length != caught.length) {
      throw TEXTS.refusal("lengths", "caught", caught.length, "recaptured", recaptured.length);
    } else if (released.length != caught.length) {
      throw TEXTS.refusal("lengths", "caught", caught.length, "released", released.length);
    } else if (caught.length < 2) {
      throw TEXTS.refusal("fewSamples", caught.length, 2);
    }
    return new RepeatedSamples(caught, recaptured, released);
  }

  /** Returns Schnabel's (1938) estimate, ΣCM/ΣR. */
  public double schnabel() {
    return sum(i -> c[i] * m[i]) / sum(i -> r[i]);
  }

  /** Returns Schumacher and Eschmeyer's (1943) estimate, ΣCM²/ΣRM. */
  public double schumacher() {
    return weight() / sum(i -> r[i] * m[i]);
  }

  /** Returns the lower end of the 95% interval of {@link #schumacher}, which needs 3 samples. */
  public double schumacherLow() {
    return 1 / (1 / schumacher() + margin());
  }

  /** Returns the upper end of that interval, unless the data leave it open. */
  public double schumacherHigh() {
    double inverse = 1 / schumacher() - margin();
    if (!(inverse > 0)) {
      throw TEXTS.refusal("openAbove");
    }
    return 1 / inverse;
  }

  /** Half the interval of 1/N, the slope of R/C on M. A sample that caught nothing has no R/C. */
  private double margin() {
    long samples = Arrays.stream(c).filter(caught -> caught > 0).count();
    if (samples < 3) {
      throw TEXTS.refusal("fewForInterval", samples);
    }
    double slope = 1 / schumacher();
    double squares = sum(i -> c[i] == 0 ? 0 : Math.pow(r[i] - slope * c[i] * m[i], 2) / c[i]);
    double freedom = samples - 2.0;
    return new TDistribution(null, freedom, QUANTILE_ACCURACY)
            .inverseCumulativeProbability(QUANTILE)
        * Math.sqrt(squares / freedom / weight());
  }

  private double weight() {
    return sum(i -> c[i] * m[i] * m[i]);
  }

  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, c.length).mapToDouble(term).sum();
  }

  /** A copy of one count for each sample, checked. */
  static double[] counts(String name, double[] values) {
    double[] counts = new double[values.length];
    Arrays.setAll(
        counts, i -> WholeNumbers.check(TEXTS.get("inSample", name, i + 1), values[i], 0));
    return counts;
  }
}
