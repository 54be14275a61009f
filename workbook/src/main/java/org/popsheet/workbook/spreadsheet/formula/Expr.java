package org.popsheet.workbook.spreadsheet.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;

/**
 * A formula or a part of one. Relative references are held as offsets, so the cells of a column
 * that was filled down are equal and can share one tree.
 */
public sealed interface Expr
    permits Ref,
        Expr.Num,
        Expr.Text,
        Expr.Bool,
        Expr.ErrorLiteral,
        Expr.Array,
        Expr.Omitted,
        Expr.Name,
        Expr.TableRef,
        Expr.Group,
        Expr.Unary,
        Expr.Binary,
        Expr.Call,
        Expr.Unreadable {

  /** A number. */
  record Num(double value) implements Expr {}

  /** A text. */
  record Text(String value) implements Expr {}

  /** TRUE or FALSE. */
  record Bool(boolean value) implements Expr {}

  /** An error written out. */
  record ErrorLiteral(FormulaError error) implements Expr {
    public static final Expr REF = new ErrorLiteral(FormulaError.REF);
  }

  /** An array written out, as rows of constants. */
  record Array(List<List<Expr>> rows) implements Expr {}

  /** An argument left out. */
  record Omitted() implements Expr {}

  /** A defined name, perhaps of one sheet. */
  record Name(@Nullable String sheet, String name) implements Expr {}

  /**
   * A part of an Excel table.
   *
   * @param parts such as "#This Row"; none means the data
   * @param columns none, one, or the first and the last, as written
   */
  record TableRef(String table, List<String> parts, List<String> columns) implements Expr {}

  /** Brackets that the author wrote. */
  record Group(Expr inner) implements Expr {}

  /** A sign or a percentage. */
  record Unary(Operator operator, Expr operand) implements Expr {}

  /** An operator between two operands. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  /** A call of a function, named as it was written. */
  record Call(String name, List<Expr> arguments) implements Expr {}

  /** A whole formula that POI could not parse, kept as it was. */
  record Unreadable(String text, Message reason) implements Expr {}

  static Expr call(String name, Expr... arguments) {
    return new Call(name, List.of(arguments));
  }

  default List<Expr> children() {
    if (this instanceof Call call) {
      return call.arguments();
    } else if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (this instanceof Unary unary) {
      return List.of(unary.operand());
    }
    return this instanceof Group group ? List.of(group.inner()) : List.of();
  }

  /** This node with each child changed, left to right; the same object if none is. */
  @SuppressWarnings("ReferenceEquality") // Identity is what keeps shared trees shared.
  default Expr mapChildren(UnaryOperator<Expr> change) {
    List<Expr> children = children();
    List<Expr> changed = null;
    for (int i = 0; i < children.size(); i++) {
      Expr child = change.apply(children.get(i));
      if (child != children.get(i)) {
        changed = changed == null ? new ArrayList<>(children) : changed;
        changed.set(i, child);
      }
    }
    if (changed == null) {
      return this;
    } else if (this instanceof Call call) {
      return new Call(call.name(), changed);
    } else if (this instanceof Binary binary) {
      return new Binary(binary.operator(), changed.get(0), changed.get(1));
    }
    return this instanceof Unary unary
        ? new Unary(unary.operator(), changed.get(0))
        : new Group(changed.get(0));
  }

  /** This tree with every node changed, from the leaves up. */
  default Expr map(UnaryOperator<Expr> change) {
    return change.apply(mapChildren(child -> child.map(change)));
  }

  default boolean anyMatch(Predicate<Expr> test) {
    if (test.test(this)) {
      return true;
    }
    for (Expr child : children()) {
      if (child.anyMatch(test)) {
        return true;
      }
    }
    return false;
  }

  /** The references in this tree, left to right. */
  default List<Ref> references() {
    List<Ref> found = new ArrayList<>();
    anyMatch(node -> node instanceof Ref ref && !found.add(ref));
    return found;
  }

  /** Whether this is a number, text, error or array written out. */
  default boolean isConstant() {
    return !anyMatch(
        node ->
            node instanceof Ref
                || node instanceof Name
                || node instanceof TableRef
                || node instanceof Call
                || node instanceof Unreadable);
  }

  /** The tree that, in another cell, refers to the same cells as this one does in its own. */
  default Expr moved(int rows, int columns) {
    return map(node -> node instanceof Ref ref ? ref.seenFrom(rows, columns) : node);
  }
}
