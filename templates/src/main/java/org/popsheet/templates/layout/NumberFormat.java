package org.popsheet.templates.layout;

/**
 * How a number is shown. Each but {@link #PLAIN} changes to more decimals, and then to powers of
 * ten, for values that it would round to nothing or could not fit.
 */
public enum NumberFormat {
  PLAIN("General", "", 0, 0),
  COUNT("#,##0", "0.0###", 1000, 1e-3),
  SIZE("#,##0.0", "0.0###", 1, 1e-3),
  TIME("#,##0.00", "0.0000", 0.1, 1e-3),
  RATE("#,##0.000", "0.00000", 0.01, 1e-4),
  PERCENT("0.0%", "0.000%", 0.001, 1e-5);

  final String code;
  final String finerCode;
  private final double small;
  private final double tiny;

  NumberFormat(String code, String finerCode, double small, double tiny) {
    this.code = code;
    this.finerCode = finerCode;
    this.small = small;
    this.tiny = tiny;
  }

  /** A result has no neighbours to line up with, so it gains its decimals sooner. */
  String needsDecimals(String cell, boolean isResult) {
    return this == COUNT
        ? "AND(ABS(%s)<%s,%s<>INT(%s))".formatted(cell, small, cell, cell)
        : "ABS(%s)<%s".formatted(cell, isResult ? 10 * small : small);
  }

  String needsExponent(String cell) {
    return "OR(ABS(%s)<%s,ABS(%s)>=1E+9)".formatted(cell, tiny, cell);
  }
}
