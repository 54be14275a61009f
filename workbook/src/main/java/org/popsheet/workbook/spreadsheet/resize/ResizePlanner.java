package org.popsheet.workbook.spreadsheet.resize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Works out everything that must be resized to meet some requests, and what must stay in place.
 *
 * <p>Asked to grow the input column A2:A4, it also takes in the formulas filled down beside it in
 * B2:B4, and a table on another sheet that reads those rows one for one. A box of parameters in
 * F2:G4 is no part of the table, so it stays where it is.
 */
final class ResizePlanner {
  /** One row alone shows no pattern. */
  static final int MIN_PATTERN_ROWS = 2;

  /**
   * A formula elsewhere counts as reading a table's row if it reads a cell fewer than this many
   * columns from the requested ones. The table's full width is not yet known at that point, and
   * this leaves room for its computed columns.
   */
  private static final int NEARBY_COLUMNS = 30;

  private final Workbook book;
  private final Axis axis;
  private final List<ResizedRows> resizedBlocks = new ArrayList<>();

  private ResizePlanner(Workbook book, Axis axis) {
    this.book = book;
    this.axis = axis;
  }

  static List<ResizedRows> of(Workbook book, Axis axis, List<ResizeRequest> requests) {
    ResizePlanner planner = new ResizePlanner(book, axis);
    for (ResizeRequest request : requests) {
      planner.add(
          request.block().sheet(),
          axis.orient(request.block().area()),
          request.count(),
          request.receivesData());
    }
    if (axis == Axis.ROWS) {
      // A dependent block may have dependents too, so the list grows as it is read.
      for (int i = 0; i < planner.resizedBlocks.size(); i++) {
        planner.addDependentBlocks(planner.resizedBlocks.get(i));
      }
    }
    return planner.resizedBlocks.stream().map(planner::withFixedCells).toList();
  }

  private void add(String sheet, Area area, int count, boolean receivesData) {
    ResizedRows resized =
        new ResizedRows(
            sheet,
            area.top(),
            area.bottom(),
            count,
            receivesData,
            new BitSet(),
            ResizedRows.FixedCells.NOTHING);
    ResizedRows existing =
        resizedBlocks.stream().filter(other -> same(other, resized)).findFirst().orElse(resized);
    existing.requestedColumns().set(area.left(), area.right() + 1);
    if (resizedBlocks.stream().noneMatch(other -> same(other, resized))) {
      resizedBlocks.add(resized);
    }
  }

  private static boolean same(ResizedRows a, ResizedRows b) {
    return a.sheet().equals(b.sheet())
        && a.first() == b.first()
        && a.last() == b.last()
        && a.count() == b.count();
  }

