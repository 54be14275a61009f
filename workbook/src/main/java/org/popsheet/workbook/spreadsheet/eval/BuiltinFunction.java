package org.popsheet.workbook.spreadsheet.eval;

import java.util.function.ToDoubleFunction;

/**
 * A function that spreadsheets have built in, such as SUM: how it takes its arguments, and the code
 * that computes it.
 *
 * @param cacheable whether its result depends on the arguments alone and takes a pass over them, so
 *     that it is worth caching
 */
record BuiltinFunction(Signature signature, boolean cacheable, ElementWise.Body body) {
  static BuiltinFunction of(Signature signature, ElementWise.Body body) {
    return new BuiltinFunction(signature, signature.takesRangesOrArrays(), body);
  }

  /** A function of so many numbers. */
  static BuiltinFunction ofNumbers(int count, ToDoubleFunction<double[]> function) {
    return of(
        Signature.VALUES,
        (arguments, context) -> {
          double[] numbers = new double[count];
          for (int i = 0; i < count; i++) {
            numbers[i] = ValueConverter.number(arguments[i]);
          }
          return ValueConverter.of(function.applyAsDouble(numbers));
        });
  }

  boolean takesSingle(int index) {
    return signature.kind(index) == ArgumentKind.VALUE;
  }

  boolean takesArray(int index) {
    return signature.kind(index) == ArgumentKind.ARRAY;
  }
}
