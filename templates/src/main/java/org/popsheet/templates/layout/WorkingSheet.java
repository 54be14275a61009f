package org.popsheet.templates.layout;

import java.util.List;

/** The hidden sheet behind the page: intermediate values, checks, and what the charts plot. */
final class WorkingSheet {
  final SheetCanvas canvas;
  private final WorkbookBuilder book;

  WorkingSheet(WorkbookBuilder book) {
    this.book = book;
    this.canvas = new SheetCanvas(book, book.texts.get("sheet.working"), 8);
  }

  CellArea value(String key, String formula) {
    CellArea cell = takeLabelledCell(key);
    canvas.formula(cell, formula);
    book.formulas.define(key, cell);
    return cell;
  }

  /** Rows of x and y formulas. An empty pair leaves a gap in the line. */
  void points(String key, List<String> pairs) {
    CellArea cells = takePoints(key, pairs.size() / 2);
    for (int i = 0; i < pairs.size(); i++) {
      if (!pairs.get(i).isEmpty()) {
        canvas.formula(cells.cell(i / 2, 1 + i % 2), pairs.get(i));
      }
    }
  }

  /** Rows of x and y numbers. */
  void fixedPoints(String key, double... pairs) {
    CellArea cells = takePoints(key, pairs.length / 2);
    for (int i = 0; i < pairs.length; i++) {
      canvas.value(cells.cell(i / 2, 1 + i % 2), pairs[i]);
    }
  }

  private CellArea takePoints(String key, int count) {
    CellArea cells = canvas.takeRows(count);
    canvas.value(cells, key);
    book.formulas.define(key + ".x:", cells.cell(0, 1).withSize(cells.rows(), 1));
    book.formulas.define(key + ".y:", cells.cell(0, 2).withSize(cells.rows(), 1));
    return cells;
  }

  /** {@code size_KEY}, from which the batch tool learns how far to stretch a block. */
  void size(String key, String formula) {
    book.name("size_" + key, value("size_" + key, formula));
  }

  CellArea text(String key, String text) {
    CellArea cell = takeLabelledCell(key);
    canvas.value(cell, text);
    return cell;
  }

  private CellArea takeLabelledCell(String key) {
    CellArea row = canvas.takeRows(1);
    canvas.value(row, key);
    return row.cell(0, 1);
  }
}
