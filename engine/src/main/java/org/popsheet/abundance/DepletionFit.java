package org.popsheet.abundance;

import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.text.Texts;

/**
 * A closed population fished down: catch/effort = q(N₀ − the sum of earlier catches), fitted by
 * least squares (Leslie and Davis 1939). Immutable.
 */
public final class DepletionFit {
  private static final Texts TEXTS = Texts.of(DepletionFit.class, "errors");

  /** A fall in catch per effort that is below this share of it is only rounding. */
  private static final double LEAST_FALL = 1e-12;

  private final double initialSize;
  private final double catchability;

  private DepletionFit(double initialSize, double catchability) {
    this.initialSize = initialSize;
    this.catchability = catchability;
  }

  /**
   * Fits the line.
   *
   * @param catches of two or more samples, in order, as numbers or weights of 0 or more
   * @param efforts one for each catch, above 0
   * @return the fit
   * @throws DomainException if the data are not as said, or catch per effort does not fall
   */
  public static DepletionFit of(double[] catches, double[] efforts) {
    if (catches.length != efforts.length) {
      throw TEXTS.refusal("lengths", "catch", catches.length, "effort", efforts.length);
    } else if (catches.length < 2) {
      throw TEXTS.refusal("fewSamples", catches.length, 2);
    }
    SimpleRegression line = new SimpleRegression();
    double removed = 0;
    for (int i = 0; i < catches.length; i++) {
      if (Check.finite("catch", catches[i]) < 0) {
        throw TEXTS.refusal("negativeCatch", i + 1, catches[i]);
      } else if (Check.finite("effort", efforts[i]) <= 0) {
        throw TEXTS.refusal("noEffort", i + 1, efforts[i]);
      }
      line.addData(removed, Check.result(catches[i] / efforts[i]));
      removed += catches[i];
    }
    Check.result(line.getXSumSquares() + line.getSumOfCrossProducts());
    double q = -line.getSlope();
    if (!(q > 0 && q * removed > LEAST_FALL * line.getIntercept())) {
      throw TEXTS.refusal("noDepletion");
    }
    return new DepletionFit(Check.result(line.getIntercept() / q), q);
  }

  /** Returns N₀, the size before the first catch, in the unit of the catches. */
  public double initialSize() {
    return initialSize;
  }

  /** Returns q, the share of the population that one unit of effort takes. */
  public double catchability() {
    return catchability;
  }
}
