package org.popsheet.workbook.spreadsheet.resize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Works out from the bands which lines are stretched, and what beside them is no part of them. */
final class ResizePlanner {
  private final Workbook book;
  private final Axis axis;
  private final List<ResizedRows> spans = new ArrayList<>();

  private ResizePlanner(Workbook book, Axis axis) {
    this.book = book;
    this.axis = axis;
  }

  static List<ResizedRows> of(Workbook book, Axis axis, List<ResizeRequest> bands) {
    ResizePlanner found = new ResizePlanner(book, axis);
    for (ResizeRequest band : bands) {
      found.add(band.block().sheet(), axis.turn(band.block().area()), band.count(), band.data());
    }
    if (axis == Axis.ROWS) {
      // A mirror may have a mirror of its own, so the list grows as it is read.
      for (int i = 0; i < found.spans.size(); i++) {
        found.addMirrors(found.spans.get(i));
      }
    }
    return found.spans.stream().map(found::withBeside).toList();
  }

  private void add(String sheet, Area lines, int count, boolean data) {
    ResizedRows span =
        new ResizedRows(
            sheet,
            lines.top(),
            lines.bottom(),
            count,
            data,
            new BitSet(),
            ResizedRows.Beside.NOTHING);
    ResizedRows twin = spans.stream().filter(other -> same(other, span)).findFirst().orElse(span);
    twin.given().set(lines.left(), lines.right() + 1);
    if (spans.stream().noneMatch(other -> same(other, span))) {
      spans.add(span);
    }
  }

  private static boolean same(ResizedRows a, ResizedRows b) {
    return a.sheet().equals(b.sheet())
        && a.first() == b.first()
        && a.last() == b.last()
        && a.count() == b.count();
  }

