package org.popsheet.workbook.portable;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.popsheet.workbook.spreadsheet.eval.FunctionLookup;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.StructuredReferences;

/**
 * Tells, from a formula's text and the workbook's names, where it has ranges and how they are used.
 */
record RangeFinder(CallContext cell) {
  /** Names are followed no deeper than this, as they may refer to each other in a circle. */
  private static final int MAX_NAME_DEPTH = 8;

  /** The functions that give one of their arguments as it is, a range too. */
  private static final Set<String> CHOOSING =
      Set.of("IF", "IFERROR", "IFNA", "_xlfn.IFNA", "CHOOSE");

  /** Whether a built-in function treats an array in this argument element by element. */
  static boolean goesByElement(Expr.Call call, int index) {
    return CHOOSING.contains(call.name()) || FormulaParts.OF_NUMBERS.contains(call.name());
  }

  /**
   * Whether a part of an ordinary formula takes from some range only the cell in its own row or
   * column. It would then mean something else in another cell, or in an array formula.
   */
  boolean cutsRangeDown(Expr node) {
    List<Expr> children = node.children();
    return (!isRange(node) && holdsRange(node))
        || IntStream.range(0, children.size())
            .filter(i -> !(node instanceof Expr.Call call && FunctionLookup.takesArray(call, i)))
            .anyMatch(i -> cutsRangeDown(children.get(i)));
  }

  /** Whether a part would give an array, in an array formula, because of a range in it. */
  boolean holdsRange(Expr node) {
    List<Expr> children = node.children();
    return isRange(node, 0)
        || IntStream.range(0, children.size())
            .filter(i -> !(node instanceof Expr.Call call) || goesByElement(call, i))
            .anyMatch(i -> holdsRange(children.get(i)));
  }

  /** Whether a part refers to more than one cell. */
  boolean isRange(Expr node) {
    return isRange(node, 0);
  }

  private boolean isRange(Expr node, int depth) {
    if (node instanceof Ref ref) {
      return ref.area(cell.row(), cell.column()).size() > 1;
    } else if (node instanceof Expr.Name name) {
      return depth < MAX_NAME_DEPTH
          && cell.book()
              .name(name.name(), name.sheet() == null ? cell.sheet().name() : name.sheet())
              .filter(defined -> isRange(defined.tree(), depth + 1))
              .isPresent();
    } else if (node instanceof Expr.TableRef table) {
      return StructuredReferences.resolve(cell.book(), table, cell.row())
          .filter(block -> block.area().size() > 1)
          .isPresent();
    } else if (node instanceof Expr.Call call) {
      return givesRange(call);
    }
    return (node instanceof Expr.Group group && isRange(group.inner(), depth))
        || (node instanceof Expr.Binary binary && binary.operator() == Operator.RANGE);
  }

  /** OFFSET with a height or a width, or INDEX of a whole row or column. */
  private static boolean givesRange(Expr.Call call) {
    int firstSize = 3;
    return switch (call.name()) {
      case "OFFSET" ->
          call.arguments().stream().skip(firstSize).anyMatch(size -> !size.equals(new Expr.Num(1)));
      case "INDEX" ->
          call.arguments().stream()
              .anyMatch(at -> at.equals(new Expr.Num(0)) || at instanceof Expr.Omitted);
      default -> false;
    };
  }
}
