package org.popsheet.templates.layout;

import java.util.List;

/**
 * The hidden sheet that makes each student's numbers. A draw whose key is an input's becomes {@code
 * draw_KEY}; any other is a step on the way. Draws read each other as {@code [~key]}, in a column
 * also as {@code [~key-]}, {@code [~key$]} and {@code [~key:]}; {@code [~row]} counts from 0.
 */
public final class DrawSheet {
  private final SheetCanvas canvas;
  private final WorkbookBuilder book;
  private int column;

  DrawSheet(WorkbookBuilder book) {
    this.book = book;
    this.canvas = new SheetCanvas(book, book.wording.get("sheet.draws"), 8);
    book.formulas.define("~row", reader -> Integer.toString(reader.row() - 1));
  }

  public DrawSheet value(String key, String formula) {
    CellArea cell = take(key, 1, 1);
    canvas.formula(cell, formula);
    book.formulas.define("~" + key, cell);
    return this;
  }

  public DrawSheet column(String key, int rows, String formula) {
    return column(key, rows, formula, formula);
  }

  public DrawSheet column(String key, int rows, String first, String later) {
    CellArea cells = take(key, rows, 1);
    for (int i = 0; i < rows; i++) {
      canvas.formula(cells.cell(i, 0), i == 0 ? first : later);
    }
    book.formulas.define("~" + key, reader -> cells.cell(reader.row() - 1, 0).relative());
    book.formulas.define("~" + key + "-", reader -> cells.cell(reader.row() - 2, 0).relative());
    book.formulas.define("~" + key + "$", cells.cell(rows - 1, 0));
    book.formulas.define("~" + key + ":", cells);
    return this;
  }

  /** A block with a formula for each cell, row by row. */
  public DrawSheet block(String key, List<List<String>> rows) {
    CellArea cells = take(key, rows.size(), rows.get(0).size());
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

  private CellArea take(String key, int rows, int columns) {
    CellArea cells = new CellArea(sheetName(), 1, column, rows, columns);
    column += columns;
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
