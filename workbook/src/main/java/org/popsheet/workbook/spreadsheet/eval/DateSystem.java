package org.popsheet.workbook.spreadsheet.eval;

import java.time.LocalDate;
import org.apache.poi.ss.formula.eval.EvaluationException;

/** How a workbook numbers its days: from 1900, with Excel's 29 February 1900, or from 1904. */
record DateSystem(boolean from1904) {
  static final int SECONDS_PER_DAY = 86_400;

  /** 31 December 9999, counted from 1900. */
  static final int LAST_DATE = 2_958_465;

  /** The day that Excel has and the calendar does not. */
  private static final int FALSE_LEAP_DAY = 60;

  private static final long EPOCH_1900 = LocalDate.of(1899, 12, 30).toEpochDay();
  private static final long EPOCH_1904 = LocalDate.of(1904, 1, 1).toEpochDay();

  /** A date as a spreadsheet shows it, which may be 0 January or 29 February 1900. */
  record Day(int year, int month, int day) {}

  /** A day's number without its time, or #NUM! if there is no such day. */
  int checked(double serial) throws EvaluationException {
    BuiltinCall.require(serial >= 0 && serial < serial(LocalDate.of(10_000, 1, 1)));
    return (int) serial;
  }

  /** A day's number. A month or a day out of its range runs over into the next or the last. */
  double serial(int year, int month, int day) {
    return serial(LocalDate.of(year, 1, 1).plusMonths(month - 1L)) + day - 1;
  }

  double serial(LocalDate date) {
    double days = (double) (date.toEpochDay() - (from1904 ? EPOCH_1904 : EPOCH_1900));
    return from1904 || days > FALSE_LEAP_DAY ? days : days - 1;
  }

  Day day(double serial) throws EvaluationException {
    int days = checked(serial);
    if (!from1904 && (days == 0 || days == FALSE_LEAP_DAY)) {
      return days == 0 ? new Day(1900, 1, 0) : new Day(1900, 2, 29);
    }
    LocalDate date =
        LocalDate.ofEpochDay(
            from1904 ? EPOCH_1904 + days : EPOCH_1900 + days + (days < FALSE_LEAP_DAY ? 1 : 0));
    return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  /** The day of the week, from 0 for Monday. */
  int weekday(double serial) {
    return Math.floorMod((int) serial + (from1904 ? 4 : 5), 7);
  }

  int lengthOfMonth(int year, int month) {
    return (int) (serial(year, month + 1, 1) - serial(year, month, 1));
  }
}
