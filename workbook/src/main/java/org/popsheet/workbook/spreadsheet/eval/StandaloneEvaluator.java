package org.popsheet.workbook.spreadsheet.eval;

import java.util.List;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Computes formulas on their own, each as an array formula, over one sheet of data.
 *
 * <p>For example, with 1, 2 and 3 in its first column, {@code evaluate("=SUM(A1:A3)")} gives 6.
 */
public final class StandaloneEvaluator {
  private final Sheet sheet;
  private final WorkbookEvaluator evaluator;

  public StandaloneEvaluator(List<List<Value>> cellsFromA1) {
    Workbook book = Workbook.empty();
    sheet = book.addSheet("Sheet1", false);
    for (int row = 0; row < cellsFromA1.size(); row++) {
      List<Value> values = cellsFromA1.get(row);
      for (int column = 0; column < values.size(); column++) {
        sheet.set(row, column, Cell.EMPTY.holding(ValueConverter.toPoi(values.get(column))));
      }
    }
    evaluator = new WorkbookEvaluator(book, System.nanoTime());
  }

  /** The value of a formula, with or without its "=". TRUE and FALSE come back as those words. */
  public Value evaluate(String formula) {
    String text = formula.strip();
    Expr tree = ExprParser.parse(text.startsWith("=") ? text.substring(1) : text, 0, 0);
    try {
      evaluator.noteFailure(null);
      AreaEval result = ElementWise.area(evaluator.evaluate(tree, sheet, 0, 0, true));
      AreaEval shown = result instanceof RangeValue range ? range.clipped() : result;
      Value.Grid grid =
          Value.Grid.of(
              shown.getHeight(), shown.getWidth(), (r, c) -> value(shown.getRelativeValue(r, c)));
      return grid.rows() * grid.columns() == 1 ? grid.get(0, 0) : grid;
    } catch (UncomputableException trouble) {
      return trouble.asFailure();
    }
  }

  /** The functions used so far whose values may not be a spreadsheet's, each named once. */
  public List<Message> notes() {
    return evaluator.notes();
  }

  private Value value(ValueEval element) {
    return element instanceof BoolEval truth
        ? new Value.Text(truth.getStringValue())
        : ValueConverter.toEngine(element, evaluator::explain);
  }
}
