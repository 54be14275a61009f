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

/**
 * Resizes tables in a workbook, and updates the formulas, names, rules and charts that refer to
 * them. All requests are met together, since the tables may read each other: rows first, then
 * columns.
 *
 * <p>For example, before 12 ages are entered in a life table made for five, one {@link
 * ResizeRequest} for the column of ages gives the whole table 12 rows.
 */
public final class TableResizer {
  /** Enough to show the author the mistake, which a filled column repeats in every row. */
  private static final int MAX_NOTES = 5;

  private static final Texts TEXTS = Texts.of(TableResizer.class, "resize");

  private final Workbook book;
  private final Axis axis;
  private final RowMapping mapping;
  private final String fileName;
  private final List<Message> notes;

  private TableResizer(Workbook book, RowMapping mapping, String fileName, List<Message> notes) {
    this.book = book;
    this.axis = mapping.axis;
    this.mapping = mapping;
    this.fileName = fileName;
    this.notes = notes;
  }

  /**
   * Resizes tables in place, in a workbook whose computed values have been forgotten.
   *
   * @return what the template's author should know
   * @throws Refusal if something in the workbook could not be updated to match
   */
  public static List<Message> apply(Workbook book, List<ResizeRequest> requests, String fileName) {
    List<Message> notes = new ArrayList<>();
    RowMapping rows = plan(book, Axis.ROWS, requests);
    new TableResizer(book, rows, fileName, notes).run();
    List<ResizeRequest> moved = new ArrayList<>();
    for (ResizeRequest request : requests) {
      String sheet = request.block().sheet();
      rows.mapArea(sheet, request.block().area())
          .ifPresent(
              area ->
                  moved.add(
                      new ResizeRequest(
                          new SheetArea(sheet, area),
                          request.axis(),
                          request.count(),
                          request.receivesData())));
    }
    new TableResizer(book, plan(book, Axis.COLUMNS, moved), fileName, notes).run();
    return notes;
  }

  private static RowMapping plan(Workbook book, Axis axis, List<ResizeRequest> requests) {
    return new RowMapping(
        axis,
        ResizePlanner.of(
            book, axis, requests.stream().filter(request -> request.axis() == axis).toList()));
  }

  private void run() {
    if (mapping.resizedBlocks.isEmpty()) {
      return;
    }
    List<Sheet> rebuilt = book.sheets().stream().map(this::rebuildCells).toList();
    FormulaRewriting.inNames(book, this::followName);
    FormulaRewriting.inRules(book, this::followRule);
    ChartRangeShifter.follow(book, mapping);
    for (int i = 0; i < rebuilt.size(); i++) {
      rebuilt.get(i).setFrame(book.sheets().get(i).frame());
      book.sheets().set(i, rebuilt.get(i));
      new SheetObjectShifter(book, rebuilt.get(i), mapping).follow();
    }
  }

  private Sheet rebuildCells(Sheet sheet) {
    Sheet old = sheet.copy();
    Sheet rebuilt = sheet.blank();
    Map<Area, CellFormula.Array> arrays = removeArrays(old);
    old.forEach(
        (row, column, cell) -> {
          int orientedRow = axis.orientedRow(row, column);
          int orientedColumn = axis.orientedColumn(row, column);
          checkReadable(sheet.address(row, column), cell.tree());
          if (mapping.resizedAt(sheet.name(), orientedRow, orientedColumn, orientedColumn)
              == null) {
            int newRow =
                orientedRow
                    + mapping.offset(sheet.name(), orientedRow, orientedColumn, orientedColumn);
            Cell moved = cell.formula() instanceof CellFormula.Member ? cell.emptied() : cell;
            if (cell.formula() instanceof CellFormula.Own own) {
              moved = cell.holding(own.with(follow(sheet, row, column, own.tree(), newRow)));
            }
            // An empty cell that moves up must not rub out what stays beside the table.
            if (!moved.isEmpty() || axis.get(rebuilt, newRow, orientedColumn).isEmpty()) {
              axis.set(rebuilt, newRow, orientedColumn, moved);
            }
          }
        });
    mapping.resizedBlocks.stream()
        .filter(resized -> resized.sheet().equals(sheet.name()))
        .forEach(resized -> fill(old, rebuilt, resized));
    arrays.forEach((area, array) -> placeArray(sheet, rebuilt, area, array));
    rebuilt.forEach(
        (row, column, cell) -> {
          if (cell.formula() instanceof CellFormula.Array array) {
            rebuilt.setArray(row, column, array);
          }
        });
    rowFormats(sheet, rebuilt);
    return rebuilt;
  }

  /**
   * Takes out the array formulas that cover several rows (or columns, when those are resized): they
   * are resized as a whole, and not filled down.
   */
  private Map<Area, CellFormula.Array> removeArrays(Sheet sheet) {
    Map<Area, CellFormula.Array> arrays = new LinkedHashMap<>();
    sheet.forEach(
        (row, column, cell) -> {
          if (cell.formula() instanceof CellFormula.Array array
              && axis.orientedRow(array.rows(), array.columns()) > 1) {
            checkReadable(sheet.address(row, column), array.tree());
            arrays.put(
                new Area(row, column, row + array.rows() - 1, column + array.columns() - 1), array);
            sheet.set(row, column, cell.emptied());
          }
        });
    return arrays;
  }

