package org.popsheet.templates.layout;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** A cell or a rectangle of cells, counted from 0. Sheet names are single words. */
record CellArea(String sheet, int row, int column, int rows, int columns) {
  CellArea sized(int height, int width) {
    return new CellArea(sheet, row, column, height, width);
  }

  /** The single cell so far down and to the right of the top left one. */
  CellArea cell(int down, int right) {
    return new CellArea(sheet, row + down, column + right, 1, 1);
  }

  CellRangeAddress range() {
    return new CellRangeAddress(row, row + rows - 1, column, column + columns - 1);
  }

  /** The absolute reference, with the sheet's name. */
  String reference() {
    return from("");
  }

  /** The absolute reference as a formula on the given sheet writes it. */
  String from(String reader) {
    String first = from(reader, true, true);
    return rows * columns == 1
        ? first
        : first + ":" + cell(rows - 1, columns - 1).from(sheet, true, true);
  }

  /** A reference to the top left cell. */
  String from(String reader, boolean fixedRow, boolean fixedColumn) {
    return (reader.equals(sheet) ? "" : "'" + sheet + "'!")
        + new CellReference(row, column, fixedRow, fixedColumn).formatAsString();
  }

  String relative() {
    return from(sheet, false, false);
  }
}
