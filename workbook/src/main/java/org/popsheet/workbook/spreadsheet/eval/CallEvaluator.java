package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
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

/**
 * Computes a function call. It tries, in order, a special form such as IF, a built-in function such
 * as SUM, a LAMBDA that the workbook defines, and a function of the engine such as LOGISTIC.
 */
final class CallEvaluator {
  /** Bounds the memory of the cache, which is emptied when it passes this size. */
  private static final int MAX_CACHED_RESULTS = 500;

  /** A call over fewer cells than this is quicker to repeat than to remember. */
  private static final int MIN_CELLS_TO_CACHE = 24;

  /** One call of the engine may take a million steps of its own. */
  private static final int ENGINE_CALL_STEPS = 100_000;

  private final WorkbookEvaluator evaluator;
  private final ExpressionEvaluator expressions;
  private final SpecialForms specialForms;

  /** So that a column of calls on one large range costs one pass over that range. */
  private final Map<List<Object>, CachedResult> cache = new HashMap<>();

  private record CachedResult(ValueEval value, Value.@Nullable Failure failure) {}

  CallEvaluator(WorkbookEvaluator evaluator, ExpressionEvaluator expressions) {
    this.evaluator = evaluator;
    this.expressions = expressions;
    this.specialForms = new SpecialForms(evaluator, expressions);
  }

  ValueEval evaluate(Expr.Call call, EvaluationContext context) {
    ValueEval special = specialForms.evaluate(call, context);
    if (special != null) {
      return special;
    }
    BuiltinFunction builtin = BuiltinRegistry.find(call.name());
    if (builtin != null) {
      return builtin(builtin, call, context);
    }
    // A workbook's own LAMBDA comes before a function of ours with the same name.
    ValueEval own = specialForms.lambda(call, context);
    if (own != null) {
      return own;
    }
    Declaration function =
        BuiltinRegistry.declared(call.name()).orElseThrow(() -> unknown(call, "unknown"));
    ValueEval[] arguments = arguments(call, context, i -> false);
    return cached(function.name(), arguments, () -> engine(function, arguments));
  }

  private ValueEval[] arguments(Expr.Call call, EvaluationContext context, IntPredicate asArray) {
    ValueEval[] arguments = new ValueEval[call.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          expressions.evaluate(
              call.arguments().get(i), asArray.test(i) ? context.asArray() : context);
    }
    return arguments;
  }

  private ValueEval engine(Declaration function, ValueEval[] arguments) {
    evaluator.spend(ENGINE_CALL_STEPS);
    Value result = function.call(ValueConverter.toArguments(arguments, evaluator::explain));
    Value.Grid grid = CellValues.grid(result);
    for (int i = grid.rows() * grid.columns() - 1; i >= 0; i--) {
      if (grid.get(i / grid.columns(), i % grid.columns()) instanceof Value.Failure failure) {
        evaluator.noteFailure(failure);
      }
    }
    return ValueConverter.toPoi(result);
  }

  private ValueEval builtin(BuiltinFunction builtin, Expr.Call call, EvaluationContext context) {
    return ElementWise.apply(
        arguments(call, context, builtin::takesArray),
        builtin::takesSingle,
        context,
        (arguments, caller) ->
            builtin.cacheable()
                ? cached(call.name(), arguments, () -> run(builtin, call, arguments, caller))
                : run(builtin, call, arguments, caller));
  }

  private static ValueEval run(
      BuiltinFunction builtin, Expr.Call call, ValueEval[] values, EvaluationContext context) {
    try {
      ValueEval result =
          builtin.body().apply(new BuiltinCall(BuiltinRegistry.bare(call.name()), values, context));
      return result instanceof NumberEval number
          ? ValueConverter.of(number.getNumberValue())
          : result;
    } catch (EvaluationException e) {
      return e.getErrorEval();
    } catch (MathIllegalArgumentException | ArithmeticException e) {
      return ErrorEval.NUM_ERROR;
    } catch (UncomputableException | CellScheduler.PostponedException e) {
      throw e;
    } catch (RuntimeException e) {
      throw unknown(call, "unsupported"); // POI lacks the case, or a series did not converge.
    }
  }

  private ValueEval cached(String name, ValueEval[] arguments, Supplier<ValueEval> work) {
    long size = 0;
    for (ValueEval argument : arguments) {
      size +=
          argument instanceof RangeValue range ? (long) range.getHeight() * range.getWidth() : 0;
      if (argument instanceof ArrayValue || argument instanceof ErrorEval) {
        return work.get();
      }
    }
    if (size < MIN_CELLS_TO_CACHE) {
      return work.get();
    }
    List<Object> key = new ArrayList<>(List.of(name));
    for (ValueEval argument : arguments) {
      boolean kept = argument instanceof RangeValue || ValueConverter.isEmpty(argument);
      key.add(kept ? argument : ValueConverter.toConstant(argument));
    }
    CachedResult known = cache.get(key);
    if (known == null) {
      long doubts = evaluator.doubtsRaised();
      ValueEval value = work.get();
      if (evaluator.doubtsRaised() > doubts) {
        return value; // Each cell that makes this call must raise the doubt.
      }
      known = new CachedResult(value, value instanceof ErrorEval e ? evaluator.explain(e) : null);
      if (cache.size() > MAX_CACHED_RESULTS) {
        cache.clear();
      }
      cache.put(key, known);
    } else if (known.failure() != null) {
      evaluator.noteFailure(known.failure());
    }
    return known.value();
  }

  private static UncomputableException unknown(Expr.Call call, String key) {
    return new UncomputableException(
        ErrorCode.NAME, WorkbookEvaluator.TEXTS.get(key, BuiltinRegistry.bare(call.name())));
  }
}
