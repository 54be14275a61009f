package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinFunction.uncached;

import java.util.List;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.model.CellFormula;

/**
 * The functions and operators that work on references and on the shapes of arrays, such as INDEX,
 * ROWS, TRANSPOSE and the colon.
 */
final class ReferenceFunctions {
  private ReferenceFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "INDEX" -> uncached(Signature.of(ARRAY, VALUE), ReferenceFunctions::index);
      case "OFFSET" -> uncached(Signature.of(RANGE, VALUE), ReferenceFunctions::offset);
      case "ROW" -> uncached(Signature.RANGES, call -> positions(call, true));
      case "COLUMN" -> uncached(Signature.RANGES, call -> positions(call, false));
      case "ROWS" ->
          uncached(Signature.ARRAYS, call -> ValueConverter.of(call.wholeArea(0).getHeight()));
      case "COLUMNS" ->
          uncached(Signature.ARRAYS, call -> ValueConverter.of(call.wholeArea(0).getWidth()));
      case "ISREF" ->
          uncached(
              Signature.RANGES,
              call ->
                  BoolEval.valueOf(
                      call.raw(0) instanceof RangeValue || call.raw(0) instanceof UnionValue));
      case "TRANSPOSE" -> uncached(Signature.ARRAYS, call -> transposed(call.wholeArea(0)));
      case "ANCHORARRAY" -> uncached(Signature.RANGES, ReferenceFunctions::spill);
      case "SINGLE" -> uncached(Signature.RANGES, ReferenceFunctions::single);
      case "ADDRESS" -> uncached(Signature.VALUES, ReferenceFunctions::address);
      default -> null;
    };
  }

  static AreaEval transposed(AreaEval area) {
    return new ArrayValue(area.getWidth(), area.getHeight(), (r, c) -> area.getRelativeValue(c, r));
  }

  private static RangeValue reference(BuiltinCall call) throws EvaluationException {
    if (call.wholeArea(0) instanceof RangeValue range) {
      return range;
    } else if (call.raw(0) instanceof ArrayValue) {
      throw call.notComputed(); // Perhaps an array of references, which here holds their values.
    }
    throw EvaluationException.invalidValue();
  }

  private static ValueEval index(BuiltinCall call) throws EvaluationException {
    AreaEval area = call.wholeArea(0);
    int first = call.integer(1);
    int second = call.integer(2, 0);
    boolean along = area.isRow() && (call.size() == 2 || (second == 0 && first > 1));
    int row = along ? 0 : first;
    int column = along ? first : second;
    require(first >= 0 && second >= 0, ErrorEval.VALUE_INVALID);
    require(
        row <= area.getHeight() && column <= area.getWidth() && call.integer(3, 1) <= 1,
        ErrorEval.REF_INVALID);
    if (call.size() == 2 && area instanceof RangeValue && !area.isRow() && !area.isColumn()) {
      call.unchecked(); // Excel gives #REF!, and Calc the row.
    }
    return area.offset(
        Math.max(row - 1, 0),
        (row == 0 ? area.getHeight() : row) - 1,
        Math.max(column - 1, 0),
        (column == 0 ? area.getWidth() : column) - 1);
  }

  /** A negative height or width runs up or to the left. */
  private static ValueEval offset(BuiltinCall call) throws EvaluationException {
    RangeValue range = reference(call);
    double row = range.getFirstRow() + call.whole(1);
    double column = range.getFirstColumn() + call.whole(2);
    double height = call.given(3) ? extent(call, 3) : range.getHeight();
    double width = call.given(4) ? extent(call, 4) : range.getWidth();
    Area area =
        Area.cell((int) row, (int) column)
            .span(
                Area.cell(
                    (int) (row + height - Math.signum(height)),
                    (int) (column + width - Math.signum(width))));
    require(
        height != 0
            && width != 0
            && area.top() >= 0
            && area.left() >= 0
            && area.bottom() < Area.ROWS
            && area.right() < Area.COLUMNS,
        ErrorEval.REF_INVALID);
    return range.over(area);
  }

  /** Excel takes a fraction of a cell for a whole one. */
  private static double extent(BuiltinCall call, int index) throws EvaluationException {
    return call.whole(index) == 0 ? Math.signum(call.number(index)) : call.whole(index);
  }

  private static ValueEval positions(BuiltinCall call, boolean rows) throws EvaluationException {
    EvaluationContext context = call.context();
    RangeValue range = call.size() == 0 ? ownCells(context) : reference(call);
    int first = 1 + (rows ? range.getFirstRow() : range.getFirstColumn());
    int count = rows ? range.getHeight() : range.getWidth();
    return !context.array() || count == 1
        ? ValueConverter.of(first)
        : new ArrayValue(
            rows ? count : 1,
            rows ? 1 : count,
            (row, column) -> ValueConverter.of(first + row + column));
  }

  /** The cell under way, or all the cells of its array formula if that has a fixed size. */
  private static RangeValue ownCells(EvaluationContext context) {
    CellKey at = new CellKey(context.sheet(), context.row(), context.column());
    boolean fixed =
        at.in(context.evaluator().book()).formula() instanceof CellFormula.Array array
            && !array.spills();
    return new RangeValue(
        context.evaluator(),
        new RangeValue.Sheets(at.sheet(), at.sheet()),
        fixed && context.array() ? at.formulaBlock(context.evaluator().book()) : at.block(1, 1));
  }

  /** {@code A1#}: the cells that the formula in A1 spills into. */
  private static ValueEval spill(BuiltinCall call) throws EvaluationException {
    RangeValue anchor = reference(call);
    anchor.getRelativeValue(0, 0); // Computing it gives it its size.
    CellKey at =
        new CellKey(anchor.getFirstSheetIndex(), anchor.getFirstRow(), anchor.getFirstColumn());
    require(at.in(anchor.evaluator().book()).tree() != null, ErrorEval.REF_INVALID);
    return anchor.over(at.formulaBlock(anchor.evaluator().book()));
  }

  /** {@code @A1:A9}: the cell in line with the formula, or an array's first element. */
  private static ValueEval single(BuiltinCall call) {
    return ElementWise.at(
        ElementWise.intersect(call.raw(0), call.context().row(), call.context().column(), false),
        0,
        0);
  }

  private static ValueEval address(BuiltinCall call) throws EvaluationException {
    int row = call.integer(0);
    int column = call.integer(1);
    int kind = call.integer(2, 1);
    if (!call.truth(3, true)) {
      throw call.notComputed(); // R1C1, whose letters depend on the language.
    }
    String sheet = call.given(4) ? call.text(4) : "";
    if (call.given(4)) {
      call.unchecked(); // Calc puts a dot after the sheet's name.
      sheet = (sheet.matches("[\\p{L}_]\\w*|") ? sheet : ExprPrinter.quoted(sheet)) + "!";
    }
    require(
        row >= 1
            && row <= Area.ROWS
            && column >= 1
            && column <= Area.COLUMNS
            && kind >= 1
            && kind <= 4,
        ErrorEval.VALUE_INVALID);
    StringBuilder text =
        Area.letters(new StringBuilder(sheet).append(kind % 2 == 1 ? "$" : ""), column - 1);
    return new StringEval(text.append(kind <= 2 ? "$" : "").append(row).toString());
  }

  /** The range, intersection or union of two references. */
  static ValueEval combine(Operator operator, ValueEval left, ValueEval right) {
    if (left instanceof ErrorEval || right instanceof ErrorEval) {
      return left instanceof ErrorEval ? left : right;
    } else if (operator == Operator.UNION) {
      List<ValueEval> values = ValueConverter.elements(left);
      values.addAll(ValueConverter.elements(right));
      return new UnionValue(values);
    }
    if (!(left instanceof RangeValue one)
        || !(right instanceof RangeValue other)
        || one.getFirstSheetIndex() != other.getFirstSheetIndex()) {
      return ErrorEval.VALUE_INVALID;
    }
    Area a = one.area();
    Area b = other.area();
    if (operator == Operator.RANGE) {
      return one.over(a.span(b));
    }
    return a.overlaps(b) ? one.over(a.common(b)) : ErrorEval.NULL_INTERSECTION;
  }
}
