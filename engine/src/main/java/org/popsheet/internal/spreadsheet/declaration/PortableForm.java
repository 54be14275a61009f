package org.popsheet.internal.spreadsheet.declaration;

import java.util.Optional;

/**
 * A function's mathematics in the built-in functions that Excel 2010, Calc 7.4 and POI all have. It
 * gives the function's number to 1e-9, and an error wherever the function gives one.
 */
@FunctionalInterface
public interface PortableForm {
  /** For a function that built-in functions cannot follow: hosts store a guarded value. */
  PortableForm NONE = call -> Optional.empty();

  /** The formula for one call, in Excel's English syntax, or empty if this call has none. */
  Optional<String> write(PortableCall call);
}
