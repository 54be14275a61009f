package org.popsheet.workbook.data.read;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/**
 * Counts the cells that support each of two conventions, such as decimal point and decimal comma. A
 * cell counts only if it can be read under just one: "0,5" supports the comma, and "2,350" neither.
 */
final class ConventionEvidence<C extends Enum<C>> {
  private final C[] conventions;
  private final BiFunction<String, C, OptionalDouble> reader;
  private final int[] counts = new int[2];
  private final String[] examples = {"", ""};

  ConventionEvidence(C[] conventions, BiFunction<String, C, OptionalDouble> reader) {
    this.conventions = conventions;
    this.reader = reader;
  }

  void add(String text) {
    boolean first = reader.apply(text, conventions[0]).isPresent();
    if (first != reader.apply(text, conventions[1]).isPresent()) {
      int index = first ? 0 : 1;
      if (counts[index]++ == 0) {
        examples[index] = text;
      }
    }
  }

  int count(C convention) {
    return counts[index(convention)];
  }

  String example(C convention) {
    return examples[index(convention)];
  }

  private int index(C convention) {
    return convention == conventions[0] ? 0 : 1;
  }

  boolean isEmpty() {
    return counts[0] + counts[1] == 0;
  }

  /** The convention that all the counted cells support, if there is one. */
  Optional<C> unanimous() {
    return (counts[0] == 0) == (counts[1] == 0)
        ? Optional.empty()
        : Optional.of(conventions[counts[0] > 0 ? 0 : 1]);
  }
}
