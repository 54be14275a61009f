package org.popsheet.calc.internal;

import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;

/** Turns UNO's {@code any} into the engine's values, and back. */
public final class UnoValueConverter {
  private UnoValueConverter() {}

  /** An argument, or null for one that was left out. Calc makes no call if one holds an error. */
  static @Nullable Value fromCalc(Object argument) {
    if (argument instanceof Number number) {
      return new Value.Num(number.doubleValue());
    } else if (argument instanceof String text) {
      return new Value.Text(text);
    } else if (argument instanceof Object[][] rows) {
      return Value.Grid.of(rows.length, rows[0].length, (row, column) -> cell(rows[row][column]));
    }
    return null;
  }

  private static Value cell(Object cell) {
    // One object for all the empty cells, of which a whole column has a million.
    Value value = "".equals(cell) ? null : fromCalc(cell);
    return value == null ? Value.EMPTY : value;
  }

  /** A number, a text, or rows of them; an error is a NaN that holds its code. */
  public static Object toCalc(Value result) {
    if (result instanceof Value.Grid grid) {
      return rows(grid);
    } else if (result instanceof Value.Num number) {
      return number.value();
    } else if (result instanceof Value.Failure failure) {
      return CalcErrorCodes.toNan(failure.code());
    }
    return result instanceof Value.Text text ? text.value() : "";
  }

  /** Rows of doubles cross the bridge several times faster than rows of {@code any}. */
  private static Object rows(Value.Grid grid) {
    double[][] rows = new double[grid.rows()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new double[grid.columns()];
      for (int column = 0; column < rows[row].length; column++) {
        Value cell = grid.get(row, column);
        if (cell instanceof Value.Num number) {
          rows[row][column] = number.value();
        } else if (cell instanceof Value.Failure failure) {
          rows[row][column] = CalcErrorCodes.toNan(failure.code());
        } else {
          return mixedRows(grid);
        }
      }
    }
    return rows;
  }

  /** A grid as rows of {@code any}. */
  public static Object[][] mixedRows(Value.Grid grid) {
    Object[][] rows = new Object[grid.rows()][grid.columns()];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[row].length; column++) {
        rows[row][column] = toCalc(grid.get(row, column));
      }
    }
    return rows;
  }
}
