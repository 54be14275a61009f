package org.popsheet.workbook.spreadsheet.eval;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * Where and how a formula is being computed.
 *
 * @param array whether a range given for a single value is taken element by element, as in an array
 *     formula, and not cut down to the cell in line with this one
 * @param variables those of LET and LAMBDA, by their names in lower case
 */
record EvaluationContext(
    WorkbookEvaluator evaluator,
    int sheet,
    int row,
    int column,
    boolean array,
    Map<String, ValueEval> variables) {
  EvaluationContext asArray() {
    return array ? this : new EvaluationContext(evaluator, sheet, row, column, true, variables);
  }

  EvaluationContext with(String variable, ValueEval value) {
    Map<String, ValueEval> more = new HashMap<>(variables);
    more.put(variable.toLowerCase(Locale.ROOT), value);
    return new EvaluationContext(evaluator, sheet, row, column, array, more);
  }

  /** A single value as a number. A text such as "5%" or "2024-03-31" is read. */
  double number(ValueEval value) throws EvaluationException {
    if (!(value instanceof StringEval text)) {
      return ValueConverter.number(value);
    }
    double number = numberIn(text.getStringValue());
    BuiltinCall.require(!Double.isNaN(number), ErrorEval.VALUE_INVALID);
    return number;
  }

  /** The number that a text stands for, or NaN. */
  double numberIn(String text) {
    NumberInText number = NumberInText.read(text, evaluator.dates());
    if (!number.certain()) {
      evaluator.doubt(Doubt.localNumber(text));
    }
    return number.value();
  }
}
