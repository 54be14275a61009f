package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.ExcelRules;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;

/**
 * Makes the formulas that notice when an argument of a stored value has changed.
 *
 * <p>If a result was stored for the counts in B2:B11, those counts are copied to the helper sheet,
 * beside a formula that is TRUE only while B2:B11 still equals the copy.
 */
record StoredValueGuard(WorkbookEvaluator evaluator, HelperSheet helper) {
  /**
   * TRUE if each element of {@code _current} matches {@code _copy}, numbers within a relative
   * {@code _tolerance}.
   */
  private static final String NO_DIFFERENCES =
      "SUM(IF(ISERROR(_copy),1-ISERROR(_current),"
          + "IF(ISNUMBER(_copy),"
          + "IF(ISNUMBER(_current),--(ABS(_current-_copy)>_tolerance*ABS(_copy)),1),"
          + "1-EXACT(_current&\"\",_copy&\"\"))))=0";

  /** A spreadsheet saves 15 digits of what was typed. */
  private static final double TYPED_TOLERANCE = 1e-14;

  /** A portable formula agrees with the function that it stands for to this much. */
  private static final double COMPUTED_TOLERANCE = 1e-9;

  /** A larger stored result goes on the helper sheet, which keeps the visible formula short. */
  private static final int MAX_INLINE_VALUES = 40;

  static int size(Value value) {
    return CellValues.grid(value).rows() * CellValues.grid(value).columns();
  }

  /** A result, written out or as a reference to a copy of it. */
  Expr constant(Value result) {
    return size(result) > MAX_INLINE_VALUES || holdsLongText(CellValues.grid(result))
        ? helper.copy(CellValues.grid(result))
        : ValueConverter.toConstant(ValueConverter.toPoi(result));
  }

  private static boolean holdsLongText(Value.Grid values) {
    return new Area(0, 0, values.rows() - 1, values.columns() - 1)
        .cells().stream()
            .anyMatch(
                at ->
                    values.get(at.top(), at.left()) instanceof Value.Text text
                        && text.value().length() > ExcelRules.MAX_SHORT_TEXT);
  }

  /** A cell that is TRUE while an argument, as the helper sheet takes it, has its present value. */
  Expr unchanged(Expr argument, ValueEval value) {
    Value.Grid now = CellValues.grid(ValueConverter.toEngine(value, ValueConverter::failure));
    SheetArea block = evaluator.block(value).orElse(null);
    List<Expr> conditions = new ArrayList<>();
    Expr compared = argument;
    if (block != null && block.area().rows() == Area.ROWS) {
      now = usedRows(now);
      Area used = new Area(0, block.area().left(), now.rows() - 1, block.area().right());
      compared = Ref.to(block.sheet(), used);
      conditions.add(equal(Expr.call("COUNTA", argument), Expr.call("COUNTA", compared)));
    }
    if (value instanceof AreaEval) {
      conditions.addAll(sameSize(compared, now.rows(), now.columns()));
    }
    if (block == null && !HelperSheet.mayRepeat(compared)) {
      compared = helper.step(compared, now.rows(), now.columns());
    }
    Map<String, Expr> meanings =
        Map.of(
            "_current",
            compared,
            "_copy",
            helper.copy(now),
            "_tolerance",
            new Expr.Num(
                block != null && isTyped(block, now) ? TYPED_TOLERANCE : COMPUTED_TOLERANCE));
    conditions.add(
        ExprParser.cached(NO_DIFFERENCES, 0, 0)
            .map(
                node ->
                    node instanceof Expr.Name name
                        ? meanings.getOrDefault(name.name(), node)
                        : node));
    return helper.step(
        Expr.call("IFERROR", new Expr.Call("AND", conditions), new Expr.Bool(false)), 1, 1);
  }

  /** Cells that are all TRUE while an argument has the given size. */
  List<Expr> sameSize(Expr argument, int rows, int columns) {
    return List.of(
        helper.step(equal(Expr.call("ROWS", argument), new Expr.Num(rows)), 1, 1),
        helper.step(equal(Expr.call("COLUMNS", argument), new Expr.Num(columns)), 1, 1));
  }

  private static Expr equal(Expr left, Expr right) {
    return new Expr.Binary(Operator.EQUAL, left, right);
  }

  private static Value.Grid usedRows(Value.Grid column) {
    int rows = 1;
    for (int i = 0; i < column.rows() * column.columns(); i++) {
      int row = i / column.columns();
      rows = column.get(row, i % column.columns()) instanceof Value.Empty ? rows : row + 1;
    }
    return Value.Grid.of(rows, column.columns(), column::get);
  }

  private boolean isTyped(SheetArea block, Value.Grid size) {
    Sheet sheet = evaluator.book().sheet(block.sheet());
    return IntStream.range(0, size.rows() * size.columns())
        .allMatch(
            i ->
                sheet
                        .get(
                            block.area().top() + i / size.columns(),
                            block.area().left() + i % size.columns())
                        .formula()
                    == null);
  }
}
