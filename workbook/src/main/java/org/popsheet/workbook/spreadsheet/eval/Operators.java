package org.popsheet.workbook.spreadsheet.eval;

import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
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
    LOGICAL
  }

  private Operators() {}

  static ValueEval unary(Operator operator, ValueEval operand) throws EvaluationException {
    return switch (operator) {
      case NEGATE -> ValueConverter.of(-ValueConverter.number(operand));
      case PERCENT -> ValueConverter.of(ValueConverter.number(operand) / 100);
      default -> operand;
    };
  }

  static ValueEval binary(Operator operator, ValueEval left, ValueEval right)
      throws EvaluationException {
    if (left instanceof ErrorEval) {
      return left;
    } else if (right instanceof ErrorEval) {
      return right;
    }
    return switch (operator) {
      case JOIN -> joined(ValueConverter.text(left) + ValueConverter.text(right));
      case EQUAL -> BoolEval.valueOf(compare(left, right) == 0);
      case UNEQUAL -> BoolEval.valueOf(compare(left, right) != 0);
      case LESS -> BoolEval.valueOf(compare(left, right) < 0);
      case AT_MOST -> BoolEval.valueOf(compare(left, right) <= 0);
      case GREATER -> BoolEval.valueOf(compare(left, right) > 0);
      case AT_LEAST -> BoolEval.valueOf(compare(left, right) >= 0);
      default -> arithmetic(operator, ValueConverter.number(left), ValueConverter.number(right));
    };
  }

  private static ValueEval joined(String text) {
    return text.length() > Short.MAX_VALUE ? ErrorEval.VALUE_INVALID : new StringEval(text);
  }

  /** POI's own rounds each operand of a product or quotient to 15 digits. */
  private static ValueEval arithmetic(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> ValueConverter.of(nearlyEqual(a, -b) ? 0 : a + b);
      case SUBTRACT -> ValueConverter.of(nearlyEqual(a, b) ? 0 : a - b);
      case MULTIPLY -> ValueConverter.of(a * b);
      case DIVIDE -> b == 0 ? ErrorEval.DIV_ZERO : ValueConverter.of(a / b);
      default -> ValueConverter.of(Math.pow(a, b));
    };
  }

  private static boolean nearlyEqual(double a, double b) {
    double gap = Math.abs(a - b);
    return gap < Math.abs(a) * EQUALITY_TOLERANCE
        && !(a == Math.rint(a) && b == Math.rint(b) && gap >= 1);
  }

  /** Numbers come before texts, and texts before truth values. An empty cell is 0, "" or FALSE. */
  private static int compare(ValueEval left, ValueEval right) throws EvaluationException {
    Kind leftKind = kind(left, right);
    Kind rightKind = kind(right, left);
    if (leftKind != rightKind) {
      return leftKind.compareTo(rightKind);
    } else if (leftKind == Kind.TEXT) {
      return ValueConverter.text(left).compareToIgnoreCase(ValueConverter.text(right));
    }
    double a = ValueConverter.number(left);
    double b = ValueConverter.number(right);
    return a == b || nearlyEqual(a, b) ? 0 : Double.compare(a, b);
  }

  private static Kind kind(ValueEval value, ValueEval other) {
    ValueEval deciding = ValueConverter.isEmpty(value) ? other : value;
    return deciding instanceof BoolEval
        ? Kind.LOGICAL
        : deciding instanceof StringEval ? Kind.TEXT : Kind.NUMBER;
  }
}
