package org.popsheet.workbook.spreadsheet.resize;

import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.Sheet;

/** The direction in which a block is stretched. A "line" is one of its rows, or of its columns. */
public enum Axis {
  ROWS,
  COLUMNS;

  /** The area as it is for rows, and turned over for columns, so one piece of code serves both. */
  Area turn(Area area) {
    return this == ROWS
        ? area
        : new Area(
            /* top= */ area.left(),
            /* left= */ area.top(),
            /* bottom= */ area.right(),
            /* right= */ area.bottom());
  }

  Ref turn(Ref ref) {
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

  int line(int row, int column) {
    return this == ROWS ? row : column;
  }

  int across(int row, int column) {
    return this == ROWS ? column : row;
  }

  int limit() {
    return line(Area.ROWS, Area.COLUMNS);
  }

  Cell get(Sheet sheet, int line, int across) {
    return this == ROWS ? sheet.get(line, across) : sheet.get(across, line);
  }

  void set(Sheet sheet, int line, int across, Cell cell) {
    sheet.set(line(line, across), across(line, across), cell);
  }
}
