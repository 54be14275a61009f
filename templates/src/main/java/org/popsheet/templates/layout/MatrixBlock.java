package org.popsheet.templates.layout;

import java.util.List;

/**
 * A rectangle of cells that can grow in both rows and columns, with labels along its top and down
 * its side: a projection matrix, say, or its elasticities. The symbols that it defines are in
 * {@code docs/writing-worksheets.md}.
 */
public final class MatrixBlock {
  /** The stages that can be pasted into a ready-made worksheet. */
  public static final int STAGE_ROOM = 10;

  final String key;
  final int rows;
  final int columns;
  String rowCountFormula = "";
  String columnCountFormula = "";
  String columnLabelFormula = "";
  String rowLabelFormula = "";
  String formula = "";
  String firstRowFormula = "";
  NumberFormat format = NumberFormat.PLAIN;
  List<List<Number>> example = List.of();
  boolean givesAnswersAway;
  int askedFrom;
  int askedRows;
  private int rowRoom;
  private int columnRoom;

  private MatrixBlock(String key, int rows, int columns) {
    this.key = key;
    this.rows = rows;
    this.columns = columns;
  }

  public static MatrixBlock matrixBlock(String key, int rows, int columns) {
    return new MatrixBlock(key, rows, columns);
  }

  /** {@code in_KEY}, a square matrix labelled by the texts {@code stage.1}, {@code stage.2}…. */
  public static MatrixBlock matrix(String key, List<List<Number>> example) {
    MatrixBlock matrix = new MatrixBlock(key, example.size(), example.size());
    matrix.example = example;
    return matrix.withRoomFor(STAGE_ROOM, STAGE_ROOM);
  }

  public MatrixBlock labels(String topFormula, String sideFormula) {
    columnLabelFormula = topFormula;
    rowLabelFormula = sideFormula;
    return this;
  }

  public MatrixBlock cells(NumberFormat shownAs, String cellFormula) {
    format = shownAs;
    formula = cellFormula;
    return this;
  }

  /** Another formula for the first row, in a block whose rows each follow from the one above. */
  public MatrixBlock firstRow(String cellFormula) {
    firstRowFormula = cellFormula;
    return this;
  }

  /** The formulas for the number of rows and of columns; "" keeps the number as it is. */
  public MatrixBlock stretchedTo(String rowCount, String columnCount) {
    rowCountFormula = rowCount;
    columnCountFormula = columnCount;
    return this;
  }

  /** The size of a stretched block in a ready-made worksheet, where nothing stretches it. */
  public MatrixBlock withRoomFor(int rowCount, int columnCount) {
    rowRoom = rowCount;
    columnRoom = columnCount;
    return this;
  }

  /** A student fills in so many rows, from the given one, counted from 0. */
  public MatrixBlock ask(int from, int count) {
    askedFrom = from;
    askedRows = count;
    return this;
  }

  /** {@code hide_KEY}: a student's copy lacks its cells. */
  public MatrixBlock hideFromStudents() {
    givesAnswersAway = true;
    return this;
  }

  int rowsIn(WorkbookBuilder book) {
    return book.readyMade ? Math.max(rowRoom, rows) : rows;
  }

  int columnsIn(WorkbookBuilder book) {
    return book.readyMade ? Math.max(columnRoom, columns) : columns;
  }

  boolean isInput() {
    return !example.isEmpty();
  }

  boolean changesSize() {
    return !(rowCountFormula + columnCountFormula).isEmpty();
  }

  MatrixBlock sameShape(String otherKey) {
    return matrixBlock(otherKey, rows, columns)
        .stretchedTo(rowCountFormula, columnCountFormula)
        .withRoomFor(rowRoom, columnRoom);
  }
}
