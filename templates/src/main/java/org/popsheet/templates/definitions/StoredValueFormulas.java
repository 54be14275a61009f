package org.popsheet.templates.definitions;

/** Formulas around a fit or an eigenvalue, whose stored value shows #N/A once it is out of date. */
final class StoredValueFormulas {
  private StoredValueFormulas() {}

  /** Empty text where the question has no answer. Unlike IFERROR, it lets #N/A through. */
  static String ifAny(String call) {
    return "IF(ISERR(%s),\"\",%s)".formatted(call, call);
  }

  /** Empty text where the fit has failed, which {@code out_K} alone reports. */
  static String afterK(String formula) {
    return "NOT(ISERR(out_K)) -> " + formula;
  }
}
