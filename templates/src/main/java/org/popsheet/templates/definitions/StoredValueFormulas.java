package org.popsheet.templates.definitions;

import org.popsheet.templates.layout.Worksheet;

/**
 * Wraps calls that only the add-in can compute, such as LOGISTICFIT. Without the add-in a workbook
 * holds their stored values, which show #N/A once the data change.
 */
final class StoredValueFormulas {
  private StoredValueFormulas() {}

  /** Empty text where the question has no answer. Unlike IFERROR, it lets #N/A through. */
  static String emptyIfNoAnswer(String call) {
    return "IF(ISERR(%s),\"\",%s)".formatted(call, call);
  }

  /**
   * The same, but the call is made once, in the hidden value {@code [KEY.call]}. Its error tells a
   * question with no answer (ISERR) from a stored value whose data have changed (ISNA).
   */
  static String calledOnce(Worksheet sheet, String key, String call) {
    sheet.value(key + ".call", "data_ok -> " + call);
    return emptyIfNoAnswer("[" + key + ".call]");
  }

  /** Empty text where the fit has failed, which {@code out_K} alone reports. */
  static String unlessFitFailed(String formula) {
    return "NOT(ISERR(out_K)) -> " + formula;
  }
}
