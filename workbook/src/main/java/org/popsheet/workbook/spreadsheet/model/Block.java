package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import org.popsheet.workbook.spreadsheet.formula.Area;

/** A rectangle of cells on a named sheet. */
public record Block(String sheet, Area area) {
  /** Each cell, row by row. */
  public List<Block> cells() {
    return area.cells().stream().map(cell -> new Block(sheet, cell)).toList();
  }

  public boolean overlaps(Block other) {
    return sheet.equals(other.sheet) && area.overlaps(other.area);
  }

  @Override
  public String toString() {
    return sheet + "!" + area;
  }
}
