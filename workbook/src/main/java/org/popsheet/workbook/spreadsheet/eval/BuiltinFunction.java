package org.popsheet.workbook.spreadsheet.eval;

import java.util.function.ToDoubleFunction;

/**
 * A built-in function.
 *
 * @param kinds a letter for each argument: V a single value, R a range as it is, A an array
 *     computed as in an array formula. Further arguments repeat the letters after a "+", or else
 *     the last
 * @param remembered whether its result depends on the arguments alone and takes a pass over them
 */
record BuiltinFunction(String kinds, boolean remembered, ElementWise.Body body) {
  static BuiltinFunction of(String kinds, ElementWise.Body body) {
    return new BuiltinFunction(kinds, kinds.contains("R") || kinds.contains("A"), body);
  }

  /** A function of so many numbers. */
  static BuiltinFunction ofNumbers(int count, ToDoubleFunction<double[]> function) {
    return of(
        "V",
        (arguments, frame) -> {
          double[] numbers = new double[count];
          for (int i = 0; i < count; i++) {
            numbers[i] = ValueConverter.number(arguments[i]);
          }
          return ValueConverter.of(function.applyAsDouble(numbers));
        });
  }

  boolean takesSingle(int index) {
    return kind(index) == 'V';
  }

  boolean takesArray(int index) {
    return kind(index) == 'A';
  }

  private char kind(int index) {
    int plus = kinds.indexOf('+');
    if (plus < 0) {
      return kinds.charAt(Math.min(index, kinds.length() - 1));
    }
    return kinds.charAt(
        index < plus ? index : plus + 1 + (index - plus) % (kinds.length() - plus - 1));
  }
}
