package org.popsheet.workbook.spreadsheet.eval;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The hyperbolic and normal functions, which in POI lose digits near 0 or fail far from it. */
final class Elementary {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Elementary() {}

  static @Nullable Builtin find(String name) {
    return switch (name) {
      case "SINH" -> Builtin.ofNumbers(1, x -> Math.sinh(x[0]));
      case "COSH" -> Builtin.ofNumbers(1, x -> Math.cosh(x[0]));
      case "TANH" -> Builtin.ofNumbers(1, x -> Math.tanh(x[0]));
      case "ASINH" -> Builtin.ofNumbers(1, x -> FastMath.asinh(x[0]));
      case "ATANH" -> Builtin.ofNumbers(1, x -> FastMath.atanh(x[0]));
      case "NORMSDIST" -> Builtin.ofNumbers(1, x -> normal(x[0], 1, true));
      case "NORM.S.DIST" -> Builtin.ofNumbers(2, x -> normal(x[0], 1, x[1] != 0));
      case "NORMDIST", "NORM.DIST" ->
          Builtin.ofNumbers(4, x -> normal(x[0] - x[1], x[2], x[3] != 0));
      default -> null;
    };
  }

  private static double normal(double distance, double deviation, boolean cumulative) {
    double z = deviation > 0 ? distance / deviation : Double.NaN;
    return cumulative
        ? Erf.erfc(-z / ROOT_TWO) / 2
        : Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
  }
}
