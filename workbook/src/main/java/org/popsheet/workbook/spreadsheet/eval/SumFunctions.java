package org.popsheet.workbook.spreadsheet.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * SUM and SUMPRODUCT. The totals of blocks of rows are kept, so that a column of running totals
 * costs little more than one pass and not the square of its length.
 */
final class SumFunctions {
  /** Totals are kept for 16 rows, 256 rows and so on, so any range is a few dozen of them. */
  private static final int BLOCK_ROWS = 16;

  private final WorkbookEvaluator evaluator;
  private final Map<List<Integer>, Double> totals = new HashMap<>();

  SumFunctions(WorkbookEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  static ValueEval sum(BuiltinCall call) throws EvaluationException {
    double total = 0;
    for (ValueEval argument : call.values()) {
      if (argument instanceof RangeValue range) {
        total += range.evaluator().sums().of(range.clipped());
      } else if (argument instanceof AreaEval) {
        for (ValueEval element : ValueConverter.elements(argument)) {
          total += term(element);
        }
      } else {
        total += call.context().number(argument);
      }
    }
    return ValueConverter.of(total);
  }

  static ValueEval ofProducts(BuiltinCall call) throws EvaluationException {
    AreaEval[] areas = new AreaEval[call.size()];
    for (int i = 0; i < areas.length; i++) {
      areas[i] = call.area(i);
    }
    for (int i = 1; i < areas.length; i++) {
      AreaEval whole = call.wholeArea(i);
      BuiltinCall.require(
          whole.getHeight() == call.wholeArea(0).getHeight()
              && whole.getWidth() == areas[0].getWidth(),
          ErrorEval.VALUE_INVALID);
    }
    int rows = Arrays.stream(areas).mapToInt(AreaEval::getHeight).max().orElse(0);
    double total = 0;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < areas[0].getWidth(); column++) {
        double product = 1;
        for (AreaEval area : areas) {
          product *= term(area.getRelativeValue(row, column));
        }
        total += product;
      }
    }
    return ValueConverter.of(total);
  }

  /**
   * Text counts as 0. TRUE counts as 1, as in Calc, which trusts the values that we store; Excel
   * would take it as 0.
   */
  private static double term(ValueEval value) throws EvaluationException {
    return value instanceof StringEval ? 0 : ValueConverter.number(value);
  }

  private double of(RangeValue range) throws EvaluationException {
    double total = 0;
    for (int sheet = range.getFirstSheetIndex(); sheet <= range.getLastSheetIndex(); sheet++) {
      int right = Math.min(range.getLastColumn(), evaluator.book().sheets().get(sheet).width() - 1);
      for (int column = range.getFirstColumn(); column <= right; column++) {
        int row = range.getFirstRow();
        while (row <= range.getLastRow()) {
          int rows = 1;
          while (row % (rows * BLOCK_ROWS) == 0
              && row + rows * BLOCK_ROWS - 1 <= range.getLastRow()) {
            rows *= BLOCK_ROWS;
          }
          total += block(sheet, column, row, rows);
          row += rows;
        }
      }
    }
    return total;
  }

  private double block(int sheet, int column, int top, int rows) throws EvaluationException {
    if (rows == 1) {
      return term(evaluator.read(sheet, top, column));
    }
    List<Integer> key = List.of(sheet, column, top, rows);
    Double known = totals.get(key);
    if (known != null) {
      return known;
    }
    double total = 0;
    for (int row = top; row < top + rows; row += rows / BLOCK_ROWS) {
      total += block(sheet, column, row, rows / BLOCK_ROWS);
    }
    totals.put(key, total);
    return total;
  }
}
