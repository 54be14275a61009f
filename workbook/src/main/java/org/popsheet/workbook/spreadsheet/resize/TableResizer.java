package org.popsheet.workbook.spreadsheet.resize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Precedents;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Stretches blocks of a workbook, all at once, since their formulas may read each other. */
public final class TableResizer {
  private static final Texts TEXTS = Texts.of(TableResizer.class, "stretch");

  private final Workbook book;
  private final Axis axis;
  private final RowMapping moves;
  private final String fileName;
  private final List<Message> notes;

  private TableResizer(Workbook book, RowMapping moves, String fileName, List<Message> notes) {
    this.book = book;
    this.axis = moves.axis;
    this.moves = moves;
    this.fileName = fileName;
    this.notes = notes;
  }

  /**
   * Stretches a workbook whose values have been forgotten.
   *
   * @return what the template's author should know
   * @throws Refusal if something in it could not follow
   */
  public static List<Message> apply(Workbook book, List<ResizeRequest> bands, String fileName) {
    List<Message> notes = new ArrayList<>();
    RowMapping rows = moves(book, Axis.ROWS, bands);
    new TableResizer(book, rows, fileName, notes).run();
    List<ResizeRequest> moved = new ArrayList<>();
    for (ResizeRequest band : bands) {
      String sheet = band.block().sheet();
      rows.cover(sheet, band.block().area())
          .ifPresent(
              area ->
                  moved.add(
                      new ResizeRequest(
                          new SheetArea(sheet, area), band.axis(), band.count(), band.data())));
    }
    new TableResizer(book, moves(book, Axis.COLUMNS, moved), fileName, notes).run();
    return notes;
  }

  private static RowMapping moves(Workbook book, Axis axis, List<ResizeRequest> bands) {
    return new RowMapping(
        axis,
        ResizePlanner.of(book, axis, bands.stream().filter(band -> band.axis() == axis).toList()));
  }

  private void run() {
    if (moves.spans.isEmpty()) {
      return;
    }
    List<Sheet> fresh = book.sheets().stream().map(this::cells).toList();
    FormulaRewriting.inNames(book, this::followName);
    FormulaRewriting.inRules(book, this::followRule);
    ChartRangeShifter.follow(book, moves);
    for (int i = 0; i < fresh.size(); i++) {
      fresh.get(i).setFrame(book.sheets().get(i).frame());
      book.sheets().set(i, fresh.get(i));
      new SheetObjectShifter(book, fresh.get(i), moves).follow();
    }
  }

  private Sheet cells(Sheet sheet) {
    Sheet old = sheet.copy();
    Sheet fresh = sheet.blank();
    Map<Area, Expr> arrays = liftArrays(old);
    old.forEach(
        (row, column, cell) -> {
          int line = axis.line(row, column);
          int across = axis.across(row, column);
          checkReadable(sheet.address(row, column), cell.tree());
          if (moves.spanAt(sheet.name(), line, across, across) == null) {
            int newLine = line + moves.push(sheet.name(), line, across, across);
            Cell moved = cell.formula() instanceof CellFormula.Member ? cell.emptied() : cell;
            if (cell.formula() instanceof CellFormula.Own own) {
              moved = cell.holding(own.with(follow(sheet, row, column, own.tree(), newLine)));
            }
            // An empty cell that moves up must not rub out what stays beside the table.
            if (!moved.isEmpty() || axis.get(fresh, newLine, across).isEmpty()) {
              axis.set(fresh, newLine, across, moved);
            }
          }
        });
    moves.spans.stream()
        .filter(span -> span.sheet().equals(sheet.name()))
        .forEach(span -> fill(old, fresh, span));
    arrays.forEach((area, tree) -> placeArray(sheet, fresh, area, tree));
    fresh.forEach(
        (row, column, cell) -> {
          if (cell.formula() instanceof CellFormula.Array array) {
            fresh.setArray(row, column, array);
          }
        });
    rowFormats(sheet, fresh);
    return fresh;
  }

  /** Takes out the array formulas that cover several lines: they are stretched and not copied. */
  private Map<Area, Expr> liftArrays(Sheet sheet) {
    Map<Area, Expr> arrays = new LinkedHashMap<>();
    sheet.forEach(
        (row, column, cell) -> {
          if (cell.formula() instanceof CellFormula.Array array
              && axis.line(array.rows(), array.columns()) > 1) {
            checkReadable(sheet.address(row, column), array.tree());
            arrays.put(
                new Area(row, column, row + array.rows() - 1, column + array.columns() - 1),
                array.tree());
            sheet.set(row, column, cell.emptied());
          }
        });
    return arrays;
  }

