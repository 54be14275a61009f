package org.popsheet.calc.internal.explain;

import static org.popsheet.calc.internal.explain.Explanation.TEXTS;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.popsheet.calc.internal.CallRecorder;
import org.popsheet.calc.internal.PlainTextFormat;
import org.popsheet.calc.internal.cells.ParsedFormula;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;

/**
 * Describes one recorded call for the user: its result or the reason for its error, then each
 * argument, such as "K = 1000", then what the function computes.
 *
 * @param element the index, row by row, of the element to describe if the result is an array
 */
record CallDescription(CallRecorder.RecordedCall recorded, OptionalInt element) implements Message {
  /**
   * Of an array result, takes the cell's own element, or else the first error behind the cell's.
   */
  static CallDescription of(CallRecorder.RecordedCall recorded, ParsedFormula formula) {
    if (!(recorded.result() instanceof Value.Grid grid)) {
      return new CallDescription(recorded, OptionalInt.empty());
    }
    boolean inside =
        !formula.extent().isSingle()
            && formula.row() < grid.rows()
            && formula.column() < grid.columns();
    OptionalInt own =
        inside
            ? OptionalInt.of(formula.row() * grid.columns() + formula.column())
            : OptionalInt.empty();
    // One bad element of an inner call's result makes every cell of the outer call's an error.
    boolean failed = formula.cell().cell().getError() != 0;
    return IntStream.concat(own.stream(), IntStream.range(0, grid.rows() * grid.columns()))
        .limit(failed ? Long.MAX_VALUE : 0)
        .mapToObj(element -> new CallDescription(recorded, OptionalInt.of(element)))
        .filter(description -> description.failure().isPresent())
        .findFirst()
        .orElse(new CallDescription(recorded, own));
  }

  Value result() {
    return elementOf(recorded.result());
  }

  Optional<Value.Failure> failure() {
    return result() instanceof Value.Failure failure ? Optional.of(failure) : Optional.empty();
  }

  /** Why the call failed, on a line of its own. */
  Message reason() {
    return language ->
        recorded.function().name() + ": " + failure().orElseThrow().reason(language.locale());
  }

  @Override
  public String in(Language language) {
    Declaration function = recorded.function();
    String name = PlainTextFormat.signature(function);
    Object subject = element.isEmpty() ? name : TEXTS.get("element", name, row() + 1, column() + 1);
    Message outcome =
        result() instanceof Value.Failure failure
            ? TEXTS.get("fails", subject, failure.reason(language.locale()))
            : TEXTS.get("gives", subject, PlainTextFormat.value(result(), language));
    StringJoiner lines = new StringJoiner("\n" + PlainTextFormat.INDENT).add(outcome.in(language));
    for (int i = 0; i < function.parameters().size(); i++) {
      lines.add(argument(i, language).in(language));
    }
    return lines
        + "\n\n"
        + TEXTS
            .get("about", function.summary(), function.formula(), function.domain())
            .in(language);
  }

  private Message argument(int index, Language language) {
    Parameter parameter = recorded.function().parameters().get(index);
    if (recorded.arguments().given(index)) {
      Value whole = recorded.arguments().get(index);
      Value value = parameter.kind() == Parameter.Kind.RANGE ? whole : elementOf(whole);
      return TEXTS.get("argument", parameter.name(), PlainTextFormat.value(value, language));
    }
    return parameter.fallback().isPresent() && parameter.kind() != Parameter.Kind.KEYWORD
        ? TEXTS.get("default", parameter.name(), parameter.fallback().getAsDouble())
        : TEXTS.get("omitted", parameter.name());
  }

  /** A single row or column repeats across the result. */
  private Value elementOf(Value value) {
    return element.isPresent() && value instanceof Value.Grid grid
        ? grid.get(row() % grid.rows(), column() % grid.columns())
        : value;
  }

  private int row() {
    return element.orElseThrow() / ((Value.Grid) recorded.result()).columns();
  }

  private int column() {
    return element.orElseThrow() % ((Value.Grid) recorded.result()).columns();
  }
}
