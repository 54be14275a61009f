package org.popsheet.workbook.spreadsheet.resize;

import java.util.BitSet;

/**
 * Consecutive rows of a sheet that are resized together.
 *
 * <p>The first row stays the first and the last the last, since their formulas often differ from
 * the rest. Rows are added or dropped before the last, and added ones copy the last but one: rows
 * a, b, c grown to five are a, b, b, b, c. When columns are resized, these are columns; see {@link
 * Axis}.
 *
 * @param first the index of the first row before the resize
 * @param last the index of the last row before the resize
 * @param count the number of rows after the resize
 * @param receivesData whether new data goes into these rows
 * @param requestedColumns the columns that the requests named
 * @param fixedCells what stands beside the rows and stays where it is
 */
record ResizedRows(
    String sheet,
    int first,
    int last,
    int count,
    boolean receivesData,
    BitSet requestedColumns,
    FixedCells fixedCells) {

  /**
   * Cells beside a table that do not move with it.
   *
   * @param columns their columns
   * @param lastFixedRow the last row in which they stay; below it, whole rows move
   */
  record FixedCells(BitSet columns, int lastFixedRow) {
    static final FixedCells NOTHING = new FixedCells(new BitSet(), -1);
  }

  /** The number of rows before the resize. */
  int size() {
    return last - first + 1;
  }

  /** The number of rows added; negative if rows are dropped. */
  int growth() {
    return count - size();
  }

  boolean contains(int row) {
    return row >= first && row <= last;
  }

  /** Whether this resize moves any cell of a row between two columns, both included. */
  boolean movesCells(int row, int firstColumn, int lastColumn) {
    return row > fixedCells.lastFixedRow()
        || fixedCells.columns().nextClearBit(firstColumn) <= lastColumn;
  }

  /** The old row that a new row copies, both counted from the first. */
  int source(int index) {
    if (index == 0 || index == count - 1) {
      return index == 0 ? 0 : size() - 1;
    }
    return Math.min(index, size() < 3 ? size() - 1 : size() - 2);
  }

  /** The first new row that copies an old row or a later one. */
  int start(int old) {
    if (old == size() - 1 && size() > 2) {
      return count - 1;
    }
    return Math.min(old, Math.max(count - 1, 1));
  }

  /** The last new row that copies an old row or an earlier one. */
  int end(int old) {
    if (old == size() - 1 || old == 0) {
      return old == size() - 1 ? count - 1 : 0;
    }
    return old == size() - 2 ? count - 2 : Math.min(old, count - 2);
  }

  /** The new row meant by a reference to one old row, or -1 if it is gone. */
  int mapSingleRow(int old) {
    if (old > 0 && old == size() - 1) {
      return count - 1;
    }
    return old < count ? old : -1;
  }
}
