package org.popsheet.workbook.portable;

import java.util.List;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Puts the parts of formulas that are on the {@link StepSheet} back where they came from, and
 * removes that sheet, so that the workbook's tables can be resized.
 */
final class StepRestorer {
  /** Steps nest no deeper than this, unless someone has made them read each other in a circle. */
  private static final int MAX_DEPTH = 8;

  private final Sheet steps;
  private boolean stillRead;
  private int depth;

  private StepRestorer(Sheet steps) {
    this.steps = steps;
  }

  /** A sheet of a later version is left as it is: its formulas work as any others do. */
  static void restore(Workbook book) {
    SheetArea marker = book.name(StepSheet.MARKER_NAME, null).flatMap(book::block).orElse(null);
    if (marker == null
        || book.sheets().size() < 2
        || !(book.cell(marker).value() instanceof NumberEval version)
        || version.getNumberValue() != StepSheet.VERSION) {
      return;
    }
    StepRestorer restorer = new StepRestorer(book.sheet(marker.sheet()));
    book.names().removeIf(name -> name.name().equalsIgnoreCase(StepSheet.MARKER_NAME));
    FormulaRewriting.everywhere(
        book,
        (sheet, row, column, tree) ->
            sheet.name().equals(marker.sheet())
                ? tree
                : restorer.restored(tree, sheet.name(), row, column));
    if (!restorer.stillRead) {
      book.removeSheet(marker.sheet());
    }
  }

  private Expr restored(Expr node, String sheet, int row, int column) {
    boolean lookUp = node instanceof Expr.Call call && call.name().equals("INDEX");
    Expr source = lookUp && !node.children().isEmpty() ? node.children().get(0) : node;
    if (source instanceof Ref ref && ref.isOn(steps.name(), sheet)) {
      Area at = ref.area(row, column);
      Expr step = steps.get(at.top(), at.left()).tree();
      if (step != null && depth < MAX_DEPTH && lookUp == step.anyMatch(StepRestorer::isPosition)) {
        Expr part = forSheet(step, sheet).moved(0, column - at.left());
        depth++;
        Expr whole = restored(part, sheet, row, column);
        depth--;
        return whole;
      }
      stillRead = true;
    }
    return node.mapChildren(child -> restored(child, sheet, row, column));
  }

  /** The reference to a step's number: the only one on the sheet whose row is relative. */
  private static boolean isPosition(Expr node) {
    return node instanceof Ref ref && ref.sheets() == null && ref.top().relative();
  }

  /** A step's formula as it was written on a sheet, before its rows were counted from above. */
  private Expr forSheet(Expr node, String sheet) {
    List<Expr> operands = node.children();
    if (operands.size() == 2
        && operands.get(0) instanceof Ref first
        && first.isOn(steps.name(), steps.name())
        && first.area(0, 0).equals(StepSheet.REFRESH_CELL)) {
      return forSheet(operands.get(1), sheet);
    } else if (operands.size() > 1 && isPosition(operands.get(1))) {
      Ref.Edge ownRow = new Ref.Edge(0, true);
      if (node instanceof Expr.Binary) {
        return Expr.call("ROW");
      }
      return operands.get(0) instanceof Ref above
          ? new Ref(null, ownRow, above.left(), ownRow, above.left(), false)
          : Expr.ErrorLiteral.REF;
    } else if (node instanceof Expr.Group group
        && group.inner().children().stream().anyMatch(StepRestorer::isPosition)) {
      return forSheet(group.inner(), sheet);
    } else if (node instanceof Ref ref) {
      return ref.sheets() == null
          ? ref.on(Ref.Sheets.of(steps.name()))
          : ref.isOn(sheet, "") ? ref.on(null) : ref;
    }
    return node.mapChildren(child -> forSheet(child, sheet));
  }
}
