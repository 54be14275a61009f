package org.popsheet.calc.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;

/**
 * Cuts the empty rows off an argument given as whole columns, such as {@code A:C}, so that a
 * function does not read a million of them.
 */
final class WholeColumns {
  /** The height of a whole column in an .xls file. A shorter range is left as it is. */
  private static final int MIN_ROWS_TO_SHORTEN = 65_536;

  /** More than a matrix may have, so that the cut never makes a range square, or a single row. */
  private static final int EMPTY_ROWS_KEPT = 256;

  private WholeColumns() {}

  /** Cuts the same number of empty rows off each tall table among the arguments. */
  static void shorten(Declaration function, Object[] arguments) {
    for (Object argument : arguments) {
      if (isTall(argument)) {
        cut(function.parameters(), arguments);
        return;
      }
    }
  }

  private static void cut(List<Parameter> parameters, Object[] arguments) {
    List<Integer> tables = new ArrayList<>();
    int empty = Integer.MAX_VALUE;
    for (int i = 0; i < arguments.length; i++) {
      // An argument taken element by element keeps its size, which is that of the result.
      if (parameters.get(i).kind() == Parameter.Kind.RANGE
          && arguments[i] instanceof Object[][] range) {
        tables.add(i);
        empty = Math.min(empty, emptyRowsAtFoot(range));
      }
    }
    int surplus = Math.max(0, empty - EMPTY_ROWS_KEPT);
    for (int i : tables) {
      Object[][] rows = (Object[][]) arguments[i];
      arguments[i] = Arrays.copyOf(rows, rows.length - surplus);
    }
  }

  private static boolean isTall(Object argument) {
    return argument instanceof Object[][] rows && rows.length >= MIN_ROWS_TO_SHORTEN;
  }

  private static int emptyRowsAtFoot(Object[][] rows) {
    for (int row = rows.length - 1; row >= 0; row--) {
      for (Object cell : rows[row]) {
        if (!"".equals(cell)) {
          return rows.length - 1 - row;
        }
      }
    }
    return rows.length;
  }
}