  /** A dynamic array gets its first cell alone, and takes its size when it is computed. */
  private void placeArray(Sheet sheet, Sheet rebuilt, Area old, CellFormula.Array array) {
    mapping
        .mapArea(sheet.name(), array.spills() ? Area.cell(old.top(), old.left()) : old)
        .ifPresent(
            area -> {
              Expr moved =
                  follow(
                      sheet,
                      old.top(),
                      old.left(),
                      array.tree(),
                      axis.orientedRow(area.top(), area.left()));
              rebuilt.setArray(
                  area.top(),
                  area.left(),
                  new CellFormula.Array(
                      moved,
                      array.spills() ? 1 : area.rows(),
                      array.spills() ? 1 : area.columns(),
                      array.metadata()));
            });
  }

  private void fill(Sheet old, Sheet rebuilt, ResizedRows resized) {
    for (int orientedColumn = 0;
        orientedColumn < axis.orientedColumn(old.height(), old.width());
        orientedColumn++) {
      if (resized.movesCells(resized.first(), orientedColumn, orientedColumn)) {
        FormulaFiller filler = new FormulaFiller(mapping, old, resized, orientedColumn);
        SheetArea cells =
            new SheetArea(
                resized.sheet(),
                axis.orient(
                    new Area(resized.first(), orientedColumn, resized.last(), orientedColumn)));
        if (filler.isTyped()
            && filler.hasNumbers()
            && !Precedents.readers(book, cells::overlaps).isEmpty()) {
          throw Refusal.of(TEXTS, "typed", fileName, cells);
        }
        filler.writeTo(rebuilt);
      }
    }
  }

  private void rowFormats(Sheet old, Sheet rebuilt) {
    old.rowFormats()
        .forEach(
            (row, format) ->
                mapping
                    .mapArea(old.name(), new Area(row, 0, row, Area.COLUMNS - 1))
                    .ifPresent(
                        area ->
                            IntStream.rangeClosed(area.top(), area.bottom())
                                .forEach(
                                    to ->
                                        rebuilt.rowFormats().put(to, unhidden(old, row, format)))));
  }

  /** A row that a filter hid in the example must not hide new data. */
  private Map<String, String> unhidden(Sheet sheet, int row, Map<String, String> format) {
    ResizedRows resized =
        axis == Axis.ROWS ? mapping.resizedAt(sheet.name(), row, 0, Area.COLUMNS - 1) : null;
    if (resized == null || !resized.receivesData() || !format.containsKey("hidden")) {
      return format;
    }
    Map<String, String> visible = new LinkedHashMap<>(format);
    visible.remove("hidden");
    return visible;
  }

  private ReferenceShifter shifterAt(Sheet sheet, int row, int column) {
    return new ReferenceShifter(
        mapping, sheet.name(), axis.orientedRow(row, column), axis.orientedColumn(row, column));
  }

  private Expr follow(Sheet sheet, int row, int column, Expr tree, int newRow) {
    ReferenceShifter shifter = shifterAt(sheet, row, column);
    for (Ref ref : tree.references()) {
      Area area = shifter.area(axis.orient(ref));
      ResizedRows resized = shifter.resizedContaining(axis.orient(ref), true);
      if (resized == null || resized.growth() == 0 || notes.size() >= MAX_NOTES) {
        continue;
      }
      boolean inner =
          area.rows() == 1 && area.top() > resized.first() && area.top() < resized.last();
      if (inner || shifter.startsInMiddle(axis.orient(ref))) {
        String key =
            inner ? "inner" : shifter.readsLastRows(axis.orient(ref)) ? "lastRows" : "fromRow";
        notes.add(TEXTS.get(key, fileName, sheet.address(row, column), axis.orient(area)));
        break;
      }
    }
    return shifter.follow(tree, newRow);
  }

  /** A relative reference in a name means "so far from the cell that uses it" wherever that is. */
  private Expr followName(Sheet sheet, int row, int column, Expr tree) {
    if (tree instanceof Expr.Unreadable unreadable
        && unreadable.text().matches("(?s).*![$A-Z].*")) {
      checkReadable(unreadable.text(), tree);
    }
    ReferenceShifter shifter = shifterAt(sheet, row, column);
    return tree.map(
        node ->
            node instanceof Ref ref && !axis.orient(ref).top().relative()
                ? shifter.follow(ref, 0)
                : node);
  }

  /** A rule over a table is filled down it. */
  private Expr followRule(Sheet sheet, int row, int column, Expr tree) {
    int orientedRow = axis.orientedRow(row, column);
    int orientedColumn = axis.orientedColumn(row, column);
    ResizedRows resized =
        mapping.resizedAt(sheet.name(), orientedRow, orientedColumn, orientedColumn);
    int from = resized == null ? 0 : orientedRow - resized.first();
    return shifterAt(sheet, row, column)
        .copy(
            tree,
            orientedRow,
            from,
            resized == null ? 0 : resized.start(from),
            (ref, top) -> resized != null && (top ? ref.top() : ref.bottom()).relative());
  }

  private void checkReadable(String where, @Nullable Expr tree) {
    if (tree instanceof Expr.Unreadable unreadable
        && mapping.resizedBlocks.stream().anyMatch(resized -> resized.growth() != 0)) {
      throw Refusal.of(TEXTS, "unreadable", fileName, where, unreadable.reason());
    }
  }
}
