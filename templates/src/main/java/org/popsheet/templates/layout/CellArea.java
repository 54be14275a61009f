package org.popsheet.templates.layout;

import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/**
 * A cell or a rectangle of cells, counted from 0: row 1, column 2, three rows and one column is
 * C2:C4. Sheet names are single words.
 *
 * <p>A page with a table of data has a gutter: a hidden, empty column to the right of the inputs. A
 * paste that is too wide leaves something in it, which is the only trace of the formulas that it
 * destroyed. The layout does not count the gutter, and only references allow for it.
 *
 * @param gutter how many columns stand to the left of the sheet's gutter
 */
record CellArea(String sheet, int row, int column, int rows, int columns, int gutter) {
  static final int NO_GUTTER = Integer.MAX_VALUE;

  CellArea(String sheet, int row, int column, int rows, int columns) {
    this(sheet, row, column, rows, columns, NO_GUTTER);
  }

  CellArea withSize(int height, int width) {
    return new CellArea(sheet, row, column, height, width, gutter);
  }

  /** The single cell at an offset from the top left one. */
  CellArea cell(int rowOffset, int columnOffset) {
    return new CellArea(sheet, row + rowOffset, column + columnOffset, 1, 1, gutter);
  }

  /** The gutter's cells in these rows. */
  CellArea inGutter() {
    return new CellArea(sheet, row, gutter, rows, 1);
  }

  /** The sheet's own index of the first column. */
  int sheetColumn() {
    return column < gutter ? column : column + 1;
  }

  CellRangeAddress range() {
    return new CellRangeAddress(
        row, row + rows - 1, sheetColumn(), cell(0, columns - 1).sheetColumn());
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

  /** A reference to one column's cells that moves when it is copied sideways, such as B$2:B$9. */
  String columnReference() {
    return referenceFrom(sheet, true, false)
        + ":"
        + cell(rows - 1, 0).referenceFrom(sheet, true, false);
  }

  /** A reference to the top left cell. */
  String referenceFrom(String formulaSheet, boolean fixedRow, boolean fixedColumn) {
    return (formulaSheet.equals(sheet) ? "" : "'" + sheet + "'!")
        + new CellReference(row, sheetColumn(), fixedRow, fixedColumn).formatAsString();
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
