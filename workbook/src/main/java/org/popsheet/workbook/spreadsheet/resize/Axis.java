package org.popsheet.workbook.spreadsheet.resize;

import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.Sheet;

/**
 * Whether a table gains and loses rows or columns.
 *
 * <p>Resizing is written once, for rows. For {@link #COLUMNS}, the methods here swap rows and
 * columns, so B1:D1 is handled as A2:A4 and then swapped back.
 */
public enum Axis {
  ROWS,
  COLUMNS;

  /**
   * The area unchanged for rows, and transposed for columns. Orienting twice gives the original.
   */
  Area orient(Area area) {
    return this == ROWS
        ? area
        : new Area(
            /* top= */ area.left(),
            /* left= */ area.top(),
            /* bottom= */ area.right(),
            /* right= */ area.bottom());
  }

  Ref orient(Ref ref) {
    return this == ROWS
        ? ref
        : new Ref(
            ref.sheets(),
            /* top= */ ref.left(),
            /* left= */ ref.top(),
            /* bottom= */ ref.right(),
            /* right= */ ref.bottom(),
            ref.isRange());
  }

  /** A cell's index in the direction of resizing: its row, or for {@link #COLUMNS} its column. */
  int orientedRow(int row, int column) {
    return this == ROWS ? row : column;
  }

  /** A cell's other index: its column, or for {@link #COLUMNS} its row. */
  int orientedColumn(int row, int column) {
    return this == ROWS ? column : row;
  }

  /** How many rows, or columns, a sheet can have. */
  int limit() {
    return orientedRow(Area.ROWS, Area.COLUMNS);
  }

  Cell get(Sheet sheet, int orientedRow, int orientedColumn) {
    return this == ROWS
        ? sheet.get(orientedRow, orientedColumn)
        : sheet.get(orientedColumn, orientedRow);
  }

  void set(Sheet sheet, int orientedRow, int orientedColumn, Cell cell) {
    if (this == ROWS) {
      sheet.set(orientedRow, orientedColumn, cell);
    } else {
      sheet.set(orientedColumn, orientedRow, cell);
    }
  }
}
