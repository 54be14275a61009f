package org.popsheet.internal.spreadsheet.portable;

import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;

/** A keyword in a portable formula that is written out by hand, as one over ranges is. */
public final class KeywordForm {
  private KeywordForm() {}

  /** The position of the argument among its choices: a digit, an error, or a formula for it. */
  public static String position(Parameter parameter, PortableCall site, int index) {
    return Operand.of(parameter, site, index).text();
  }
}
