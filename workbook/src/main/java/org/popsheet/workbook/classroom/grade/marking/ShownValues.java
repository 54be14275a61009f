package org.popsheet.workbook.classroom.grade.marking;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;

/** How values are written in feedback. */
public final class ShownValues {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);
  private static final int MAX_SHOWN_CHARACTERS = 60;

  private ShownValues() {}

  /** Points to two decimals. */
  public static double points(double points) {
    return Math.round(points * 100) / 100.0;
  }

  /** A value for a message: a number to six digits, or a short text in quotes. */
  public static Object of(ValueEval value) {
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
