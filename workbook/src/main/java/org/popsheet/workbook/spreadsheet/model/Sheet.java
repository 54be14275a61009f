package org.popsheet.workbook.spreadsheet.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * One sheet of a {@link Workbook}: its cells, and the rest of its XML, which is kept as it was
 * read.
 */
public final class Sheet {
  /** A row's array grows by at least this many cells, so that filling it seldom copies it. */
  private static final int MIN_ROW_GROWTH = 4;

  private static final @Nullable Cell[] NO_CELLS = new Cell[0];

  private final XmlElement entry;
  private final String name;
  private final String path;
  private XmlElement frame;
  private final List<@Nullable Cell[]> rows = new ArrayList<>();
  private final NavigableMap<Integer, Map<String, String>> rowFormats = new TreeMap<>();
  private int width;

  /** Sees one cell. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int row, int column, Cell cell);
  }

  /**
   * Makes a sheet with no cells.
   *
   * @param entry its element in the workbook's list of sheets
   * @param frame its part, with the rows taken out
   */
  Sheet(XmlElement entry, String path, XmlElement frame) {
    this.entry = entry;
    this.name = entry.get("name");
    this.path = path;
    this.frame = frame;
  }

  /** This sheet without its cells and the formats of its rows. */
  public Sheet blank() {
    return new Sheet(entry, path, frame);
  }

  public Sheet copy() {
    Sheet copy = blank();
    rows.forEach(row -> copy.rows.add(row.length == 0 ? row : row.clone()));
    copy.rowFormats.putAll(rowFormats);
    copy.width = width;
    return copy;
  }

  public String name() {
    return name;
  }

  public String path() {
    return path;
  }

  XmlElement entry() {
    return entry;
  }

  public boolean isHidden() {
    return entry.get("state").endsWith("idden");
  }

  /** The sheet's XML without its rows: column widths, merged cells, validations and the like. */
  public XmlElement frame() {
    return frame;
  }

  public void setFrame(XmlElement newFrame) {
    frame = newFrame;
  }

  /** The attributes of rows that have any: height, style, whether hidden. */
  public NavigableMap<Integer, Map<String, String>> rowFormats() {
    return rowFormats;
  }

  /** The number of rows up to the last that has a cell. */
  public int height() {
    return rows.size();
  }

  public int width() {
    return width;
  }

  public int width(int row) {
    return row < rows.size() ? rows.get(row).length : 0;
  }

  public Cell get(int row, int column) {
    Cell cell = row >= 0 && column >= 0 && column < width(row) ? rows.get(row)[column] : null;
    return cell == null ? Cell.EMPTY : cell;
  }

  public void set(int row, int column, Cell cell) {
    while (rows.size() <= row) {
      rows.add(NO_CELLS);
    }
    if (column >= width(row)) {
      rows.set(
          row, Arrays.copyOf(rows.get(row), Math.max(column + MIN_ROW_GROWTH, width(row) * 3 / 2)));
    }
    rows.get(row)[column] = cell;
    width = Math.max(width, column + 1);
  }

  /** Puts an array formula over a block, whose cells keep their formats. */
  public void setArray(int row, int column, CellFormula.Array array) {
    for (int rowOffset = 0; rowOffset < array.rows(); rowOffset++) {
      for (int columnOffset = 0; columnOffset < array.columns(); columnOffset++) {
        CellFormula part =
            rowOffset + columnOffset == 0 ? array : new CellFormula.Member(rowOffset, columnOffset);
        set(
            row + rowOffset,
            column + columnOffset,
            get(row + rowOffset, column + columnOffset).holding(part));
      }
    }
  }

  /** Visits each cell, row by row. The visitor may replace cells. */
  public void forEach(Visitor visitor) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).length; column++) {
        Cell cell = rows.get(row)[column];
        if (cell != null) {
          visitor.visit(row, column, cell);
        }
      }
    }
  }

  /** Forgets every computed value. */
  public void forgetValues() {
    forEach(
        (row, column, cell) -> {
          if (cell.formula() != null && cell.value() != null) {
            set(row, column, cell.withValue(null));
          }
        });
  }

  /** Such as {@code Voles!B7}, for messages. */
  public String address(int row, int column) {
    return name + "!" + Area.cell(row, column);
  }
}
