package org.popsheet.workbook.portable;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Expr;

/**
 * Rewrites one call of a PopSheet function, in built-in functions or as a stored value.
 *
 * <p>The function's declaration writes its formula as text, with a placeholder that this class
 * gives it for each argument or intermediate step. This class parses that text, and replaces each
 * placeholder with the argument's own tree or with a reference to the helper sheet.
 */
final class CallRewrite implements PortableCall {
  /**
   * Stands for an argument in a formula's text. Short, since the parser limits that text's length.
   */
  private static final String ARGUMENT_PLACEHOLDER = "_a";

  /** Stands for the cells of the helper sheet that hold an argument. */
  private static final String REFERENCE_PLACEHOLDER = "_r";

  /** Stands for an intermediate result on the helper sheet. */
  private static final String STEP_PLACEHOLDER = "_s";

  private final Declaration function;
  private final List<Expr> rewrittenArguments;
  private final CallContext context;
  private final WorkbookEvaluator evaluator;
  private final HelperSheet helper;
  private final ValueEval[] values;
  private final Map<String, Expr> placeholders = new HashMap<>();
  private final IdentityHashMap<Expr, Expr> helperSheetTrees = new IdentityHashMap<>();
  private @Nullable Arguments arguments;
  private boolean usesHelper;
  private boolean needsSameSizes;
  private boolean needsArray;
  private boolean mayDecline;

  /**
   * Computes the call's arguments.
   *
   * @param rewrittenArguments the same arguments with any calls in them rewritten
   */
  CallRewrite(
      Declaration function,
      Expr.Call call,
      List<Expr> rewrittenArguments,
      CallContext context,
      WorkbookEvaluator evaluator,
      HelperSheet helper) {
    this.function = function;
    this.rewrittenArguments = rewrittenArguments;
    this.context = context;
    this.evaluator = evaluator;
    this.helper = helper;
    this.values =
        call.arguments().stream()
            .map(
                tree ->
                    evaluator.evaluate(
                        tree, context.sheet(), context.row(), context.column(), context.array()))
            .toArray(ValueEval[]::new);
  }

  /** The call in built-in functions, if it has such a form. */
  Optional<Expr> asBuiltins() {
    if (!hasRightCount()) {
      return Optional.of(new Expr.ErrorLiteral(FormulaError.VALUE));
    }
    for (int i = 0; i < arguments().count(); i++) {
      needsArray |= isArray(i) && function.parameters().get(i).kind() != Parameter.Kind.RANGE;
    }
    return function
        .portable()
        .write(this)
        .map(text -> substituted(text, UnaryOperator.identity()).tree())
        .map(tree -> mayDecline ? withPresentResult(tree) : tree)
        .map(
            tree ->
                usesHelper
                    ? guardedByHelperSheet(
                        needsSameSizes ? conditions().sameSizes() : List.of(), tree)
                    : tree);
  }

  /** The call's value, which turns into #N/A when an argument changes. */
  Expr stored() {
    Value result = function.call(arguments());
    needsArray = StoredValueGuard.size(result) > 1;
    return guardedByHelperSheet(conditions().unchanged(), guard().constant(result));
  }

  /** A form that cannot prove its answer for the present arguments shows the engine's for them. */
  private Expr withPresentResult(Expr form) {
    Value result = function.call(arguments());
    ValueEval live =
        evaluator.evaluate(form, context.sheet(), context.row(), context.column(), true);
    if (RewriteVerifier.agree(result, live)) {
      return form;
    }
    usesHelper = true;
    return Expr.call(
        "IF",
        helper.step(HelperSheet.all(conditions().unchanged()), 1, 1),
        guard().constant(result),
        form);
  }

  private CallConditions conditions() {
    return new CallConditions(rewrittenArguments, List.of(values), context, guard());
  }

  private StoredValueGuard guard() {
    return new StoredValueGuard(evaluator, helper);
  }

  private boolean hasRightCount() {
    List<Parameter> parameters = function.parameters();
    return arguments().count() <= parameters.size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> parameters.get(i).optional() || arguments().given(i));
  }

  private Expr guardedByHelperSheet(List<Expr> conditions, Expr result) {
    return helper.guarded(
        function.name(),
        rewrittenArguments.stream().map(context::forHelperSheet).toList(),
        conditions,
        result);
  }

  boolean needsArray() {
    return needsArray;
  }

  /** Whether any argument is a range or an array. */
  boolean readsArrays() {
    return IntStream.range(0, values.length).anyMatch(this::isArray);
  }

  private boolean isArray(int index) {
    return values[index] instanceof AreaEval area && !(area.isRow() && area.isColumn());
  }

  private StepFormula substituted(String formula, UnaryOperator<Expr> placed) {
    return StepFormula.of(
        formula,
        node ->
            node instanceof Expr.Name name && placeholders.containsKey(name.name())
                ? placed.apply(placeholders.get(name.name()))
                : node);
  }

  private String placeholder(String name, Supplier<Expr> meaning) {
    if (!placeholders.containsKey(name)) {
      placeholders.put(name, meaning.get());
    }
    return name;
  }

  @Override
  public Arguments arguments() {
    if (arguments == null) {
      arguments = ValueConverter.toArguments(values, ValueConverter::failure);
    }
    return arguments;
  }

  @Override
  public boolean isConstant(int index) {
    return index >= rewrittenArguments.size() || rewrittenArguments.get(index).isConstant();
  }

  @Override
  public String argument(int index) {
    Expr tree = rewrittenArguments.get(index);
    return !HelperSheet.mayRepeat(tree)
        ? argumentOnHelperSheet(index)
        : placeholder(ARGUMENT_PLACEHOLDER + index, () -> tree);
  }

  @Override
  public String reference(int index) {
    return evaluator.block(values[index]).isPresent()
        ? argument(index)
        : argumentOnHelperSheet(index);
  }

  private String argumentOnHelperSheet(int index) {
    usesHelper = true;
    needsSameSizes |= isArray(index);
    Value.Grid now = CellValues.grid(arguments().get(index));
    return placeholder(
        REFERENCE_PLACEHOLDER + index,
        () ->
            isConstant(index)
                ? helper.copy(now)
                : helper.step(
                    context.forHelperSheet(rewrittenArguments.get(index)),
                    now.rows(),
                    now.columns()));
  }

  @Override
  public String step(String formula, int rows, int columns) {
    needsSameSizes |= rows * columns > 1;
    return onHelper(formula, rows, columns);
  }

  @Override
  public String checkedStep(String formula, int rows, int columns) {
    return onHelper(formula, rows, columns);
  }

  @Override
  public void mayDecline() {
    mayDecline = true;
  }

  @Override
  public boolean isChecked() {
    return context.checked() && !readsArrays();
  }

  private String onHelper(String formula, int rows, int columns) {
    usesHelper = true;
    return placeholder(
        STEP_PLACEHOLDER + placeholders.size(),
        () ->
            helper.step(
                substituted(
                    formula,
                    tree -> helperSheetTrees.computeIfAbsent(tree, context::forHelperSheet)),
                rows,
                columns));
  }

  @Override
  public void needsArrayFormula() {
    needsArray = true;
  }
}
