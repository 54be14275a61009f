package org.popsheet.workbook.template;

/** How a saved workbook holds the calls of our functions. */
public enum FormulaMode {
  /** In built-in functions, or as guarded values. */
  PORTABLE,
  /** As the add-in stores them. */
  ADDIN,
  /** Every formula replaced by its value. */
  VALUES
}
