package org.popsheet.workbook.spreadsheet.eval;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Operator;

/** Powers, logarithms and trigonometry. */
final class MathFunctions {
  /** Excel refuses an angle of this many radians or more. */
  private static final double MAX_ANGLE = 0x1p27;

  private MathFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "ABS" -> BuiltinFunction.ofNumber(Math::abs);
      case "SIGN" -> BuiltinFunction.ofNumber(Math::signum);
      case "SQRT" -> BuiltinFunction.ofNumber(Math::sqrt);
      case "SQRTPI" ->
          BuiltinFunction.numeric(1, call -> Math.sqrt(call.strictNumber(0) * Math.PI));
      case "EXP" -> BuiltinFunction.ofNumber(Math::exp);
      case "LN" -> BuiltinFunction.ofNumber(Math::log);
      case "LOG10" -> BuiltinFunction.ofNumber(Math::log10);
      case "LOG" ->
          BuiltinFunction.numeric(
              1, 2, call -> logarithm(call.number(0), call.size() > 1 ? call.number(1) : 10));
      case "POWER" ->
          BuiltinFunction.of(
              Signature.VALUES,
              call -> Operators.binary(Operator.POWER, call.raw(0), call.raw(1), call.context()));
      case "PI" -> BuiltinFunction.numeric(0, call -> Math.PI);
      case "DEGREES" -> BuiltinFunction.ofNumber(Math::toDegrees);
      case "RADIANS" -> BuiltinFunction.ofNumber(Math::toRadians);
      case "SIN" -> BuiltinFunction.ofNumber(x -> Math.sin(angle(x)));
      case "COS" -> BuiltinFunction.ofNumber(x -> Math.cos(angle(x)));
      case "TAN" -> BuiltinFunction.ofNumber(x -> Math.tan(angle(x)));
      case "COT" -> reciprocal(x -> Math.tan(angle(x)));
      case "SEC" -> reciprocal(x -> Math.cos(angle(x)));
      case "CSC" -> reciprocal(x -> Math.sin(angle(x)));
      case "ASIN" -> BuiltinFunction.ofNumber(Math::asin);
      case "ACOS" -> BuiltinFunction.ofNumber(Math::acos);
      case "ATAN" -> BuiltinFunction.ofNumber(Math::atan);
      case "ACOT" -> BuiltinFunction.ofNumber(x -> Math.atan2(1, x));
      case "ATAN2" -> BuiltinFunction.numeric(2, call -> direction(call.number(0), call.number(1)));
      case "SINH" -> BuiltinFunction.ofNumber(Math::sinh);
      case "COSH" -> BuiltinFunction.ofNumber(Math::cosh);
      case "TANH" -> BuiltinFunction.ofNumber(Math::tanh);
      case "COTH" -> reciprocal(Math::tanh);
      case "SECH" -> reciprocal(Math::cosh);
      case "CSCH" -> reciprocal(Math::sinh);
      case "ASINH" -> BuiltinFunction.ofNumber(FastMath::asinh);
      case "ACOSH" -> BuiltinFunction.ofNumber(FastMath::acosh);
      case "ATANH", "FISHER" -> BuiltinFunction.ofNumber(FastMath::atanh);
      case "ACOTH" -> BuiltinFunction.ofNumber(x -> FastMath.atanh(1 / x));
      case "FISHERINV" -> BuiltinFunction.ofNumber(Math::tanh);
      default -> null;
    };
  }

  private static double angle(double radians) {
    return Math.abs(radians) < MAX_ANGLE ? radians : Double.NaN;
  }

  private static BuiltinFunction reciprocal(DoubleUnaryOperator function) {
    return BuiltinFunction.numeric(
        1, call -> BuiltinCall.divide(1, function.applyAsDouble(call.number(0))));
  }

  private static double logarithm(double x, double base) throws EvaluationException {
    BuiltinCall.require(x > 0 && base > 0);
    return base == 10 ? Math.log10(x) : BuiltinCall.divide(Math.log(x), Math.log(base));
  }

  private static double direction(double x, double y) throws EvaluationException {
    BuiltinCall.require(x != 0 || y != 0, ErrorEval.DIV_ZERO);
    return Math.atan2(y, x);
  }
}
