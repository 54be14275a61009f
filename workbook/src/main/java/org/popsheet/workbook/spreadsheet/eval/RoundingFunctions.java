package org.popsheet.workbook.spreadsheet.eval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * ROUND, FLOOR, MOD and their kin. They round the 15 digits that a cell shows, and not the binary
 * number behind them, so that ROUND(1.005,2) is 1.01.
 */
final class RoundingFunctions {
  private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

  /** No number has a digit this far from the point. */
  private static final int MAX_PLACES = 400;

  /** Only a number this close to a whole one, relatively, can show as whole. */
  private static final double NEARLY_WHOLE = 1e-14;

  private RoundingFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "ROUND" -> toPlaces(RoundingMode.HALF_UP);
      case "ROUNDUP" -> toPlaces(RoundingMode.UP);
      case "ROUNDDOWN", "TRUNC" -> toPlaces(RoundingMode.DOWN);
      case "INT" -> BuiltinFunction.ofNumber(x -> Math.floor(shown(x)));
      case "EVEN" ->
          BuiltinFunction.ofNumber(x -> Math.copySign(2 * Math.ceil(Math.abs(x) / 2), x));
      case "ODD" ->
          BuiltinFunction.ofNumber(x -> Math.copySign(2 * Math.ceil((Math.abs(x) + 1) / 2) - 1, x));
      case "MOD" -> BuiltinFunction.numeric(2, call -> remainder(call.number(0), call.number(1)));
      case "QUOTIENT" ->
          BuiltinFunction.numeric(
              2, call -> truncate(BuiltinCall.divide(call.strictNumber(0), call.strictNumber(1))));
      case "MROUND" ->
          BuiltinFunction.numeric(
              2, call -> nearestMultiple(call.strictNumber(0), call.strictNumber(1)));
      case "FLOOR" ->
          BuiltinFunction.numeric(2, call -> signedMultiple(call.number(0), call.number(1), false));
      case "CEILING" ->
          BuiltinFunction.numeric(2, call -> signedMultiple(call.number(0), call.number(1), true));
      case "FLOOR.MATH" -> toMultiple(3, false);
      case "CEILING.MATH" -> toMultiple(3, true);
      case "FLOOR.PRECISE" -> toMultiple(2, false);
      case "CEILING.PRECISE", "ISO.CEILING" -> toMultiple(2, true);
      default -> null;
    };
  }

  /** The whole number that a number shows as, if it does; otherwise the number. */
  static double shown(double x) {
    double whole = Math.rint(x);
    return x != whole
            && Math.abs(x - whole) < NEARLY_WHOLE * Math.abs(x)
            && new BigDecimal(x, SHOWN_DIGITS).doubleValue() == whole
        ? whole
        : x;
  }

  static double truncate(double x) {
    return x < 0 ? Math.ceil(shown(x)) : Math.floor(shown(x));
  }

  static double round(double x, int places, RoundingMode mode) {
    BigDecimal digits = new BigDecimal(x, SHOWN_DIGITS);
    if (places >= 0 && x == Math.rint(x)) {
      return x;
    }
    return digits.setScale(Math.max(-MAX_PLACES, Math.min(places, MAX_PLACES)), mode).doubleValue();
  }

  private static BuiltinFunction toPlaces(RoundingMode mode) {
    return BuiltinFunction.numeric(1, 2, call -> round(call.number(0), call.integer(1, 0), mode));
  }

  /** It has the sign of the divisor. */
  private static double remainder(double x, double divisor) throws EvaluationException {
    BuiltinCall.require(divisor != 0, ErrorEval.DIV_ZERO);
    double rest = x % divisor;
    return rest != 0 && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
  }

  private static double nearestMultiple(double x, double step) throws EvaluationException {
    BuiltinCall.require(
        Math.signum(x) * Math.signum(step) >= 0 && (step == 0 || Double.isFinite(x / step)));
    return step == 0 ? 0 : step * round(x / step, 0, RoundingMode.HALF_UP);
  }

  private static double signedMultiple(double x, double step, boolean up)
      throws EvaluationException {
    BuiltinCall.require(up || x == 0 || step != 0, ErrorEval.DIV_ZERO);
    BuiltinCall.require(x <= 0 || step >= 0);
    return multiple(x, step, up);
  }

  /** A third argument turns the direction round for negative numbers. */
  private static BuiltinFunction toMultiple(int most, boolean up) {
    return BuiltinFunction.numeric(
        1,
        most,
        call -> {
          double x = call.number(0);
          double step = Math.abs(call.number(1, 1));
          boolean turned = call.number(2, 0) != 0 && x < 0;
          return multiple(x, step, up != turned);
        });
  }

  private static double multiple(double x, double step, boolean up) {
    return step == 0 ? 0 : step * (up ? Math.ceil(shown(x / step)) : Math.floor(shown(x / step)));
  }
}
