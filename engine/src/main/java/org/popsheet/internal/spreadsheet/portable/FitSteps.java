package org.popsheet.internal.spreadsheet.portable;

import java.util.Map;

/** What differs between the portable fits of two kinds of curve to a {@link FitSeries}. */
interface FitSteps {
  /** How many parameters the curve has. */
  int parameters();

  /**
   * Writes the steps that all outputs share. They define {@code squares}, the least sum of squares
   * of y; {@code nextStep}, by how much the scaled parameters may still be out; and {@code proved},
   * whether the curve is the one that the function gives. They may use {@code rounding}, the noise
   * in a sum of squares.
   */
  void search(NamedSteps steps);

  /**
   * The formulas of the curve's own outputs, by name. They may use {@code v0}, the distance of t0,
   * and {@code variance}, that of y about the curve. That of seN0 may use {@code N0}.
   */
  Map<String, String> outputs();
}
