package org.popsheet.templates.layout;

import java.util.List;

/**
 * A rectangle of cells that can grow in both rows and columns, with labels along its top and down
 * its side: a projection matrix, say, or its elasticities. The symbols that it defines are in
 * {@code docs/writing-worksheets.md}.
 */
public final class MatrixBlock {
  final String key;
  private final int rows;
  private final int columns;
  String rowCountFormula = "";
  String columnCountFormula = "";
  private String columnLabelFormula = "";
  private String rowLabelFormula = "";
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

  public static MatrixBlock matrixBlock(String key, int rows, int columns) {
    return new MatrixBlock(key, rows, columns);
  }

  /** {@code in_KEY}, a square matrix labelled by the texts {@code stage.1}, {@code stage.2}…. */
  public static MatrixBlock matrix(String key, List<List<Number>> example) {
    MatrixBlock matrix = new MatrixBlock(key, example.size(), example.size());
    matrix.example = example;
    return matrix;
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

  /** The formulas for the number of rows and of columns; "" keeps the number as it is. */
  public MatrixBlock stretchedTo(String rowCount, String columnCount) {
    rowCountFormula = rowCount;
    columnCountFormula = columnCount;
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
    CellArea all = canvas.takeRows(rows + 1).withSize(rows + 1, columns + 1);
    CellArea body = all.cell(1, 1).withSize(rows, columns);
    define(book.formulas, all, body);
    canvas.value(all, shown ? book.texts.get("corner." + key) : key);
    if (shown) {
      canvas.styleNumbers(all.withSize(1, columns + 1), CellRole.NAME, NumberFormat.PLAIN);
      canvas.styleNumbers(all.cell(1, 0).withSize(rows, 1), CellRole.NAME, NumberFormat.PLAIN);
      canvas.styleNumbers(body, example.isEmpty() ? CellRole.BODY : CellRole.INPUT, format);
    }
    if (example.isEmpty()) {
      writeFormulas(canvas, all);
    } else {
      writeExample(canvas, all);
      InputDomain.NOT_NEGATIVE.validate(canvas.sheet, body, book.texts);
      book.name("in_" + key, all);
    }
    if (!rowCountFormula.isEmpty()) {
      book.name("rows_" + key + "_down", all.cell(1, 0).withSize(rows, columns + 1));
    }
    if (!columnCountFormula.isEmpty()) {
      book.name("cols_" + key + "_across", all.cell(0, 1).withSize(rows + 1, columns));
    }
    if (askedRows > 0) {
      book.name("ask_" + key, body.cell(askedFrom, 0).withSize(askedRows, columns));
    }
  }

  private void define(FormulaNotation formulas, CellArea all, CellArea body) {
    String corner = all.cell(0, 0).referenceFrom(all.sheet());
    formulas.define(key + ".corner", all.cell(0, 0));
    formulas.define(key + ":", body);
    formulas.define(key + ".tops:", all.cell(0, 1).withSize(1, columns));
    formulas.define(key + ".sides:", all.cell(1, 0).withSize(rows, 1));
    formulas.define(key + ".i", formulaCell -> "(ROW()-ROW(" + corner + "))");
    formulas.define(key + ".j", formulaCell -> "(COLUMN()-COLUMN(" + corner + "))");
    formulas.define(
        key + ".side",
        formulaCell ->
            all.cell(formulaCell.row() - all.row(), 0)
                .referenceFrom(formulaCell.sheet(), false, true));

    for (int j = 0; j < columns; j++) {
      formulas.define(key + "." + j + ":", body.cell(0, j).withSize(rows, 1));
    }
  }

  private void writeFormulas(SheetCanvas canvas, CellArea all) {
    for (int i = 0; i <= rows; i++) {
      for (int j = i == 0 ? 1 : 0; j <= columns; j++) {
        canvas.formula(
            all.cell(i, j), i == 0 ? columnLabelFormula : j == 0 ? rowLabelFormula : formula);
      }
    }
  }

  private void writeExample(SheetCanvas canvas, CellArea all) {
    for (int i = 0; i < rows; i++) {
      String label = canvas.book.texts.get("stage." + (i + 1));
      canvas.value(all.cell(0, i + 1), label);
      canvas.value(all.cell(i + 1, 0), label);
      for (int j = 0; j < columns; j++) {
        canvas.value(all.cell(i + 1, j + 1), example.get(i).get(j));
      }
    }
  }
}
