package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Writes a {@link Table} on a sheet, and defines its symbols, such as {@code [age:]}, and its
 * names, such as {@code in_age}.
 */
final class TableWriter {
  /** One digit wide, in POI's units: the empty column between the page and the hidden ones. */
  private static final int SPACER_COLUMN_WIDTH = 256;

  private final SheetCanvas canvas;
  private final WorkbookBuilder book;
  private final Table table;
  private final boolean shown;
  private final CellArea header;
  private final CellArea body;

  /** Takes the table's rows. One that is not shown is written without styles. */
  TableWriter(SheetCanvas canvas, Table table, boolean shown) {
    this.canvas = canvas;
    this.book = canvas.book;
    this.table = table;
    this.shown = shown;
    this.header = canvas.takeRows(1);
    this.body = canvas.takeRows(table.rows);
  }

  void write() {
    String top = header.referenceFrom(header.sheet(), true, true);
    book.formulas.define(table.key + ".row", formulaCell -> "(ROW()-ROW(" + top + ")-1)");
    CellArea totals = table.columns.stream().anyMatch(c -> c.total) ? canvas.takeRows(1) : header;
    int nextVisibleColumn = 0;
    // Calc also draws the first column past the print area, which therefore stays empty.
    int nextHiddenColumn = canvas.columns + 1;
    for (Field column : table.columns) {
      boolean isHiddenColumn = shown && column.isHidden();
      CellArea cells =
          body.cell(0, isHiddenColumn ? nextHiddenColumn++ : nextVisibleColumn++)
              .withSize(table.rows, 1);
      if (column.kind == Field.Kind.GAP) {
        continue;
      }
      define(column, cells);
      fill(column, cells);
      if (isHiddenColumn) {
        canvas.sheet.setColumnWidth(canvas.columns, SPACER_COLUMN_WIDTH);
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
      writeProblemColumn(body.cell(0, nextHiddenColumn).withSize(table.rows, 1));
    }
    if (!table.rowCountFormula.isEmpty()) {
      book.name(
          "rows_" + table.key,
          body.withSize(
              table.rows,
              nextHiddenColumn > canvas.columns + 1 ? nextHiddenColumn : nextVisibleColumn));
    }
  }

  void repeatHeaderOnEveryPage() {
    canvas.sheet.setRepeatingRows(new CellRangeAddress(header.row(), header.row(), -1, -1));
  }

  private void define(Field column, CellArea cells) {
    FormulaNotation formulas = book.formulas;
    formulas.define(column.key, formulaCell -> inRowOf(formulaCell, cells).relativeReference());
    formulas.define(column.key + "-", formulaCell -> neighbour(formulaCell, cells, -1));
    formulas.define(column.key + "+", formulaCell -> neighbour(formulaCell, cells, 1));
    formulas.define(column.key + "^", cells.cell(0, 0));
    formulas.define(column.key + "$", cells.cell(table.rows - 1, 0));
    formulas.define(column.key + ":", cells);
    switch (column.asked) {
      case ALL -> book.name("ask_" + column.key, cells);
      case FIRST_ROW -> book.name("ask_" + column.key, cells.cell(0, 0));
      case AFTER_FIRST_ROW ->
          book.name("ask_" + column.key, cells.cell(1, 0).withSize(table.rows - 1, 1));
      case NONE -> {}
    }
  }

  private static CellArea inRowOf(CellArea formulaCell, CellArea cells) {
    if (!formulaCell.sheet().equals(cells.sheet())) {
      throw new IllegalArgumentException(formulaCell + " is not beside " + cells);
    }
    return cells.cell(formulaCell.row() - cells.row(), 0);
  }

  /**
   * Where people insert and delete rows, a plain reference would skip the new row or break, so the
   * neighbour is found by OFFSET, and never from the cell that holds the formula.
   */
  private String neighbour(CellArea formulaCell, CellArea cells, int step) {
    CellArea beside = inRowOf(formulaCell, cells);
    if (!table.holdsData() && table.rowCountFormula.isEmpty()) {
      return beside.cell(step, 0).relativeReference();
    }
    int columnOffset =
        cells.column() == formulaCell.column() || cells.column() >= canvas.columns
            ? cells.column()
            : 0;
    return "OFFSET(%s,%d,%d)"
        .formatted(beside.cell(0, -columnOffset).relativeReference(), step, columnOffset);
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
    canvas.text(cells.cell(-1, 0), CellRole.HEADER, book.texts.get("column." + column.key));
    boolean typed = column.kind == Field.Kind.INPUT || column.overtyped;
    canvas.styleNumbers(cells, typed ? CellRole.INPUT : CellRole.BODY, column.format);
    if (typed) {
      column.domain.validate(canvas.sheet, cells, book.texts);
    }
  }

  private void total(Field column, CellArea cell) {
    canvas.styleNumbers(cell, CellRole.TOTAL, column.format);
    if (cell.column() == 0) {
      canvas.value(cell, "Σ");
    } else if (column.total) {
      canvas.formula(cell, "COUNT([%s:])>0 -> SUM([%s:])".formatted(column.key, column.key));
      book.formulas.define(column.key + "=", cell);
      if (column.asked != Field.AskedCells.NONE) {
        book.name("ask_sum_" + column.key, cell);
      }
    }
  }

  /** The column that says, beside each row, the first thing wrong with it. */
  private void writeProblemColumn(CellArea cells) {
    StringBuilder formula = new StringBuilder();
    List<String> checks = new ArrayList<>(List.of("\"\""));
    int openBrackets = 0;
    for (Field column : table.columns) {
      if (column.kind == Field.Kind.INPUT) {
        String heading = book.texts.get("column." + column.key).replace('\n', ' ');
        formula.append(
            Placeholders.fill(
                "IF(${invalid},${heading}&@${message},",
                Map.of(
                    "invalid",
                    column.invalidCondition("[" + column.key + "]"),
                    "heading",
                    FormulaNotation.quote(heading + ": "),
                    "message",
                    column.domain.textKey())));
        openBrackets++;
      } else if (column.kind == Field.Kind.CHECK) {
        checks.add("[" + column.key + "]");
      }
    }
    formula.append(String.join("&", checks)).append(")".repeat(openBrackets));
    for (int i = 0; i < table.rows; i++) {
      canvas.style(cells.cell(i, 0), CellRole.PROBLEM, NumberFormat.PLAIN);
      canvas.formula(cells.cell(i, 0), formula.toString());
    }
    String messages = cells.reference();
    String first = "MATCH(\"?*\"," + messages + ",0)";
    book.problems.add(
        "SUMPRODUCT(--ISTEXT(%s))<ROWS(%s) -> @problem.bareRow".formatted(messages, messages));
    book.problems.add(
        Placeholders.fill(
            "ISNUMBER(${first}) -> @problem.row{(ROW(${header})+${first});INDEX(${messages},${first})}",
            Map.of("first", first, "header", header.cell(0, 0).reference(), "messages", messages)));
  }
}
