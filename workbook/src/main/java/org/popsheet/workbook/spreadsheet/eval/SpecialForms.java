package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.DefinedName;

/**
 * The functions that choose which of their arguments to compute, such as IF, IFERROR and LET, or
 * that need the evaluator itself, such as INDIRECT and RAND.
 */
final class SpecialForms {
  static final Set<String> NAMES =
      Set.of(
          "IF",
          "IFS",
          "SWITCH",
          "CHOOSE",
          "IFERROR",
          "IFNA",
          "LET",
          "INDIRECT",
          "RAND",
          "RANDBETWEEN");

  /** Holds the value that SWITCH tests. No variable of a user's has a space in its name. */
  private static final Expr.Name SWITCHED = new Expr.Name(null, "switched value");

  private final WorkbookEvaluator evaluator;
  private final ExpressionEvaluator expressions;

  SpecialForms(WorkbookEvaluator evaluator, ExpressionEvaluator expressions) {
    this.evaluator = evaluator;
    this.expressions = expressions;
  }

  /** The call's value, or null if it is no such function. */
  @Nullable ValueEval evaluate(Expr.Call call, EvaluationContext context) {
    List<Expr> arguments = call.arguments();
    int count = arguments.size();
    return switch (BuiltinRegistry.bare(call.name())) {
      case "IF" -> choose(arguments, context, test -> ValueConverter.truth(test) ? 1 : 2);
      case "CHOOSE" -> choose(arguments, context, index -> position(context.number(index), count));
      case "IFS" ->
          count == 0 || count % 2 == 1
              ? null
              : expressions.evaluate(nestedIfs(arguments, test -> test), context);
      case "SWITCH" ->
          count < 3
              ? null
              : expressions.evaluate(
                  nestedIfs(
                      arguments.subList(1, count),
                      key -> new Expr.Binary(Operator.EQUAL, SWITCHED, key)),
                  context.with(SWITCHED.name(), expressions.evaluate(arguments.get(0), context)));
      case "IFERROR" ->
          count != 2 ? null : replaceError(arguments, context, v -> v instanceof ErrorEval);
      case "IFNA" -> count != 2 ? null : replaceError(arguments, context, ErrorEval.NA::equals);
      case "LET" -> count % 2 == 0 ? null : let(arguments, context);
      case "INDIRECT" -> indirect(arguments, context);
      case "RAND" -> ValueConverter.of(evaluator.random().nextDouble());
      case "RANDBETWEEN" ->
          count != 2
              ? null
              : ElementWise.apply(
                  context, this::between, all(arguments, context).toArray(ValueEval[]::new));
      default -> null;
    };
  }

  /** Says which argument a value picks. */
  @FunctionalInterface
  private interface Picker {
    int pick(ValueEval value) throws EvaluationException;
  }

  /** Pairs of a test and a result, and perhaps a last result, as IFs inside each other. */
  private static Expr nestedIfs(List<Expr> arguments, UnaryOperator<Expr> test) {
    if (arguments.size() < 2) {
      return arguments.isEmpty() ? new Expr.ErrorLiteral(FormulaError.NA) : arguments.get(0);
    }
    return Expr.call(
        "IF",
        test.apply(arguments.get(0)),
        arguments.get(1),
        nestedIfs(arguments.subList(2, arguments.size()), test));
  }

  private static int position(double position, int count) throws EvaluationException {
    if (position < 1 || position >= count) {
      throw EvaluationException.invalidValue();
    }
    return (int) position;
  }

