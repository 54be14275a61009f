package org.popsheet.templates.layout;

import java.util.Map;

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
  final String moreDecimalsCode;
  private final double moreDecimalsBelow;
  private final double exponentBelow;

  NumberFormat(
      String code, String moreDecimalsCode, double moreDecimalsBelow, double exponentBelow) {
    this.code = code;
    this.moreDecimalsCode = moreDecimalsCode;
    this.moreDecimalsBelow = moreDecimalsBelow;
    this.exponentBelow = exponentBelow;
  }

  /** A result has no neighbours to line up with, so it gains its decimals sooner. */
  String needsDecimals(String cell, boolean isResult) {
    return this == COUNT
        ? Placeholders.fill(
            "AND(ABS(${cell})<${limit},${cell}<>INT(${cell}))",
            Map.of("cell", cell, "limit", moreDecimalsBelow))
        : "ABS(%s)<%s".formatted(cell, isResult ? 10 * moreDecimalsBelow : moreDecimalsBelow);
  }

  String needsExponent(String cell) {
    return Placeholders.fill(
        "OR(ABS(${cell})<${limit},ABS(${cell})>=1E+9)",
        Map.of("cell", cell, "limit", exponentBelow));
  }
}
