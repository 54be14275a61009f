package org.popsheet.templates.layout;

import java.util.HashMap;
import java.util.Map;

/**
 * Gives a chart cells that hold a number or #N/A. A chart skips #N/A, but Excel draws empty text as
 * 0, and warns of 0 on a logarithmic axis. So a column that may hold "" is plotted from a copy on
 * the hidden sheet, or, if it is there already and only the chart reads it, gives #N/A itself.
 */
final class PlotSources {
  /** Points for rows that are inserted by hand in a workbook that has no unused rows. */
  private static final int SPARE_POINTS = 10;

  /** The most rows that the batch tool gives a table. */
  private static final int MAX_POINTS = 100_000;

  /** How a chart uses a column. */
  enum Use {
    /** Numbers of a scatter chart. */
    POINTS,
    /** Numbers on a logarithmic axis. */
    POSITIVE_POINTS,
    /** The heights of bars. */
    BARS,
    /** The labels under bars. */
    CATEGORIES,
    /** The bars' numbers from 1, on an axis that leaves out the unused rows. */
    POSITIONS
  }

  /** The rows of the hidden sheet that follow one table, and how many columns they have so far. */
  private record Copy(String key, CellArea rows, Map<String, CellArea> columns) {}

  private final WorkbookBuilder book;
  private final Map<String, Table> tables = new HashMap<>();
  private final Map<String, MatrixBlock> blocks = new HashMap<>();
  private final Map<String, Copy> copies = new HashMap<>();
  private final Map<String, CellArea> resolved = new HashMap<>();

  PlotSources(WorkbookBuilder book) {
    this.book = book;
  }

  void add(String column, Table table) {
    tables.put(column, table);
  }

  void add(MatrixBlock block) {
    blocks.put(block.key, block);
  }

  /** How many rows the table of a column has beyond its example's. */
  int unusedRows(String column) {
    Table table = tables.get(column);
    return table == null ? 0 : table.rowsIn(book) - table.rows;
  }

  /** The cells to plot for a column. Every other formula must have been written. */
  CellArea cells(String column, Use use) {
    CellArea known = resolved.get(column + use);
    if (known == null) {
      known = resolve(column, use);
      resolved.put(column + use, known);
    }
    return known;
  }

  /** Formulas, between commas, for how many of a table's rows each kind of chart can show. */
  String rowsPlotted(Table table) {
    return String.join(
        ",",
        copies.entrySet().stream()
            .filter(copy -> copy.getKey().startsWith(table.key + " "))
            .map(copy -> "ROWS(" + copy.getValue().rows().reference() + ")")
            .sorted()
            .toList());
  }

  private CellArea resolve(String column, Use use) {
    Table table = tables.get(column);
    if (table != null && table.changesLength()) {
      return copyOfChangingColumn(table, column, use);
    }
    int dot = column.lastIndexOf('.');
    MatrixBlock block = dot < 0 ? null : blocks.get(column.substring(0, dot));
    if (block != null && block.changesSize() && use != Use.CATEGORIES) {
      return book.formulas.areaOf(copyOf(block, use) + column.substring(dot) + ":");
    }
    CellArea cells = book.formulas.areaOf(column + ":");
    if (use == Use.CATEGORIES) {
      return cells;
    }
    SheetCanvas hidden = book.workingSheet().canvas;
    boolean isHidden = cells.sheet().equals(hidden.sheet.getSheetName());
    if (isHidden && use != Use.POSITIVE_POINTS) {
      if (!book.formulas.isRead(column)) {
        hidden.rewriteFormulas(cells, formula -> formula.replace(",\"\")", ",NA())"));
      }
      if (hidden.formulasIn(cells).noneMatch(formula -> formula.contains("\"\""))) {
        return cells;
      }
    }
    hidden.value(hidden.takeRows(1), column + ".plotted");
    CellArea copy = hidden.takeRows(cells.rows()).withSize(cells.rows(), 1);
    for (int i = 0; i < cells.rows(); i++) {
      // An empty cell among a chart's points breaks its line, and must stay empty.
      if (!isHidden || hidden.formulasIn(cells.cell(i, 0)).findAny().isPresent()) {
        hidden.formula(copy.cell(i, 0), plottable(cells.cell(i, 0).reference(), use));
      }
    }
    return copy;
  }

  /** The copy finds its values by position, so the table's rows can be inserted and deleted. */
  private CellArea copyOfChangingColumn(Table table, String column, Use use) {
    boolean forBars = use != Use.POINTS && use != Use.POSITIVE_POINTS;
    Copy copy = copies.computeIfAbsent(table.key + " " + forBars, key -> startCopy(table, forBars));
    SheetCanvas hidden = book.workingSheet().canvas;
    CellArea cells = copy.rows().cell(0, copy.columns().size() + 1).withSize(copy.rows().rows(), 1);
    copy.columns().put(column + use, cells);
    hidden.value(cells.cell(-1, 0), column);
    for (int i = 0; i < cells.rows(); i++) {
      String position = copy.rows().cell(i, 0).relativeReference();
      String value = "INDEX([%s:],%s)".formatted(column, position);
      hidden.formula(
          cells.cell(i, 0),
          use == Use.POSITIONS
              ? "MAX(1,MIN(%s,COUNTIF([%s:],\"?*\")+COUNT([%s:])))"
                  .formatted(position, column, column)
              : plottable(value, use));
    }
    return cells;
  }

  private Copy startCopy(Table table, boolean forBars) {
    // An empty place for a bar would be seen.
    int spare = forBars ? 0 : SPARE_POINTS;
    String key = table.key + (forBars ? "_bars" : "_points");
    WorkingSheet sheet = book.workingSheet();
    sheet.size(
        key,
        "MIN(%s+%d,%d)"
            .formatted(
                table.holdsData()
                    ? "ROWS(in_" + table.columns.get(0).key + ")"
                    : "[size_" + table.key + "]",
                spare,
                MAX_POINTS));
    CellArea header = sheet.canvas.takeRows(1).cell(0, 0);
    sheet.canvas.value(header, key);
    int count = table.rowsIn(book) + spare;
    CellArea rows = sheet.canvas.takeRows(count).withSize(count, 1);
    for (int i = 0; i < count; i++) {
      sheet.canvas.formula(
          rows.cell(i, 0), "ROW()-ROW(" + header.referenceFrom(header.sheet()) + ")");
    }
    sheet.canvas.spacerRow();
    book.name("rows_" + key, rows);
    return new Copy(key, rows, new HashMap<>());
  }

  private String copyOf(MatrixBlock block, Use use) {
    String key = block.key + (use == Use.POSITIVE_POINTS ? "_positive" : "_points");
    if (!blocks.containsKey(key)) {
      String side = "INDEX([%s.sides:],[%s.i])".formatted(block.key, key);
      String cell = "INDEX([%s:],[%s.i],[%s.j])".formatted(block.key, key, key);
      new MatrixBlockWriter(
              book.workingSheet().canvas,
              block
                  .sameShape(key)
                  .labels("\"\"", plottable(side, Use.POINTS))
                  .cells(NumberFormat.PLAIN, plottable(cell, use)),
              false)
          .write();
      book.workingSheet().canvas.spacerRow();
    }
    return key;
  }

  private static String plottable(String value, Use use) {
    return Placeholders.fill(
        switch (use) {
          case CATEGORIES -> "IF(${value}=\"\",\"\u00A0\",${value})";
          case POSITIVE_POINTS -> "IF(ISNUMBER(${value}),IF(${value}>0,${value},NA()),NA())";
          default -> "IF(ISNUMBER(${value}),${value},NA())";
        },
        Map.of("value", value));
  }
}
