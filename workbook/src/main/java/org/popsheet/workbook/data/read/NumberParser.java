package org.popsheet.workbook.data.read;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/** Reads one number as people write it: -1,234.5, 1 234,5, 1.2E-3, 88,6%. */
public final class NumberParser {
  private static final String MINUS_SIGNS = "-\u2212\u2013";
  private static final String SPACES_AND_APOSTROPHES = " \u00A0\u202F\u2009'\u2019";

  /** Room for the 309 digits of the largest double, written out. */
  private static final int MAX_CHARACTERS = 400;

  /** A double reaches only 1E308. */
  private static final int MAX_EXPONENT_DIGITS = 3;

  private NumberParser() {}

  /** Whether the text is a number with either decimal mark. */
  public static boolean isNumber(String text) {
    return parse(text, DecimalMark.POINT).isPresent() || parse(text, DecimalMark.COMMA).isPresent();
  }

  /** The finite number that the text is with this decimal mark, if it is one. */
  public static OptionalDouble parse(String text, DecimalMark mark) {
    String bare = unwrap(text);
    boolean percent = bare.endsWith("%");
    if (percent) {
      bare = DataCell.of(bare.substring(0, bare.length() - 1)).shown();
    }
    if (bare.isEmpty() || bare.length() > MAX_CHARACTERS) {
      return OptionalDouble.empty();
    }
    StringBuilder plain = new StringBuilder(bare.length());
    int at = sign(bare, 0, plain);
    int start = at;
    at = digits(bare, at, plain);
    int count = at - start;
    if (count >= 1 && count <= 3 && bare.charAt(start) != '0') {
      at = thousands(bare, at, mark, plain);
    }
    if (at < bare.length() && bare.charAt(at) == mark.symbol()) {
      start = at + 1;
      at = digits(bare, start, plain.append('.'));
      count += at - start;
    }
    if (count > 0 && at < bare.length() && Character.toUpperCase(bare.charAt(at)) == 'E') {
      start = sign(bare, at + 1, plain.append('E'));
      at = digits(bare, start, plain);
      count = at - start <= MAX_EXPONENT_DIGITS ? at - start : 0;
    }
    if (count == 0 || at < bare.length()) {
      return OptionalDouble.empty();
    }
    // 88.6 / 100 is not the double nearest to 0.886.
    return plain(
        percent ? new BigDecimal(plain.toString()).scaleByPowerOfTen(-2) + "" : plain + "");
  }

  /** A finite number as programs write it. */
  static OptionalDouble plain(String text) {
    try {
      double number = Double.parseDouble(text);
      return Double.isFinite(number) ? OptionalDouble.of(number + 0.0) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** Without the ' or ="…" that people add to keep a spreadsheet from converting it. */
  private static String unwrap(String text) {
    if (text.length() > 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    return text.startsWith("'") ? text.substring(1) : text;
  }

  private static int sign(String text, int at, StringBuilder plain) {
    if (at < text.length() && MINUS_SIGNS.indexOf(text.charAt(at)) >= 0) {
      plain.append('-');
      return at + 1;
    }
    return text.startsWith("+", at) ? at + 1 : at;
  }

  private static int digits(String text, int start, StringBuilder plain) {
    int at = start;
    while (at < text.length() && isDigit(text.charAt(at))) {
      plain.append(text.charAt(at++));
    }
    return at;
  }

  /** Groups of exactly three digits, all after the same separator. Stops before any other. */
  private static int thousands(String text, int start, DecimalMark mark, StringBuilder plain) {
    char separator = start < text.length() ? text.charAt(start) : '\0';
    if (separator != mark.other().symbol() && SPACES_AND_APOSTROPHES.indexOf(separator) < 0) {
      return start;
    }
    int at = start;
    while (at < text.length() && text.charAt(at) == separator) {
      int end = digits(text, at + 1, plain);
      if (end != at + 4) {
        return at;
      }
      at = end;
    }
    // Nobody groups a mantissa: 1.234E5 has a decimal point.
    return at < text.length() && Character.toUpperCase(text.charAt(at)) == 'E' ? start : at;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
