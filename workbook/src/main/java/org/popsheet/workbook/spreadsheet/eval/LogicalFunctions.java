package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** AND, OR and NOT, and the functions that tell what kind a value is, such as ISNUMBER. */
final class LogicalFunctions {
  /** The errors, by their numbers in ERROR.TYPE. */
  private static final List<ErrorEval> ERRORS =
      List.of(
          ErrorEval.NULL_INTERSECTION,
          ErrorEval.DIV_ZERO,
          ErrorEval.VALUE_INVALID,
          ErrorEval.REF_INVALID,
          ErrorEval.NAME_INVALID,
          ErrorEval.NUM_ERROR,
          ErrorEval.NA);

  private LogicalFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "AND" -> ofTruths(truths -> !truths.contains(false));
      case "OR" -> ofTruths(truths -> truths.contains(true));
      case "XOR" -> ofTruths(truths -> Collections.frequency(truths, true) % 2 == 1);
      case "NOT" -> ofValue(call -> BoolEval.valueOf(!call.truth(0)));
      case "TRUE" -> ofValue(call -> BoolEval.TRUE);
      case "FALSE" -> ofValue(call -> BoolEval.FALSE);
      case "NA" -> ofValue(call -> ErrorEval.NA);
      case "ISNUMBER" -> is(value -> value instanceof NumberEval);
      case "ISTEXT" -> is(value -> value instanceof StringEval);
      case "ISNONTEXT" -> is(value -> !(value instanceof StringEval));
      case "ISLOGICAL" -> is(value -> value instanceof BoolEval);
      case "ISBLANK" -> is(value -> value instanceof BlankEval);
      case "ISERROR" -> is(value -> value instanceof ErrorEval);
      case "ISERR" -> is(value -> value instanceof ErrorEval && !value.equals(ErrorEval.NA));
      case "ISNA" -> is(ErrorEval.NA::equals);
      case "ISEVEN" ->
          ofValue(
              call -> BoolEval.valueOf(RoundingFunctions.truncate(call.strictNumber(0)) % 2 == 0));
      case "ISODD" ->
          ofValue(
              call -> BoolEval.valueOf(RoundingFunctions.truncate(call.strictNumber(0)) % 2 != 0));
      case "ERROR.TYPE" -> ofValue(LogicalFunctions::errorType);
      case "N" ->
          BuiltinFunction.numeric(
              1, call -> call.raw(0) instanceof StringEval ? 0 : call.number(0));
      default -> null;
    };
  }

  /** Excel's newer errors, #SPILL! and #CALC!, are held here as #VALUE!. */
  private static ValueEval errorType(BuiltinCall call) {
    if (call.raw(0).equals(ErrorEval.VALUE_INVALID)
        && call.context().evaluator().book().hasDynamicArrays()) {
      call.unchecked();
    }
    return call.raw(0) instanceof ErrorEval error
        ? ValueConverter.of(ERRORS.indexOf(error) + 1)
        : ErrorEval.NA;
  }

  private static BuiltinFunction ofValue(BuiltinFunction.Body body) {
    return BuiltinFunction.of(Signature.VALUES, body);
  }

  private static BuiltinFunction is(Predicate<ValueEval> test) {
    return ofValue(call -> BoolEval.valueOf(test.test(call.raw(0))));
  }

  /** Texts and empty cells are passed over, and there must be something else. */
  private static BuiltinFunction ofTruths(Predicate<List<Boolean>> test) {
    return BuiltinFunction.of(
        Signature.RANGES,
        call -> {
          List<Boolean> truths = new ArrayList<>();
          for (ValueEval argument : call.values()) {
            if (argument instanceof AreaEval) {
              for (ValueEval element : ValueConverter.elements(argument)) {
                if (!(element instanceof StringEval || element instanceof BlankEval)) {
                  truths.add(ValueConverter.truth(element));
                }
              }
            } else if (!(argument instanceof StringEval text)
                || text.getStringValue().matches("(?i)true|false")) {
              truths.add(ValueConverter.truth(argument));
            }
          }
          return truths.isEmpty() ? ErrorEval.VALUE_INVALID : BoolEval.valueOf(test.test(truths));
        });
  }
}
