package org.popsheet.growth;

import org.popsheet.DomainException;
import org.popsheet.internal.math.Check;
import org.popsheet.internal.text.Texts;

/** Growth by a constant factor λ in each unit of time. */
public final class Geometric {
  private static final Texts TEXTS = Texts.of(Geometric.class, "errors");

  private Geometric() {}

  /** Returns ln 2/ln λ, for λ &gt; 1. */
  public static double doublingTime(double lambda) {
    if (!(Check.positive("lambda", lambda) > 1)) {
      throw new DomainException(TEXTS.get("neverDoubles", lambda));
    }
    return Math.log(2) / Math.log(lambda);
  }
}
