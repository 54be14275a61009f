package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.workbook.spreadsheet.formula.Expr;

/** Computes calls: of the engine's functions, of built-in ones, and of those that steer. */
final class CallEvaluator {
  /** A call over fewer cells than this is quicker to repeat than to remember. */
  private static final int WORTH_REMEMBERING = 24;

  /** One call of the engine may take a million steps of its own. */
  private static final int ENGINE_CALL_STEPS = 100_000;

  private final WorkbookEvaluator cells;
  private final ExpressionEvaluator interpreter;
  private final SpecialForms steering;

  /** So that a column of calls on one large range costs one pass over that range. */
  private final Map<List<Object>, Remembered> remembered = new HashMap<>();

  private record Remembered(ValueEval value, Value.@Nullable Failure failure) {}

  CallEvaluator(WorkbookEvaluator cells, ExpressionEvaluator interpreter) {
    this.cells = cells;
    this.interpreter = interpreter;
    this.steering = new SpecialForms(cells, interpreter);
  }

  ValueEval evaluate(Expr.Call call, EvaluationContext frame) {
    ValueEval steered = steering.evaluate(call, frame);
    if (steered != null) {
      return steered;
    }
    BuiltinFunction builtin = BuiltinRegistry.find(call.name());
    if (builtin != null) {
      return builtin(builtin, call, frame);
    }
    // A workbook's own LAMBDA comes before a function of ours with the same name.
    ValueEval own = steering.lambda(call, frame);
    if (own != null) {
      return own;
    }
    Declaration function =
        BuiltinRegistry.declared(call.name()).orElseThrow(() -> unknown(call, "unknown"));
    ValueEval[] arguments = arguments(call, frame, i -> false);
    return remember(function.name(), arguments, () -> engine(function, arguments));
  }

  private ValueEval[] arguments(Expr.Call call, EvaluationContext frame, IntPredicate asArray) {
    ValueEval[] arguments = new ValueEval[call.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          interpreter.evaluate(call.arguments().get(i), asArray.test(i) ? frame.asArray() : frame);
    }
    return arguments;
  }

  private ValueEval engine(Declaration function, ValueEval[] arguments) {
    cells.spend(ENGINE_CALL_STEPS);
    Value result = function.call(ValueConverter.toArguments(arguments, cells::explain));
    Value.Grid grid = CellValues.grid(result);
    for (int i = grid.rows() * grid.columns() - 1; i >= 0; i--) {
      if (grid.get(i / grid.columns(), i % grid.columns()) instanceof Value.Failure failure) {
        cells.note(failure);
      }
    }
    return ValueConverter.toPoi(result);
  }

  private ValueEval builtin(BuiltinFunction builtin, Expr.Call call, EvaluationContext frame) {
    return ElementWise.apply(
        arguments(call, frame, builtin::takesArray),
        builtin::takesSingle,
        frame,
        (arguments, f) ->
            builtin.remembered()
                ? remember(call.name(), arguments, () -> run(builtin, call, arguments, f))
                : run(builtin, call, arguments, f));
  }

  private static ValueEval run(
      BuiltinFunction builtin, Expr.Call call, ValueEval[] values, EvaluationContext frame) {
    try {
      ValueEval result = builtin.body().apply(values, frame);
      return result instanceof NumberEval number
          ? ValueConverter.of(number.getNumberValue())
          : result;
    } catch (EvaluationException e) {
      return e.getErrorEval();
    } catch (MathIllegalArgumentException | MathIllegalStateException | ArithmeticException e) {
      return ErrorEval.NUM_ERROR;
    } catch (UncomputableException | WorkbookEvaluator.Postponed e) {
      throw e;
    } catch (RuntimeException e) {
      throw unknown(call, "unsupported"); // How POI's functions meet what they do not implement.
    }
  }

  private ValueEval remember(String name, ValueEval[] arguments, Supplier<ValueEval> work) {
    long size = 0;
    for (ValueEval argument : arguments) {
      size +=
          argument instanceof RangeValue range ? (long) range.getHeight() * range.getWidth() : 0;
      if (argument instanceof ArrayValue || argument instanceof ErrorEval) {
        return work.get();
      }
    }
    if (size < WORTH_REMEMBERING) {
      return work.get();
    }
    List<Object> key = new ArrayList<>(List.of(name));
    for (ValueEval argument : arguments) {
      boolean kept = argument instanceof RangeValue || ValueConverter.isEmpty(argument);
      key.add(kept ? argument : ValueConverter.toConstant(argument));
    }
    Remembered known = remembered.get(key);
    if (known == null) {
      ValueEval value = work.get();
      known = new Remembered(value, value instanceof ErrorEval e ? cells.explain(e) : null);
      if (remembered.size() > 500) {
        remembered.clear();
      }
      remembered.put(key, known);
    } else if (known.failure() != null) {
      cells.note(known.failure());
    }
    return known.value();
  }

  private static UncomputableException unknown(Expr.Call call, String key) {
    return new UncomputableException(
        ErrorCode.NAME, WorkbookEvaluator.TEXTS.get(key, BuiltinRegistry.bare(call.name())));
  }
}
