package org.popsheet.internal.spreadsheet.portable;

import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;

/**
 * Turns a keyword argument, such as "pre" or "post", into its number within a formula. It serves
 * the forms that are not a {@link PortableFormula}.
 */
public final class KeywordForm {
  private KeywordForm() {}

  /** The position of the argument among its choices: a digit, an error, or a formula for it. */
  public static String position(Parameter parameter, PortableCall call, int index) {
    return Operand.of(parameter, call, index).text();
  }
}