  private ValueEval choose(List<Expr> arguments, EvaluationContext context, Picker picker) {
    ValueEval first =
        ElementWise.intersect(expressions.evaluate(arguments.get(0), context), context);
    if (first instanceof AreaEval) {
      List<ValueEval> values = new ArrayList<>(List.of(first));
      values.addAll(all(arguments.subList(1, arguments.size()), context));
      return ElementWise.apply(
          context,
          (args, caller) ->
              picker.pick(args[0]) < args.length
                  ? given(args[picker.pick(args[0])])
                  : BoolEval.FALSE,
          values.toArray(ValueEval[]::new));
    }
    try {
      int picked = picker.pick(first);
      return picked < arguments.size()
          ? given(expressions.evaluate(arguments.get(picked), context))
          : BoolEval.FALSE;
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }

  private static ValueEval given(ValueEval value) {
    return value instanceof MissingArgEval ? NumberEval.ZERO : value;
  }

  private ValueEval replaceError(
      List<Expr> arguments, EvaluationContext context, Predicate<ValueEval> failed) {
    ValueEval value =
        ElementWise.intersect(expressions.evaluate(arguments.get(0), context), context);
    if (!(value instanceof AreaEval) && !failed.test(value)) {
      return value;
    }
    evaluator.noteFailure(null);
    ValueEval instead = given(expressions.evaluate(arguments.get(1), context));
    return ElementWise.apply(
        context, (args, caller) -> failed.test(args[0]) ? args[1] : args[0], value, instead);
  }

  private List<ValueEval> all(List<Expr> arguments, EvaluationContext context) {
    return arguments.stream().map(argument -> expressions.evaluate(argument, context)).toList();
  }

  private ValueEval between(ValueEval[] bounds, EvaluationContext context)
      throws EvaluationException {
    double low = Math.ceil(context.number(bounds[0]));
    double high = Math.floor(context.number(bounds[1]));
    return low > high
        ? ErrorEval.NUM_ERROR
        : ValueConverter.of(low + Math.floor(evaluator.random().nextDouble() * (high - low + 1)));
  }

  private @Nullable ValueEval indirect(List<Expr> arguments, EvaluationContext context) {
    if (arguments.size() > 1 && !arguments.get(1).equals(new Expr.Bool(true))) {
      throw new BuiltinCall("INDIRECT", new ValueEval[0], context).notComputed(); // Perhaps R1C1.
    }
    return ElementWise.apply(
        context,
        (args, caller) -> {
          Expr target =
              ExprParser.parse(
                  ValueConverter.text(ValueConverter.orThrow(args[0])),
                  caller.row(),
                  caller.column());
          boolean reference =
              target instanceof Ref
                  || target instanceof Expr.Name
                  || target instanceof Expr.TableRef;
          return reference ? expressions.evaluate(target, caller) : ErrorEval.REF_INVALID;
        },
        expressions.evaluate(arguments.get(0), context));
  }

  private @Nullable ValueEval let(List<Expr> arguments, EvaluationContext context) {
    EvaluationContext inner = context.asArray();
    for (int i = 0; i + 1 < arguments.size(); i += 2) {
      if (!(arguments.get(i) instanceof Expr.Name variable)) {
        return null;
      }
      inner = inner.with(variable.name(), expressions.evaluate(arguments.get(i + 1), inner));
    }
    return expressions.evaluate(arguments.get(arguments.size() - 1), inner);
  }

  static boolean isLambda(Expr tree) {
    return tree instanceof Expr.Call call && BuiltinRegistry.bare(call.name()).equals("LAMBDA");
  }

  /** The value of a call of a name that holds a LAMBDA, or null if it is no such call. */
  @Nullable ValueEval lambda(Expr.Call call, EvaluationContext context) {
    Expr tree =
        expressions
            .definition(new Expr.Name(null, call.name()), context)
            .map(DefinedName::tree)
            .orElse(null);
    if (!(tree instanceof Expr.Call lambda) || !isLambda(lambda)) {
      return null;
    }
    List<ValueEval> values = all(call.arguments(), context.asArray());
    if (lambda.arguments().size() != values.size() + 1) {
      return ErrorEval.VALUE_INVALID;
    }
    EvaluationContext inner = context.asArray();
    for (int i = 0; i < values.size(); i++) {
      if (!(lambda.arguments().get(i) instanceof Expr.Name variable)) {
        return ErrorEval.VALUE_INVALID;
      }
      inner = inner.with(variable.name(), values.get(i));
    }
    return expressions.expand(call.name(), lambda.arguments().get(values.size()), inner);
  }
}
