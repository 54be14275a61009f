package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;

/** Puts a table on a sheet and defines its symbols and names. */
final class TableWriter {
  private static final int NARROW = 256;

  private final SheetCanvas canvas;
  private final WorkbookBuilder book;
  private final Table table;
  private final boolean shown;
  private final CellArea header;
  private final CellArea body;

  /** Takes the table's rows. One that is not shown is bare working, with no styles. */
  TableWriter(SheetCanvas canvas, Table table, boolean shown) {
    this.canvas = canvas;
    this.book = canvas.book;
    this.table = table;
    this.shown = shown;
    this.header = canvas.take(1);
    this.body = canvas.take(table.rows);
  }

  void write() {
    String top = header.from(header.sheet(), true, true);
    book.formulas.define(table.key + ".row", reader -> "(ROW()-ROW(" + top + ")-1)");
    CellArea totals = table.columns.stream().anyMatch(c -> c.total) ? canvas.take(1) : header;
    int visible = 0;
    // Calc also draws the first column past the print area, which therefore stays empty.
    int hidden = canvas.columns + 1;
    for (Field column : table.columns) {
      boolean aside = shown && column.isHidden();
      CellArea cells = body.cell(0, aside ? hidden++ : visible++).sized(table.rows, 1);
      if (column.kind == Field.Kind.GAP) {
        continue;
      }
      define(column, cells);
      fill(column, cells);
      if (aside) {
        canvas.sheet.setColumnWidth(canvas.columns, NARROW);
        canvas.sheet.setColumnHidden(cells.column(), true);
      } else if (shown) {
        show(column, cells);
        if (!totals.equals(header)) {
          total(column, totals.cell(0, cells.column()));
        }
      } else {
        canvas.value(cells.cell(-1, 0), column.key);
      }
    }
    if (table.holdsData()) {
      faults(body.cell(0, hidden).sized(table.rows, 1));
    }
    if (!table.size.isEmpty()) {
      book.name(
          "rows_" + table.key,
          body.sized(table.rows, hidden > canvas.columns + 1 ? hidden : visible));
    }
  }

  void repeatHeaderOnEveryPage() {
    canvas.sheet.setRepeatingRows(new CellRangeAddress(header.row(), header.row(), -1, -1));
  }

  private void define(Field column, CellArea cells) {
    FormulaNotation formulas = book.formulas;
    formulas.define(column.key, reader -> inRowOf(reader, cells).relative());
    formulas.define(column.key + "-", reader -> neighbour(reader, cells, -1));
    formulas.define(column.key + "+", reader -> neighbour(reader, cells, 1));
    formulas.define(column.key + "^", cells.cell(0, 0));
    formulas.define(column.key + "$", cells.cell(table.rows - 1, 0));
    formulas.define(column.key + ":", cells);
    switch (column.asked) {
      case ALL -> book.name("ask_" + column.key, cells);
      case FIRST_ROW -> book.name("ask_" + column.key, cells.cell(0, 0));
      case AFTER_FIRST_ROW ->
          book.name("ask_" + column.key, cells.cell(1, 0).sized(table.rows - 1, 1));
      case NOT -> {}
    }
  }

  private static CellArea inRowOf(CellArea reader, CellArea cells) {
    if (!reader.sheet().equals(cells.sheet())) {
      throw new IllegalArgumentException(reader + " is not beside " + cells);
    }
    return cells.cell(reader.row() - cells.row(), 0);
  }

  /**
   * Where people insert and delete rows, a plain reference would skip the new row or break, so the
   * neighbour is found by OFFSET, and never from the reading cell itself.
   */
  private String neighbour(CellArea reader, CellArea cells, int step) {
    CellArea beside = inRowOf(reader, cells);
    if (!table.holdsData() && table.size.isEmpty()) {
      return beside.cell(step, 0).relative();
    }
    int across =
        cells.column() == reader.column() || cells.column() >= canvas.columns ? cells.column() : 0;
    return "OFFSET(%s,%d,%d)".formatted(beside.cell(0, -across).relative(), step, across);
  }

  private void fill(Field column, CellArea cells) {
    if (column.kind == Field.Kind.INPUT) {
      for (int i = 0; i < table.rows; i++) {
        canvas.value(cells.cell(i, 0), column.example.get(i));
      }
      book.input(column, cells, "column." + column.key);
    } else if (column.array) {
      book.later(() -> canvas.arrayFormula(cells, book.formulas.expand(column.formula, cells)));
    } else {
      for (int i = 0; i < table.rows; i++) {
        canvas.formula(cells.cell(i, 0), column.formula);
      }
    }
    if (column.kind == Field.Kind.CHECK) {
      book.name(column.key, cells);
    }
  }

  private void show(Field column, CellArea cells) {
    canvas.text(cells.cell(-1, 0), CellRole.HEADER, book.wording.get("column." + column.key));
    boolean typed = column.kind == Field.Kind.INPUT || column.overtyped;
    canvas.numbers(cells, typed ? CellRole.INPUT : CellRole.BODY, column.format);
    if (typed) {
      column.domain.validate(canvas.sheet, cells, book.wording);
    }
  }

  private void total(Field column, CellArea cell) {
    canvas.numbers(cell, CellRole.TOTAL, column.format);
    if (cell.column() == 0) {
      canvas.value(cell, "Σ");
    } else if (column.total) {
      canvas.formula(cell, "COUNT([%s:])>0 -> SUM([%s:])".formatted(column.key, column.key));
      book.formulas.define(column.key + "=", cell);
      if (column.asked != Field.Asked.NOT) {
        book.name("ask_sum_" + column.key, cell);
      }
    }
  }

  /** The column that says, beside each row, the first thing wrong with it. */
  private void faults(CellArea cells) {
    StringBuilder formula = new StringBuilder();
    List<String> checks = new ArrayList<>(List.of("\"\""));
    int depth = 0;
    for (Field column : table.columns) {
      if (column.kind == Field.Kind.INPUT) {
        String heading = book.wording.get("column." + column.key).replace('\n', ' ');
        formula.append(
            "IF(%s,%s&@%s,"
                .formatted(
                    column.isBroken("[" + column.key + "]"),
                    FormulaNotation.quote(heading + ": "),
                    column.domain.textKey()));
        depth++;
      } else if (column.kind == Field.Kind.CHECK) {
        checks.add("[" + column.key + "]");
      }
    }
    formula.append(String.join("&", checks)).append(")".repeat(depth));
    for (int i = 0; i < table.rows; i++) {
      canvas.style(cells.cell(i, 0), CellRole.PROBLEM, NumberFormat.PLAIN);
      canvas.formula(cells.cell(i, 0), formula.toString());
    }
    String all = cells.reference();
    String first = "MATCH(\"?*\"," + all + ",0)";
    book.problems.add("SUMPRODUCT(--ISTEXT(%s))<ROWS(%s) -> @problem.bareRow".formatted(all, all));
    book.problems.add(
        "ISNUMBER(%s) -> @problem.row{(ROW(%s)+%s);INDEX(%s,%s)}"
            .formatted(first, header.cell(0, 0).reference(), first, all, first));
  }
}
