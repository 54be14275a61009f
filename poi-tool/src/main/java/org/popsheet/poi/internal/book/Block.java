package org.popsheet.poi.internal.book;

import org.popsheet.poi.internal.formula.Area;

/** A rectangle of cells on a named sheet. */
public record Block(String sheet, Area area) {
  public boolean overlaps(Block other) {
    return sheet.equals(other.sheet) && area.overlaps(other.area);
  }

  @Override
  public String toString() {
    return sheet + "!" + area;
  }
}
