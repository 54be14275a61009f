package org.popsheet.templates.layout;

import java.util.Optional;
import org.apache.poi.ss.util.CellRangeAddress;

/** Writes a {@link Table} on a sheet, and defines its names, such as {@code in_age}. */
final class TableWriter {
  /** One digit wide, in POI's units: the empty column between the page and the hidden ones. */
  private static final int SPACER_COLUMN_WIDTH = 256;

  /** An empty row above the header tells a spreadsheet where the table starts when it sorts. */
  private static final float SEPARATOR_POINTS = 2;

  private final SheetCanvas canvas;
  private final WorkbookBuilder book;
  private final Table table;
  private final boolean shown;
  private final boolean hasUnusedRows;
  private final TableSymbols symbols;
  private final CellArea header;
  private final CellArea body;
  private final Optional<CellArea> totals;
  private int nextVisibleColumn;
  private int nextHiddenColumn;

  /** Takes the table's rows. One that is not shown is written without styles. */
  TableWriter(SheetCanvas canvas, Table table, boolean shown) {
    this.canvas = canvas;
    this.book = canvas.book;
    this.table = table;
    this.shown = shown;
    this.hasUnusedRows = shown && table.changesLength();
    this.symbols = new TableSymbols(canvas, table, hasUnusedRows);
    // Calc also draws the first column past the print area, which therefore stays empty.
    this.nextHiddenColumn = canvas.columns + 1;
    // Under a table that grows, the sums would be out of sight and in the way of a paste.
    Optional<CellArea> above = hasUnusedRows ? takeTotalsRow() : Optional.empty();
    if (table.holdsData() || above.isPresent()) {
      canvas.spacerRow(SEPARATOR_POINTS);
    }
    this.header = canvas.takeRows(1);
    this.body = canvas.takeRows(table.rowsIn(book));
    this.totals = hasUnusedRows ? above : takeTotalsRow();
  }

  private Optional<CellArea> takeTotalsRow() {
    return table.columns.stream().anyMatch(column -> column.total)
        ? Optional.of(canvas.takeRows(1))
        : Optional.empty();
  }

  void write() {
    String top = header.referenceFrom(header.sheet(), true, true);
    book.formulas.define(table.key + ".row", formulaCell -> "(ROW()-ROW(" + top + ")-1)");
    table.columns.forEach(this::write);
    if (table.holdsData()) {
      DataTableChecks checks = new DataTableChecks(book, table, header, body);
      write(checks.placeColumn());
      write(checks.problemColumn());
      checks.write(canvas, column(nextHiddenColumn));
    } else if (!table.rowCountFormula.isEmpty()) {
      int width = nextHiddenColumn > canvas.columns + 1 ? nextHiddenColumn : nextVisibleColumn;
      book.name("rows_" + table.key, body.withSize(body.rows(), width));
      book.workingSheet().size(table.key, table.rowCountFormula);
      if (shown) {
        book.workingSheet().value(table.key + ".rows", "MAX(1,[size_%s])".formatted(table.key));
        book.problems.requireRoom(table.key, "ROWS([%s:])".formatted(table.columns.get(0).key));
      }
    }
  }

  void repeatHeaderOnEveryPage() {
    canvas.sheet.setRepeatingRows(new CellRangeAddress(header.row(), header.row(), -1, -1));
  }

  private CellArea column(int index) {
    return body.cell(0, index).withSize(body.rows(), 1);
  }

  private void write(Field column) {
    boolean isHiddenColumn = shown && column.isHidden();
    CellArea cells = column(isHiddenColumn ? nextHiddenColumn++ : nextVisibleColumn++);
    if (column.kind == Field.Kind.GAP) {
      return;
    }
    symbols.define(column, cells);
    book.plotSources.add(column.key, table);
    fill(column, cells);
    if (isHiddenColumn) {
      canvas.sheet.setColumnWidth(canvas.sheetColumn(canvas.columns), SPACER_COLUMN_WIDTH);
      canvas.sheet.setColumnHidden(cells.sheetColumn(), true);
    } else if (shown) {
      show(column, cells);
      ask(column, cells);
      totals.ifPresent(row -> total(column, row.cell(0, cells.column())));
    } else {
      canvas.value(cells.cell(-1, 0), column.key);
    }
  }

