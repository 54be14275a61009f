package org.popsheet.calc.internal.arrays;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.calc.internal.TableFunctions;
import org.popsheet.calc.internal.arrays.Expression.Range;
import org.popsheet.internal.spreadsheet.declaration.Parameter;

/**
 * Follows the ranges of an ordinary formula through its calls, as Calc computes it.
 *
 * <p>An add-in cannot behave as Calc's own functions do. The array mode that SUMPRODUCT sets stops
 * at an add-in's call, so in {@code SUMPRODUCT(LOGISTIC(A2:A15-2000;…))} the subtraction has cut
 * the range to one cell before we are called. And an add-in is not told which cell calls it, so
 * {@code LOGISTIC(times;…)} cannot pick its own row, and the cell shows the first result.
 */
final class RangeFlow {
  /** What is known of the value of one part of the formula. */
  private static final class Operand {
    /** Ranges that are still references. */
    final List<Range> whole = new ArrayList<>();

    /** Ranges that Calc has cut to the cell in the formula's row or column. */
    final List<Range> cut = new ArrayList<>();

    /** Ranges for each of whose cells one of our functions has given a result. */
    final List<Range> mapped = new ArrayList<>();

    boolean array;
    boolean callsPopSheet;

    /** One of our functions has given several values, for a reason other than a range. */
    boolean table;

    /** An array of ours has been cut to its first value. */
    boolean truncated;

    void add(Operand other) {
      whole.addAll(other.whole);
      cut.addAll(other.cut);
      mapped.addAll(other.mapped);
      array |= other.array;
      callsPopSheet |= other.callsPopSheet;
      table |= other.table;
      truncated |= other.truncated;
    }

    /** Works element by element in array mode, and otherwise on one cell of each range. */
    Operand dereference(boolean arrayMode) {
      if (arrayMode) {
        array |= !whole.isEmpty();
      } else {
        cut.addAll(whole);
      }
      whole.clear();
      return this;
    }
  }

  private final Operand result;
  private boolean needsArrayMode;

  RangeFlow(Expression formula) {
    result = follow(formula, /* arrayMode= */ false);
  }

  /** Whether something that takes many values has been given only one of them. */
  boolean needsArrayMode() {
    return needsArrayMode;
  }

  /** Whether the cell shows the first value of a function's table. */
  boolean showsPartOfTable() {
    return result.table;
  }

  /** The ranges for whose first cell alone the cell shows a result. */
  List<Range> mapped() {
    return result.mapped;
  }

  /** The ranges of which the formula rightly takes its own row, as an array formula would not. */
  List<Range> cut() {
    return result.cut;
  }

  private Operand follow(Expression part, boolean arrayMode) {
    Operand value = new Operand();
    if (part instanceof Range range) {
      value.whole.add(range);
    } else if (part instanceof Expression.Operation operation) {
      operation.operands().forEach(one -> value.add(follow(one, arrayMode).dereference(arrayMode)));
    } else if (part instanceof Expression.BuiltInCall builtIn) {
      int count = builtIn.arguments().size();
      for (int i = 0; i < count; i++) {
        value.add(argument(builtIn.rule().of(i, count), builtIn.arguments().get(i), arrayMode));
      }
    } else if (part instanceof Expression.PopSheetCall ours) {
      return popSheetCall(ours);
    } else {
      value.array = part == Expression.Leaf.INLINE_ARRAY;
    }
    return value;
  }

  private Operand argument(BuiltIns.Use use, Expression argument, boolean arrayMode) {
    return switch (use) {
      case ONE, TEST -> {
        Operand value = follow(argument, arrayMode).dereference(arrayMode);
        value.table &= use == BuiltIns.Use.ONE;
        if (!arrayMode && value.array && value.callsPopSheet) {
          value.truncated = true;
          value.array = false;
        }
        yield value;
      }
      case PASS -> follow(argument, arrayMode);
      case ALL, ALL_IF_ALONE -> takeAll(follow(argument, arrayMode));
      case FORCE, MATRIX -> {
        Operand value = takeAll(follow(argument, /* arrayMode= */ true));
        value.array = use == BuiltIns.Use.MATRIX;
        yield value;
      }
      case UNKNOWN -> {
        follow(argument, /* arrayMode= */ true);
        yield new Operand();
      }
    };
  }

  private Operand takeAll(Operand argument) {
    needsArrayMode |= argument.callsPopSheet && (argument.truncated || !argument.cut.isEmpty());
    Operand value = new Operand();
    value.callsPopSheet = argument.callsPopSheet;
    return value;
  }

  private Operand popSheetCall(Expression.PopSheetCall ours) {
    List<Parameter> parameters = ours.function().parameters();
    List<Expression> arguments = ours.arguments();
    Operand value = new Operand();
    for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
      Operand argument = follow(arguments.get(i), /* arrayMode= */ false);
      argument.callsPopSheet = true;
      value.add(parameters.get(i).kind() == Parameter.Kind.RANGE ? takeAll(argument) : argument);
    }
    value.table |= value.array && value.mapped.isEmpty();
    value.mapped.addAll(value.whole);
    value.dereference(/* arrayMode= */ true);
    if (TableFunctions.givesTable(
        ours.function(),
        i -> i < arguments.size() && arguments.get(i) != Expression.Leaf.OMITTED)) {
      value.table = true;
      value.array = true;
      value.cut.clear(); // In SUM(PROJECT(matrix;start;years-2000)), one year is what is meant.
    }
    return value;
  }
}
