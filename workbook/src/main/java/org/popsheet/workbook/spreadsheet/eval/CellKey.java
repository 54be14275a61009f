package org.popsheet.workbook.spreadsheet.eval;

import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** A cell, by the position of its sheet and its own. */
record CellKey(int sheet, int row, int column) {
  /** The block of that size which starts here. */
  Area block(int rows, int columns) {
    return new Area(row, column, row + rows - 1, column + columns - 1);
  }

  Cell in(Workbook book) {
    return book.sheets().get(sheet).get(row, column);
  }

  /** The cells that this one's formula fills. */
  Area formulaBlock(Workbook book) {
    return in(book).formula() instanceof CellFormula.Array array
        ? block(array.rows(), array.columns())
        : block(1, 1);
  }

  /** Such as {@code Voles!B7}, for messages. */
  String address(Workbook book) {
    return book.sheets().get(sheet).address(row, column);
  }
}
