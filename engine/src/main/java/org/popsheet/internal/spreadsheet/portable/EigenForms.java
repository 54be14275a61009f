package org.popsheet.internal.spreadsheet.portable;

import org.popsheet.internal.spreadsheet.declaration.PortableForm;

/** The portable forms of the functions of a matrix's dominant eigenvalue. */
public final class EigenForms {
  private EigenForms() {}

  /** The form for a function of one matrix, by its name. */
  public static PortableForm of(String function) {
    return PortableForm.NONE;
  }
}
