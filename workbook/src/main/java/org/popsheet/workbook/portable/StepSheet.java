package org.popsheet.workbook.portable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * The hidden sheet that takes parts of long formulas. Users' files hold this layout, and {@link
 * StepRestorer} reads it. The name {@value #MARKER_NAME} points to the cell with its version.
 *
 * <p>A part that means the same in every row has a label in column A and its formula from column B.
 * A part that reads its own row has a label, and under it a cell for each row of the table,
 * numbered in column A. Both sides then count rows from the cell above the table: the step reads
 * {@code OFFSET(Data!A$9,$A5,0)}, and the table {@code INDEX(Steps!$B$5:$B$40,ROW()-ROW($B$9))}. A
 * plain reference would stay with its cell when the rows are sorted, and give another row's number.
 */
final class StepSheet {
  static final String MARKER_NAME = "PopSheet_steps";
  static final int VERSION = 1;

  /** Holds {@link HelperSheet#afterEveryEdit}. A single step is written {@code IF($B$2,part)}. */
  static final Area REFRESH_CELL = Area.cell(1, 1);

  private static final int STEP_COLUMN = 1;

  /** Room for rows that a user inserts. Past it, the table's last rows show #REF!. */
  private static final int SPARE_ROWS = 50;

  /** Stands for a step's number in column A, until the step has its place. */
  private static final Expr POSITION = Expr.call("_position");

  private final Workbook book;
  private final Language language;
  private final Map<List<Object>, Expr> known = new HashMap<>();
  private @Nullable Sheet sheet;
  private int nextRow = 2;

  StepSheet(Workbook book, Language language) {
    this.book = book;
    this.language = language;
  }

  /** Moves a part of a run's formula here, and returns what stands for it. */
  Expr add(Expr part, FormulaRun run) {
    boolean byRow = FormulaParts.readsOwnRow(part);
    Expr tree = run.context().forHelperSheet(part.map(node -> byPosition(node, run)));
    CellFormula.Array block = run.formula() instanceof CellFormula.Array array ? array : null;
    List<Integer> size = block == null ? List.of() : List.of(block.rows(), block.columns());
    return known.computeIfAbsent(
        List.of(tree, byRow ? run.rows() : size),
        key -> {
          put(nextRow, 0, new StringEval(label(run)));
          return byRow ? column(tree, run) : single(tree, block);
        });
  }

  /** What {@link #add} would return, with an address of a likely length. */
  Expr sample(Expr part, FormulaRun run) {
    int top = Math.max(nextRow + 1, SPARE_ROWS);
    if (FormulaParts.readsOwnRow(part)) {
      return lookUp(Ref.to(name(), rowsFrom(top, run)), run);
    }
    return Ref.to(name(), blockFrom(top, run.formula()));
  }

  private Expr single(Expr tree, CellFormula.@Nullable Array block) {
    Area area = blockFrom(nextRow, block);
    Expr placed = tree.moved(nextRow, STEP_COLUMN);
    if (block == null) {
      Expr refreshed = Expr.call("IF", Ref.to(name(), REFRESH_CELL), placed);
      sheet().set(nextRow, STEP_COLUMN, Cell.EMPTY.holding(new CellFormula.Plain(refreshed)));
    } else {
      sheet()
          .setArray(
              nextRow, STEP_COLUMN, new CellFormula.Array(placed, block.rows(), block.columns()));
    }
    nextRow = area.bottom() + 1;
    return Ref.to(name(), area);
  }

  private Expr column(Expr tree, FormulaRun run) {
    Area area = rowsFrom(nextRow + 1, run);
    Ref.Edge ownRow = new Ref.Edge(0, true);
    Ref.Edge first = new Ref.Edge(0, false);
    Expr position = new Ref(null, ownRow, first, ownRow, first, false);
    Expr placed = tree.moved(0, STEP_COLUMN).map(node -> node.equals(POSITION) ? position : node);
    Cell step = Cell.EMPTY.holding(new CellFormula.Plain(placed));
    for (int row = area.top(); row <= area.bottom(); row++) {
      put(row, 0, new NumberEval(row - area.top() + 1));
      sheet().set(row, STEP_COLUMN, step);
    }
    nextRow = area.bottom() + 1;
    return lookUp(Ref.to(name(), area), run);
  }

  private static Area blockFrom(int top, @Nullable CellFormula formula) {
    return formula instanceof CellFormula.Array block
        ? new Area(top, STEP_COLUMN, top + block.rows() - 1, STEP_COLUMN + block.columns() - 1)
        : Area.cell(top, STEP_COLUMN);
  }

  private static Area rowsFrom(int top, FormulaRun run) {
    return new Area(top, STEP_COLUMN, top + run.rows() + SPARE_ROWS - 1, STEP_COLUMN);
  }

  private static Expr lookUp(Ref steps, FormulaRun run) {
    Expr above = above(run, new Ref.Edge(run.context().column(), false));
    return Expr.call(
        "INDEX",
        steps,
        new Expr.Binary(Operator.SUBTRACT, Expr.call("ROW"), Expr.call("ROW", above)));
  }

  /** Replaces what depends on the formula's own cell with the same, counted from above the run. */
  private static Expr byPosition(Expr node, FormulaRun run) {
    Ref.Edge ownColumn = new Ref.Edge(0, true);
    if (node instanceof Ref ref && ref.top().relative()) {
      return Expr.call("OFFSET", above(run, ref.left()), POSITION, new Expr.Num(0));
    } else if (node.equals(Expr.call("ROW"))) {
      return new Expr.Binary(Operator.ADD, Expr.call("ROW", above(run, ownColumn)), POSITION);
    }
    return node.equals(Expr.call("COLUMN")) ? Expr.call("COLUMN", above(run, ownColumn)) : node;
  }

  private static Ref above(FormulaRun run, Ref.Edge column) {
    Ref.Edge row = new Ref.Edge(run.context().row() - 1, false);
    return new Ref(null, row, column, row, column, false);
  }

  private String label(FormulaRun run) {
    return PortableConverter.TEXTS.get("step", run.cells(), run.title()).in(language).strip();
  }

  private void put(int row, int column, ValueEval value) {
    sheet().set(row, column, Cell.EMPTY.holding(value));
  }

  private String name() {
    return sheet == null ? PortableConverter.TEXTS.get("steps.name").in(language) : sheet.name();
  }

  private Sheet sheet() {
    if (sheet == null) {
      sheet = book.addSheet(name(), true);
      put(0, 0, new StringEval(PortableConverter.TEXTS.get("steps.heading").in(language)));
      put(1, 0, new NumberEval(VERSION));
      CellFormula refresh = new CellFormula.Plain(HelperSheet.afterEveryEdit(sheet));
      sheet.set(REFRESH_CELL.top(), REFRESH_CELL.left(), Cell.EMPTY.holding(refresh));
      book.names().removeIf(name -> name.name().equalsIgnoreCase(MARKER_NAME));
      book.names().add(DefinedName.hidden(MARKER_NAME, Ref.to(name(), Area.cell(1, 0))));
    }
    return sheet;
  }
}
