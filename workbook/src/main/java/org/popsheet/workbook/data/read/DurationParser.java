package org.popsheet.workbook.data.read;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a duration or a time of day: 25:30:00, 01:30, 1.01:30:00 or 9:15 PM. */
public final class DurationParser {
  private static final int SECONDS_AN_HOUR = 3600;
  private static final int HOURS_A_DAY = 24;

  private static final Pattern DURATION =
      Pattern.compile(
          "(?i)(?:(\\d{1,3})[.:](?=\\d\\d:\\d\\d:))?(\\d{1,5}):([0-5]\\d)"
              + "(?::([0-5]\\d(?:[.,]\\d{1,9})?))? ?([AP]M)?");

  /** Quoted text, escaped characters, colours and locales in a number format; but not [h]. */
  private static final Pattern FORMAT_LITERAL =
      Pattern.compile("(?i)\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^\\]]*]");

  private static final Pattern TIME_FORMAT = Pattern.compile("(?i)[^dy]*(?:[hs]|\\[m)[^dy]*");

  private DurationParser() {}

  /** The duration that the text is, in days, if it is one. Two fields are hours and minutes. */
  public static OptionalDouble parse(String text) {
    if (text.indexOf(':') < 0) {
      return OptionalDouble.empty();
    }
    Matcher parts = DURATION.matcher(text);
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    double hours = field(parts, 2);
    if (parts.group(5) != null) {
      hours = hours % 12 + (parts.group(5).equalsIgnoreCase("PM") ? 12 : 0);
    }
    hours += field(parts, 3) / 60 + field(parts, 4) / SECONDS_AN_HOUR;
    return OptionalDouble.of(field(parts, 1) + hours / HOURS_A_DAY);
  }

  private static double field(Matcher parts, int group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /** To the millisecond, which is all that a serial number holds. */
  public static double hours(double days) {
    return Math.rint(days * DateParser.MILLISECONDS_A_DAY) / (1000 * SECONDS_AN_HOUR);
  }

  /** Whether a number format of dates shows a time alone, as [h]:mm:ss does. */
  static boolean isTimeFormat(@Nullable String format) {
    return format != null
        && TIME_FORMAT.matcher(FORMAT_LITERAL.matcher(format).replaceAll("")).matches();
  }

  static String show(double days) {
    long seconds = Math.round(Math.abs(days) * HOURS_A_DAY * SECONDS_AN_HOUR);
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%02d",
        days < 0 ? "-" : "",
        seconds / SECONDS_AN_HOUR,
        seconds / 60 % 60,
        seconds % 60);
  }
}
