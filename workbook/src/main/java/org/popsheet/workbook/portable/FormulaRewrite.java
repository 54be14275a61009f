package org.popsheet.workbook.portable;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.workbook.spreadsheet.eval.FunctionLookup;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Expr;

/** One attempt at rewriting the calls in one formula. */
final class FormulaRewrite {
  /** What a call became. */
  record Outcome(Expr tree, boolean needsArray, boolean stored, boolean readsArrays) {}

  /** What the attempts on one workbook share. */
  record Shared(
      WorkbookEvaluator evaluator,
      HelperSheet helper,
      Map<List<Object>, Outcome> fixedCalls,
      Map<String, Outcome> names) {}

  private final Shared shared;
  private final boolean storeAll;
  private boolean needsArray;
  private boolean stored;
  private boolean readsArrays;

  private FormulaRewrite(Shared shared, boolean storeAll) {
    this.shared = shared;
    this.storeAll = storeAll;
  }

  /**
   * Rewrites a formula.
   *
   * @param storeAll whether to store the value even of calls that have a portable form
   */
  static Outcome of(Expr tree, CallContext place, Shared shared, boolean storeAll) {
    FormulaRewrite rewrite = new FormulaRewrite(shared, storeAll);
    Expr result = rewrite.node(tree, place);
    return new Outcome(result, rewrite.needsArray, rewrite.stored, rewrite.readsArrays);
  }

  private Expr node(Expr node, CallContext place) {
    if (node instanceof Expr.Name name) {
      Outcome defined = shared.names().get(name.name().toLowerCase(Locale.ROOT));
      needsArray |= defined != null && defined.needsArray();
      return node;
    }
    if (!(node instanceof Expr.Call call)) {
      return node.mapChildren(child -> node(child, place));
    }
    Declaration function = FunctionLookup.ours(place.book(), call).orElse(null);
    if (function == null) {
      int[] index = {0};
      return call.mapChildren(
          child ->
              node(child, FunctionLookup.takesArray(call, index[0]++) ? place.asArray() : place));
    }
    // A call that means the same in every cell, such as a fit, is worked out once.
    List<Object> key =
        call.anyMatch(place::dependsOnCell)
            ? null
            : List.of(call, place.sheet().name(), place.array(), storeAll);
    Outcome outcome = key == null ? null : shared.fixedCalls().get(key);
    if (outcome == null) {
      outcome = new FormulaRewrite(shared, storeAll).call(function, call, place);
      if (key != null) {
        shared.fixedCalls().put(key, outcome);
      }
    }
    needsArray |= outcome.needsArray();
    stored |= outcome.stored();
    readsArrays |= outcome.readsArrays();
    return outcome.tree();
  }

  private Outcome call(Declaration function, Expr.Call call, CallContext place) {
    List<Expr> written = call.arguments().stream().map(argument -> node(argument, place)).toList();
    CallRewrite site =
        new CallRewrite(function, call, written, place, shared.evaluator(), shared.helper());
    Optional<Expr> live = storeAll ? Optional.empty() : site.live();
    Expr tree = live.orElseGet(site::stored);
    return new Outcome(
        tree,
        site.needsArray() || (needsArray && live.isPresent()),
        live.isEmpty() || stored,
        readsArrays || site.readsArrays());
  }
}
