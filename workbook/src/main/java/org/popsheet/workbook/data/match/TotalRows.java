package org.popsheet.workbook.data.match;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.NumberParser;

/** Tells a row of totals from a row of data whose label looks like one. */
final class TotalRows {
  /** Relative. A total is often rounded, or is the sum of values that were then rounded. */
  private static final double TOTAL_TOLERANCE = 1e-3;

  private final HeaderRow header;
  private final DataSheet sheet;
  private final int[] numericColumns;
  private final int[] requiredColumns;

  TotalRows(HeaderRow header, int[] numericColumns, int[] requiredColumns) {
    this.header = header;
    this.numericColumns = numericColumns;
    this.requiredColumns = requiredColumns;
    sheet = header.sheet();
  }

  /** A site or an animal may be called "Total", so a row of whole data must also add up. */
  boolean isTotal(DataRow row, int index, int sectionStart) {
    if (IntStream.of(numericColumns).anyMatch(c -> c == row.firstColumn())) {
      return true;
    }
    // "Rich media" only holds the word. Unlike "North total", it has an age, or names its
    // neighbours too.
    DataCell label = row.get(row.firstColumn());
    boolean isName =
        !NonDataRows.isOnlyTotal(label)
            && (hasLabel(index - 1, row)
                || hasLabel(index + 1, row)
                || header.columns().entrySet().stream()
                    .anyMatch(
                        c -> c.getKey().isAxis() && !row.get(c.getValue().column()).isBlank()));
    return (!isName && IntStream.of(requiredColumns).anyMatch(c -> row.get(c).isBlank()))
        || (numericColumns.length > 0
            && (addsUp(row, sectionStart, index)
                || (index >= sheet.size() - 1 && addsUp(row, header.index() + 1, index))));
  }

  private boolean hasLabel(int index, DataRow row) {
    return index < sheet.size()
        && sheet.row(index).get(row.firstColumn()).equals(row.get(row.firstColumn()));
  }

  private boolean addsUp(DataRow total, int from, int to) {
    if (to - from < 2 || NonDataRows.isTotal(sheet.row(to - 1).get(total.firstColumn()))) {
      return false;
    }
    for (DecimalMark mark : DecimalMark.values()) {
      double[] rest =
          IntStream.of(numericColumns).mapToDouble(c -> amount(total.get(c), mark)).toArray();
      double[] sums = rest.clone();
      for (int index = from; index < to; index++) {
        DataRow row = sheet.row(index);
        for (int i = 0; i < rest.length; i++) {
          rest[i] -= amount(row.get(numericColumns[i]), mark);
        }
      }
      if (IntStream.range(0, rest.length)
          .allMatch(i -> Math.abs(rest[i]) <= TOTAL_TOLERANCE * Math.abs(sums[i]))) {
        return true;
      }
    }
    return false;
  }

  private static double amount(DataCell cell, DecimalMark mark) {
    OptionalDouble number =
        cell instanceof DataCell.Num n
            ? OptionalDouble.of(n.value())
            : NumberParser.parse(cell.shown(), mark);
    return number.orElse(cell.isBlank() ? 0 : Double.NaN);
  }
}
