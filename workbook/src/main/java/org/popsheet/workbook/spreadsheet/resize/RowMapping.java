package org.popsheet.workbook.spreadsheet.resize;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;

/** Says where each line of each sheet goes. Areas here are turned, so that lines are rows. */
final class RowMapping {
  final Axis axis;
  final List<ResizedRows> spans;

  RowMapping(Axis axis, List<ResizedRows> spans) {
    this.axis = axis;
    this.spans = spans;
  }

  /** The span that stretches a line between two places across, if any. */
  @Nullable ResizedRows spanAt(String sheet, int line, int from, int to) {
    for (ResizedRows span : spans) {
      if (span.holds(line)
          && span.sheet().equalsIgnoreCase(sheet)
          && span.carries(line, from, to)) {
        return span;
      }
    }
    return null;
  }

  /** How far the spans that end before a line push it. */
  int push(String sheet, int line, int from, int to) {
    int push = 0;
    for (ResizedRows span : spans) {
      if (span.last() < line
          && span.sheet().equalsIgnoreCase(sheet)
          && span.carries(line, from, to)) {
        push += span.growth();
      }
    }
    return push;
  }

  private int move(
      String sheet, int line, Area area, BiFunction<ResizedRows, Integer, Integer> inside) {
    ResizedRows span = spanAt(sheet, line, area.left(), area.right());
    int from = span == null ? line : span.first();
    int moved = from + push(sheet, from, area.left(), area.right());
    return Math.min(
        span == null ? moved : moved + inside.apply(span, line - from), axis.limit() - 1);
  }

  int start(String sheet, Area area) {
    return move(sheet, area.top(), area, ResizedRows::start);
  }

  int end(String sheet, Area area) {
    return area.bottom() == axis.limit() - 1
        ? area.bottom()
        : move(sheet, area.bottom(), area, ResizedRows::end);
  }

  /** The new place of an area's one line, or -1 if it is gone. */
  int single(String sheet, Area area) {
    ResizedRows span = spanAt(sheet, area.top(), area.left(), area.right());
    boolean gone = span != null && span.single(area.top() - span.first()) < 0;
    return gone ? -1 : move(sheet, area.top(), area, ResizedRows::single);
  }

  /** The cells that copy those of an area, as the sheet has it, if any are left. */
  Optional<Area> cover(String sheet, Area area) {
    Area lines = axis.turn(area);
    return between(start(sheet, lines), end(sheet, lines), lines);
  }

  /** Where a note or a link on an area goes: one on a single line stays on a single line. */
  Optional<Area> pin(String sheet, Area area) {
    Area lines = axis.turn(area);
    return lines.rows() > 1
        ? cover(sheet, area)
        : between(single(sheet, lines), single(sheet, lines), lines);
  }

  private Optional<Area> between(int start, int end, Area lines) {
    return start < 0 || start > end
        ? Optional.empty()
        : Optional.of(axis.turn(new Area(start, lines.left(), end, lines.right())));
  }
}
