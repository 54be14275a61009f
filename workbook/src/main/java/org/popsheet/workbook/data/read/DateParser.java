package org.popsheet.workbook.data.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Words;

/** Reads one date as people write it. A date is a serial number: days since 30 December 1899. */
public final class DateParser {
  static final double MILLISECONDS_A_DAY = 86_400_000;

  private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

  /** The days from the 1900 system's zero to the 1904 system's. */
  public static final int ZERO_OF_1904 = 1462;

  /** 31 December 9999, Excel's last date. */
  private static final int LAST_SERIAL = 2_958_465;

  /** A larger number in the format of a time is a date, from 1927 on, whose day is not shown. */
  static final int MAX_DURATION_DAYS = 10_000;

  /** Longer than any date with its time and zone, so that prose is not searched. */
  private static final int MAX_CHARACTERS = 60;

  /** Two-digit years from this one on are in the 1900s. */
  private static final int CENTURY_PIVOT = 50;

  /** With fewer letters, "ju" and "ma" could each be two months. */
  private static final int MIN_MONTH_LETTERS = 3;

  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:T|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([AP]M)?"
              + " ?(?:Z|UTC|GMT|([+-]\\d\\d(?::?\\d\\d)?))?$");
  private static final Pattern SEPARATOR =
      Pattern.compile("(?i) de |(?<=\\d)(?:st|nd|rd|th|º)(?![a-z])|[-/., ]");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");
  private static final Pattern SHORT_YEAR = Pattern.compile(".*\\D\\d\\d");
  private static final Pattern LONG_YEAR = Pattern.compile("\\d{4}");
  private static final List<String> MONTHS =
      List.of(
          ("january february march april may june july august september october november december"
                  + " janeiro fevereiro marco abril maio junho julho agosto setembro outubro"
                  + " novembro dezembro")
              .split(" ", -1));

  private DateParser() {}

  /** The date that the text is in this order, if it is one. Most spellings have only one order. */
  public static OptionalDouble parse(String text, DateOrder order) {
    if (text.length() > MAX_CHARACTERS || NumberParser.isNumber(text)) {
      return OptionalDouble.empty();
    }
    try {
      Matcher time = TIME.matcher(text.replace('\u00A0', ' ').replace('\u202F', ' '));
      boolean timed = time.find();
      LocalDate day = day(timed ? text.substring(0, time.start()) : text, order);
      return OptionalDouble.of(ChronoUnit.DAYS.between(EPOCH, day) + (timed ? partOfDay(time) : 0));
    } catch (DateTimeException e) {
      return OptionalDouble.empty();
    }
  }

  /** Whether the text, which is a date, leaves its century unsaid. */
  static boolean hasShortYear(String text) {
    String day = TIME.matcher(text).replaceFirst("");
    return SHORT_YEAR.matcher(day).matches() && !LONG_YEAR.matcher(day).find();
  }

  private static LocalDate day(String text, DateOrder order) {
    String[] parts =
        Arrays.stream(SEPARATOR.split(text, -1)).filter(p -> !p.isEmpty()).toArray(String[]::new);
    if (parts.length == 2) {
      return firstOfMonth(parts);
    }
    if (parts.length != 3) {
      throw notDate();
    }
    if (isYear(parts[0])) {
      return LocalDate.of(number(parts[0]), month(parts[1]), number(parts[2]));
    }
    boolean named = isName(parts[0]) || isName(parts[1]);
    // 09-02-01 is as likely to start with its year.
    if (!isYear(parts[2]) && (parts[2].length() != 2 || (!named && text.contains("-")))) {
      throw notDate();
    }
    int year = number(parts[2]);
    year += isYear(parts[2]) ? 0 : year < CENTURY_PIVOT ? 2000 : 1900;
    boolean monthFirst = named ? isName(parts[0]) : order == DateOrder.MDY;
    return LocalDate.of(year, month(parts[monthFirst ? 0 : 1]), number(parts[monthFirst ? 1 : 0]));
  }

  private static LocalDate firstOfMonth(String[] parts) {
    if (isYear(parts[1])) {
      return LocalDate.of(number(parts[1]), month(parts[0]), 1);
    }
    // 2009-10 may be a season, and not October.
    if (!isYear(parts[0])
        || (!isName(parts[1]) && number(parts[1]) == (number(parts[0]) + 1) % 100)) {
      throw notDate();
    }
    return LocalDate.of(number(parts[0]), month(parts[1]), 1);
  }

  private static double partOfDay(Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    if (time.group(4) != null && hour <= 12) {
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("PM") ? 12 : 0);
    }
    double seconds = Double.parseDouble(Objects.requireNonNullElse(time.group(3), "0"));
    int minute = LocalTime.of(hour, Integer.parseInt(time.group(2))).toSecondOfDay();
    int offset = time.group(5) == null ? 0 : ZoneOffset.of(time.group(5)).getTotalSeconds();
    return (minute + seconds - offset) * 1000 / MILLISECONDS_A_DAY;
  }

  private static boolean isYear(String part) {
    return LONG_YEAR.matcher(part).matches();
  }

  private static boolean isName(String part) {
    return Character.isLetter(part.charAt(0));
  }

  private static int number(String part) {
    if (!DIGITS.matcher(part).matches()) {
      throw notDate();
    }
    return Integer.parseInt(part);
  }

  private static int month(String part) {
    String name = Words.fold(part);
    for (int i = 0; i < MONTHS.size() && name.length() >= MIN_MONTH_LETTERS; i++) {
      if (MONTHS.get(i).startsWith(name)) {
        return i % 12 + 1;
      }
    }
    return number(part);
  }

  private static DateTimeException notDate() {
    return new DateTimeException("Not a date");
  }

  /** A date that a spreadsheet saved as ISO 8601. */
  static DataCell isoCell(String text) {
    OptionalDouble serial = parse(text, DateOrder.DMY);
    return serial.isPresent() ? new DataCell.Date(serial.getAsDouble()) : DataCell.of(text);
  }

  /** A number that Excel shows as a date, or with {@code timeFormat} as a time alone. */
  static DataCell excelCell(double number, boolean from1904, boolean timeFormat) {
    if (timeFormat && Math.abs(number) < MAX_DURATION_DAYS) {
      return new DataCell.Date(number, true);
    }
    return Math.abs(number) <= LAST_SERIAL
        ? new DataCell.Date(number + (from1904 ? ZERO_OF_1904 : 0))
        : new DataCell.Num(number);
  }

  /** The year and the part of it that has passed: 2009.5 is noon on 2 July 2009. */
  public static double decimalYear(double serial) {
    LocalDate day = EPOCH.plusDays((long) Math.floor(serial));
    double passed = day.getDayOfYear() - 1 + (serial - Math.floor(serial));
    return day.getYear() + passed / day.lengthOfYear();
  }

  /** To the millisecond, which is all that a serial number holds. */
  public static double daysBetween(double from, double to) {
    return Math.rint((to - from) * MILLISECONDS_A_DAY) / MILLISECONDS_A_DAY;
  }

  /** In ISO 8601, to the second. */
  static String show(double serial) {
    LocalDateTime time = EPOCH.atStartOfDay().plusSeconds(Math.round(serial * 86_400));
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString().replace('T', ' ');
  }
}
