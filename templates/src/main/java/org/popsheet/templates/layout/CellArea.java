package org.popsheet.templates.layout;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/**
 * A cell or a rectangle of cells, counted from 0: row 1, column 2, three rows and one column is
 * C2:C4. Sheet names are single words.
 */
record CellArea(String sheet, int row, int column, int rows, int columns) {
  CellArea withSize(int height, int width) {
    return new CellArea(sheet, row, column, height, width);
  }

  /** The single cell at an offset from the top left one. */
  CellArea cell(int rowOffset, int columnOffset) {
    return new CellArea(sheet, row + rowOffset, column + columnOffset, 1, 1);
  }

  CellRangeAddress range() {
    return new CellRangeAddress(row, row + rows - 1, column, column + columns - 1);
  }

  /** The absolute reference, with the sheet's name. */
  String reference() {
    return referenceFrom("");
  }

  /** The absolute reference as a formula on the given sheet writes it. */
  String referenceFrom(String formulaSheet) {
    String first = referenceFrom(formulaSheet, true, true);
    return rows * columns == 1
        ? first
        : first + ":" + cell(rows - 1, columns - 1).referenceFrom(sheet, true, true);
  }

  /** A reference to the top left cell. */
  String referenceFrom(String formulaSheet, boolean fixedRow, boolean fixedColumn) {
    return (formulaSheet.equals(sheet) ? "" : "'" + sheet + "'!")
        + new CellReference(row, column, fixedRow, fixedColumn).formatAsString();
  }

  String relativeReference() {
    return referenceFrom(sheet, false, false);
  }

  /** The first row, for a formula in it that is filled down: {@code $A5:$C5}. */
  String rowReference() {
    String first = referenceFrom(sheet, false, true);
    return columns == 1
        ? first
        : first + ":" + cell(0, columns - 1).referenceFrom(sheet, false, true);
  }
}
