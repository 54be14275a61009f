package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import org.popsheet.workbook.spreadsheet.formula.Area;

/** A rectangle of cells on a named sheet, such as Voles!B2:B7. */
public record SheetArea(String sheet, Area area) {
  /** Each cell, row by row. */
  public List<SheetArea> cells() {
    return area.cells().stream().map(cell -> new SheetArea(sheet, cell)).toList();
  }

  public boolean overlaps(SheetArea other) {
    return sheet.equals(other.sheet) && area.overlaps(other.area);
  }

  @Override
  public String toString() {
    return sheet + "!" + area;
  }
}
