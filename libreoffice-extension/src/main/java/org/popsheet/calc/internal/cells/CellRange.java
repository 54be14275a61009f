package org.popsheet.calc.internal.cells;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.CellFlags;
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
import com.sun.star.util.XProtectable;
import com.sun.star.view.XSelectionSupplier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A rectangle of cells on one sheet, often a single cell. */
public record CellRange(
    XSpreadsheetDocument document, int sheet, int row, int column, int rows, int columns) {
  public static final Comparator<CellRange> BY_COLUMNS =
      Comparator.<CellRange>comparingInt(range -> range.sheet)
          .thenComparingInt(CellRange::column)
          .thenComparingInt(CellRange::row);

  /** The CellFlags of everything that can be typed in a cell. */
  public static final int CONTENT =
      CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA;

  public static CellRange of(XSpreadsheetDocument document, CellRangeAddress address) {
    return new CellRange(
        document,
        address.Sheet,
        address.StartRow,
        address.StartColumn,
        address.EndRow - address.StartRow + 1,
        address.EndColumn - address.StartColumn + 1);
  }

  public static CellRange of(XSpreadsheetDocument document, Object range) {
    return of(document, as(XCellRangeAddressable.class, range).getRangeAddress());
  }

  public static XSpreadsheet sheet(XSpreadsheetDocument document, int index) {
    XIndexAccess sheets = as(XIndexAccess.class, document.getSheets());
    return as(XSpreadsheet.class, call(() -> sheets.getByIndex(index)));
  }

  /** Each sheet, whole. */
  public static List<CellRange> sheetsOf(XSpreadsheetDocument document) {
    return IntStream.range(0, document.getSheets().getElementNames().length)
        .mapToObj(index -> of(document, sheet(document, index)))
        .toList();
  }

  /** The same cells of another document. */
  public CellRange in(XSpreadsheetDocument other) {
    return new CellRange(other, sheet, row, column, rows, columns);
  }

  /** One cell, counted from this range's first. */
  public CellRange at(int rowOffset, int columnOffset) {
    return new CellRange(document, sheet, row + rowOffset, column + columnOffset, 1, 1);
  }

  public boolean isSingle() {
    return rows == 1 && columns == 1;
  }

  public XCellRange range() {
    XSpreadsheet cells = sheet(document, sheet);
    return call(
        () -> cells.getCellRangeByPosition(column, row, column + columns - 1, row + rows - 1));
  }

  public XCell cell() {
    return call(() -> sheet(document, sheet).getCellByPosition(column, row));
  }

  public String displayedText() {
    return as(XTextRange.class, cell()).getString();
  }

  /** Such as B5, with the sheet's name unless it is that of {@code from}. */
  public String name(CellRange from) {
    return (sheet == from.sheet ? "" : sheetName() + ".") + at(0, 0).address();
  }

  public String sheetName() {
    return document.getSheets().getElementNames()[sheet];
  }

  /** Such as B5 or B5:C9. */
  public String address() {
    if (!isSingle()) {
      return at(0, 0).address() + ":" + at(rows - 1, columns - 1).address();
    }
    StringBuilder name = new StringBuilder().append(row + 1);
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      name.insert(0, (char) ('A' + rest % 26));
    }
    return name.toString();
  }

  /** The range of another size that starts where this does. */
  public CellRange resized(int height, int width) {
    return new CellRange(document, sheet, row, column, height, width);
  }

  /** Whether the sheet reaches as far as this range. */
  public boolean exists() {
    CellRange whole = of(document, sheet(document, sheet));
    return row + rows <= whole.rows && column + columns <= whole.columns;
  }

  /** Whether the document is read-only, or the sheet protected. */
  public boolean isLocked() {
    return as(XStorable.class, document).isReadonly()
        || as(XProtectable.class, sheet(document, sheet)).isProtected();
  }

  /** Shows the user these cells. */
  public void select() {
    Object view = as(XModel.class, document).getCurrentController();
    call(() -> as(XSelectionSupplier.class, view).select(range()));
  }

  /** All the cells of the array formula that this cell is part of. */
  public Optional<CellRange> array() {
    if (as(XArrayFormulaRange.class, cell()).getArrayFormula().isEmpty()) {
      return Optional.empty();
    }
    XSheetCellCursor cursor =
        sheet(document, sheet).createCursorByRange(as(XSheetCellRange.class, cell()));
    cursor.collapseToCurrentArray();
    return Optional.of(of(document, cursor));
  }

  /** The blocks of cells here that hold errors. */
  public List<CellRange> errors() {
    return toRanges(query().queryFormulaCells(FormulaResult.ERROR).getRangeAddresses());
  }

  /** The blocks of cells here that hold one of the kinds of content in some CellFlags. */
  public List<CellRange> blocksHolding(int flags) {
    return toRanges(query().queryContentCells((short) flags).getRangeAddresses());
  }

  private XCellRangesQuery query() {
    return as(XCellRangesQuery.class, range());
  }

  /** Asked about columns beyond the last in use, Calc 7.4 answers with cells of that last one. */
  private List<CellRange> toRanges(CellRangeAddress[] addresses) {
    return Arrays.stream(addresses)
        .map(address -> of(document, address))
        .filter(this::overlaps)
        .toList();
  }

  public boolean overlaps(CellRange other) {
    return sheet == other.sheet
        && row < other.row + other.rows
        && other.row < row + rows
        && column < other.column + other.columns
        && other.column < column + columns;
  }
}