  /** Adds the blocks whose rows refer to a span's rows one to one. */
  private void addMirrors(ResizedRows span) {
    if (span.size() < 2) {
      return;
    }
    for (SheetArea spill :
        DependentArrayFinder.of(
            book, span, lines -> isFree(book.sheet(lines.sheet()), lines.area()))) {
      add(spill.sheet(), spill.area(), span.count(), false);
    }
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            Area lines = new Area(row, column, row + span.size() - 1, column);
            if (cell.formula() != null && isFree(sheet, lines) && mirrors(sheet, lines, span)) {
              add(sheet.name(), lines, span.count(), false);
            }
          });
    }
  }

  private boolean isFree(Sheet sheet, Area lines) {
    return spans.stream()
        .noneMatch(
            span ->
                span.sheet().equals(sheet.name())
                    && span.first() <= lines.bottom()
                    && lines.top() <= span.last());
  }

  private static boolean mirrors(Sheet sheet, Area lines, ResizedRows span) {
    for (int i = 0; i < span.size(); i++) {
      if (!readsLine(sheet, lines.top() + i, lines.left(), span, span.first() + i, span.given())) {
        return false;
      }
    }
    // Two results that read the first and the last row are no table: a table was filled down.
    Expr last = sheet.get(lines.bottom(), lines.left()).tree();
    return span.size() > 2 || Objects.equals(last, sheet.get(lines.top(), lines.left()).tree());
  }

  /** Whether a cell's formula has a relative reference to one line of a span. */
  private static boolean readsLine(
      Sheet sheet, int row, int column, ResizedRows span, int line, BitSet places) {
    Expr tree = sheet.get(row, column).tree();
    boolean elsewhere = !sheet.name().equals(span.sheet()) || row != line;
    return tree != null
        && tree.anyMatch(
            node ->
                node instanceof Ref ref
                    && ref.top().relative()
                    && ref.isOn(span.sheet(), sheet.name())
                    && ref.area(row, column).top() == line
                    && ref.area(row, column).rows() == 1
                    && (elsewhere
                        ? Math.abs(nearest(places, ref.area(row, column).left())) < 30
                        : places.get(ref.area(row, column).left())));
  }

  private static int nearest(BitSet places, int place) {
    int after = places.nextSetBit(place);
    return (after < 0 ? places.previousSetBit(place) : after) - place;
  }

  private ResizedRows withBeside(ResizedRows span) {
    ResizedRows.Beside beside = axis == Axis.ROWS ? besideRows(span) : besideColumns(span);
    return new ResizedRows(
        span.sheet(), span.first(), span.last(), span.count(), span.data(), span.given(), beside);
  }

  /** Only the named rows move, and under a matrix any rows of totals. */
  private ResizedRows.Beside besideColumns(ResizedRows span) {
    BitSet staying = new BitSet();
    staying.set(0, Area.ROWS);
    staying.andNot(span.given());
    Sheet sheet = book.sheet(span.sheet());
    for (int row = span.given().length(); span.data() && isTotals(sheet, row, span); row++) {
      staying.clear(row);
    }
    return new ResizedRows.Beside(staying, Integer.MAX_VALUE);
  }

  private static boolean isTotals(Sheet sheet, int row, ResizedRows span) {
    return IntStream.rangeClosed(span.first(), span.last())
        .allMatch(column -> sheet.get(row, column).formula() != null);
  }

  private ResizedRows.Beside besideRows(ResizedRows span) {
    Sheet sheet = book.sheet(span.sheet());
    BitSet table = tableColumns(sheet, span);
    BitSet staying = new BitSet();
    for (int column = 0; column < sheet.width(); column++) {
      if (!table.get(column) && filled(sheet, span, column) > 0) {
        int from = table.nextSetBit(column) < 0 || table.previousSetBit(column) >= 0 ? column : 0;
        staying.set(from, table.nextSetBit(column) < 0 ? Area.COLUMNS : column + 1);
      }
    }
    if (staying.isEmpty()) {
      return ResizedRows.Beside.NOTHING;
    }
    // What stands beside the table may run on below it. After a gap, the rest moves if it has room.
    int until = span.last();
    while (isUsed(sheet, until + 1, staying)) {
      until++;
    }
    int next = until + 1;
    while (next < sheet.height() && !isUsed(sheet, next, staying)) {
      next++;
    }
    boolean collides = next < sheet.height() && next + span.growth() <= until;
    return new ResizedRows.Beside(staying, collides ? Integer.MAX_VALUE : until);
  }

  private static boolean isUsed(Sheet sheet, int row, BitSet columns) {
    return IntStream.range(0, sheet.width(row))
        .anyMatch(column -> columns.get(column) && !sheet.get(row, column).isEmpty());
  }

  /** The named columns, those that were filled down, and those with a heading that adjoin them. */
  private BitSet tableColumns(Sheet sheet, ResizedRows span) {
    BitSet table = (BitSet) span.given().clone();
    BitSet others = new BitSet();
    for (ResizedRows other : spans) {
      if (!same(other, span)
          && other.sheet().equals(span.sheet())
          && other.first() <= span.last()
          && span.first() <= other.last()) {
        others.or(other.given());
      }
    }
    for (int known = 0; known != table.cardinality(); ) {
      known = table.cardinality();
      for (int column = 0; column < sheet.width(); column++) {
        boolean adjoins = table.get(column + 1) || (column > 0 && table.get(column - 1));
        boolean headed = !sheet.get(span.first() - 1, column).isEmpty();
        if (!others.get(column)
            && ((adjoins && (headed || filled(sheet, span, column) == span.size()))
                || isFilledDown(sheet, span, column, table))) {
          table.set(column);
        }
      }
    }
    return table;
  }

  private static long filled(Sheet sheet, ResizedRows span, int column) {
    return IntStream.rangeClosed(span.first(), span.last())
        .filter(row -> !sheet.get(row, column).isEmpty())
        .count();
  }

  private static boolean isFilledDown(Sheet sheet, ResizedRows span, int column, BitSet table) {
    CellFormula top = sheet.get(span.first(), column).formula();
    if (top instanceof CellFormula.Array array && array.rows() == span.size() && array.rows() > 1) {
      return true;
    }
    long rows =
        IntStream.rangeClosed(span.first(), span.last())
            .filter(
                row -> {
                  Cell cell = sheet.get(row, column);
                  return (cell.formula() instanceof CellFormula.Member member
                          && member.across() > 0
                          && table.get(column - member.across()))
                      || readsLine(sheet, row, column, span, row, table)
                      || (cell.tree() != null
                          && row > span.first()
                          && cell.tree().equals(sheet.get(row - 1, column).tree()));
                })
            .count();
    return rows >= Math.max(span.size() - 2, Math.min(span.size(), 2));
  }
}
