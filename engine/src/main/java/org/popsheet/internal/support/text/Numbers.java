package org.popsheet.internal.support.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers. */
public final class Numbers {
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

  private Numbers() {}

  /** With a decimal point and every digit needed to read the same double back: 2.9, 100, 1.5E-9. */
  public static String exact(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    String text = Double.toString(number);
    return text.contains("E") ? spell(new BigDecimal(text)) : text;
  }

  /** For a person: at most 15 digits, with the language's decimal mark. */
  public static String show(double number, Language language) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    String text = spell(BigDecimal.valueOf(number).round(SPREADSHEET_DIGITS));
    return language == Language.PT ? text.replace('.', ',') : text;
  }

  private static String spell(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= -6 && exponent < 15 ? bare.toPlainString() : scientific(bare, exponent);
  }

  private static String scientific(BigDecimal number, int exponent) {
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "E" + exponent;
  }
}
