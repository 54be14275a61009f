package org.popsheet.fit;

import static org.popsheet.fit.GrowthFit.TEXTS;

/** The best curve of its kind, in the units of the times and of the largest count. */
interface Solution {
  /**
   * A fitted quantity.
   *
   * @param spread its standard error for each unit of standard deviation in the counts
   */
  record Estimate(double value, double spread) {}

  /** The sum of squares about the mean size of each time. */
  double squares();

  Estimate sizeAt(double time);

  /** The size at a time from which the model's own function can draw the curve. */
  default Estimate start(double time) {
    return sizeAt(time);
  }

  Estimate rate();

  default Estimate capacity() {
    throw TEXTS.refusal("noSuchParameter", "K");
  }

  default Estimate theta() {
    throw TEXTS.refusal("noSuchParameter", "theta");
  }

  default double inflectionTime() {
    throw TEXTS.refusal("noSuchParameter", "tmid");
  }
}
