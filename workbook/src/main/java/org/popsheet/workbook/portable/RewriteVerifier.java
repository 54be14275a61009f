package org.popsheet.workbook.portable;

import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.CellFormula;

/**
 * Checks a rewritten formula against the values that its cells have. Making a cell an array formula
 * changes what the rest of it means, if that relied on a range being cut down to one cell.
 */
final class RewriteVerifier {
  /** Lets rounding noise pass where the expected value is 0. */
  private static final double ABSOLUTE_TOLERANCE = 1e-12;

  /**
   * Looser than a portable form's promise, since the rest of the formula may magnify a difference.
   */
  private static final double TOLERANCE = 1e-6;

  private RewriteVerifier() {}

  static boolean givesSameValues(
      WorkbookEvaluator evaluator, CellFormula.Own formula, CallContext context) {
    if (formula
        .tree()
        .anyMatch(node -> node instanceof Expr.Call call && call.name().startsWith("RAND"))) {
      return true;
    }
    CellFormula.Array block = formula instanceof CellFormula.Array array ? array : null;
    ValueEval result =
        evaluator.evaluate(
            formula.tree(), context.sheet(), context.row(), context.column(), block != null);
    int agreeing = 0;
    for (Area at :
        new Area(
                0, 0, block == null ? 0 : block.rows() - 1, block == null ? 0 : block.columns() - 1)
            .cells()) {
      ValueEval wanted =
          context.sheet().get(context.row() + at.top(), context.column() + at.left()).value();
      ValueEval got =
          block == null
              ? ValueConverter.shown(result, context.row(), context.column())
              : ValueConverter.filled(result, at.top(), at.left());
      if (wanted == null || same(wanted, got)) {
        agreeing++;
      } else if (!(got instanceof ErrorEval)) { // At an extreme a form may give an error.
        return false;
      }
    }
    return agreeing > 0;
  }

  /** Whether a form's result has the engine's in its top left corner, with the same errors. */
  static boolean agree(Value engine, ValueEval form) {
    Value.Grid grid = CellValues.grid(engine);
    for (Area at : new Area(0, 0, grid.rows() - 1, grid.columns() - 1).cells()) {
      ValueEval wanted = ValueConverter.toPoi(grid.get(at.top(), at.left()));
      ValueEval got = ValueConverter.filled(form, at.top(), at.left());
      if (!(wanted instanceof ErrorEval ? wanted.equals(got) : same(wanted, got))) {
        return false;
      }
    }
    return true;
  }

  private static boolean same(ValueEval wanted, ValueEval got) {
    if (wanted instanceof NumberEval a && got instanceof NumberEval b) {
      double size = Math.abs(a.getNumberValue());
      return Math.abs(a.getNumberValue() - b.getNumberValue())
          <= TOLERANCE * size + ABSOLUTE_TOLERANCE;
    }
    return wanted instanceof ErrorEval
        ? got instanceof ErrorEval
        : ValueConverter.text(wanted).equals(ValueConverter.text(got));
  }
}
