package org.popsheet.templates.definitions;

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

  /** Empty text where the fit has failed, which {@code out_K} alone reports. */
  static String unlessFitFailed(String formula) {
    return "NOT(ISERR(out_K)) -> " + formula;
  }
}
