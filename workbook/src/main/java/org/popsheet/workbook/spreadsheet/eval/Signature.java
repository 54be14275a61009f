package org.popsheet.workbook.spreadsheet.eval;

import java.util.List;

/**
 * The kinds of a built-in function's arguments. SUMIFS takes a range, and then any number of pairs
 * of a range and a value: {@code new Signature(List.of(RANGE), List.of(RANGE, VALUE))}.
 *
 * @param leading the kinds of the first arguments
 * @param repeating the kinds of the rest, repeated as often as needed
 */
record Signature(List<ArgumentKind> leading, List<ArgumentKind> repeating) {
  /** Any number of single values. */
  static final Signature VALUES = of(ArgumentKind.VALUE);

  /** Any number of ranges. */
  static final Signature RANGES = of(ArgumentKind.RANGE);

  /** Any number of arrays. */
  static final Signature ARRAYS = of(ArgumentKind.ARRAY);

  /** A signature in which the last kind also serves any further arguments. */
  static Signature of(ArgumentKind... kinds) {
    int last = kinds.length - 1;
    return new Signature(List.of(kinds).subList(0, last), List.of(kinds[last]));
  }

  ArgumentKind kind(int index) {
    return index < leading.size()
        ? leading.get(index)
        : repeating.get((index - leading.size()) % repeating.size());
  }

  boolean takesRangesOrArrays() {
    return !leading.stream().allMatch(ArgumentKind.VALUE::equals)
        || !repeating.stream().allMatch(ArgumentKind.VALUE::equals);
  }
}
