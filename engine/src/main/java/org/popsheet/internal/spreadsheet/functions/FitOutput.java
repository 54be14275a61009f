package org.popsheet.internal.spreadsheet.functions;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.popsheet.DomainException;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Parameter;

/**
 * One result of a fit, which the argument {@code what} can ask for.
 *
 * @param spellings as {@link Parameter#keyword} takes them
 */
record FitOutput<T>(String spellings, ToDoubleFunction<T> of) {
  /** The position of {@code what} in every function that has it. */
  static final int WHAT = 2;

  static <T> Parameter what(List<FitOutput<T>> parts) {
    return Parameter.keyword(
            "what", parts.stream().map(FitOutput::spellings).toArray(String[]::new))
        .orNone();
  }

  /** The part that a call asks for, or else a table of the first parts, row by row. */
  static <T> Value answer(Call call, T fit, List<FitOutput<T>> parts, int rows, int columns) {
    return call.given(WHAT)
        ? parts.get(call.choice(WHAT)).value(fit)
        : Value.Grid.of(
            rows, columns, (row, column) -> parts.get(row * columns + column).value(fit));
  }

  /** A part that the data cannot give is an error in its own cell alone. */
  private Value value(T fit) {
    try {
      return new Value.Num(of.applyAsDouble(fit));
    } catch (DomainException e) {
      return new Value.Failure(ErrorCode.NUM, e::reason);
    }
  }
}
