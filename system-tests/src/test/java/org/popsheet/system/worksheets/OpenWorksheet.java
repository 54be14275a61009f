package org.popsheet.system.worksheets;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.run;

import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.sheet.CellDeleteMode;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeMovement;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.TableSortField;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XSortable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Document;

/**
 * What someone does to the table of a worksheet that is open in Calc. Rows and columns count from
 * the first cell of the given input, and may be negative.
 */
final class OpenWorksheet {
  final Document document;
  private final XSpreadsheet sheet;
  private final CellRangeAddress origin;

  OpenWorksheet(Document document, String firstInput) {
    this.document = document;
    this.origin = address(document.range("in_" + firstInput));
    this.sheet = document.sheet(document.sheets().get(origin.Sheet));
  }

  /** The line under the results. */
  String says() {
    return document.shown("interpretation");
  }

  /** The number that the sheet gives one of the table's rows. */
  int rowNumber(int row) {
    return origin.StartRow + row + 1;
  }

  void paste(int row, int column, List<List<Object>> rows) {
    as(XCellRangeData.class, cells(row, column, rows.size(), rows.get(0).size()))
        .setDataArray(rows.stream().map(List::toArray).toArray(Object[][]::new));
    // Calc recalculates after each change, so empty cells are cleared a run at a time.
    for (int j = 0; j < rows.get(0).size(); j++) {
      int empty = 0;
      for (int i = 0; i <= rows.size(); i++) {
        if (i < rows.size() && rows.get(i).get(j).equals("")) {
          empty++;
        } else if (empty > 0) {
          clear(row + i - empty, column + j, empty, 1);
          empty = 0;
        }
      }
    }
  }

  void clear(int row, int column, int rows, int columns) {
    as(XSheetOperation.class, cells(row, column, rows, columns))
        .clearContents(CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING);
  }

  void deleteRows(int row, int count) {
    as(XColumnRowRange.class, cells(row, 0, count, 1)).getRows().removeByIndex(0, count);
  }

  void insertColumn(int column) {
    as(XColumnRowRange.class, cells(0, column, 1, 1)).getColumns().insertByIndex(0, 1);
  }

  /** The numbers in a range. */
  List<Double> numbers(String range) {
    List<Double> numbers = new ArrayList<>();
    Value.Grid grid = CellValues.grid(document.get(range));
    for (int i = 0; i < grid.rows() * grid.columns(); i++) {
      if (grid.get(i / grid.columns(), i % grid.columns()) instanceof Value.Num number) {
        numbers.add(number.value());
      }
    }
    return numbers;
  }

  /** Deletes some cells of a row, and moves those under them up. */
  void deleteCells(int row, int columns) {
    as(XCellRangeMovement.class, sheet)
        .removeRange(address(cells(row, 0, 1, columns)), CellDeleteMode.UP);
  }

  void cutAndPaste(int fromRow, int rows, int columns, int toRow) {
    as(XCellRangeMovement.class, sheet)
        .moveRange(
            new CellAddress(origin.Sheet, origin.StartColumn, origin.StartRow + toRow),
            address(cells(fromRow, 0, rows, columns)));
  }

  /** Sorts by the first column. */
  void sort(int row, int rows, int columns, boolean rising) {
    TableSortField field = new TableSortField();
    field.IsAscending = rising;
    as(XSortable.class, cells(row, 0, rows, columns))
        .sort(
            Uno.options(
                Map.of("SortFields", new TableSortField[] {field}, "ContainsHeader", false)));
  }

  /** Undoes everything, which is much quicker than opening the file again. */
  void restore(TableData data) {
    XUndoManager undo = as(XUndoManagerSupplier.class, document.model()).getUndoManager();
    while (undo.isUndoPossible()) {
      run(undo::undo);
    }
    // Calc's undo leaves what was pasted into empty cells.
    int reach = data.isMatrix() ? Misuse.STAGE_ROOM + 2 : Misuse.ROOM + 1;
    clear(0, 0, reach, data.isMatrix() ? reach : data.width() + 1);
    paste(0, 0, data.rows());
    run(undo::clear);
  }

  /** Makes some changes one step to undo, since Calc remembers only a hundred. */
  void asOneStep(Runnable changes) {
    XUndoManager undo = as(XUndoManagerSupplier.class, document.model()).getUndoManager();
    undo.enterUndoContext("test");
    changes.run();
    run(undo::leaveUndoContext);
  }

  private XCellRange cells(int row, int column, int rows, int columns) {
    int top = origin.StartRow + row;
    int left = origin.StartColumn + column;
    return call(() -> sheet.getCellRangeByPosition(left, top, left + columns - 1, top + rows - 1));
  }

  private static CellRangeAddress address(XCellRange range) {
    return as(XCellRangeAddressable.class, range).getRangeAddress();
  }
}
