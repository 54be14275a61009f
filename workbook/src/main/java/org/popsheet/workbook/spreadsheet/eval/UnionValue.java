package org.popsheet.workbook.spreadsheet.eval;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * The values of several ranges, such as {@code (A1:A3,C1:C3)}, as one column with no true shape.
 */
final class UnionValue extends ArrayValue {
  UnionValue(List<ValueEval> values) {
    super(values.size(), 1, (row, column) -> values.get(row));
  }
}
