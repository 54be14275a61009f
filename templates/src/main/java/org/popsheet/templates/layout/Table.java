package org.popsheet.templates.layout;

import java.util.List;

/**
 * Columns with the same formula in every row, such as a life table. A table that starts with input
 * columns holds data: it uses as many rows as are filled, and shows beside each row what is wrong
 * with it. The symbols that it defines are in {@code docs/writing-worksheets.md}.
 */
public final class Table {
  /** The rows that can be pasted into a ready-made worksheet. */
  public static final int DATA_ROOM = 200;

  final String key;
  final int rows;
  final List<Field> columns;
  String rowCountFormula = "";
  private int room;

  private Table(String key, int rows, Field... columns) {
    this.key = key;
    this.rows = rows;
    this.columns = List.of(columns);
    this.room = holdsData() ? DATA_ROOM : rows;
  }

  /** A table of data, whose first columns are its inputs. */
  public static Table table(String key, Field... columns) {
    return new Table(key, columns[0].example.size(), columns);
  }

  public static Table table(String key, int rows, Field... columns) {
    return new Table(key, rows, columns);
  }

  /** The batch tool gives the table as many rows as this formula says. */
  public Table stretchedTo(String formula) {
    rowCountFormula = formula;
    return this;
  }

  /** The rows that a stretched table has in a ready-made worksheet, where nothing stretches it. */
  public Table withRoomFor(int rowCount) {
    room = rowCount;
    return this;
  }

  int rowsIn(WorkbookBuilder book) {
    return book.readyMade ? Math.max(room, rows) : rows;
  }

  boolean holdsData() {
    return columns.get(0).kind == Field.Kind.INPUT;
  }

  boolean changesLength() {
    return holdsData() || !rowCountFormula.isEmpty();
  }

  List<Field> inputs() {
    return columns.stream().takeWhile(column -> column.kind == Field.Kind.INPUT).toList();
  }
}
