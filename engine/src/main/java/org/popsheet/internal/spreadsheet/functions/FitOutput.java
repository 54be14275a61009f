package org.popsheet.internal.spreadsheet.functions;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popsheet.DomainException;
import org.popsheet.Interval;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.Parameter;

/**
 * One result of a fit, which the argument {@code what} can ask for, as "K" does in {@code
 * LOGISTICFIT(times,counts,"K")}.
 *
 * @param spellings as {@link Parameter#keyword} takes them
 */
record FitOutput<T>(String spellings, ToDoubleFunction<T> of) {
  /** Reads {@code what}, whichever choices a function declares for it. */
  private static final Parameter WHAT = Parameter.keyword("what");

  static <T> Parameter what(List<FitOutput<T>> outputs) {
    return Parameter.keyword(
            WHAT.name(), outputs.stream().map(FitOutput::spellings).toArray(String[]::new))
        .orNone();
  }

  /**
   * The two ends of an interval: for "K", "lowK" and "highK", or "infK" and "supK" in Portuguese.
   */
  static <T> List<FitOutput<T>> ends(String spellings, Function<T, Interval> interval) {
    return List.of(
        new FitOutput<>(prefixed(spellings, "low", "inf"), fit -> interval.apply(fit).low()),
        new FitOutput<>(prefixed(spellings, "high", "sup"), fit -> interval.apply(fit).high()));
  }

  private static String prefixed(String spellings, String... prefixes) {
    return Stream.of(prefixes)
        .flatMap(prefix -> Stream.of(spellings.split("\\|", -1)).map(name -> prefix + name))
        .collect(Collectors.joining("|"));
  }

  /** Lists of outputs, one after another. */
  static <T> List<FitOutput<T>> all(List<List<FitOutput<T>>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }

  /** The output that a call asks for, or else a table of the first outputs, row by row. */
  static <T> Value answer(Call call, T fit, List<FitOutput<T>> outputs, int rows, int columns) {
    return call.given(WHAT)
        ? outputs.get(call.choice(WHAT)).value(fit)
        : Value.Grid.of(
            rows, columns, (row, column) -> outputs.get(row * columns + column).value(fit));
  }

  /** An output that the data cannot give is an error in its own cell alone. */
  private Value value(T fit) {
    try {
      return new Value.Num(of.applyAsDouble(fit));
    } catch (DomainException e) {
      return new Value.Failure(ErrorCode.NUM, e::reason);
    }
  }
}
