package org.popsheet.workbook.spreadsheet.formula;

/** The operators of formulas. One with a higher precedence binds more tightly. */
public enum Operator {
  RANGE(":", 9),
  INTERSECT(" ", 8),
  UNION(",", 7),
  NEGATE("-", 6),
  PLUS("+", 6),
  PERCENT("%", 5),
  POWER("^", 4),
  MULTIPLY("*", 3),
  DIVIDE("/", 3),
  ADD("+", 2),
  SUBTRACT("-", 2),
  JOIN("&", 1),
  EQUAL("=", 0),
  UNEQUAL("<>", 0),
  LESS("<", 0),
  AT_MOST("<=", 0),
  GREATER(">", 0),
  AT_LEAST(">=", 0);

  final String symbol;
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }
}
