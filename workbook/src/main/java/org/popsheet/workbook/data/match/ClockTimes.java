package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DurationParser;
import org.popsheet.workbook.io.Refusal;

/** Reads a column of times such as 25:30:00 as hours. */
final class ClockTimes {
  /** A spreadsheet shows a duration of over a day as a date in 1900. */
  private static final int DAYS_SHOWN_AS_1900 = 366;

  /** A clock that goes back by more than this, in days, may have passed midnight. */
  private static final double MIDNIGHT_STEP = 0.5;

  private ClockTimes() {}

  static boolean isTime(DataCell cell) {
    return cell instanceof DataCell.Date date
        ? date.timeOnly()
        : DurationParser.parse(cell.shown()).isPresent();
  }

  static boolean areIn(RawColumn column) {
    return column.cells().stream().anyMatch(cell -> isTime(cell.content()));
  }

  /** Whether the times are of the day, and the dates stand in a column of their own. */
  static boolean haveDates(RawColumn times) {
    RawColumn dates = times.rival();
    return dates != null
        && areIn(times)
        && dates.cells().stream().anyMatch(cell -> isDate(cell.content()));
  }

  static boolean isDate(DataCell cell) {
    return CellReader.isNumberOrDate(cell) && !CellReader.isNumber(cell) && !isTime(cell);
  }

  /**
   * The column with hours for its times. Other cells are left for {@link ColumnReader} to judge.
   */
  static RawColumn inHours(
      RawColumn times, Message file, ProblemCollector problems, Consumer<Message> notes) {
    double[] days = times.cells().stream().mapToDouble(cell -> days(cell.content())).toArray();
    if (haveDates(times)) {
      RawColumn dates = Objects.requireNonNull(times.rival());
      addDates(days, dates, notes);
      notes.accept(TEXTS.get("times.dated", file, dates.name(), times.name()));
    } else {
      checkMidnight(days, times, problems, notes);
      notes.accept(TEXTS.get("times.hours", file, times.name()));
    }
    List<RawColumn.Cell> cells = new ArrayList<>();
    for (int i = 0; i < days.length; i++) {
      RawColumn.Cell cell = times.cells().get(i);
      if (Double.isNaN(days[i]) && CellReader.isNumberOrDate(cell.content())) {
        problems.add(TEXTS.get("times.mixed", cell.place(), cell.content().shown()));
        days[i] = 0;
      }
      cells.add(
          Double.isNaN(days[i])
              ? cell
              : cell.holding(new DataCell.Num(DurationParser.hours(days[i]))));
    }
    return times.holding(cells);
  }

  private static double days(DataCell cell) {
    if (cell instanceof DataCell.Date date) {
      return date.timeOnly() || date.serial() < DAYS_SHOWN_AS_1900 ? date.serial() : Double.NaN;
    }
    return cell.shown().equals("0") ? 0 : DurationParser.parse(cell.shown()).orElse(Double.NaN);
  }

  /** Makes the times count from the earliest. A date need be written only where it changes. */
  private static void addDates(double[] days, RawColumn dates, Consumer<Message> notes) {
    CellReader reader = new CellReader(dates.reader(), notes);
    double date = Double.NaN;
    for (int i = 0; i < days.length; i++) {
      RawColumn.Cell cell = dates.cells().get(i);
      DataCell read =
          reader.read(cell.content(), TemplateInput.Kind.DATE, cell.column(), cell.place());
      if (read instanceof DataCell.Date given) {
        date = Math.floor(given.serial());
      } else if (!read.isBlank() || i == 0) {
        throw Refusal.of(TEXTS, "times.noDate", cell.place());
      }
      days[i] += date;
    }
    double first = Arrays.stream(days).filter(Double::isFinite).min().orElse(0);
    Arrays.setAll(days, i -> days[i] - first);
  }

  /** Going back to the first time may be another replicate; going back beyond it is a new day. */
  private static void checkMidnight(
      double[] days, RawColumn times, ProblemCollector problems, Consumer<Message> notes) {
    if (Arrays.stream(days).anyMatch(time -> time >= 1)) {
      return;
    }
    for (int i = 1; i < days.length; i++) {
      if (days[i - 1] - days[i] > MIDNIGHT_STEP) {
        Consumer<Message> said = days[i] < days[0] ? problems::add : notes;
        said.accept(
            TEXTS.get(
                "times.midnight",
                times.cells().get(i).place(),
                times.cells().get(i - 1).content().shown(),
                times.cells().get(i).content().shown()));
        return;
      }
    }
  }
}
