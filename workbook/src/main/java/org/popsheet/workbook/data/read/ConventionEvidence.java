package org.popsheet.workbook.data.read;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;

/**
 * What some cells say about a choice of two conventions, such as decimal point or comma. A cell is
 * a clue when it can be read under only one.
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

  /** The convention that every clue points to. */
  Optional<C> verdict() {
    return (counts[0] == 0) == (counts[1] == 0)
        ? Optional.empty()
        : Optional.of(conventions[counts[0] > 0 ? 0 : 1]);
  }
}
