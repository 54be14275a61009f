package org.popsheet.internal.spreadsheet.declaration;

import java.util.List;

/** A portable form that refers to its arguments by their parameters' names, as {@code r*K/4}. */
public interface ParameterFormula {
  /** The formula for one call of a function with these parameters. */
  String write(List<Parameter> parameters, PortableCall call);
}
