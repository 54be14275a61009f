package org.popsheet.templates.layout;

/**
 * Defines the symbols of a table's columns, such as {@code [age]}, {@code [age-]} and {@code
 * [age:]}.
 */
final class TableSymbols {
  private final SheetCanvas canvas;
  private final FormulaNotation formulas;
  private final Table table;
  private final boolean hasUnusedRows;

  TableSymbols(SheetCanvas canvas, Table table, boolean hasUnusedRows) {
    this.canvas = canvas;
    this.formulas = canvas.book.formulas;
    this.table = table;
    this.hasUnusedRows = hasUnusedRows;
  }

  void define(Field column, CellArea cells) {
    String key = column.key;
    formulas.define(key, formulaCell -> inRowOf(formulaCell, cells).relativeReference());
    formulas.define(key + "-", formulaCell -> neighbour(formulaCell, cells, -1));
    formulas.define(key + "+", formulaCell -> neighbour(formulaCell, cells, 1));
    formulas.define(key + ":", cells);
    if (hasUnusedRows) {
      // A plain reference to the first or last cell would be lost when its row is deleted.
      String whole = column.kind == Field.Kind.INPUT ? "in_" + key : "[" + key + ":]";
      formulas.alias(key + "^", "INDEX(%s,1)".formatted(whole));
      formulas.alias(key + "$", "INDEX(%s,[%s.rows])".formatted(whole, table.key));
      formulas.alias(key + FormulaNotation.USED_ROWS, "[%s.rows]".formatted(table.key));
    } else {
      formulas.define(key + "^", cells.cell(0, 0));
      formulas.define(key + "$", cells.cell(cells.rows() - 1, 0));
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
    if (!table.changesLength()) {
      return beside.cell(step, 0).relativeReference();
    }
    boolean fromFirstColumn =
        cells.column() == formulaCell.column() || cells.column() >= canvas.columns;
    CellArea start = fromFirstColumn ? beside.cell(0, -cells.column()) : beside;
    return "OFFSET(%s,%d,%d)"
        .formatted(start.relativeReference(), step, beside.sheetColumn() - start.sheetColumn());
  }
}
