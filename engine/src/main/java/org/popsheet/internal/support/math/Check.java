package org.popsheet.internal.support.math;

import org.popsheet.internal.support.text.Texts;

/** Domain checks. Each returns its argument, and NaN and the infinities fail them all. */
public final class Check {
  static final Texts TEXTS = Texts.of(Check.class, "check");

  private Check() {}

  public static double finite(String name, double value) {
    return require(Double.isFinite(value), "finite", name, value);
  }

  public static double nonNegative(String name, double value) {
    return require(finite(name, value) >= 0, "nonNegative", name, value);
  }

  public static double positive(String name, double value) {
    return require(finite(name, value) > 0, "positive", name, value);
  }

  /** A model's result, which must not have overflowed. */
  public static double result(double value) {
    if (!Double.isFinite(value)) {
      throw TEXTS.refusal("overflow");
    }
    return value;
  }

  private static double require(boolean holds, String key, String name, double value) {
    if (!holds) {
      throw TEXTS.refusal(key, name, value);
    }
    return value;
  }
}
