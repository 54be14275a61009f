package org.popsheet.templates.layout;

import java.util.List;

/**
 * A block that grows sideways, with labels along its top and down its side. Its formulas may use
 * {@code [KEY.i]} and {@code [KEY.j]}, the row and column counted from 1, and {@code [KEY.side]},
 * the row's label. Any formula may use {@code [KEY.corner]}, {@code [KEY:]} and, in a chart, the
 * columns {@code KEY.sides} and {@code KEY.0}, {@code KEY.1}…
 */
public final class MatrixBlock {
  final String key;
  private final int rows;
  private final int columns;
  String height = "";
  String width = "";
  private String top = "";
  private String side = "";
  private String formula = "";
  private NumberFormat format = NumberFormat.PLAIN;
  private List<List<Number>> example = List.of();
  private int askedFrom;
  private int askedRows;

  private MatrixBlock(String key, int rows, int columns) {
    this.key = key;
    this.rows = rows;
    this.columns = columns;
  }

  public static MatrixBlock grid(String key, int rows, int columns) {
    return new MatrixBlock(key, rows, columns);
  }

  /** {@code in_KEY}, a square matrix labelled by the texts {@code stage.1}, {@code stage.2}…. */
  public static MatrixBlock matrix(String key, List<List<Number>> example) {
    MatrixBlock matrix = new MatrixBlock(key, example.size(), example.size());
    matrix.example = example;
    return matrix;
  }

  public MatrixBlock labels(String topFormula, String sideFormula) {
    top = topFormula;
    side = sideFormula;
    return this;
  }

  public MatrixBlock cells(NumberFormat shownAs, String cellFormula) {
    format = shownAs;
    formula = cellFormula;
    return this;
  }

  /** The formulas for the number of rows and of columns; "" keeps the number as it is. */
  public MatrixBlock stretchedTo(String rowCount, String columnCount) {
    height = rowCount;
    width = columnCount;
    return this;
  }

  /** A student fills in so many rows, from the given one, counted from 0. */
  public MatrixBlock ask(int from, int count) {
    askedFrom = from;
    askedRows = count;
    return this;
  }

  void write(SheetCanvas canvas, boolean shown) {
    WorkbookBuilder book = canvas.book;
    CellArea all = canvas.take(rows + 1).sized(rows + 1, columns + 1);
    CellArea body = all.cell(1, 1).sized(rows, columns);
    define(book.formulas, all, body);
    canvas.value(all, shown ? book.wording.get("corner." + key) : key);
    if (shown) {
      canvas.numbers(all.sized(1, columns + 1), CellRole.NAME, NumberFormat.PLAIN);
      canvas.numbers(all.cell(1, 0).sized(rows, 1), CellRole.NAME, NumberFormat.PLAIN);
      canvas.numbers(body, example.isEmpty() ? CellRole.BODY : CellRole.INPUT, format);
    }
    if (example.isEmpty()) {
      compute(canvas, all);
    } else {
      enter(canvas, all);
      InputDomain.NOT_NEGATIVE.validate(canvas.sheet, body, book.wording);
      book.name("in_" + key, all);
    }
    if (!height.isEmpty()) {
      book.name("rows_" + key + "_down", all.cell(1, 0).sized(rows, columns + 1));
    }
    if (!width.isEmpty()) {
      book.name("cols_" + key + "_across", all.cell(0, 1).sized(rows + 1, columns));
    }
    if (askedRows > 0) {
      book.name("ask_" + key, body.cell(askedFrom, 0).sized(askedRows, columns));
    }
  }

  private void define(FormulaNotation formulas, CellArea all, CellArea body) {
    String corner = all.cell(0, 0).from(all.sheet());
    formulas.define(key + ".corner", all.cell(0, 0));
    formulas.define(key + ":", body);
    formulas.define(key + ".tops:", all.cell(0, 1).sized(1, columns));
    formulas.define(key + ".sides:", all.cell(1, 0).sized(rows, 1));
    formulas.define(key + ".i", reader -> "(ROW()-ROW(" + corner + "))");
    formulas.define(key + ".j", reader -> "(COLUMN()-COLUMN(" + corner + "))");
    formulas.define(
        key + ".side", at -> all.cell(at.row() - all.row(), 0).from(at.sheet(), false, true));

    for (int j = 0; j < columns; j++) {
      formulas.define(key + "." + j + ":", body.cell(0, j).sized(rows, 1));
    }
  }

  private void compute(SheetCanvas canvas, CellArea all) {
    for (int i = 0; i <= rows; i++) {
      for (int j = i == 0 ? 1 : 0; j <= columns; j++) {
        canvas.formula(all.cell(i, j), i == 0 ? top : j == 0 ? side : formula);
      }
    }
  }

  private void enter(SheetCanvas canvas, CellArea all) {
    for (int i = 0; i < rows; i++) {
      String label = canvas.book.wording.get("stage." + (i + 1));
      canvas.value(all.cell(0, i + 1), label);
      canvas.value(all.cell(i + 1, 0), label);
      for (int j = 0; j < columns; j++) {
        canvas.value(all.cell(i + 1, j + 1), example.get(i).get(j));
      }
    }
  }
}
