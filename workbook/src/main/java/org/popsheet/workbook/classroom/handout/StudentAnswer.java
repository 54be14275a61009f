package org.popsheet.workbook.classroom.handout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;

/**
 * What a student put in a cell.
 *
 * @param readings the numbers that it may mean: "2.350" is two
 */
public record StudentAnswer(ValueEval value, List<Reading> readings) {
  /** Half a percent of the right answer. */
  public static final double DEFAULT_TOLERANCE = 0.005;

  /** So that a value on the very edge is not lost to rounding in binary. */
  private static final double BOUNDARY_MARGIN = 1 + 1e-9;

  /** A difference this small is left by floating-point arithmetic, not by the student. */
  private static final double NEGLIGIBLE = 1e-12;

  /** A value rounded to two significant digits is never further off, relative to the answer. */
  private static final double MAX_ROUNDING_ERROR = 0.06;

  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

  /** A longer text is a sentence, in which no one number is the answer. */
  private static final int MAX_TYPED_CHARACTERS = 120;

  /** A label, a number, and a unit. A digit in the unit must be a power, as in m2 or yr^-1. */
  private static final Pattern LABELLED_NUMBER =
      Pattern.compile(
          "(?i)(?:.*[=≈≅~]|[^:]*\\p{L}\\d?:)? ?(?:(?:about|approx\\p{L}*|aprox\\p{L}*|cerca de)\\.? ?)?"
              + "(?<number>[-−–+]?[.,]?\\d(?:[\\d.,' ]*\\d)?(?:e[-−+]?\\d+)?(?: ?%)?)"
              + "(?: ?[x×*·] ?10 ?\\^ ?\\(?(?<power>[-−+]?\\d+)\\)?)?"
              + "(?: ?[/(]? ?\\p{L}(?:[\\p{L}\\p{M}\\p{No}⁻ ./()·]|(?<=\\p{L})\\^?[-−]?[123](?!\\d))*|\\.)?");

  /** A number, and the decimals to which it was typed, or -1 if the cell does not keep them. */
  public record Reading(double number, int decimals) {}

  public static StudentAnswer of(ValueEval value) {
    List<Reading> readings = new ArrayList<>();
    if (value instanceof NumberEval number) {
      readings.add(new Reading(number.getNumberValue(), -1));
    } else if (value instanceof StringEval text) {
      String typed = numberIn(text.getStringValue());
      for (DecimalMark mark : DecimalMark.values()) {
        NumberParser.parse(typed, mark)
            .ifPresent(number -> readings.add(new Reading(number, decimals(typed, mark))));
      }
    }
    return new StudentAnswer(value, readings);
  }

  /** The number in a text such as "r = 0.6 per year", or nothing if it has none or several. */
  private static String numberIn(String text) {
    if (text.length() > MAX_TYPED_CHARACTERS) {
      return "";
    }
    String plain = text.replaceAll("[\\s\\p{Z}]+", " ").strip();
    if (NumberParser.isNumber(plain)) {
      return plain;
    }
    Matcher parts = LABELLED_NUMBER.matcher(plain);
    if (!parts.matches()) {
      return "";
    }
    String power = parts.group("power");
    return parts.group("number") + (power == null ? "" : "E" + power);
  }

  private static int decimals(String typed, DecimalMark mark) {
    int point = typed.indexOf(mark.symbol());
    int decimals = point < 0 ? 0 : typed.substring(point + 1).replaceFirst("\\D.*", "").length();
    return typed.matches(".*[eE].*") ? -1 : decimals + (typed.endsWith("%") ? 2 : 0);
  }

  public boolean isEmpty() {
    return ValueConverter.text(value).isBlank();
  }

  /** Whether this is the right value, within a relative tolerance or rightly rounded. */
  public boolean matches(ValueEval right, double tolerance) {
    if (right instanceof NumberEval number) {
      return readings.stream()
          .anyMatch(reading -> matches(reading, number.getNumberValue(), tolerance));
    } else if (isEmpty() || right instanceof ErrorEval) {
      return false;
    }
    String wanted = ValueConverter.text(right).strip();
    String given = ValueConverter.text(value).strip();
    if (right instanceof BoolEval truth) { // An .ods may hold a truth value as 1 or 0.
      return Set.of(wanted, truth.getBooleanValue() ? "1" : "0")
          .contains(given.toUpperCase(Locale.ROOT));
    }
    boolean words = wanted.matches("[\\p{L}\\s.]+");
    return words ? Words.fold(wanted).equals(Words.fold(given)) : wanted.equalsIgnoreCase(given);
  }

  private static boolean matches(Reading reading, double right, double tolerance) {
    double error = Math.abs(reading.number() - right);
    if (error <= Math.max(tolerance * BOUNDARY_MARGIN, NEGLIGIBLE) * Math.abs(right)
        || (reading.number() == 0 && error < NEGLIGIBLE)) {
      return true;
    } else if (error > MAX_ROUNDING_ERROR * Math.abs(right)) {
      return false;
    }
    BigDecimal given =
        new BigDecimal(reading.number()).round(SPREADSHEET_DIGITS).stripTrailingZeros();
    // Of the answer too: 1.0 has two digits, but 0.978 to two digits is 0.98.
    int twoDigits =
        Math.max(
            decimalsForTwoDigits(given),
            decimalsForTwoDigits(BigDecimal.valueOf(right).round(SPREADSHEET_DIGITS)));
    // A cell drops the last zero of 0.20, so a number is taken to have had at least two digits.
    int decimals =
        reading.decimals() >= 0
            ? reading.decimals()
            : Math.max(Math.max(given.scale(), 0), twoDigits);
    return decimals >= twoDigits && error <= 0.5 * Math.pow(10, -decimals) * BOUNDARY_MARGIN;
  }

  private static int decimalsForTwoDigits(BigDecimal number) {
    return number.scale() - number.precision() + 2;
  }

  /** The value to go on with: of two readings, the one nearer to what was expected. */
  public ValueEval closestTo(ValueEval expected) {
    double near = expected instanceof NumberEval number ? number.getNumberValue() : 0;
    return readings.stream()
        .min(
            Comparator.comparingDouble(
                reading -> Math.abs(Math.log(Math.abs(reading.number() / near)))))
        .map(reading -> ValueConverter.of(reading.number()))
        .orElse(value);
  }
}
