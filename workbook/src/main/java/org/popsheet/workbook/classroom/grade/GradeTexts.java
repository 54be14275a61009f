package org.popsheet.workbook.classroom.grade;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;

/** The messages of this package, and how values are written in them. */
final class GradeTexts {
  static final Texts TEXTS = Texts.of(GradeTexts.class, "grade");

  private static final MathContext SHOWN_DIGITS = new MathContext(6);
  private static final int MAX_SHOWN_CHARACTERS = 60;

  private GradeTexts() {}

  /** Points to two decimals. */
  static double rounded(double points) {
    return Math.round(points * 100) / 100.0;
  }

  /** A value for a message: a number to six digits. */
  static Object shown(ValueEval value) {
    if (value instanceof NumberEval number) {
      return new BigDecimal(number.getNumberValue()).round(SHOWN_DIGITS).doubleValue();
    }
    String text = ValueConverter.text(value);
    return '"'
        + (text.length() > MAX_SHOWN_CHARACTERS
            ? text.substring(0, MAX_SHOWN_CHARACTERS) + "…"
            : text)
        + '"';
  }
}
