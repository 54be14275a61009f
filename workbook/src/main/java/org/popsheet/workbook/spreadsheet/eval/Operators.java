package org.popsheet.workbook.spreadsheet.eval;

import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.formula.Operator;

/** Arithmetic, joining and comparison of single values. */
final class Operators {
  /** Calc takes numbers this close as equal, and their difference as 0. */
  private static final double EQUALITY_TOLERANCE = 0x1p-48;

  /** The kinds of value, in the order in which they compare. */
  private enum Kind {
    NUMBER,
    TEXT,
    LOGICAL,
    ERROR
  }

  private Operators() {}

  static ValueEval unary(Operator operator, ValueEval operand, EvaluationContext context)
      throws EvaluationException {
    return switch (operator) {
      case NEGATE -> ValueConverter.of(-context.number(operand));
      case PERCENT -> ValueConverter.of(context.number(operand) / 100);
      default -> operand;
    };
  }

  static ValueEval binary(
      Operator operator, ValueEval left, ValueEval right, EvaluationContext context)
      throws EvaluationException {
    if (left instanceof ErrorEval) {
      return left;
    } else if (right instanceof ErrorEval) {
      return right;
    }
    return switch (operator) {
      case JOIN -> text(ValueConverter.text(left) + ValueConverter.text(right));
      case EQUAL -> BoolEval.valueOf(equal(left, right, context));
      case UNEQUAL -> BoolEval.valueOf(!equal(left, right, context));
      case LESS -> BoolEval.valueOf(compare(left, right, context) < 0);
      case AT_MOST -> BoolEval.valueOf(compare(left, right, context) <= 0);
      case GREATER -> BoolEval.valueOf(compare(left, right, context) > 0);
      case AT_LEAST -> BoolEval.valueOf(compare(left, right, context) >= 0);
      default -> arithmetic(operator, context.number(left), context.number(right));
    };
  }

  /** A text, or #VALUE! if it is too long for a cell. */
  static ValueEval text(String text) {
    return text.length() > Short.MAX_VALUE ? ErrorEval.VALUE_INVALID : new StringEval(text);
  }

  /** POI's own rounds each operand of a product or quotient to 15 digits. */
  private static ValueEval arithmetic(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> ValueConverter.of(nearlyEqual(a, -b) ? 0 : a + b);
      case SUBTRACT -> ValueConverter.of(nearlyEqual(a, b) ? 0 : a - b);
      case MULTIPLY -> ValueConverter.of(a * b);
      case DIVIDE -> b == 0 ? ErrorEval.DIV_ZERO : ValueConverter.of(a / b);
      default -> a == 0 && b < 0 ? ErrorEval.DIV_ZERO : ValueConverter.of(power(a, b));
    };
  }

  /** A negative number has odd roots: (-8)^(1/3) is -2. */
  private static double power(double base, double exponent) {
    boolean oddRoot = base < 0 && Math.abs(RoundingFunctions.shown(1 / exponent) % 2) == 1;
    return oddRoot ? -Math.pow(-base, exponent) : Math.pow(base, exponent);
  }

  private static boolean nearlyEqual(double a, double b) {
    double gap = Math.abs(a - b);
    return gap < Math.abs(a) * EQUALITY_TOLERANCE
        && !(a == Math.rint(a) && b == Math.rint(b) && gap >= 1);
  }

  /** Numbers come before texts, and texts before truth values. An empty cell is 0, "" or FALSE. */
  static int compare(ValueEval left, ValueEval right, EvaluationContext context) {
    Kind leftKind = kind(left, right);
    Kind rightKind = kind(right, left);
    if (leftKind != rightKind) {
      return leftKind.compareTo(rightKind);
    } else if (leftKind == Kind.TEXT) {
      return TextOrder.compare(
          ValueConverter.text(left), ValueConverter.text(right), context.evaluator());
    }
    return compare(magnitude(left), magnitude(right));
  }

  static int compare(double a, double b) {
    return a == b || nearlyEqual(a, b) ? 0 : Double.compare(a, b);
  }

  private static double magnitude(ValueEval value) {
    return value instanceof NumberEval number
        ? number.getNumberValue()
        : value.equals(BoolEval.TRUE) ? 1 : 0;
  }

  private static boolean equal(ValueEval left, ValueEval right, EvaluationContext context) {
    return (left instanceof StringEval a && right instanceof StringEval b)
        ? a.getStringValue().equalsIgnoreCase(b.getStringValue())
        : compare(left, right, context) == 0;
  }

  private static Kind kind(ValueEval value, ValueEval other) {
    ValueEval deciding = ValueConverter.isEmpty(value) ? other : value;
    if (deciding instanceof ErrorEval) {
      return Kind.ERROR;
    }
    return deciding instanceof BoolEval
        ? Kind.LOGICAL
        : deciding instanceof StringEval ? Kind.TEXT : Kind.NUMBER;
  }
}
