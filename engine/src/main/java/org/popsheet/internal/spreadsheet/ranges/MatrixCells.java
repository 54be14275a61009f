package org.popsheet.internal.spreadsheet.ranges;

import static org.popsheet.internal.spreadsheet.ranges.PairedCells.TEXTS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.CellValues;

/**
 * Where the entries of a projection matrix stand in a range that may hold labels too.
 *
 * @param top the rows of labels above the entries: 0 or 1
 * @param left the columns of labels beside them: 0 or 1
 */
public record MatrixCells(Value.Grid grid, int top, int left) {
  public static MatrixCells of(Value.Grid grid) {
    int rows = grid.rows();
    int columns = grid.columns();
    List<Value> firstRow = IntStream.range(1, columns).mapToObj(j -> grid.get(0, j)).toList();
    List<Value> firstColumn = IntStream.range(1, rows).mapToObj(i -> grid.get(i, 0)).toList();
    boolean wordInCorner = isText(grid.get(0, 0));
    if (rows == columns && rows > 1) {
      boolean numbered = rows > 2 && firstRow.equals(firstColumn) && risesEvenly(firstRow);
      if (numbered && CellValues.isEmpty(grid.get(0, 0))) {
        throw new ArgumentTypeException(TEXTS.get("numberLabels"));
      }
      boolean named = areLabels(firstRow) && areLabels(firstColumn);
      // Stages such as 0, 1, "2+".
      boolean alike =
          firstRow.equals(firstColumn) && firstRow.stream().anyMatch(MatrixCells::isText);
      int labels = named || alike || (numbered && wordInCorner) ? 1 : 0;
      return new MatrixCells(grid, labels, labels);
    }
    int top = wordInCorner && rows > 1 && areLabels(firstRow) && rows > columns ? 1 : 0;
    int left = wordInCorner && columns > 1 && areLabels(firstColumn) && columns > rows ? 1 : 0;
    if (rows - top != columns - left) {
      throw new ArgumentTypeException(TEXTS.get("notSquare", rows - top, columns - left));
    }
    return new MatrixCells(grid, top, left);
  }

  public int stages() {
    return grid.rows() - top;
  }

  public double[][] entries() {
    double[][] entries = new double[stages()][stages()];
    for (int i = 0; i < entries.length; i++) {
      int row = top + i;
      Arrays.setAll(entries[i], j -> entry(row, left + j));
    }
    return entries;
  }

  /** The number in each stage, from a column or a row that may have a label on top. */
  public double[] start(Value.Grid range) {
    List<Value> cells = PairedCells.vector("start", range);
    int skip = cells.size() == stages() + 1 && PairedCells.isLabel(cells.get(0)) ? 1 : 0;
    if (cells.size() - skip != stages()) {
      throw new ArgumentTypeException(TEXTS.get("startLength", cells.size(), stages()));
    }
    return IntStream.range(skip, cells.size())
        .mapToDouble(
            i -> CellValues.isEmpty(cells.get(i)) ? 0 : PairedCells.number("start", cells, i))
        .toArray();
  }

  private double entry(int row, int column) {
    Value cell = grid.get(row, column);
    return CellValues.isEmpty(cell)
        ? 0
        : CellValues.number(TEXTS.get("entry", row + 1, column + 1), cell);
  }

  private static boolean areLabels(List<Value> cells) {
    return cells.stream().allMatch(MatrixCells::isText);
  }

  private static boolean isText(Value cell) {
    return !CellValues.isEmpty(cell) && CellValues.tryNumber(cell).isEmpty();
  }

  /** Whether cells are whole numbers such as 0, 1, 2 or 5, 10, 15. */
  private static boolean risesEvenly(List<Value> cells) {
    double[] x =
        cells.stream().mapToDouble(c -> CellValues.tryNumber(c).orElse(Double.NaN)).toArray();
    double step = x[1] - x[0];
    return step > 0
        && IntStream.range(0, x.length).allMatch(i -> x[i] == Math.rint(x[0] + i * step));
  }
}
