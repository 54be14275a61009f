package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinFunction.numeric;
import static org.popsheet.workbook.spreadsheet.eval.DateFunctions.dates;

import java.time.Year;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** The functions of the time between two dates, such as DAYS, DATEDIF and YEARFRAC. */
final class DateSpanFunctions {
  private static final int SATURDAY = 5;

  private DateSpanFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "DAYS" -> numeric(2, call -> date(call, 0) - date(call, 1));
      case "DAYS360" -> numeric(2, 3, DateSpanFunctions::days360);
      case "DATEDIF" -> numeric(3, DateSpanFunctions::difference);
      case "YEARFRAC" -> numeric(2, 3, DateSpanFunctions::years);
      case "NETWORKDAYS" ->
          numeric(Signature.of(VALUE, VALUE, RANGE), DateSpanFunctions::workingDays);
      case "WORKDAY" ->
          numeric(Signature.of(VALUE, VALUE, RANGE), DateSpanFunctions::workingDaysLater);
      default -> null;
    };
  }

  private static int date(BuiltinCall call, int index) throws EvaluationException {
    return dates(call).checked(call.number(index));
  }

  private static int months(DateSystem.Day from, DateSystem.Day to) {
    return 12 * (to.year() - from.year()) + to.month() - from.month();
  }

  private static boolean endsFebruary(DateSystem dates, DateSystem.Day day) {
    return day.month() == 2 && day.day() == dates.lengthOfMonth(day.year(), 2);
  }

  private static double days360(BuiltinCall call) throws EvaluationException {
    DateSystem.Day from = DateFunctions.day(call, 0);
    DateSystem.Day to = DateFunctions.day(call, 1);
    boolean european = call.truth(2, false);
    int first = !european && endsFebruary(dates(call), from) ? 30 : Math.min(from.day(), 30);
    int last = european || first == 30 ? Math.min(to.day(), 30) : to.day();
    return 30 * months(from, to) + last - first;
  }

  private static double difference(BuiltinCall call) throws EvaluationException {
    require(date(call, 0) <= date(call, 1));
    DateSystem.Day from = dates(call).day(call.number(0));
    DateSystem.Day to = dates(call).day(call.number(1));
    int months = months(from, to) - (to.day() < from.day() ? 1 : 0);
    return switch (call.text(2).toUpperCase(Locale.ROOT)) {
      case "D" -> date(call, 1) - date(call, 0);
      case "M" -> months;
      case "Y" -> Math.floorDiv(months, 12);
      case "YM" -> months % 12;
      case "MD", "YD" -> throw call.notComputed(); // Excel's own results are known to be faulty.
      default -> Double.NaN;
    };
  }

  /**
   * The bases are 30/360 as in America, actual/actual, actual/360, actual/365 and 30/360 as in
   * Europe.
   */
  private static double years(BuiltinCall call) throws EvaluationException {
    DateSystem dates = dates(call);
    int start = dates.checked(Math.min(call.strictNumber(0), call.strictNumber(1)));
    int end = dates.checked(Math.max(call.number(0), call.number(1)));
    DateSystem.Day from = dates.day(start);
    DateSystem.Day to = dates.day(end);
    return switch (call.given(2) ? (int) Math.floor(call.strictNumber(2)) : 0) {
      case 0 -> {
        boolean february = endsFebruary(dates, from);
        boolean toThirtieth =
            (february && endsFebruary(dates, to)) || (from.day() >= 30 && to.day() == 31);
        yield (30 * months(from, to)
                + (toThirtieth ? 30 : to.day())
                - (february ? 30 : Math.min(from.day(), 30)))
            / 360.0;
      }
      case 1 -> (end - start) / lengthOfYear(dates, start, end);
      case 2 -> (end - start) / 360.0;
      case 3 -> (end - start) / 365.0;
      case 4 -> (30 * months(from, to) + Math.min(to.day(), 30) - Math.min(from.day(), 30)) / 360.0;
      default -> Double.NaN;
    };
  }

  /**
   * The mean of the years touched; but up to a year across New Year, 366 only if 29 February is in
   * it.
   */
  private static double lengthOfYear(DateSystem dates, int start, int end)
      throws EvaluationException {
    DateSystem.Day from = dates.day(start);
    DateSystem.Day to = dates.day(end);
    int years = to.year() - from.year() + 1;
    if (years != 2 || months(from, to) + (to.day() > from.day() ? 1 : 0) > 12) {
      return (dates.serial(to.year() + 1, 1, 1) - dates.serial(from.year(), 1, 1)) / years;
    }
    boolean leapDay =
        IntStream.of(from.year(), to.year())
            .anyMatch(
                year ->
                    Year.isLeap(year)
                        && start <= dates.serial(year, 2, 29)
                        && dates.serial(year, 2, 29) <= end);
    return leapDay ? 366 : 365;
  }

  private static IntPredicate isWorkingDay(BuiltinCall call) throws EvaluationException {
    BitSet holidays = new BitSet();
    for (ValueEval holiday :
        call.given(2) ? ValueConverter.elements(call.raw(2)) : List.<ValueEval>of()) {
      if (!ValueConverter.isEmpty(holiday)) {
        holidays.set(dates(call).checked(call.context().number(holiday)));
      }
    }
    return date -> dates(call).weekday(date) < SATURDAY && !holidays.get(date);
  }

  private static double workingDays(BuiltinCall call) throws EvaluationException {
    int start = date(call, 0);
    int end = date(call, 1);
    call.context().evaluator().spend(Math.abs(end - start));
    double days =
        (double)
            IntStream.rangeClosed(Math.min(start, end), Math.max(start, end))
                .filter(isWorkingDay(call))
                .count();
    return start <= end ? days : -days;
  }

  private static double workingDaysLater(BuiltinCall call) throws EvaluationException {
    IntPredicate isWorkingDay = isWorkingDay(call);
    int date = date(call, 0);
    double days = call.whole(1);
    for (double left = Math.abs(days); left > 0; left -= isWorkingDay.test(date) ? 1 : 0) {
      call.context().evaluator().spend(1);
      date = dates(call).checked(date + Math.signum(days));
    }
    return date;
  }
}
