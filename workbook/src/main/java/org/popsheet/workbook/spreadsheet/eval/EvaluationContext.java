package org.popsheet.workbook.spreadsheet.eval;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * Where and how a formula is being computed.
 *
 * @param array whether a range given for a single value is taken element by element, as in an array
 *     formula, and not cut down to the cell in line with this one
 * @param variables those of LET and LAMBDA, by their names in lower case
 */
record EvaluationContext(
    int sheet, int row, int column, boolean array, Map<String, ValueEval> variables) {
  EvaluationContext asArray() {
    return array ? this : new EvaluationContext(sheet, row, column, true, variables);
  }

  EvaluationContext with(String variable, ValueEval value) {
    Map<String, ValueEval> more = new HashMap<>(variables);
    more.put(variable.toLowerCase(Locale.ROOT), value);
    return new EvaluationContext(sheet, row, column, array, more);
  }
}
