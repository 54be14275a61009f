package org.popsheet.calc.internal.cells;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.UnoRuntime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The cells that a command is about: one range, or two that were selected with Ctrl. */
public record SelectedData(List<CellRange> ranges) {
  /** A single cell stands for the block around it, and whole columns for their used part. */
  public static SelectedData of(XSpreadsheetDocument document, @Nullable Object selection) {
    XSheetCellRanges several = UnoRuntime.queryInterface(XSheetCellRanges.class, selection);
    XCellRangeAddressable one = UnoRuntime.queryInterface(XCellRangeAddressable.class, selection);
    List<CellRangeAddress> addresses =
        several != null
            ? List.of(several.getRangeAddresses())
            : one != null ? List.of(one.getRangeAddress()) : List.of();
    return new SelectedData(
        addresses.stream()
            .map(address -> dataAt(CellRange.of(document, address)))
            .filter(range -> !range.blocksHolding(CellRange.CONTENT).isEmpty())
            .sorted(CellRange.BY_COLUMNS)
            .toList());
  }

  private static CellRange dataAt(CellRange range) {
    XSheetCellCursor cursor =
        CellRange.sheet(range.document(), range.sheet())
            .createCursorByRange(as(XSheetCellRange.class, range.range()));
    if (range.isSingle()) {
      cursor.collapseToCurrentRegion();
      return CellRange.of(range.document(), cursor);
    }
    CellRange sheet = CellRange.sheetsOf(range.document()).get(range.sheet());
    as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
    CellRange end = CellRange.of(range.document(), cursor);
    return range.resized(
        range.rows() == sheet.rows() ? end.row() + 1 : range.rows(),
        range.columns() == sheet.columns() ? end.column() + 1 : range.columns());
  }

  /** The one range, unless there are more. */
  public Optional<CellRange> block() {
    return ranges.size() == 1 ? Optional.of(ranges.get(0)) : Optional.empty();
  }

  /** The two columns or the two rows, if that is what is selected. */
  public Optional<List<CellRange>> pair() {
    CellRange first = ranges.get(0);
    if (ranges.size() > 1) {
      return ranges.size() == 2 ? Optional.of(ranges) : Optional.empty();
    } else if (first.columns() == 2) {
      return Optional.of(
          List.of(first.resized(first.rows(), 1), first.at(0, 1).resized(first.rows(), 1)));
    } else if (first.rows() == 2) {
      return Optional.of(
          List.of(first.resized(1, first.columns()), first.at(1, 0).resized(1, first.columns())));
    }
    return Optional.empty();
  }

  public String address() {
    return ranges.stream().map(CellRange::address).collect(Collectors.joining("; "));
  }

  /** The row or column in which more data would be typed, if that is still empty. */
  public Optional<CellRange> continuation() {
    CellRange last = ranges.get(ranges.size() - 1);
    boolean across = pair().map(series -> series.get(0).rows() == 1).orElse(false);
    CellRange next =
        across
            ? last.at(0, last.columns()).resized(last.rows(), 1)
            : last.at(last.rows(), 0).resized(1, last.columns());
    return Optional.of(next)
        .filter(cells -> cells.exists() && cells.blocksHolding(CellRange.CONTENT).isEmpty());
  }
}
