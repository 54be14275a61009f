package org.popsheet.workbook.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.popsheet.workbook.io.Limits;

/** Collects a sheet's cells, left to right and top to bottom. */
final class DataSheetBuilder {

  /** The width of a sheet in Excel and Calc. */
  static final int MAX_COLUMNS = 16_384;

  private final RowStore store;
  private final List<Integer> columns = new ArrayList<>();
  private final List<DataCell> cells = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private long[] addresses = new long[16];
  private int size;

  DataSheetBuilder(RowStore store) {
    this.store = store;
  }

  void put(int column, DataCell cell) {
    if (cell.isBlank()) {
      return;
    }
    if (column < usedWidth() || column >= MAX_COLUMNS) {
      throw InputFiles.damaged(store.file());
    }
    columns.add(column);
    cells.add(cell);
  }

  /** Ends the row, which stands {@code times} times from row {@code number} down. */
  void endRow(long number, int times, int width, boolean hidden) {
    if (cells.isEmpty()) {
      return;
    }
    // The title and header are not data, but which rows they are is not yet known.
    if ((long) size + times > Limits.INPUT_ROWS + DataFile.HEADER_SEARCH_ROWS
        || number + times > Integer.MAX_VALUE) {
      throw InputFiles.tooManyRows(store.file());
    }
    if (number < 1) {
      throw InputFiles.damaged(store.file());
    }
    for (int i = 0; i < times; i++) {
      if (size == addresses.length) {
        addresses = Arrays.copyOf(addresses, 2 * size);
      }
      hiddenRows.set(size, hidden);
      addresses[size++] = store.add((int) number + i, Math.max(width, usedWidth()), columns, cells);
    }
    columns.clear();
    cells.clear();
  }

  private int usedWidth() {
    return columns.isEmpty() ? 0 : columns.get(columns.size() - 1) + 1;
  }

  DataSheet sheet(String name, boolean hidden) {
    return new DataSheet(
        store, name, hidden, '\0', Arrays.copyOf(addresses, size), hiddenRows, false);
  }

  DataSheet text(char separator) {
    return new DataSheet(
        store, "", false, separator, Arrays.copyOf(addresses, size), hiddenRows, false);
  }
}
