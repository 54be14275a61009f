package org.popsheet.interaction;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.popsheet.internal.support.text.Texts;

/**
 * Two populations, each of which changes at a rate per head that depends on both sizes.
 *
 * @param pace the larger of the rates that do not depend on the sizes, which sets the time scale
 */
record PairSystem(
    double start1,
    double start2,
    DoubleBinaryOperator perHead1,
    DoubleBinaryOperator perHead2,
    double pace) {
  private static final Texts TEXTS = Texts.of(PairSystem.class, "errors");

  /** The position, 0 or 1, of species 1 or 2. */
  static int index(double species) {
    if (species != 1 && species != 2) {
      throw TEXTS.refusal("species", species);
    }
    return (int) species - 1;
  }

  DoubleUnaryOperator trajectory(double species, TimeMode mode) {
    return switch (mode) {
      case CONTINUOUS -> new ContinuousPair(this, index(species));
      case DISCRETE -> new DiscretePair(this, index(species));
    };
  }
}
