package org.popsheet.workbook.data.read;

import java.util.Arrays;
import java.util.List;

/** A row with something in it. Columns count from 0. */
public final class DataRow {
  private final int number;
  private final int width;
  private final int[] columns;
  private final DataCell[] cells;

  DataRow(int number, int width, int[] columns, DataCell[] cells) {
    this.number = number;
    this.width = width;
    this.columns = columns;
    this.cells = cells;
  }

  /** As a spreadsheet would number it, from 1. */
  public int number() {
    return number;
  }

  /** The number of fields on a text file's line, empty ones too; otherwise up to the last cell. */
  public int width() {
    return width;
  }

  public DataCell get(int column) {
    int index = Arrays.binarySearch(columns, column);
    return index < 0 ? new DataCell.Blank() : cells[index];
  }

  /** The cells that are not blank, left to right. There is at least one. */
  public List<DataCell> cells() {
    return List.of(cells);
  }

  /** The columns of those cells. */
  public int[] columns() {
    return columns.clone();
  }

  public int firstColumn() {
    return columns[0];
  }

  public int lastColumn() {
    return columns[columns.length - 1];
  }

  /** The same row with these columns alone, which rise. Their cells may be blank. */
  public DataRow only(int[] kept) {
    return new DataRow(
        number, width, kept, Arrays.stream(kept).mapToObj(this::get).toArray(DataCell[]::new));
  }
}
