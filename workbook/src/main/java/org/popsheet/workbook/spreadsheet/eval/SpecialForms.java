package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.DefinedName;

/** The functions that choose which of their arguments to compute, or need the workbook itself. */
final class SpecialForms {
  private final WorkbookEvaluator cells;
  private final ExpressionEvaluator interpreter;

  SpecialForms(WorkbookEvaluator cells, ExpressionEvaluator interpreter) {
    this.cells = cells;
    this.interpreter = interpreter;
  }

  /** The call's value, or null if it is no such function. */
  @Nullable ValueEval evaluate(Expr.Call call, EvaluationContext frame) {
    List<Expr> arguments = call.arguments();
    int count = arguments.size();
    return switch (BuiltinRegistry.bare(call.name())) {
      case "IF" -> choose(arguments, frame, test -> ValueConverter.truth(test) ? 1 : 2);
      case "CHOOSE" -> choose(arguments, frame, index -> position(index, count));
      case "IFERROR" -> count != 2 ? null : rescue(arguments, frame, v -> v instanceof ErrorEval);
      case "IFNA" -> count != 2 ? null : rescue(arguments, frame, ErrorEval.NA::equals);
      case "LET" -> count % 2 == 0 ? null : let(arguments, frame);
      case "INDIRECT" -> indirect(arguments, frame);
      case "RAND" -> ValueConverter.of(cells.random().nextDouble());
      case "RANDBETWEEN" ->
          count != 2
              ? null
              : ElementWise.apply(
                  frame, this::between, all(arguments, frame).toArray(ValueEval[]::new));
      default -> null;
    };
  }

  /** Says which argument a value picks. */
  @FunctionalInterface
  private interface Picker {
    int pick(ValueEval value) throws EvaluationException;
  }

  private static int position(ValueEval index, int count) throws EvaluationException {
    double position = ValueConverter.number(index);
    if (position < 1 || position >= count) {
      throw EvaluationException.invalidValue();
    }
    return (int) position;
  }

  private ValueEval choose(List<Expr> arguments, EvaluationContext frame, Picker picker) {
    ValueEval first = ElementWise.narrow(interpreter.evaluate(arguments.get(0), frame), frame);
    if (first instanceof AreaEval) {
      List<ValueEval> values = new ArrayList<>(List.of(first));
      values.addAll(all(arguments.subList(1, arguments.size()), frame));
      return ElementWise.apply(
          frame,
          (a, f) -> picker.pick(a[0]) < a.length ? given(a[picker.pick(a[0])]) : BoolEval.FALSE,
          values.toArray(ValueEval[]::new));
    }
    try {
      int picked = picker.pick(first);
      return picked < arguments.size()
          ? given(interpreter.evaluate(arguments.get(picked), frame))
          : BoolEval.FALSE;
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private static ValueEval given(ValueEval value) {
    return value instanceof MissingArgEval ? NumberEval.ZERO : value;
  }

  private ValueEval rescue(
      List<Expr> arguments, EvaluationContext frame, Predicate<ValueEval> failed) {
    ValueEval value = ElementWise.narrow(interpreter.evaluate(arguments.get(0), frame), frame);
    if (!(value instanceof AreaEval) && !failed.test(value)) {
      return value;
    }
    cells.note(null);
    ValueEval instead = given(interpreter.evaluate(arguments.get(1), frame));
    return ElementWise.apply(frame, (a, f) -> failed.test(a[0]) ? a[1] : a[0], value, instead);
  }

  private List<ValueEval> all(List<Expr> arguments, EvaluationContext frame) {
    return arguments.stream().map(argument -> interpreter.evaluate(argument, frame)).toList();
  }

  private ValueEval between(ValueEval[] bounds, EvaluationContext frame)
      throws EvaluationException {
    double low = Math.ceil(ValueConverter.number(bounds[0]));
    double high = Math.floor(ValueConverter.number(bounds[1]));
    return low > high
        ? ErrorEval.NUM_ERROR
        : ValueConverter.of(low + Math.floor(cells.random().nextDouble() * (high - low + 1)));
  }

  private @Nullable ValueEval indirect(List<Expr> arguments, EvaluationContext frame) {
    if (arguments.size() > 1 && !arguments.get(1).equals(new Expr.Bool(true))) {
      return null; // Perhaps R1C1.
    }
    return ElementWise.apply(
        frame,
        (a, f) -> {
          Expr target = ExprParser.parse(ValueConverter.text(a[0]), f.row(), f.column());
          boolean reference = target instanceof Ref || target instanceof Expr.Name;
          return reference ? interpreter.evaluate(target, f) : ErrorEval.REF_INVALID;
        },
        interpreter.evaluate(arguments.get(0), frame));
  }

  private @Nullable ValueEval let(List<Expr> arguments, EvaluationContext frame) {
    EvaluationContext inner = frame.asArray();
    for (int i = 0; i + 1 < arguments.size(); i += 2) {
      if (!(arguments.get(i) instanceof Expr.Name variable)) {
        return null;
      }
      inner = inner.with(variable.name(), interpreter.evaluate(arguments.get(i + 1), inner));
    }
    return interpreter.evaluate(arguments.get(arguments.size() - 1), inner);
  }

  static boolean isLambda(Expr tree) {
    return tree instanceof Expr.Call call && BuiltinRegistry.bare(call.name()).equals("LAMBDA");
  }

  /** The value of a call of a name that holds a LAMBDA, or null if it is no such call. */
  @Nullable ValueEval lambda(Expr.Call call, EvaluationContext frame) {
    Expr tree =
        interpreter
            .definition(new Expr.Name(null, call.name()), frame)
            .map(DefinedName::tree)
            .orElse(null);
    if (!(tree instanceof Expr.Call lambda) || !isLambda(lambda)) {
      return null;
    }
    List<ValueEval> values = all(call.arguments(), frame.asArray());
    if (lambda.arguments().size() != values.size() + 1) {
      return ErrorEval.VALUE_INVALID;
    }
    EvaluationContext inner = frame.asArray();
    for (int i = 0; i < values.size(); i++) {
      if (!(lambda.arguments().get(i) instanceof Expr.Name variable)) {
        return ErrorEval.VALUE_INVALID;
      }
      inner = inner.with(variable.name(), values.get(i));
    }
    return interpreter.expand(call.name(), lambda.arguments().get(values.size()), inner);
  }
}
