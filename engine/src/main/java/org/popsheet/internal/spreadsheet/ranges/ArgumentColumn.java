package org.popsheet.internal.spreadsheet.ranges;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;

/**
 * One column of a life table: a column of an argument, or the whole of an argument that is a row.
 *
 * @param argument which argument it is in
 * @param grid all the cells of that argument
 * @param column which column, from 0, or {@link #IN_ROW}
 */
public record ArgumentColumn(int argument, Value.Grid grid, int column) {
  public static final int IN_ROW = -1;

  /** An argument that is one column or one row. */
  static ArgumentColumn whole(int argument, Value.Grid grid) {
    return new ArgumentColumn(argument, grid, grid.columns() == 1 ? 0 : IN_ROW);
  }

  public int length() {
    return column == IN_ROW ? grid.columns() : grid.rows();
  }

  public Value get(int index) {
    return column == IN_ROW ? grid.get(0, index) : grid.get(index, column);
  }

  boolean isEmpty(int index) {
    return CellValues.isEmpty(get(index));
  }

  boolean isNumber(int index) {
    return CellValues.tryNumber(get(index)).isPresent();
  }

  /** The numbers after a position, with NaN for any other cell. */
  double[] numbersAfter(int index) {
    return IntStream.range(index + 1, length())
        .mapToDouble(i -> CellValues.tryNumber(get(i)).orElse(Double.NaN))
        .toArray();
  }

  /** Whether this is all of its argument. */
  public boolean isWhole() {
    return column == IN_ROW || grid.columns() == 1;
  }

  /** Every column of this one's argument, itself included. */
  public List<ArgumentColumn> allColumns() {
    return isWhole()
        ? List.of(this)
        : IntStream.range(0, grid.columns())
            .mapToObj(i -> new ArgumentColumn(argument, grid, i))
            .toList();
  }

  /** The cells of this column's argument that lie beside one of its own, that one included. */
  public Stream<Value> beside(int index) {
    return allColumns().stream().map(column -> column.get(index));
  }
}
