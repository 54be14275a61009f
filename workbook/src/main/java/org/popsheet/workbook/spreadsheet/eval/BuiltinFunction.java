package org.popsheet.workbook.spreadsheet.eval;

import java.util.function.DoubleUnaryOperator;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/**
 * A function that spreadsheets have built in, such as SUM: how it takes its arguments, and the code
 * that computes it.
 *
 * @param cacheable whether its result depends on the arguments alone and takes a pass over them, so
 *     that it is worth caching
 */
record BuiltinFunction(Signature signature, boolean cacheable, Body body) {

  /** Computes a call, or gives up with a spreadsheet error. */
  @FunctionalInterface
  interface Body {
    ValueEval apply(BuiltinCall call) throws EvaluationException;
  }

  /** Computes a number. One that is not finite becomes #NUM!. */
  @FunctionalInterface
  interface NumericBody {
    double apply(BuiltinCall call) throws EvaluationException;
  }

  static BuiltinFunction of(Signature signature, Body body) {
    return new BuiltinFunction(signature, signature.takesRangesOrArrays(), body);
  }

  static BuiltinFunction uncached(Signature signature, Body body) {
    return new BuiltinFunction(signature, false, body);
  }

  static BuiltinFunction numeric(Signature signature, NumericBody body) {
    return of(signature, call -> ValueConverter.of(body.apply(call)));
  }

  /** A numeric function of between {@code least} and {@code most} single values. */
  static BuiltinFunction numeric(int least, int most, NumericBody body) {
    return of(
        Signature.VALUES,
        call -> {
          if (call.size() < least || call.size() > most) {
            throw call.notComputed();
          }
          return ValueConverter.of(body.apply(call));
        });
  }

  static BuiltinFunction numeric(int count, NumericBody body) {
    return numeric(count, count, body);
  }

  static BuiltinFunction ofNumber(DoubleUnaryOperator function) {
    return numeric(1, call -> function.applyAsDouble(call.number(0)));
  }

  boolean takesSingle(int index) {
    return signature.kind(index) == ArgumentKind.VALUE;
  }

  boolean takesArray(int index) {
    return signature.kind(index) == ArgumentKind.ARRAY;
  }
}
