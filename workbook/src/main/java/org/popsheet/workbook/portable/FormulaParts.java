package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.formula.Ref;

/**
 * Finds the parts of a run's formula that could be worked out in another cell with no change of
 * meaning. In {@code ROUND(a*EXP(b),2)} they are the whole, {@code a*EXP(b)} and {@code EXP(b)}.
 */
record FormulaParts(FormulaRun run) {
  /** The functions that take each argument as a single number, or truth value. */
  static final Set<String> OF_NUMBERS =
      Set.of(
          "ABS",
          "COS",
          "EXP",
          "INT",
          "LN",
          "NORMSDIST",
          "NOT",
          "ROUND",
          "SIN",
          "SQRT",
          "TANH",
          "ISERR",
          "ISERROR",
          "ISNA");

  private static final Set<String> BRANCHING = Set.of("IF", "IFERROR");

  /** The functions that may give a reference to an empty cell, which a step would turn into 0. */
  private static final Set<String> OF_REFERENCES =
      Set.of("IF", "IFERROR", "CHOOSE", "INDEX", "OFFSET", "LOOKUP", "VLOOKUP", "HLOOKUP");

  /** The functions whose result depends on where, or how often, they are written. */
  private static final Set<String> IMMOVABLE =
      Set.of("INDIRECT", "CELL", "RAND", "RANDBETWEEN", "_xlfn.LET", "_xlfn.LAMBDA");

  private static final Set<Operator> ARITHMETIC =
      Set.of(Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.POWER);

  private static final Set<Operator> OF_RANGES =
      Set.of(Operator.RANGE, Operator.INTERSECT, Operator.UNION);

  /**
   * Where a part stands.
   *
   * @param emptyIsZero whether an empty cell means 0 there
   * @param errorsHidden whether an error there would be passed over, as would be the #REF! of a
   *     table that has outgrown its steps
   */
  private record Place(boolean emptyIsZero, boolean errorsHidden) {}

  static boolean readsOwnRow(Expr part) {
    return part.anyMatch(
        node ->
            (node instanceof Ref ref && (ref.top().relative() || ref.bottom().relative()))
                || node.equals(Expr.call("ROW")));
  }

  /** The parts, each before those within it. */
  List<Expr> of(Expr tree) {
    List<Expr> parts = new ArrayList<>();
    visit(
        tree,
        new Place(true, false),
        any -> true,
        part -> {
          parts.add(part);
          return part;
        });
    return parts;
  }

  /** The formula with something else wherever a part could be taken from it. */
  Expr replaced(Expr tree, Expr part, Expr replacement) {
    return visit(tree, new Place(true, false), part::equals, found -> replacement);
  }

  @SuppressWarnings("ReferenceEquality")
  private Expr visit(Expr node, Place place, Predicate<Expr> wanted, UnaryOperator<Expr> change) {
    Expr changed = wanted.test(node) && canMove(node, place) ? change.apply(node) : node;
    if (changed != node || !passesValues(node)) {
      return changed;
    }
    int[] index = {0};
    return node.mapChildren(
        child -> visit(child, placeOf(node, index[0]++, place), wanted, change));
  }

  private static boolean passesValues(Expr node) {
    if (node instanceof Expr.Call call) {
      return OF_NUMBERS.contains(call.name()) || BRANCHING.contains(call.name());
    }
    return !(node instanceof Expr.Binary binary && OF_RANGES.contains(binary.operator()));
  }

  private static Place placeOf(Expr parent, int index, Place outer) {
    if (parent instanceof Expr.Call call) {
      return new Place(
          outer.emptyIsZero() || OF_NUMBERS.contains(call.name()),
          outer.errorsHidden() || CheckedInputs.catchesErrors(call, index));
    }
    return parent instanceof Expr.Binary binary
        ? new Place(ARITHMETIC.contains(binary.operator()), outer.errorsHidden())
        : outer;
  }

  private boolean canMove(Expr node, Place place) {
    if ((node.children().isEmpty() && !(node instanceof Expr.Text))
        || (node instanceof Expr.Binary && !passesValues(node))
        || (!place.emptyIsZero() && mayBeReference(node))
        || node.anyMatch(this::isTiedToItsCell)
        || (!run.context().array() && new RangeFinder(run.context()).cutsRangeDown(node))) {
      return false;
    }
    return !readsOwnRow(node)
        || !(place.errorsHidden() || run.context().array() || run.context().row() == 0);
  }

  private static boolean mayBeReference(Expr node) {
    return node instanceof Expr.Group group
        ? group.inner().children().isEmpty() || mayBeReference(group.inner())
        : node instanceof Expr.Call call && OF_REFERENCES.contains(call.name());
  }

  private boolean isTiedToItsCell(Expr node) {
    if (node instanceof Ref ref) {
      boolean sameRow = !ref.isRange() && ref.sheets() == null && ref.top().at() == 0;
      return readsOwnRow(ref) && !sameRow;
    } else if (node instanceof Expr.Call call) {
      boolean ownColumn = call.equals(Expr.call("COLUMN"));
      return IMMOVABLE.contains(call.name())
          || (ownColumn && (run.context().array() || run.context().row() == 0));
    }
    return run.context().dependsOnCell(node);
  }
}
