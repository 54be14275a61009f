package org.popsheet.internal.spreadsheet.declaration;

/**
 * One call in a workbook, as a {@link PortableForm} sees it. The strings that come from here are
 * placeholders: names that the form writes into its formula, and that the host replaces after
 * parsing, with brackets where they are needed.
 */
public interface PortableCall {
  /** What the arguments come to now. They may change once the workbook is in a user's hands. */
  Arguments arguments();

  /** Whether an argument is written out in the formula, and so cannot change. */
  boolean isConstant(int index);

  /** An argument as it is written. */
  String argument(int index);

  /**
   * An argument as a reference, so that {@code INDEX(x,2,1):INDEX(x,5,1)} works on it. One that is
   * not a reference is first worked out on the helper sheet.
   */
  String reference(int index);

  /** Puts an array formula in cells of the helper sheet, and returns a reference to them. */
  String step(String formula, int rows, int columns);

  /** Puts an array formula in one cell of the helper sheet, and returns a reference to it. */
  default String step(String formula) {
    return step(formula, 1, 1);
  }

  /**
   * A {@link #step} of one column, for a form that itself checks that its arguments still fit, so
   * that the host need not insist that they keep their size.
   */
  default String checkedStep(String formula, int rows) {
    return checkedStep(formula, rows, 1);
  }

  /** A {@link #checkedStep(String, int)} of several columns. */
  default String checkedStep(String formula, int rows, int columns) {
    return step(formula, rows, columns);
  }

  /**
   * Says that the form gives #N/A where it cannot prove its answer. If that is so of the present
   * arguments, the host shows the function's own result until they change.
   */
  default void mayDecline() {}

  /**
   * Whether the workbook has itself made sure that the arguments are single numbers in the
   * function's domain, so that the form needs no guards.
   */
  default boolean isChecked() {
    return false;
  }

  /** Says that the form is right only in an array formula, as when IF is given a range. */
  void needsArrayFormula();
}
