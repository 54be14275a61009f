package org.popsheet.workbook.spreadsheet.resize;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;

/**
 * Says where each row of each sheet goes in a resize. If rows 2 to 4 grow to five rows, row 7
 * becomes row 9, and A2:A4 becomes A2:A6.
 *
 * <p>{@link #mapArea} and {@link #mapAnchor} take areas as the sheet has them. The other methods
 * take oriented ones; see {@link Axis}.
 */
final class RowMapping {
  final Axis axis;
  final List<ResizedRows> resizedBlocks;

  RowMapping(Axis axis, List<ResizedRows> resizedBlocks) {
    this.axis = axis;
    this.resizedBlocks = resizedBlocks;
  }

  /** The resized rows that contain a row and move any of its cells between two columns; or null. */
  @Nullable ResizedRows resizedAt(String sheet, int row, int firstColumn, int lastColumn) {
    for (ResizedRows resized : resizedBlocks) {
      if (resized.contains(row)
          && resized.sheet().equalsIgnoreCase(sheet)
          && resized.movesCells(row, firstColumn, lastColumn)) {
        return resized;
      }
    }
    return null;
  }

  /** How many rows down a row is moved by the resizes above it; negative if it moves up. */
  int offset(String sheet, int row, int firstColumn, int lastColumn) {
    int offset = 0;
    for (ResizedRows resized : resizedBlocks) {
      if (resized.last() < row
          && resized.sheet().equalsIgnoreCase(sheet)
          && resized.movesCells(row, firstColumn, lastColumn)) {
        offset += resized.growth();
      }
    }
    return offset;
  }

  private int move(
      String sheet, int row, Area area, BiFunction<ResizedRows, Integer, Integer> inside) {
    ResizedRows resized = resizedAt(sheet, row, area.left(), area.right());
    int from = resized == null ? row : resized.first();
    int moved = from + offset(sheet, from, area.left(), area.right());
    return Math.min(
        resized == null ? moved : moved + inside.apply(resized, row - from), axis.limit() - 1);
  }

  /** The new index of an area's top row. */
  int start(String sheet, Area area) {
    return move(sheet, area.top(), area, ResizedRows::start);
  }

  /** The new index of an area's bottom row. A whole column stays whole. */
  int end(String sheet, Area area) {
    return area.bottom() == axis.limit() - 1
        ? area.bottom()
        : move(sheet, area.bottom(), area, ResizedRows::end);
  }

  /** The new index of an area's only row, or -1 if that row is gone. */
  int mapSingleRow(String sheet, Area area) {
    ResizedRows resized = resizedAt(sheet, area.top(), area.left(), area.right());
    boolean gone = resized != null && resized.mapSingleRow(area.top() - resized.first()) < 0;
    return gone ? -1 : move(sheet, area.top(), area, ResizedRows::mapSingleRow);
  }

  /** The cells that copy those of an area, as the sheet has it, if any are left. */
  Optional<Area> mapArea(String sheet, Area area) {
    Area oriented = axis.orient(area);
    return between(start(sheet, oriented), end(sheet, oriented), oriented);
  }

  /** Where a comment or a link on an area goes: one on a single row stays on a single row. */
  Optional<Area> mapAnchor(String sheet, Area area) {
    Area oriented = axis.orient(area);
    return oriented.rows() > 1
        ? mapArea(sheet, area)
        : between(mapSingleRow(sheet, oriented), mapSingleRow(sheet, oriented), oriented);
  }

  private Optional<Area> between(int start, int end, Area oriented) {
    return start < 0 || start > end
        ? Optional.empty()
        : Optional.of(axis.orient(new Area(start, oriented.left(), end, oriented.right())));
  }
}
