package org.popsheet.workbook.spreadsheet.formula;

import org.jspecify.annotations.Nullable;

/**
 * A reference to a cell or a range.
 *
 * @param sheets null for the formula's own sheet
 * @param isRange whether it is written with a colon, even if both ends are one cell
 */
public record Ref(
    @Nullable Sheets sheets, Edge top, Edge left, Edge bottom, Edge right, boolean isRange)
    implements Expr {

  /** One sheet or a run of them, perhaps of the linked file {@code book}. */
  public record Sheets(@Nullable String book, String first, String last) {
    public static Sheets of(String name) {
      return new Sheets(null, name, name);
    }
  }

  /** A row or a column: its index, or if relative its distance from the formula's own. */
  public record Edge(int at, boolean relative) {
    public static Edge of(int index, boolean relative, int own) {
      return new Edge(relative ? index - own : index, relative);
    }

    /** Defined names are relative to A1, and reach up or left by going round the sheet. */
    public int index(int own, int count) {
      return relative ? (own + at) & (count - 1) : at;
    }

    Edge seenFrom(int distance) {
      return relative ? new Edge(at - distance, true) : this;
    }
  }

  /** An absolute reference. */
  public static Ref to(String sheet, Area area) {
    return new Ref(
        Sheets.of(sheet),
        new Edge(area.top(), false),
        new Edge(area.left(), false),
        new Edge(area.bottom(), false),
        new Edge(area.right(), false),
        area.size() > 1);
  }

  /** The cells meant by a formula in the given cell. */
  public Area area(int row, int column) {
    int r1 = top.index(row, Area.ROWS);
    int r2 = bottom.index(row, Area.ROWS);
    int c1 = left.index(column, Area.COLUMNS);
    int c2 = right.index(column, Area.COLUMNS);
    return new Area(Math.min(r1, r2), Math.min(c1, c2), Math.max(r1, r2), Math.max(c1, c2));
  }

  public Ref on(@Nullable Sheets others) {
    return new Ref(others, top, left, bottom, right, isRange);
  }

  /** Whether this refers to the named sheet alone, from a formula on the sheet {@code own}. */
  public boolean isOn(String sheet, String own) {
    return sheets == null
        ? own.equalsIgnoreCase(sheet)
        : sheets.book() == null
            && sheets.first().equalsIgnoreCase(sheet)
            && sheets.last().equalsIgnoreCase(sheet);
  }

  public boolean isRelative() {
    return top.relative() || left.relative() || bottom.relative() || right.relative();
  }

  Ref seenFrom(int rows, int columns) {
    return new Ref(
        sheets,
        top.seenFrom(rows),
        left.seenFrom(columns),
        bottom.seenFrom(rows),
        right.seenFrom(columns),
        isRange);
  }
}