  /** Adds the blocks, anywhere in the workbook, whose rows read the given rows one for one. */
  private void addDependentBlocks(ResizedRows resized) {
    if (resized.size() < MIN_PATTERN_ROWS) {
      return;
    }
    for (SheetArea arrayBlock :
        DependentArrayFinder.of(
            book, resized, area -> isFree(book.sheet(area.sheet()), area.area()))) {
      add(arrayBlock.sheet(), arrayBlock.area(), resized.count(), false);
    }
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            Area area = new Area(row, column, row + resized.size() - 1, column);
            if (cell.formula() != null
                && isFree(sheet, area)
                && readsRowByRow(sheet, area, resized)) {
              add(sheet.name(), area, resized.count(), false);
            }
          });
    }
  }

  /** Whether none of an area's rows is being resized already. */
  private boolean isFree(Sheet sheet, Area area) {
    return resizedBlocks.stream()
        .noneMatch(
            resized ->
                resized.sheet().equals(sheet.name())
                    && resized.first() <= area.bottom()
                    && area.top() <= resized.last());
  }

  private static boolean readsRowByRow(Sheet sheet, Area area, ResizedRows resized) {
    for (int i = 0; i < resized.size(); i++) {
      if (!readsRow(
          sheet,
          area.top() + i,
          area.left(),
          resized,
          resized.first() + i,
          resized.requestedColumns())) {
        return false;
      }
    }
    // Two results that read the first and the last row are no table: a table was filled down.
    Expr last = sheet.get(area.bottom(), area.left()).tree();
    return resized.size() > 2 || Objects.equals(last, sheet.get(area.top(), area.left()).tree());
  }

  /** Whether a cell's formula has a relative reference to one row of a resized table. */
  static boolean readsRow(
      Sheet sheet, int row, int column, ResizedRows resized, int targetRow, BitSet columns) {
    Expr tree = sheet.get(row, column).tree();
    boolean elsewhere = !sheet.name().equals(resized.sheet()) || row != targetRow;
    return tree != null
        && tree.anyMatch(
            node ->
                node instanceof Ref ref
                    && ref.top().relative()
                    && ref.isOn(resized.sheet(), sheet.name())
                    && ref.area(row, column).top() == targetRow
                    && ref.area(row, column).rows() == 1
                    && (elsewhere
                        ? Math.abs(distanceToNearest(columns, ref.area(row, column).left()))
                            < NEARBY_COLUMNS
                        : columns.get(ref.area(row, column).left())));
  }

  private static int distanceToNearest(BitSet columns, int column) {
    int after = columns.nextSetBit(column);
    return (after < 0 ? columns.previousSetBit(column) : after) - column;
  }

  private ResizedRows withFixedCells(ResizedRows resized) {
    ResizedRows.FixedCells fixedCells =
        axis == Axis.ROWS ? fixedBesideRows(resized) : fixedBesideColumns(resized);
    return new ResizedRows(
        resized.sheet(),
        resized.first(),
        resized.last(),
        resized.count(),
        resized.receivesData(),
        resized.requestedColumns(),
        fixedCells);
  }

  /** Only the named rows move, and under a matrix any rows of totals. */
  private ResizedRows.FixedCells fixedBesideColumns(ResizedRows resized) {
    BitSet staying = new BitSet();
    staying.set(0, Area.ROWS);
    staying.andNot(resized.requestedColumns());
    Sheet sheet = book.sheet(resized.sheet());
    for (int row = resized.requestedColumns().length();
        resized.receivesData() && isTotals(sheet, row, resized);
        row++) {
      staying.clear(row);
    }
    return new ResizedRows.FixedCells(staying, Integer.MAX_VALUE);
  }

  private static boolean isTotals(Sheet sheet, int row, ResizedRows resized) {
    return IntStream.rangeClosed(resized.first(), resized.last())
        .allMatch(column -> sheet.get(row, column).formula() != null);
  }

  private ResizedRows.FixedCells fixedBesideRows(ResizedRows resized) {
    Sheet sheet = book.sheet(resized.sheet());
    BitSet table = new TableColumns(book, resized).find(columnsOfOthers(resized));
    BitSet staying = new BitSet();
    for (int column = 0; column < sheet.width(); column++) {
      if (!table.get(column) && TableColumns.countNonEmpty(sheet, resized, column) > 0) {
        int from = table.nextSetBit(column) < 0 || table.previousSetBit(column) >= 0 ? column : 0;
        staying.set(from, table.nextSetBit(column) < 0 ? Area.COLUMNS : column + 1);
      }
    }
    if (staying.isEmpty()) {
      return ResizedRows.FixedCells.NOTHING;
    }
    // What stands beside the table may run on below it. After a gap, the rest moves if it has room.
    int lastFixedRow = resized.last();
    while (isUsed(sheet, lastFixedRow + 1, staying)) {
      lastFixedRow++;
    }
    int next = lastFixedRow + 1;
    while (next < sheet.height() && !isUsed(sheet, next, staying)) {
      next++;
    }
    boolean collides = next < sheet.height() && next + resized.growth() <= lastFixedRow;
    return new ResizedRows.FixedCells(staying, collides ? Integer.MAX_VALUE : lastFixedRow);
  }

  private static boolean isUsed(Sheet sheet, int row, BitSet columns) {
    return IntStream.range(0, sheet.width(row))
        .anyMatch(column -> columns.get(column) && !sheet.get(row, column).isEmpty());
  }

  /** The requested columns of the other blocks that share some of these rows. */
  private BitSet columnsOfOthers(ResizedRows resized) {
    BitSet others = new BitSet();
    for (ResizedRows other : resizedBlocks) {
      if (!same(other, resized)
          && other.sheet().equals(resized.sheet())
          && other.first() <= resized.last()
          && resized.first() <= other.last()) {
        others.or(other.requestedColumns());
      }
    }
    return others;
  }
}
