package org.popsheet.workbook.spreadsheet.resize;

import java.util.BitSet;

/**
 * The lines of a sheet that are stretched together. The first line stays the first and the last the
 * last; lines are added or dropped before the last, and added ones copy the last but one.
 *
 * @param given the places across the lines that bands named
 * @param beside what stands beside the lines and stays where it is
 */
record ResizedRows(
    String sheet, int first, int last, int count, boolean data, BitSet given, Beside beside) {

  /**
   * Cells that do not move.
   *
   * @param places their places across
   * @param until the last line on which they stay
   */
  record Beside(BitSet places, int until) {
    static final Beside NOTHING = new Beside(new BitSet(), -1);
  }

  int size() {
    return last - first + 1;
  }

  int growth() {
    return count - size();
  }

  boolean holds(int line) {
    return line >= first && line <= last;
  }

  /** Whether any cell on a line, between two places across, goes with this span. */
  boolean carries(int line, int from, int to) {
    return line > beside.until() || beside.places().nextClearBit(from) <= to;
  }

  /** The old line, counted from the first, that a new line copies. */
  int source(int index) {
    if (index == 0 || index == count - 1) {
      return index == 0 ? 0 : size() - 1;
    }
    return Math.min(index, size() < 3 ? size() - 1 : size() - 2);
  }

  /** The first new line that copies an old line or a later one. */
  int start(int old) {
    if (old == size() - 1 && size() > 2) {
      return count - 1;
    }
    return Math.min(old, Math.max(count - 1, 1));
  }

  /** The last new line that copies an old line or an earlier one. */
  int end(int old) {
    if (old == size() - 1 || old == 0) {
      return old == size() - 1 ? count - 1 : 0;
    }
    return old == size() - 2 ? count - 2 : Math.min(old, count - 2);
  }

  /** The new line meant by a reference to one old line, or -1 if it is gone. */
  int single(int old) {
    if (old > 0 && old == size() - 1) {
      return count - 1;
    }
    return old < count ? old : -1;
  }
}
