package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinFunction.numeric;

import java.time.LocalDateTime;
import java.time.ZoneId;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.jspecify.annotations.Nullable;

/**
 * The functions that make dates and times and take them apart, in the workbook's {@link
 * DateSystem}.
 */
final class DateFunctions {
  private static final int SUNDAY = 6;

  /**
   * In WEEKDAY and WEEKNUM, the kinds from this one on start the week on Monday, Tuesday and so on.
   */
  private static final int FROM_MONDAY = 11;

  private static final int ISO_WEEKS = 21;

  /** Months that span more years than any date has. */
  private static final int MAX_MONTHS = 120_000;

  private DateFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "DATE" -> numeric(3, DateFunctions::date);
      case "YEAR" -> numeric(1, call -> day(call, 0).year());
      case "MONTH" -> numeric(1, call -> day(call, 0).month());
      case "DAY" -> numeric(1, call -> day(call, 0).day());
      case "TIME" -> numeric(3, DateFunctions::time);
      case "HOUR" -> numeric(1, call -> Math.floorDiv(secondOfDay(call), 3600));
      case "MINUTE" -> numeric(1, call -> Math.floorDiv(secondOfDay(call), 60) % 60);
      case "SECOND" -> numeric(1, call -> secondOfDay(call) % 60);
      case "TODAY" -> numeric(0, call -> Math.floor(now(call)));
      case "NOW" -> numeric(0, DateFunctions::now);
      case "DATEVALUE" -> numeric(1, call -> Math.floor(written(call)));
      case "TIMEVALUE" -> numeric(1, call -> written(call) % 1);
      case "EDATE" -> numeric(2, call -> monthsLater(call, false));
      case "EOMONTH" -> numeric(2, call -> monthsLater(call, true));
      case "WEEKDAY" -> numeric(1, 2, DateFunctions::weekday);
      case "WEEKNUM" -> numeric(1, 2, call -> week(call, call.integer(1, 1)));
      case "ISOWEEKNUM" -> numeric(1, call -> week(call, ISO_WEEKS));
      default -> null;
    };
  }

  static DateSystem dates(BuiltinCall call) {
    return call.context().evaluator().dates();
  }

  /** Excel takes a time to the nearest second, which may be the next day's first. */
  static DateSystem.Day day(BuiltinCall call, int index) throws EvaluationException {
    require(call.number(index) >= 0);
    return dates(call).day(call.number(index) + 0.5 / DateSystem.SECONDS_PER_DAY);
  }

  /** A year before 1900 is counted from 1900. */
  private static double date(BuiltinCall call) throws EvaluationException {
    int year = call.integer(0);
    double month = Math.floor(RoundingFunctions.shown(call.number(1)));
    double day = Math.floor(RoundingFunctions.shown(call.number(2)));
    require(
        year >= 0
            && year < 10_000
            && year + (month - 1) / 12 < 10_000
            && Math.abs(month) < MAX_MONTHS);
    if (Math.abs(day) > Short.MAX_VALUE || (year < 1900 && dates(call).from1904())) {
      throw call.notComputed();
    }
    return dates(call)
        .checked(dates(call).serial(year < 1900 ? year + 1900 : year, (int) month, (int) day));
  }

  private static double time(BuiltinCall call) throws EvaluationException {
    double seconds = 0;
    for (int i = 0; i < 3; i++) {
      require(call.whole(i) <= Short.MAX_VALUE);
      seconds = seconds * 60 + call.whole(i);
    }
    require(seconds >= 0);
    return seconds % DateSystem.SECONDS_PER_DAY / DateSystem.SECONDS_PER_DAY;
  }

  private static int secondOfDay(BuiltinCall call) throws EvaluationException {
    double time = call.number(0) - dates(call).checked(call.number(0));
    return (int) Math.round(time * DateSystem.SECONDS_PER_DAY) % DateSystem.SECONDS_PER_DAY;
  }

  private static double now(BuiltinCall call) {
    LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault());
    return dates(call).serial(now.toLocalDate())
        + (double) now.toLocalTime().toSecondOfDay() / DateSystem.SECONDS_PER_DAY;
  }

  private static double written(BuiltinCall call) throws EvaluationException {
    require(
        call.value(0) instanceof StringEval && !NumberInText.isPlain(call.text(0)),
        ErrorEval.VALUE_INVALID);
    if (!NumberInText.read(call.text(0), dates(call)).certain()) {
      call.unchecked();
    }
    return call.number(0);
  }

  private static double monthsLater(BuiltinCall call, boolean toEnd) throws EvaluationException {
    DateSystem dates = dates(call);
    DateSystem.Day start = dates.day(call.strictNumber(0));
    require(Math.abs(call.strictNumber(1)) < MAX_MONTHS);
    int month = start.month() + call.integer(1);
    int length = dates.lengthOfMonth(start.year(), month);
    return dates.checked(
        dates.serial(start.year(), month, toEnd ? length : Math.min(start.day(), length)));
  }

  private static int firstOfWeek(int kind) throws EvaluationException {
    require(kind == 1 || kind == 2 || (kind >= FROM_MONDAY && kind <= FROM_MONDAY + SUNDAY));
    return kind == 1 ? SUNDAY : kind == 2 ? 0 : kind - FROM_MONDAY;
  }

  /** Kind 3 counts from 0 on Monday. */
  private static double weekday(BuiltinCall call) throws EvaluationException {
    int weekday = dates(call).weekday(dates(call).checked(call.number(0)));
    int kind = call.integer(1, 1);
    return kind == 3 ? weekday : 1 + Math.floorMod(weekday - firstOfWeek(kind), 7);
  }

  /** An ISO week belongs to the year of its Thursday. */
  private static double week(BuiltinCall call, int kind) throws EvaluationException {
    DateSystem dates = dates(call);
    int date = dates.checked(call.strictNumber(0));
    int deciding = kind == ISO_WEEKS ? date - dates.weekday(date) + 3 : date;
    if (deciding < 1) {
      throw call.notComputed();
    }
    double newYear = dates.serial(dates.day(deciding).year(), 1, 1);
    int lead = kind == ISO_WEEKS ? 0 : Math.floorMod(dates.weekday(newYear) - firstOfWeek(kind), 7);
    return Math.floor((deciding - newYear + lead) / 7) + 1;
  }
}