  private void placeArray(Sheet sheet, Sheet fresh, Area old, Expr tree) {
    moves
        .cover(sheet.name(), old)
        .ifPresent(
            area -> {
              Expr moved =
                  follow(sheet, old.top(), old.left(), tree, axis.line(area.top(), area.left()));
              fresh.setArray(
                  area.top(),
                  area.left(),
                  new CellFormula.Array(moved, area.rows(), area.columns()));
            });
  }

  private void fill(Sheet old, Sheet fresh, ResizedRows span) {
    for (int across = 0; across < axis.across(old.height(), old.width()); across++) {
      if (span.carries(span.first(), across, across)) {
        FormulaFiller filler = new FormulaFiller(moves, old, span, across);
        SheetArea cells =
            new SheetArea(
                span.sheet(), axis.turn(new Area(span.first(), across, span.last(), across)));
        if (filler.isTyped()
            && filler.hasNumbers()
            && !Precedents.readers(book, cells::overlaps).isEmpty()) {
          throw new Refusal(TEXTS.get("typed", fileName, cells));
        }
        filler.writeTo(fresh);
      }
    }
  }

  private void rowFormats(Sheet old, Sheet fresh) {
    old.rowFormats()
        .forEach(
            (row, format) ->
                moves
                    .cover(old.name(), new Area(row, 0, row, Area.COLUMNS - 1))
                    .ifPresent(
                        area ->
                            IntStream.rangeClosed(area.top(), area.bottom())
                                .forEach(
                                    to -> fresh.rowFormats().put(to, shown(old, row, format)))));
  }

  /** A row that a filter hid in the example must not hide new data. */
  private Map<String, String> shown(Sheet sheet, int row, Map<String, String> format) {
    ResizedRows span =
        axis == Axis.ROWS ? moves.spanAt(sheet.name(), row, 0, Area.COLUMNS - 1) : null;
    if (span == null || !span.data() || !format.containsKey("hidden")) {
      return format;
    }
    Map<String, String> visible = new LinkedHashMap<>(format);
    visible.remove("hidden");
    return visible;
  }

  private ReferenceShifter retargeter(Sheet sheet, int row, int column) {
    return new ReferenceShifter(
        moves, sheet.name(), axis.line(row, column), axis.across(row, column));
  }

  private Expr follow(Sheet sheet, int row, int column, Expr tree, int newLine) {
    ReferenceShifter retargeter = retargeter(sheet, row, column);
    for (Ref ref : tree.references()) {
      Area area = retargeter.area(axis.turn(ref));
      ResizedRows span = retargeter.spanOf(axis.turn(ref), true);
      boolean inner =
          span != null && area.rows() == 1 && area.top() > span.first() && area.top() < span.last();
      if (span != null && inner && span.growth() != 0 && notes.size() < 5) {
        notes.add(TEXTS.get("inner", fileName, sheet.address(row, column), axis.turn(area)));
        break;
      }
    }
    return retargeter.follow(tree, newLine);
  }

  /** A relative reference in a name means "so far from the cell that uses it" wherever that is. */
  private Expr followName(Sheet sheet, int row, int column, Expr tree) {
    if (tree instanceof Expr.Unreadable unreadable
        && unreadable.text().matches("(?s).*![$A-Z].*")) {
      checkReadable(unreadable.text(), tree);
    }
    ReferenceShifter retargeter = retargeter(sheet, row, column);
    return tree.map(
        node ->
            node instanceof Ref ref && !axis.turn(ref).top().relative()
                ? retargeter.follow(ref, 0)
                : node);
  }

  /** A rule over a table is filled down it. */
  private Expr followRule(Sheet sheet, int row, int column, Expr tree) {
    int line = axis.line(row, column);
    int across = axis.across(row, column);
    ResizedRows span = moves.spanAt(sheet.name(), line, across, across);
    int from = span == null ? 0 : line - span.first();
    return retargeter(sheet, row, column)
        .copy(
            tree,
            line,
            from,
            span == null ? 0 : span.start(from),
            (ref, top) -> span != null && (top ? ref.top() : ref.bottom()).relative());
  }

  private void checkReadable(String where, @Nullable Expr tree) {
    if (tree instanceof Expr.Unreadable unreadable
        && moves.spans.stream().anyMatch(span -> span.growth() != 0)) {
      throw new Refusal(TEXTS.get("unreadable", fileName, where, unreadable.reason()));
    }
  }
}
