package org.popsheet.internal.spreadsheet.declaration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Words;

/**
 * One argument of a function.
 *
 * @param kind what it takes. The models check the domain; here it is for the portable form's guard
 * @param fallback the value of an optional number or keyword that is left out
 * @param keywords for each choice of a keyword, its spellings, the English one first
 */
public record Parameter(
    String name,
    Kind kind,
    boolean optional,
    OptionalDouble fallback,
    List<List<String>> keywords) {

  /** What an argument takes. All but {@code RANGE} are taken element by element. */
  public enum Kind {
    NUMBER,
    NON_NEGATIVE,
    POSITIVE,
    KEYWORD,
    RANGE
  }

  public static Parameter number(String name) {
    return of(name, Kind.NUMBER, List.of());
  }

  public static Parameter nonNegative(String name) {
    return of(name, Kind.NON_NEGATIVE, List.of());
  }

  public static Parameter positive(String name) {
    return of(name, Kind.POSITIVE, List.of());
  }

  /** A table, a series or a matrix, which the body receives whole. */
  public static Parameter range(String name) {
    return of(name, Kind.RANGE, List.of());
  }

  /** One of several words, each given with its other spellings, as {@code "post|pós"}. */
  public static Parameter keyword(String name, String... choices) {
    return of(
        name,
        Kind.KEYWORD,
        Arrays.stream(choices).map(choice -> List.of(choice.split("\\|", -1))).toList());
  }

  private static Parameter of(String name, Kind kind, List<List<String>> keywords) {
    return new Parameter(name, kind, false, OptionalDouble.empty(), keywords);
  }

  /** This parameter, optional, with no default. */
  public Parameter orNone() {
    return new Parameter(name, kind, true, OptionalDouble.empty(), keywords);
  }

  /** This parameter, optional, with a default. */
  public Parameter or(double value) {
    return new Parameter(name, kind, true, OptionalDouble.of(value), keywords);
  }

  /** A single value as a number, or as the position of its keyword among the choices. */
  public double read(Value cell) {
    if (kind != Kind.KEYWORD) {
      return CellValues.number(name, cell);
    }
    String typed = cell instanceof Value.Text text ? Words.fold(text.value()) : "";
    for (int i = 0; i < keywords.size(); i++) {
      for (String spelling : keywords.get(i)) {
        if (Words.fold(spelling).equals(typed)) {
          return i;
        }
      }
    }
    List<String> choices = keywords.stream().map(choice -> '"' + choice.get(0) + '"').toList();
    throw new ArgumentTypeException(
        CellValues.TEXTS.get("keyword", name, cell, String.join(", ", choices)));
  }
}
