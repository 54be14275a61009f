package org.popsheet.abundance;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.WholeNumbers;
import org.popsheet.internal.support.text.Texts;

/**
 * A closed population sampled twice: M animals are marked, then C are caught, of which R bear a
 * mark. Immutable. A method throws {@link DomainException} where its question has no answer.
 */
public final class TwoSamples {
  private static final Texts TEXTS = Texts.of(TwoSamples.class, "errors");

  private final double m;
  private final double c;
  private final double r;

  private TwoSamples(double marked, double caught, double recaptured) {
    m = WholeNumbers.check("marked", marked, 1);
    c = WholeNumbers.check("caught", caught, 1);
    r = WholeNumbers.check("recaptured", recaptured, 0);
    if (r > Math.min(m, c)) {
      throw TEXTS.refusal("manyRecaptures", r, m, c);
    }
  }

  /** Returns the study with these whole counts: M, C ≥ 1, and R from 0 to the smaller of them. */
  public static TwoSamples of(double marked, double caught, double recaptured) {
    return new TwoSamples(marked, caught, recaptured);
  }

  /** Returns the Lincoln-Petersen estimate MC/R, for R &gt; 0. */
  public double petersen() {
    if (r == 0) {
      throw TEXTS.refusal("petersenInfinite");
    }
    return m * c / r;
  }

  /** Returns Chapman's (1951) less biased estimate, (M + 1)(C + 1)/(R + 1) − 1. */
  public double chapman() {
    return (m + 1) * (c + 1) / (r + 1) - 1;
  }

  /** Returns the standard error of {@link #chapman} (Seber 1970). */
  public double chapmanStandardError() {
    return Math.sqrt((m + 1) * (c + 1) * (m - r) * (c - r) / (r + 2)) / (r + 1);
  }
}
