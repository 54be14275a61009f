package org.popsheet.calc.internal;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;

/** Tells which calls give several values, from what the function's own example gives. */
public final class TableFunctions {
  private TableFunctions() {}

  /**
   * Whether a call gives a table even when each number in it is a single one.
   *
   * @param given whether the call has the argument at an index
   */
  public static boolean givesTable(Declaration function, IntPredicate given) {
    @Nullable Object[] arguments = new Object[function.parameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      Parameter parameter = function.parameters().get(i);
      // An optional argument with no default, such as "what", picks one value of the table.
      boolean picks =
          parameter.optional()
              && parameter.fallback().isEmpty()
              && parameter.kind() != Parameter.Kind.RANGE;
      if (picks && given.test(i)) {
        return false;
      }
      if (!picks && function.example().given(i)) {
        Value value = function.example().get(i);
        arguments[i] =
            parameter.kind() == Parameter.Kind.RANGE ? value : CellValues.grid(value).get(0, 0);
      }
    }
    Value.Grid result = CellValues.grid(function.call(Arguments.of(arguments)));
    return result.rows() * result.columns() > 1;
  }
}
