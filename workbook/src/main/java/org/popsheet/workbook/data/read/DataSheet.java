package org.popsheet.workbook.data.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.formula.Area;

/** One sheet of a spreadsheet, or a whole text file. It holds only the rows that are not empty. */
public final class DataSheet {
  private final RowStore store;
  private final String name;
  private final boolean hidden;
  private final char separator;
  private final long[] addresses;
  private final BitSet hiddenRows;
  private final boolean rowNames;

  DataSheet(
      RowStore store,
      String name,
      boolean hidden,
      char separator,
      long[] addresses,
      BitSet hiddenRows,
      boolean rowNames) {
    this.rowNames = rowNames;
    this.store = store;
    this.name = name;
    this.hidden = hidden;
    this.separator = separator;
    this.addresses = addresses;
    this.hiddenRows = hiddenRows;
  }

  /** The name of its file, for messages. */
  public String file() {
    return store.file();
  }

  /** Empty for a text file. */
  public String name() {
    return name;
  }

  public boolean hidden() {
    return hidden;
  }

  public boolean isText() {
    return separator != 0;
  }

  public boolean isSeparatedBy(char mark) {
    return separator == mark;
  }

  /** The number of rows that are not empty. */
  public int size() {
    return addresses.length;
  }

  /** One of those rows, counting from 0. */
  public DataRow row(int index) {
    return store.get(addresses[index]);
  }

  /** The same sheet without the rows from this index on. */
  public DataSheet before(int end) {
    return end == size()
        ? this
        : new DataSheet(
            store, name, hidden, separator, Arrays.copyOf(addresses, end), hiddenRows, rowNames);
  }

  /** An index to the cells where these rows and columns cross. */
  public CellIndex index(int[] rows, int[] columns) {
    return new CellIndex(
        store, Arrays.stream(rows).mapToLong(i -> addresses[i]).toArray(), columns);
  }

  /** Whether the header was a cell short, and the first column was taken for the rows' names. */
  public boolean hasRowNames() {
    return rowNames;
  }

  /** The same sheet with its header moved one column to the right, clear of the rows' names. */
  DataSheet withRowNames(int header) {
    DataRow row = row(header);
    List<Integer> moved = Arrays.stream(row.columns()).mapToObj(column -> column + 1).toList();
    long[] rows = addresses.clone();
    rows[header] = store.add(row.number(), row.width() + 1, moved, row.cells());
    return new DataSheet(store, name, hidden, separator, rows, hiddenRows, true);
  }

  /** Whether that row was hidden or filtered out when the file was saved. */
  public boolean isHidden(int index) {
    return hiddenRows.get(index);
  }

  /** The cell at a spreadsheet's row and column, both counted from 0. */
  public DataCell cell(int row, int column) {
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      DataRow found = row(middle);
      if (found.number() == row + 1) {
        return found.get(column);
      } else if (found.number() <= row) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return new DataCell.Blank();
  }

  /** The file, and the sheet if it has sheets. */
  public Message place() {
    String file = store.file();
    return name.isEmpty() ? language -> file : InputFiles.TEXTS.get("place.sheet", file, name);
  }

  public Message place(int rowNumber) {
    return language -> InputFiles.TEXTS.get("place.row", place(), rowNumber).in(language);
  }

  /** Such as {@code voles.csv row 7, column "S(x)"}. */
  public Message place(int rowNumber, String heading) {
    return language -> InputFiles.TEXTS.get("place.cell", place(rowNumber), heading).in(language);
  }

  /** A column's letters: A for 0. */
  public static String letters(int column) {
    return Area.letters(new StringBuilder(), column).toString();
  }
}