  private void fill(Field column, CellArea cells) {
    if (column.kind == Field.Kind.INPUT) {
      for (int i = 0; i < table.rows; i++) {
        canvas.value(cells.cell(i, 0), column.example.get(i));
      }
      book.input(column, cells, "column." + column.key);
      book.label(column.key, cells.cell(-1, 0));
    } else if (column.array) {
      String formula = emptyInUnusedRows(column);
      book.later(() -> canvas.arrayFormula(cells, book.formulas.expand(formula, cells)));
    } else {
      String formula = emptyInUnusedRows(column);
      for (int i = 0; i < cells.rows(); i++) {
        canvas.formula(cells.cell(i, 0), formula);
      }
    }
    if (column.givesAnswersAway) {
      book.name("hide_" + column.key, cells);
    }
    if (column.kind == Field.Kind.CHECK) {
      book.name(column.key, cells);
    }
  }

  /** A column's formula, with a condition that empties it if none of its own does. */
  private String emptyInUnusedRows(Field column) {
    Field first = table.columns.get(0);
    if (!hasUnusedRows
        || !table.columns.contains(column)
        || FormulaNotation.conditions(column.formula).stream()
            .anyMatch(this::needsAValueInItsRow)) {
      return column.formula;
    }
    String inUse =
        column.equals(first)
            ? "[%s.row]<[%s.rows]".formatted(table.key, table.key)
            : "[%s%s]<>\"\"".formatted(first.key, column.array ? ":" : "");
    return FormulaNotation.withCondition(inUse, column.formula);
  }

  private boolean needsAValueInItsRow(String step) {
    return FormulaNotation.cellsThatMustHoldNumbers(step.replace("<>\"\"", "")).stream()
        .anyMatch(cell -> table.columns.stream().anyMatch(c -> cell.equals("[" + c.key + "]")));
  }

  private void show(Field column, CellArea cells) {
    canvas.text(cells.cell(-1, 0), CellRole.HEADER, book.texts.get("column." + column.key));
    boolean typed = column.kind == Field.Kind.INPUT || column.overtyped;
    CellArea first = body.withSize(1, Math.max(1, table.inputs().size()));
    String inUse =
        table.holdsData()
            ? "COUNTA(%s)>0".formatted(first.rowReference())
            : first.rowReference() + "<>\"\"";
    new NumberStyler(canvas, typed ? CellRole.INPUT : CellRole.BODY, column.format)
        .styleWithRoom(cells, cells.withSize(table.rows, 1), inUse);
    if (typed) {
      column.domain.validate(canvas.sheet, cells, book.texts);
    }
  }

  private void ask(Field column, CellArea cells) {
    if (column.asked == Field.AskedCells.NONE) {
      return;
    }
    book.name(
        "ask_" + column.key,
        switch (column.asked) {
          case FIRST_ROW -> cells.cell(0, 0);
          case AFTER_FIRST_ROW -> cells.cell(1, 0).withSize(cells.rows() - 1, 1);
          default -> cells;
        });
    book.label(column.key, cells.cell(-1, 0));
  }

  private void total(Field column, CellArea cell) {
    new NumberStyler(canvas, CellRole.TOTAL, column.format).style(cell);
    if (cell.column() == 0) {
      canvas.value(cell, "Σ");
    } else if (column.total) {
      canvas.formula(cell, "COUNT([%s:])>0 -> SUM([%s:])".formatted(column.key, column.key));
      book.formulas.define(column.key + "=", cell);
      if (column.asked != Field.AskedCells.NONE) {
        String key = "sum_" + column.key;
        book.name("ask_" + key, cell);
        String label = "Σ " + book.texts.heading(column).replaceAll("\\^\\{([^}]*)}", "^($1)");
        book.label(key, book.workingSheet().text(key, label));
      }
    }
  }
}
