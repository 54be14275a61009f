package org.popsheet.calc.internal.menu.insert;

import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Message;

/** One of the tables that can be inserted. */
interface ResultTable {
  Message title();

  /**
   * Lays the table out under its title.
   *
   * @throws CannotInsertException if the data do not suit it
   */
  void layOut(SelectedData data, ResultBlock block);

  /** What a function gives for the data. Its reason for giving nothing is the table's too. */
  static Value.Grid tryOut(String function, @Nullable Object... arguments) {
    Value result = FunctionRegistry.find(function).orElseThrow().call(Arguments.of(arguments));
    if (result instanceof Value.Failure failure) {
      throw new CannotInsertException(language -> failure.reason(language.locale()));
    }
    return CellValues.grid(result);
  }
}
