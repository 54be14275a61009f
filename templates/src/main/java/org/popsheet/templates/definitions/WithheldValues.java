package org.popsheet.templates.definitions;

import org.popsheet.templates.layout.Worksheet;

/**
 * Leaves a value out of a student's copy while the inputs make it an answer, as a long end time
 * turns the last size into the equilibrium. Every other copy of the worksheet shows it.
 */
final class WithheldValues {
  /** Holds in a student's copy, in which the cell that it reads is emptied. */
  static final String IN_STUDENTS_COPY = "[hide_worked]<>1";

  /** Rates that balance to within this share leave a size about as near to its equilibrium. */
  static final double NEAR = 0.05;

  private WithheldValues() {}

  /** Defines what tells a student's copy from the others. */
  static void define(Worksheet sheet) {
    sheet.named("hide_worked", "1");
  }

  /** A formula that gives "" in a student's copy while the condition holds. */
  static String when(String condition, String formula) {
    return "IF(%s,NOT(IFERROR(%s,FALSE)),TRUE) -> %s"
        .formatted(IN_STUDENTS_COPY, condition, formula);
  }
}
