package org.popsheet.workbook.spreadsheet.eval;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The hyperbolic and normal functions, which in POI lose digits near 0 or fail far from it. */
final class HyperbolicAndNormalFunctions {
  private static final double ROOT_TWO = Math.sqrt(2);

  private HyperbolicAndNormalFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "SINH" -> BuiltinFunction.ofNumbers(1, x -> Math.sinh(x[0]));
      case "COSH" -> BuiltinFunction.ofNumbers(1, x -> Math.cosh(x[0]));
      case "TANH" -> BuiltinFunction.ofNumbers(1, x -> Math.tanh(x[0]));
      case "ASINH" -> BuiltinFunction.ofNumbers(1, x -> FastMath.asinh(x[0]));
      case "ATANH" -> BuiltinFunction.ofNumbers(1, x -> FastMath.atanh(x[0]));
      case "NORMSDIST" -> BuiltinFunction.ofNumbers(1, x -> normal(x[0], 1, true));
      case "NORM.S.DIST" -> BuiltinFunction.ofNumbers(2, x -> normal(x[0], 1, x[1] != 0));
      case "NORMDIST", "NORM.DIST" ->
          BuiltinFunction.ofNumbers(4, x -> normal(x[0] - x[1], x[2], x[3] != 0));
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
