package org.popsheet.workbook.spreadsheet.resize;

import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;

/** Rewrites the references of one formula for its new place. */
final class ReferenceShifter {
  /** Whether an end of a reference was filled down, and so keeps its distance from the formula. */
  @FunctionalInterface
  interface Filling {
    Filling NONE = (ref, top) -> false;

    boolean isFilled(Ref turned, boolean top);
  }

  private final RowMapping moves;
  private final Axis axis;
  private final String sheet;
  private final int line;
  private final int across;

  /** For a formula on the given line and place of a sheet. */
  ReferenceShifter(RowMapping moves, String sheet, int line, int across) {
    this.moves = moves;
    this.axis = moves.axis;
    this.sheet = sheet;
    this.line = line;
    this.across = across;
  }

  /** The formula on a new line, still reading the cells that it read. */
  Expr follow(Expr tree, int newLine) {
    return copy(tree, newLine, 0, 0, Filling.NONE);
  }

  /** The formula of a span's old line {@code from}, as its new line {@code to} has it. */
  Expr copy(Expr tree, int newLine, int from, int to, Filling filling) {
    return tree.map(
        node ->
            node instanceof Ref ref ? retarget(axis.turn(ref), newLine, from, to, filling) : node);
  }

  private Expr retarget(Ref turned, int newLine, int from, int to, Filling filling) {
    Area area = area(turned);
    String target = target(turned);
    int start;
    int end;
    if (area.rows() == 1 && !spansOneLineTable(turned, target, area)) {
      start = moves.single(target, area);
      end = start;
    } else {
      start = moves.start(target, area);
      end = moves.end(target, area);
    }
    boolean topFilled = filling.isFilled(turned, true);
    boolean bottomFilled = filling.isFilled(turned, false);
    // An end that is filled down runs through the lines that began where the first line pointed.
    start = topFilled ? filled(target, area.top() - from, area) + to : start;
    end = bottomFilled ? filled(target, area.bottom() - from, area) + to : end;
    if (start < 0 || end < 0 || (start > end && !topFilled && !bottomFilled)) {
      return Expr.ErrorLiteral.REF;
    }
    return axis.turn(
        new Ref(
            turned.sheets(),
            Ref.Edge.of(start, turned.top().relative(), newLine),
            turned.left(),
            Ref.Edge.of(end, turned.bottom().relative(), newLine),
            turned.right(),
            turned.isRange() || start != end));
  }

  private int filled(String target, int firstTarget, Area area) {
    return firstTarget + moves.push(target, firstTarget, area.left(), area.right());
  }

  /** B5:B5 over a table of one row means the whole column, while B5 means its first cell. */
  private boolean spansOneLineTable(Ref turned, String target, Area area) {
    ResizedRows span = moves.spanAt(target, area.top(), area.left(), area.right());
    return span != null && span.size() == 1 && turned.isRange() && area.columns() == 1;
  }

  /** The lines and places of a turned reference. */
  Area area(Ref turned) {
    return axis.turn(axis.turn(turned).area(axis.line(line, across), axis.across(line, across)));
  }

  /** The sheet that a reference is to; for another file, a name that no sheet has. */
  String target(Ref ref) {
    Ref.Sheets sheets = ref.sheets();
    return sheets == null ? sheet : sheets.book() == null ? sheets.first() : "[]";
  }

  /** The span that a turned reference's end lies in, if any. */
  @Nullable ResizedRows spanOf(Ref turned, boolean top) {
    Area area = area(turned);
    return moves.spanAt(
        target(turned), top ? area.top() : area.bottom(), area.left(), area.right());
  }
}
