package org.popsheet.internal.support.math;

import java.util.function.DoubleUnaryOperator;

/** A size as a function of time that is found step by step, and keeps its work. For one thread. */
public interface Trajectory extends DoubleUnaryOperator {
  int MAX_STEPS = 1_000_000;

  /** A measure of both the memory held and the work done so far, in about a number stored. */
  long size();

  /** A time as a number of steps. */
  static int wholeSteps(double t) {
    double whole = Math.rint(Check.nonNegative("t", t));
    if (whole > MAX_STEPS || Differences.unlessRounding(t - whole, whole) != 0) {
      throw Check.TEXTS.refusal("steps", t);
    }
    return (int) whole;
  }
}
