package org.popsheet.internal.spreadsheet.portable;

import org.popsheet.fit.Curve;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;

/** The portable forms of the functions that fit a growth curve. */
public final class FitForms {
  private FitForms() {}

  /** The form for a curve, whose outputs are known by their first spelling in {@code what}. */
  public static PortableForm of(Curve curve, Parameter what) {
    return PortableForm.NONE;
  }
}
