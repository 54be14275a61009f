package org.popsheet.internal.support.math;

import org.popsheet.internal.support.text.Texts;

/** The domain check for counts of things, such as animals, years or runs. */
public final class WholeNumbers {
  /** A spreadsheet keeps 15 digits. */
  public static final double MAX = 1e15;

  private static final Texts TEXTS = Texts.of(WholeNumbers.class, "whole");

  private WholeNumbers() {}

  /**
   * The whole number from {@code least} to {@link #MAX} that a value is, but for rounding.
   *
   * @param name the argument's name, or a message that says which value this is
   */
  public static double check(Object name, double value, double least) {
    double whole = Math.rint(value);
    if (!(whole >= least
        && whole <= MAX
        && Differences.unlessRounding(value - whole, whole) == 0)) {
      throw TEXTS.refusal("whole", name, value, least);
    }
    return whole + 0.0; // Adding 0 turns -0 into 0.
  }
}
