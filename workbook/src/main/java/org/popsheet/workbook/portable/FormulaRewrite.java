package org.popsheet.workbook.portable;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.workbook.spreadsheet.eval.FunctionLookup;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Expr;

/**
 * One attempt at rewriting all the PopSheet calls in a formula, innermost first. In {@code
 * ROUND(LOGISTIC(...),0)} it hands LOGISTIC to a {@link CallRewrite}, and leaves ROUND as it is.
 */
final class FormulaRewrite {
  /** What a call became. */
  record Outcome(Expr tree, boolean needsArray, boolean stored, boolean readsArrays) {}

  /** What the attempts on one workbook share. */
  record WorkbookState(
      WorkbookEvaluator evaluator,
      HelperSheet helper,
      CheckedInputs checkedInputs,
      Map<List<Object>, Outcome> fixedCalls,
      Map<String, Outcome> names) {}

  private final WorkbookState state;
  private final boolean storeAll;
  private boolean needsArray;
  private boolean stored;
  private boolean readsArrays;

  /** Whether the node under way is inside a function such as IFERROR, which looks for its error. */
  private boolean errorExpected;

  private FormulaRewrite(WorkbookState state, boolean storeAll) {
    this.state = state;
    this.storeAll = storeAll;
  }

  /**
   * Rewrites a formula.
   *
   * @param storeAll whether to store the value even of calls that have a portable form
   */
  static Outcome of(Expr tree, CallContext context, WorkbookState state, boolean storeAll) {
    FormulaRewrite rewrite = new FormulaRewrite(state, storeAll);
    Expr result = rewrite.node(tree, context);
    return new Outcome(result, rewrite.needsArray, rewrite.stored, rewrite.readsArrays);
  }

  private Expr node(Expr node, CallContext context) {
    if (node instanceof Expr.Name name) {
      Outcome defined = state.names().get(name.name().toLowerCase(Locale.ROOT));
      needsArray |= defined != null && defined.needsArray();
      return node;
    }
    if (!(node instanceof Expr.Call call)) {
      return node.mapChildren(child -> node(child, context));
    }
    Declaration function = FunctionLookup.ours(context.book(), call).orElse(null);
    if (function == null) {
      int[] index = {0};
      return call.mapChildren(child -> argumentOfBuiltin(call, index[0]++, context));
    }
    // A call that means the same in every cell, such as a fit, is worked out once.
    List<Object> key =
        call.anyMatch(context::dependsOnCell)
            ? null
            : List.of(call, context.sheet().name(), context.array(), context.checked(), storeAll);
    Outcome outcome = key == null ? null : state.fixedCalls().get(key);
    if (outcome == null) {
      outcome = new FormulaRewrite(state, storeAll).call(function, call, context);
      if (key != null) {
        state.fixedCalls().put(key, outcome);
      }
    }
    needsArray |= outcome.needsArray();
    stored |= outcome.stored();
    readsArrays |= outcome.readsArrays();
    return outcome.tree();
  }

  private Expr argumentOfBuiltin(Expr.Call call, int index, CallContext context) {
    boolean outer = errorExpected;
    errorExpected |= CheckedInputs.catchesErrors(call, index);
    boolean checked =
        !errorExpected && (context.checked() || state.checkedInputs().covers(call, index, context));
    CallContext inner = FunctionLookup.takesArray(call, index) ? context.asArray() : context;
    Expr rewritten = node(call.arguments().get(index), inner.checked(checked));
    errorExpected = outer;
    return rewritten;
  }

  private Outcome call(Declaration function, Expr.Call call, CallContext context) {
    List<Expr> rewrittenArguments =
        call.arguments().stream().map(argument -> node(argument, context)).toList();
    CallRewrite callRewrite =
        new CallRewrite(
            function, call, rewrittenArguments, context, state.evaluator(), state.helper());
    Optional<Expr> live = storeAll ? Optional.empty() : callRewrite.asBuiltins();
    Expr tree = live.orElseGet(callRewrite::stored);
    return new Outcome(
        tree,
        callRewrite.needsArray() || (needsArray && live.isPresent()),
        live.isEmpty() || stored,
        readsArrays || callRewrite.readsArrays());
  }
}
