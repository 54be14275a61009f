package org.popsheet.workbook.spreadsheet.eval;

import org.popsheet.internal.support.text.Message;

/**
 * A reason why a computed value may not be the one that a spreadsheet gives.
 *
 * @param subject what is in doubt, such as a function's name; each is reported once
 */
record Doubt(String subject, Message reason) {
  /** A function was given arguments of a kind on which it has not been checked. */
  static Doubt unchecked(String function) {
    return new Doubt(function, WorkbookEvaluator.TEXTS.get("unchecked", function));
  }

  /** A text such as "1,5" was used as a number. */
  static Doubt localNumber(String text) {
    return new Doubt("text as number", WorkbookEvaluator.TEXTS.get("localNumber", text));
  }

  /** Two texts were compared that Excel and Calc may put in different orders. */
  static Doubt textOrder(String one, String other) {
    return new Doubt("order of texts", WorkbookEvaluator.TEXTS.get("textOrder", one, other));
  }
}
