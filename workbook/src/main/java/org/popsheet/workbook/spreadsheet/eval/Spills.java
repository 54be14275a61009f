package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Dynamic arrays: formulas such as {@code UNIQUE(A2:A9)}, whose block of cells takes the size of
 * their result.
 */
final class Spills {
  /** Each round settles one more link in a chain of dynamic arrays that read each other. */
  private static final int MAX_ROUNDS = 20;

  private final Workbook book;
  private boolean settled;
  private boolean mayResize;
  private boolean resized;

  Spills(Workbook book) {
    this.book = book;
  }

  boolean areSettled() {
    return settled;
  }

  void unsettle() {
    settled = false;
  }

  /**
   * Gives each dynamic array its size before anything else is computed. A formula may have read a
   * cell that an array then grew over, so all starts again until no size changes.
   */
  void settle(Consumer<CellKey> compute, Runnable startAgain) {
    settled = true;
    List<CellKey> anchors = anchors();
    int round = 0;
    do {
      if (resized) {
        startAgain.run();
      }
      resized = false;
      mayResize = ++round < MAX_ROUNDS;
      anchors.forEach(compute);
    } while (resized);
    mayResize = true;
  }

  /** The first cell of each dynamic array. */
  private List<CellKey> anchors() {
    List<CellKey> anchors = new ArrayList<>();
    for (int i = 0; book.hasDynamicArrays() && i < book.sheets().size(); i++) {
      int sheet = i;
      book.sheets()
          .get(i)
          .forEach(
              (row, column, cell) -> {
                if (cell.formula() instanceof CellFormula.Array array && array.spills()) {
                  anchors.add(new CellKey(sheet, row, column));
                }
              });
    }
    return anchors;
  }

  /**
   * Gives a dynamic array's block a new size.
   *
   * @throws UncomputableException if something is in the way, where Excel shows #SPILL!
   */
  void resize(CellKey at, CellFormula.Array array, int rows, int columns) {
    if (!mayResize) {
      throw UncomputableException.circular(at.address(book));
    }
    Sheet sheet = book.sheets().get(at.sheet());
    Area old = at.block(array.rows(), array.columns());
    Area wanted = at.block(rows, columns);
    if (wanted.bottom() >= Area.ROWS
        || wanted.right() >= Area.COLUMNS
        || isBlocked(sheet, old, wanted)) {
      throw new UncomputableException(
          ErrorCode.REF, WorkbookEvaluator.TEXTS.get("blocked", wanted));
    }
    for (Area cell : old.cells()) {
      sheet.set(cell.top(), cell.left(), sheet.get(cell.top(), cell.left()).emptied());
    }
    sheet.setArray(at.row(), at.column(), array.resized(rows, columns));
    resized = true;
  }

  private static boolean isBlocked(Sheet sheet, Area old, Area wanted) {
    for (int row = wanted.top(); row <= Math.min(wanted.bottom(), sheet.height()); row++) {
      for (int column = wanted.left();
          column <= Math.min(wanted.right(), sheet.width(row));
          column++) {
        if (!old.contains(row, column) && !sheet.get(row, column).isEmpty()) {
          return true;
        }
      }
    }
    return wanted.size() > 1
        && sheet.frame().find("mergeCell").stream()
            .anyMatch(merge -> Area.parse(merge.get("ref")).overlaps(wanted));
  }
}
