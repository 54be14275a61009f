package org.popsheet.calc.internal.explain;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.container.XIndexAccess;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextRange;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A rectangle of cells on one sheet, often a single cell. */
record CellRange(
    XSpreadsheetDocument document, int sheet, int row, int column, int rows, int columns) {
  static CellRange of(XSpreadsheetDocument document, CellRangeAddress address) {
    return new CellRange(
        document,
        address.Sheet,
        address.StartRow,
        address.StartColumn,
        address.EndRow - address.StartRow + 1,
        address.EndColumn - address.StartColumn + 1);
  }

  static CellRange of(XSpreadsheetDocument document, Object range) {
    return of(document, as(XCellRangeAddressable.class, range).getRangeAddress());
  }

  static XSpreadsheet sheet(XSpreadsheetDocument document, int index) {
    XIndexAccess sheets = as(XIndexAccess.class, document.getSheets());
    return as(XSpreadsheet.class, call(() -> sheets.getByIndex(index)));
  }

  /** The same cells of another document. */
  CellRange in(XSpreadsheetDocument other) {
    return new CellRange(other, sheet, row, column, rows, columns);
  }

  /** One cell, counted from this range's first. */
  CellRange at(int rowOffset, int columnOffset) {
    return new CellRange(document, sheet, row + rowOffset, column + columnOffset, 1, 1);
  }

  boolean isSingle() {
    return rows == 1 && columns == 1;
  }

  XCellRange range() {
    XSpreadsheet cells = sheet(document, sheet);
    return call(
        () -> cells.getCellRangeByPosition(column, row, column + columns - 1, row + rows - 1));
  }

  XCell cell() {
    return call(() -> sheet(document, sheet).getCellByPosition(column, row));
  }

  String displayedText() {
    return as(XTextRange.class, cell()).getString();
  }

  /** Such as B5, with the sheet's name unless it is that of {@code from}. */
  String name(CellRange from) {
    StringBuilder name = new StringBuilder().append(row + 1);
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      name.insert(0, (char) ('A' + rest % 26));
    }
    return (sheet == from.sheet ? "" : document.getSheets().getElementNames()[sheet] + ".") + name;
  }

  /** All the cells of the array formula that this cell is part of. */
  Optional<CellRange> array() {
    if (as(XArrayFormulaRange.class, cell()).getArrayFormula().isEmpty()) {
      return Optional.empty();
    }
    XSheetCellCursor cursor =
        sheet(document, sheet).createCursorByRange(as(XSheetCellRange.class, cell()));
    cursor.collapseToCurrentArray();
    return Optional.of(of(document, cursor));
  }

  /** The blocks of cells here that hold errors. */
  List<CellRange> errors() {
    return toRanges(query().queryFormulaCells(FormulaResult.ERROR).getRangeAddresses());
  }

  /** The blocks of cells here that hold one of the kinds of content in some CellFlags. */
  List<CellRange> blocksHolding(int flags) {
    return toRanges(query().queryContentCells((short) flags).getRangeAddresses());
  }

  private XCellRangesQuery query() {
    return as(XCellRangesQuery.class, range());
  }

  private List<CellRange> toRanges(CellRangeAddress[] addresses) {
    return Arrays.stream(addresses).map(address -> of(document, address)).toList();
  }
}
