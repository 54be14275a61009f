package org.popsheet.workbook.data.read;

import java.util.Arrays;

/**
 * Some of a sheet's cells, each of which can be fetched without the rest of its row. Reading every
 * column of a wide sheet in turn then takes no longer than reading every row.
 */
public final class CellIndex {
  private final RowStore store;
  private final int[] columns;
  private final long[] cells;

  CellIndex(RowStore store, long[] rows, int[] columns) {
    this.store = store;
    this.columns = columns.clone();
    Arrays.sort(this.columns);
    cells = new long[Math.multiplyExact(rows.length, columns.length)];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(
          store.cellAddresses(rows[i], this.columns), 0, cells, i * columns.length, columns.length);
    }
  }

  /** The cell in one of the indexed columns, at this position among the indexed rows. */
  public DataCell get(int position, int column) {
    return store.cellAt(cells[position * columns.length + Arrays.binarySearch(columns, column)]);
  }
}
