package org.popsheet.templates.layout;

/**
 * How a number is shown. Each but {@link #PLAIN} changes to more decimals, and then to powers of
 * ten, for values that it would round to nothing or could not fit.
 */
public enum Format {
  PLAIN("General", ""),
  COUNT("#,##0", "AND(ABS(@)<1000,@<>INT(@))"),
  SIZE("#,##0.0", "ABS(@)<1"),
  TIME("#,##0.00", "ABS(@)<0.1"),
  RATE("#,##0.000", "ABS(@)<0.1"),
  PERCENT("0.0%", "ABS(@)<0.01");

  private final String code;
  private final String small;

  Format(String code, String small) {
    this.code = code;
    this.small = small;
  }

  String code() {
    return code;
  }

  /** The condition under which a cell needs {@link #finerCode}. */
  String isSmall(String cell) {
    return small.replace("@", cell);
  }

  String finerCode() {
    return switch (this) {
      case PERCENT -> "0.00%";
      case RATE -> "0.0000";
      default -> "0.0###";
    };
  }
}
