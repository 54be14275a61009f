package org.popsheet.workbook.spreadsheet.eval;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.util.DateParser;

/**
 * A text read as a number, as in {@code "5%"*2}.
 *
 * @param value NaN if it is none
 * @param certain false if the reading depends on the computer's language, as for "1,5" or
 *     "3/4/2020"; the value is then what an English-speaking one would likely give
 */
record NumberInText(double value, boolean certain) {
  private static final NumberInText NONE = new NumberInText(Double.NaN, true);
  private static final Pattern PLAIN =
      Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?) *(%)?");

  /** Kept apart, so that a workbook with no digits in its texts never compiles these. */
  private static final class Rarer {
    static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)(?: +(.+))?");
    static final Pattern TIME =
        Pattern.compile(
            "(\\d{1,4}):([0-5]?\\d)(?::([0-5]?\\d(?:\\.\\d+)?))?(?: ([AP])M)?",
            Pattern.CASE_INSENSITIVE);
    static final Pattern GROUPED = Pattern.compile("-?\\$?\\d{1,3}(?:,?\\d{3})*+(?:\\.\\d*)?");

    /** Digits with separators, currencies, AM or PM, and the months in English or Portuguese. */
    static final Pattern LOCAL =
        Pattern.compile(
            "(?iu)(?:[\\d\\s\\u00a0.,/:()%+\\-\\p{Sc}]|R\\$|(?<=\\d)[ET](?=[\\d+-])|\\b[AP]M?\\b|\\bde\\b"
                + "|(?:jan|fe[bv]|mar|a[pb]r|ma[yi]|ju[nl]|aug|ago|se[pt]|o[cu]t|nov|de[cz])\\p{L}{0,6})++");
  }

  static NumberInText read(String written, DateSystem dates) {
    if (written.chars().noneMatch(Character::isDigit)) {
      return NONE;
    }
    String text = written.strip();
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      double number = Double.parseDouble(plain.group(1)) / (plain.group(2) == null ? 1 : 100);
      return Double.isFinite(number) ? new NumberInText(number, true) : NONE;
    }
    double moment = moment(text, dates);
    if (!Double.isNaN(moment)) {
      // With spaces round it, Excel reads no date and Calc does.
      return text.equals(written)
          ? new NumberInText(moment, true)
          : new NumberInText(Double.NaN, false);
    }
    return Rarer.LOCAL.matcher(text).matches() ? new NumberInText(guess(text, dates), false) : NONE;
  }

  /** Whether a text is written as a plain number, and so is no date or time. */
  static boolean isPlain(String text) {
    return PLAIN.matcher(text.strip()).matches();
  }

  /** A date as 2024-03-31, a time as 14:30, or both; otherwise NaN. */
  private static double moment(String text, DateSystem dates) {
    Matcher date = Rarer.ISO_DATE.matcher(text);
    if (!date.matches()) {
      return time(text);
    }
    try {
      double day =
          dates.serial(
              LocalDate.of(
                  Integer.parseInt(date.group(1)),
                  Integer.parseInt(date.group(2)),
                  Integer.parseInt(date.group(3))));
      return day < 0 ? Double.NaN : day + (date.group(4) == null ? 0 : time(date.group(4)));
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  private static double time(String text) {
    Matcher time = Rarer.TIME.matcher(text);
    if (!time.matches()) {
      return Double.NaN;
    }
    int hours = Integer.parseInt(time.group(1));
    if (time.group(4) != null) {
      if (hours > 12) {
        return Double.NaN;
      }
      hours = hours % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
    }
    double seconds = time.group(3) == null ? 0 : Double.parseDouble(time.group(3));
    return ((hours * 60 + Integer.parseInt(time.group(2))) * 60 + seconds)
        / DateSystem.SECONDS_PER_DAY;
  }

  private static double guess(String text, DateSystem dates) {
    if (Rarer.GROUPED.matcher(text).matches()) {
      return Double.parseDouble(text.replaceAll("[$,]", ""));
    }
    try {
      double time = time(text.replaceFirst("^\\S+ +", ""));
      return dates.serial(DateParser.parseLocalDate(text)) + (Double.isNaN(time) ? 0 : time);
    } catch (EvaluationException | DateTimeException noDate) {
      return Double.NaN;
    }
  }
}
