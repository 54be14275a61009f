package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.NumberAndDateReader;
import org.popsheet.workbook.io.Refusal;

/**
 * The cells that one workbook takes for one input, before they are read as values. They may lie
 * down a column of the file or along a row.
 *
 * @param reader knows the decimal mark and the order of dates of the cells around them
 * @param named whether the user chose it with --map, so that its meaning is not in doubt
 * @param rival the next best column for the same input
 */
record RawColumn(
    Heading heading,
    List<Cell> cells,
    NumberAndDateReader reader,
    boolean named,
    @Nullable RawColumn rival) {
  /** A cell, its row's number, its column's index, and where a message says that it is. */
  record Cell(DataCell content, int row, int column, Message place) {
    Cell holding(DataCell other) {
      return new Cell(other, row, column, place);
    }
  }

  /** The column under the heading that a header has for this input. */
  static RawColumn under(
      HeaderRow header, TemplateInput input, List<DataRow> rows, NumberAndDateReader reader) {
    Heading heading = Objects.requireNonNull(header.columns().get(input));
    RawColumn rival =
        header.rival(input).map(other -> under(header, other, rows, reader)).orElse(null);
    return new RawColumn(
        heading, cells(header, heading, rows), reader, header.isNamed(input), rival);
  }

  /** A column that no input has been given. */
  static RawColumn under(
      HeaderRow header, Heading heading, List<DataRow> rows, NumberAndDateReader reader) {
    return new RawColumn(heading, cells(header, heading, rows), reader, false, null);
  }

  private static List<Cell> cells(HeaderRow header, Heading heading, List<DataRow> rows) {
    int column = heading.column();
    return rows.stream()
        .map(
            row ->
                new Cell(row.get(column), row.number(), column, header.place(row.number(), column)))
        .toList();
  }

  String name() {
    return heading.shown();
  }

  RawColumn holding(List<Cell> other) {
    return new RawColumn(heading, other, reader, named, rival);
  }

  RawColumn slice(int from, int to) {
    return new RawColumn(
        heading,
        cells.subList(from, to),
        reader,
        named,
        rival == null ? null : rival.slice(from, to));
  }

  /** Row by row, leaving out missing values. A cell that is no number stays, to be refused. */
  static RawColumn mean(List<RawColumn> replicates) {
    RawColumn first = replicates.get(0);
    List<Cell> means = new ArrayList<>();
    for (int i = 0; i < first.cells.size(); i++) {
      DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
      Cell shown = first.cells.get(i);
      for (RawColumn replicate : replicates) {
        Cell cell = replicate.cells.get(i);
        if (!WideTable.isMissing(cell.content())) {
          double number = replicate.numberIn(cell);
          numbers.accept(number);
          shown = Double.isNaN(number) ? cell : shown;
        }
      }
      boolean known = numbers.getCount() > 0 && !Double.isNaN(numbers.getSum());
      means.add(known ? shown.holding(new DataCell.Num(numbers.getAverage())) : shown);
    }
    return first.holding(means);
  }

  /** The numbers, with NaN for all else. Nothing is refused. */
  double[] numbers() {
    return cells.stream().mapToDouble(this::numberIn).toArray();
  }

  private double numberIn(Cell cell) {
    if (cell.content() instanceof DataCell.Num number) {
      return number.value();
    }
    try {
      return reader.number(cell.content().shown(), cell.column(), cell.place()).orElse(Double.NaN);
    } catch (Refusal saidWhenTheColumnIsRead) {
      return Double.NaN;
    }
  }
}
