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

/** Walks a formula's tree. */
final class ExpressionEvaluator {
  /** Only names that refer to themselves come near this. */
  private static final int DEEPEST_NAME = 100;

  private final WorkbookEvaluator cells;
  private final Workbook book;
  private final CallEvaluator calls;
  private final Map<Expr.Name, Optional<DefinedName>> definitions = new HashMap<>();

  /** How many nodes are under way, over all the cells on the stack. */
  int depth;

  private int openNames;

  ExpressionEvaluator(WorkbookEvaluator cells) {
    this.cells = cells;
    this.book = cells.book();
    this.calls = new CallEvaluator(cells, this);
  }

  ValueEval evaluate(Expr node, EvaluationContext frame) {
    depth++;
    ValueEval value = dispatch(node, frame);
    depth--;
    cells.spend(
        value instanceof ArrayValue array ? (long) array.getHeight() * array.getWidth() : 1);
    return value;
  }

  private ValueEval dispatch(Expr node, EvaluationContext frame) {
    if (node instanceof Ref ref) {
      return reference(ref, frame);
    } else if (node instanceof Expr.Binary binary) {
      return binary(binary, frame);
    } else if (node instanceof Expr.Call call) {
      return calls.evaluate(call, frame);
    } else if (node instanceof Expr.Name name) {
      return name(name, frame);
    } else if (node instanceof Expr.Group group) {
      return evaluate(group.inner(), frame);
    } else if (node instanceof Expr.Unary unary) {
      return ElementWise.apply(
          frame,
          (a, f) -> Operators.unary(unary.operator(), a[0]),
          evaluate(unary.operand(), frame));
    } else if (node instanceof Expr.TableRef table) {
      return StructuredReferences.resolve(book, table, frame.row())
          .map(block -> reference(Ref.to(block.sheet(), block.area()), frame))
          .orElse(ErrorEval.REF_INVALID);
    } else if (node instanceof Expr.Unreadable unreadable) {
      throw new UncomputableException(ErrorCode.NAME, unreadable.reason());
    }
    return ValueConverter.ofConstant(node);
  }

  private ValueEval reference(Ref ref, EvaluationContext frame) {
    Ref.Sheets sheets = ref.sheets();
    if (sheets != null && sheets.book() != null) {
      throw new UncomputableException(ErrorCode.REF, WorkbookEvaluator.TEXTS.get("link"));
    }
    int first = sheets == null ? frame.sheet() : book.indexOf(sheets.first());
    int last = sheets == null ? first : book.indexOf(sheets.last());
    return first < 0 || last < first
        ? ErrorEval.REF_INVALID
        : new RangeValue(
            cells, new RangeValue.Sheets(first, last), ref.area(frame.row(), frame.column()));
  }

  private ValueEval name(Expr.Name name, EvaluationContext frame) {
    if (!frame.variables().isEmpty()) {
      ValueEval variable = frame.variables().get(name.name().toLowerCase(Locale.ROOT));
      if (variable != null) {
        return variable;
      }
    }
    Optional<DefinedName> defined = definition(name, frame);
    if (defined.isPresent()) {
      return expand(name.name(), defined.get().tree(), frame);
    }
    Expr.TableRef table = new Expr.TableRef(name.name(), List.of(), List.of());
    if (StructuredReferences.resolve(book, table, frame.row()).isPresent()) {
      return evaluate(table, frame);
    }
    cells.note(
        new Value.Failure(ErrorCode.NAME, WorkbookEvaluator.TEXTS.get("noName", name.name())));
    return ErrorEval.NAME_INVALID;
  }

  /** Computes what a name stands for. */
  ValueEval expand(String name, Expr tree, EvaluationContext frame) {
    try {
      if (++openNames > DEEPEST_NAME) {
        throw new UncomputableException(
            ErrorCode.REF, WorkbookEvaluator.TEXTS.get("circular", name));
      }
      return evaluate(tree, frame);
    } finally {
      openNames--;
    }
  }

  Optional<DefinedName> definition(Expr.Name name, EvaluationContext frame) {
    String own = book.sheets().get(frame.sheet()).name();
    return definitions.computeIfAbsent(
        name.sheet() == null ? new Expr.Name(own, name.name()) : name,
        key -> book.name(key.name(), key.sheet()));
  }

  private ValueEval binary(Expr.Binary node, EvaluationContext frame) {
    ValueEval left = evaluate(node.left(), frame);
    ValueEval right = evaluate(node.right(), frame);
    return switch (node.operator()) {
      case RANGE, INTERSECT, UNION -> ReferenceFunctions.combine(node.operator(), left, right);
      default ->
          ElementWise.apply(
              frame, (a, f) -> Operators.binary(node.operator(), a[0], a[1]), left, right);
    };
  }
}
