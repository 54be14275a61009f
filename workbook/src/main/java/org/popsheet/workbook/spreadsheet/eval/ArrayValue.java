package org.popsheet.workbook.spreadsheet.eval;

import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.ErrorCode;

/** An array of values that lies in no cells, such as the result of {@code A1:A3*2}. */
sealed class ArrayValue extends AreaEvalBase permits UnionValue {
  /**
   * A short formula, such as a long column times a long row, could otherwise exhaust the memory.
   */
  private static final long MAX_CELLS = 20_000_000;

  private final ValueEval[] values;
  private final int rows;
  private final int columns;

  /** Gives one element. */
  @FunctionalInterface
  interface Element {
    ValueEval at(int row, int column);
  }

  ArrayValue(int rows, int columns, Element element) {
    super(0, 0, rows - 1, columns - 1);
    if ((long) rows * columns > MAX_CELLS) {
      throw new UncomputableException(
          ErrorCode.NUM, WorkbookEvaluator.TEXTS.get("hugeArray", rows, columns));
    }
    this.rows = rows;
    this.columns = columns;
    values = new ValueEval[rows * columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        values[row * columns + column] = element.at(row, column);
      }
    }
  }

  /** Reads a range's cells once, for work that needs each of them several times. */
  static ArrayValue copyOf(AreaEval area) {
    return area instanceof ArrayValue array
        ? array
        : new ArrayValue(area.getHeight(), area.getWidth(), area::getRelativeValue);
  }

  /** One element: a single row or column repeats, and beyond the end is #N/A. */
  ValueEval repeating(int row, int column) {
    int r = rows == 1 ? 0 : row;
    int c = columns == 1 ? 0 : column;
    return r < rows && c < columns ? values[r * columns + c] : ErrorEval.NA;
  }

  @Override
  public ValueEval getRelativeValue(int row, int column) {
    return values[row * columns + column];
  }

  @Override
  public ValueEval getRelativeValue(int sheet, int row, int column) {
    return getRelativeValue(row, column);
  }

  @Override
  public AreaEval offset(int top, int bottom, int left, int right) {
    return new ArrayValue(
        bottom - top + 1, right - left + 1, (r, c) -> getRelativeValue(top + r, left + c));
  }

  @Override
  public TwoDEval getRow(int row) {
    return offset(row, row, 0, getWidth() - 1);
  }

  @Override
  public TwoDEval getColumn(int column) {
    return offset(0, getHeight() - 1, column, column);
  }
}
