package org.popsheet.internal.spreadsheet.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.support.text.Texts;

/**
 * Reads a rectangle of numbers, such as capture histories. A row of labels on top, a column of
 * labels on the left and unused rows at the end are left out.
 */
public final class NumberTable {
  private static final Texts TEXTS = Texts.of(NumberTable.class, "numbers");

  /** What stands for a missing number, and so is no label. */
  private static final Pattern MISSING = Pattern.compile("(?i)\\s*n/?[ad]\\s*");

  private final String name;
  private final Value.Grid grid;
  private final int top;
  private final int left;
  private final int bottom;

  public NumberTable(Call call, Parameter range) {
    name = range.name();
    grid = call.range(range);
    int end = grid.rows();
    while (end > 1 && isEmptyRow(end - 1, 0)) {
      end--;
    }
    bottom = end;
    top = bottom > 1 && areLabels(row(0, 0)) ? 1 : 0;
    boolean named = IntStream.range(top, bottom).allMatch(i -> isLabel(grid.get(i, 0)));
    left = named && grid.columns() > 1 ? 1 : 0;
  }

  /** The rows, in which every cell must hold a number. */
  public double[][] rows() {
    double[][] rows = new double[bottom - top][grid.columns() - left];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = number(top + i, left + j);
      }
    }
    return rows;
  }

  /**
   * Square matrices, one under another, in which an empty cell is 0. An empty row is an error: it
   * may be a row of zeros or a gap between matrices.
   */
  public double[][][] stackedMatrices() {
    int stages = grid.columns() - left;
    if ((bottom - top) % stages != 0) {
      throw new ArgumentTypeException(TEXTS.get("notStacked", name, bottom - top, stages));
    }
    double[][][] matrices = new double[(bottom - top) / stages][stages][stages];
    for (int i = 0; i < bottom - top; i++) {
      int row = top + i;
      if (isEmptyRow(row, left)) {
        throw new ArgumentTypeException(TEXTS.get("emptyRow", name, row + 1));
      }
      Arrays.setAll(
          matrices[i / stages][i % stages],
          j -> CellValues.isEmpty(grid.get(row, left + j)) ? 0 : number(row, left + j));
    }
    return matrices;
  }

  /** Whether cells are a header: labels, perhaps with some empty cells among them. */
  public static boolean areLabels(List<Value> cells) {
    return cells.stream().allMatch(cell -> isLabel(cell) || CellValues.isEmpty(cell))
        && cells.stream().anyMatch(NumberTable::isLabel);
  }

  private static boolean isLabel(Value cell) {
    return PairedCells.isLabel(cell)
        && cell instanceof Value.Text text
        && !MISSING.matcher(text.value()).matches();
  }

  private double number(int row, int column) {
    Value cell = grid.get(row, column);
    return cell instanceof Value.Num number
        ? number.value()
        : CellValues.number(TEXTS.get("cell", name, row + 1, column + 1), cell);
  }

  private boolean isEmptyRow(int row, int fromColumn) {
    return row(row, fromColumn).stream().allMatch(CellValues::isEmpty);
  }

  private List<Value> row(int row, int fromColumn) {
    return IntStream.range(fromColumn, grid.columns()).mapToObj(j -> grid.get(row, j)).toList();
  }
}
