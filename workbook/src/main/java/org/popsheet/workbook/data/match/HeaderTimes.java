package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.DurationParser;
import org.popsheet.workbook.data.read.NumberParser;

/** Recognises a row of times that serves as a header: 2004, 2005, 2006, or 0:00, 0:15, 0:30. */
final class HeaderTimes {
  private static final int MIN_TIMES = 3;

  /** A year as the World Bank's DataBank and R write it in a heading: "1990 [YR1990]", X1990. */
  private static final Pattern DRESSED_YEAR =
      Pattern.compile("(?:[XY]|YR)?([12]\\d{3})(?: \\[YR\\d{4}])?");

  private HeaderTimes() {}

  /**
   * The headers of a sheet's tables, by their index among its rows; none if it is not of this kind.
   */
  static List<Integer> headers(DataSheet sheet, WideInputs inputs) {
    int end = Math.min(sheet.size(), DataFile.HEADER_SEARCH_ROWS);
    OptionalInt first =
        IntStream.range(0, end)
            .filter(
                index -> inputs.namesAxis(label(sheet.row(index))) && isHeader(sheet.row(index)))
            .findFirst();
    if (first.isEmpty()) {
      first =
          IntStream.range(0, end)
              .filter(index -> hasEnoughTimes(sheet.row(index)))
              .limit(1)
              .filter(index -> isHeader(sheet.row(index)) && !hasHeadingsAbove(sheet, index))
              .findFirst();
    }
    if (first.isEmpty()) {
      return List.of();
    }
    DataRow header = sheet.row(first.getAsInt());
    int[] labels = labelColumns(header);
    if (labels.length == 0) {
      return List.of();
    }
    return IntStream.range(first.getAsInt(), sheet.size())
        .filter(
            index -> {
              DataRow row = sheet.row(index);
              return IntStream.of(labels).allMatch(c -> row.get(c).equals(header.get(c)))
                  && isHeader(row);
            })
        .boxed()
        .toList();
  }

  /** Two will do if they are years. */
  private static boolean hasEnoughTimes(DataRow row) {
    int[] times = columns(row);
    return times.length >= MIN_TIMES
        || (times.length == 2
            && IntStream.of(times)
                .allMatch(c -> DRESSED_YEAR.matcher(row.get(c).shown()).matches()));
  }

  /**
   * The columns that name the series: those before the times, or if there are none, those after.
   */
  static int[] labelColumns(DataRow header) {
    int[] times = columns(header);
    return times[0] > 0
        ? IntStream.range(0, times[0]).toArray()
        : IntStream.rangeClosed(times[times.length - 1] + 1, header.lastColumn()).toArray();
  }

  static Heading label(DataRow row) {
    return Heading.of(row.firstColumn(), row.get(row.firstColumn()).shown());
  }

  /** Then the row is one of data, whose numbers happen to rise. */
  private static boolean hasHeadingsAbove(DataSheet sheet, int index) {
    return index > 0
        && IntStream.of(columns(sheet.row(index)))
            .noneMatch(c -> sheet.row(index - 1).get(c).isBlank());
  }

  /** The columns of a row that hold times. */
  static int[] columns(DataRow row) {
    return IntStream.of(row.columns()).filter(c -> CellReader.isValue(time(row.get(c)))).toArray();
  }

  static DataCell time(DataCell heading) {
    Matcher year = DRESSED_YEAR.matcher(heading.shown());
    return heading instanceof DataCell.Text && year.matches()
        ? DataCell.of(year.group(1))
        : heading;
  }

  /**
   * The numbers among the times must run one way. Dates in text wait for their order to be settled.
   */
  private static boolean isHeader(DataRow row) {
    int[] columns = columns(row);
    double[] times =
        IntStream.of(columns)
            .mapToDouble(c -> position(time(row.get(c))))
            .filter(Double::isFinite)
            .toArray();
    return hasEnoughTimes(row)
        && (IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1])
            || IntStream.range(1, times.length).allMatch(i -> times[i] == times[i - 1] - 1));
  }

  /** A number that orders times of one kind, or NaN. */
  static double position(DataCell cell) {
    if (cell instanceof DataCell.Date date) {
      return date.serial();
    }
    String text = cell.shown();
    return NumberParser.parse(text, DecimalMark.POINT)
        .orElseGet(
            () ->
                NumberParser.parse(text, DecimalMark.COMMA)
                    .orElseGet(() -> DurationParser.parse(text).orElse(Double.NaN)));
  }
}
