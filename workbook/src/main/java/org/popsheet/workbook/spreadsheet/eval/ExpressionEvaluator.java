package org.popsheet.workbook.spreadsheet.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.StructuredReferences;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Computes a formula by walking its tree. In {@code rate*SUM(A1:A3)} it resolves the name and the
 * reference and applies the operator, and leaves the call to {@link CallEvaluator}.
 */
final class ExpressionEvaluator {
  /** Only names that refer to themselves come near this. */
  private static final int MAX_NAME_DEPTH = 100;

  private final WorkbookEvaluator evaluator;
  private final Workbook book;
  private final CallEvaluator calls;
  private final Map<Expr.Name, Optional<DefinedName>> definitions = new HashMap<>();

  /** How many nodes are under way, over all the cells on the stack. */
  int depth;

  private int openNames;

  ExpressionEvaluator(WorkbookEvaluator evaluator) {
    this.evaluator = evaluator;
    this.book = evaluator.book();
    this.calls = new CallEvaluator(evaluator, this);
  }

  ValueEval evaluate(Expr node, EvaluationContext context) {
    depth++;
    ValueEval value = dispatch(node, context);
    depth--;
    evaluator.spend(
        value instanceof ArrayValue array ? (long) array.getHeight() * array.getWidth() : 1);
    return value;
  }

  private ValueEval dispatch(Expr node, EvaluationContext context) {
    if (node instanceof Ref ref) {
      return reference(ref, context);
    } else if (node instanceof Expr.Binary binary) {
      return binary(binary, context);
    } else if (node instanceof Expr.Call call) {
      return calls.evaluate(call, context);
    } else if (node instanceof Expr.Name name) {
      return name(name, context);
    } else if (node instanceof Expr.Group group) {
      return evaluate(group.inner(), context);
    } else if (node instanceof Expr.Unary unary) {
      return ElementWise.apply(
          context,
          (args, caller) -> Operators.unary(unary.operator(), args[0], caller),
          evaluate(unary.operand(), context));
    } else if (node instanceof Expr.TableRef table) {
      return StructuredReferences.resolve(book, table, context.row())
          .map(block -> reference(Ref.to(block.sheet(), block.area()), context))
          .orElse(ErrorEval.REF_INVALID);
    } else if (node instanceof Expr.Unreadable unreadable) {
      throw new UncomputableException(ErrorCode.NAME, unreadable.reason());
    }
    return ValueConverter.ofConstant(node);
  }

  private ValueEval reference(Ref ref, EvaluationContext context) {
    Ref.Sheets sheets = ref.sheets();
    if (sheets != null && sheets.book() != null) {
      throw new UncomputableException(ErrorCode.REF, WorkbookEvaluator.TEXTS.get("link"));
    }
    int first = sheets == null ? context.sheet() : book.indexOf(sheets.first());
    int last = sheets == null ? first : book.indexOf(sheets.last());
    return first < 0 || last < first
        ? ErrorEval.REF_INVALID
        : new RangeValue(
            evaluator,
            new RangeValue.Sheets(first, last),
            ref.area(context.row(), context.column()));
  }

  private ValueEval name(Expr.Name name, EvaluationContext context) {
    if (!context.variables().isEmpty()) {
      ValueEval variable = context.variables().get(name.name().toLowerCase(Locale.ROOT));
      if (variable != null) {
        return variable;
      }
    }
    Optional<DefinedName> defined = definition(name, context);
    if (defined.isPresent()) {
      return expand(name.name(), defined.get().tree(), context);
    }
    Expr.TableRef table = new Expr.TableRef(name.name(), List.of(), List.of());
    if (StructuredReferences.resolve(book, table, context.row()).isPresent()) {
      return evaluate(table, context);
    }
    evaluator.noteFailure(
        new Value.Failure(ErrorCode.NAME, WorkbookEvaluator.TEXTS.get("noName", name.name())));
    return ErrorEval.NAME_INVALID;
  }

  /** Computes what a name stands for. */
  ValueEval expand(String name, Expr tree, EvaluationContext context) {
    try {
      if (++openNames > MAX_NAME_DEPTH) {
        throw UncomputableException.circular(name);
      }
      return evaluate(tree, context);
    } finally {
      openNames--;
    }
  }

  Optional<DefinedName> definition(Expr.Name name, EvaluationContext context) {
    String own = book.sheets().get(context.sheet()).name();
    return definitions.computeIfAbsent(
        name.sheet() == null ? new Expr.Name(own, name.name()) : name,
        key -> book.name(key.name(), key.sheet()));
  }

  private ValueEval binary(Expr.Binary node, EvaluationContext context) {
    ValueEval left = evaluate(node.left(), context);
    ValueEval right = evaluate(node.right(), context);
    return switch (node.operator()) {
      case RANGE, INTERSECT, UNION -> ReferenceFunctions.combine(node.operator(), left, right);
      default -> ElementWise.apply(node.operator(), left, right, context);
    };
  }
}
