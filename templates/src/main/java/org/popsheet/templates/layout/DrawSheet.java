package org.popsheet.templates.layout;

import java.util.List;

/**
 * The hidden sheet of random formulas from which each student's inputs are drawn for a handout, as
 * in {@code value("K", "100*RANDBETWEEN(4,30)")}. A draw whose key is an input's gets the defined
 * name {@code draw_KEY}; any other is an intermediate value. The symbols by which draws refer to
 * each other are in {@code docs/writing-worksheets.md}.
 */
public final class DrawSheet {
  private final SheetCanvas canvas;
  private final WorkbookBuilder book;
  private int nextColumn;

  DrawSheet(WorkbookBuilder book) {
    this.book = book;
    this.canvas = new SheetCanvas(book, book.texts.get("sheet.draws"), 8);
    book.formulas.define("~row", formulaCell -> Integer.toString(formulaCell.row() - 1));
  }

  public DrawSheet value(String key, String formula) {
    CellArea cell = takeColumns(key, 1, 1);
    canvas.formula(cell, formula);
    book.formulas.define("~" + key, cell);
    return this;
  }

  public DrawSheet column(String key, int rows, String formula) {
    return column(key, rows, formula, formula);
  }

  public DrawSheet column(String key, int rows, String first, String later) {
    CellArea cells = takeColumns(key, rows, 1);
    for (int i = 0; i < rows; i++) {
      canvas.formula(cells.cell(i, 0), i == 0 ? first : later);
    }
    book.formulas.define(
        "~" + key, formulaCell -> cells.cell(formulaCell.row() - 1, 0).relativeReference());
    book.formulas.define(
        "~" + key + "-", formulaCell -> cells.cell(formulaCell.row() - 2, 0).relativeReference());
    book.formulas.define("~" + key + "$", cells.cell(rows - 1, 0));
    book.formulas.define("~" + key + ":", cells);
    return this;
  }

  /** A block with a formula for each cell, row by row. */
  public DrawSheet block(String key, List<List<String>> rows) {
    CellArea cells = takeColumns(key, rows.size(), rows.get(0).size());
    for (int i = 0; i < cells.rows(); i++) {
      for (int j = 0; j < cells.columns(); j++) {
        canvas.formula(cells.cell(i, j), rows.get(i).get(j));
      }
    }
    return this;
  }

  String sheetName() {
    return canvas.sheet.getSheetName();
  }

  private CellArea takeColumns(String key, int rows, int columns) {
    CellArea cells = new CellArea(sheetName(), 1, nextColumn, rows, columns);
    nextColumn += columns;
    canvas.value(cells.cell(-1, 0), key);
    book.later(
        () -> {
          if (book.xlsx.getName("in_" + key) != null) {
            book.name("draw_" + key, cells);
          }
        });
    return cells;
  }
}
