package org.popsheet.workbook.spreadsheet.formula;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;

/**
 * A rectangle of cells, counted from 0, both ends included. B2:C5 is {@code new Area(1, 1, 4, 2)}.
 */
public record Area(int top, int left, int bottom, int right) {
  public static final int ROWS = 1 << 20;
  public static final int COLUMNS = 1 << 14;

  public static Area cell(int row, int column) {
    return new Area(row, column, row, column);
  }

  /** From "B2", "B2:C5" or "B:C". */
  public static Area parse(String text) {
    AreaReference area = new AreaReference(text, SpreadsheetVersion.EXCEL2007);
    CellReference first = area.getFirstCell();
    CellReference last = area.getLastCell();
    return new Area(
        Math.max(first.getRow(), 0),
        Math.max(first.getCol(), 0),
        last.getRow() < 0 ? ROWS - 1 : last.getRow(),
        last.getCol() < 0 ? COLUMNS - 1 : last.getCol());
  }

  /** From areas separated by spaces. */
  public static List<Area> parseAll(String text) {
    return text.isBlank()
        ? List.of()
        : List.of(text.strip().split("\\s+", -1)).stream().map(Area::parse).toList();
  }

  public int rows() {
    return bottom - top + 1;
  }

  public int columns() {
    return right - left + 1;
  }

  public long size() {
    return (long) rows() * columns();
  }

  public boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  public boolean overlaps(Area other) {
    return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
  }

  /** The smallest area that holds both. */
  public Area span(Area other) {
    return new Area(
        Math.min(top, other.top),
        Math.min(left, other.left),
        Math.max(bottom, other.bottom),
        Math.max(right, other.right));
  }

  /** The cells that two overlapping areas share. */
  public Area common(Area other) {
    return new Area(
        Math.max(top, other.top),
        Math.max(left, other.left),
        Math.min(bottom, other.bottom),
        Math.min(right, other.right));
  }

  /** Each cell, row by row. */
  public List<Area> cells() {
    List<Area> cells = new ArrayList<>();
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        cells.add(cell(row, column));
      }
    }
    return cells;
  }

  /** Appends a column's letters. */
  public static StringBuilder letters(StringBuilder text, int column) {
    if (column >= 26) {
      letters(text, column / 26 - 1);
    }
    return text.append((char) ('A' + column % 26));
  }

  @Override
  public String toString() {
    StringBuilder text = letters(new StringBuilder(), left).append(top + 1);
    return (size() == 1 ? text : letters(text.append(':'), right).append(bottom + 1)).toString();
  }
}
