package org.popsheet.workbook.spreadsheet.eval;

import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.formula.SheetRange;
import org.apache.poi.ss.formula.TwoDEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.AreaEvalBase;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Sheet;

/**
 * A reference such as A1:B5, in the form that POI's functions read. Each of its cells is computed
 * when it is first read.
 */
final class RangeValue extends AreaEvalBase {
  private final WorkbookEvaluator evaluator;

  /** A run of sheets, by position. */
  record Sheets(int getFirstSheetIndex, int getLastSheetIndex) implements SheetRange {}

  RangeValue(WorkbookEvaluator evaluator, SheetRange sheets, Area area) {
    super(sheets, area.top(), area.left(), area.bottom(), area.right());
    this.evaluator = evaluator;
  }

  Area area() {
    return new Area(getFirstRow(), getFirstColumn(), getLastRow(), getLastColumn());
  }

  WorkbookEvaluator evaluator() {
    return evaluator;
  }

  RangeValue over(Area other) {
    return new RangeValue(evaluator, this, other);
  }

  /** Without the empty rows of a whole column, but for one; the same length on every sheet. */
  RangeValue clipped() {
    return getLastRow() < Area.ROWS - 1 || getFirstRow() > 0
        ? this
        : over(new Area(0, getFirstColumn(), evaluator.firstUnusedRow(), getLastColumn()));
  }

  @Override
  public ValueEval getRelativeValue(int row, int column) {
    return getRelativeValue(getFirstSheetIndex(), row, column);
  }

  @Override
  public ValueEval getRelativeValue(int sheet, int row, int column) {
    return evaluator.read(sheet, getFirstRow() + row, getFirstColumn() + column);
  }

  @Override
  public AreaEval offset(int top, int bottom, int left, int right) {
    int row = getFirstRow();
    int column = getFirstColumn();
    return over(new Area(row + top, column + left, row + bottom, column + right));
  }

  @Override
  public TwoDEval getRow(int row) {
    return offset(row, row, 0, getWidth() - 1);
  }

  @Override
  public TwoDEval getColumn(int column) {
    return offset(0, getHeight() - 1, column, column);
  }

  @Override
  public boolean isSubTotal(int row, int column) {
    Expr tree = sheet().get(getFirstRow() + row, getFirstColumn() + column).tree();
    return tree != null
        && tree.anyMatch(
            node ->
                node instanceof Expr.Call call
                    && Set.of("SUBTOTAL", "AGGREGATE").contains(BuiltinRegistry.bare(call.name())));
  }

  @Override
  public boolean isRowHidden(int row) {
    String hidden = sheet().rowFormats().getOrDefault(getFirstRow() + row, Map.of()).get("hidden");
    return "1".equals(hidden) || "true".equals(hidden);
  }

  private Sheet sheet() {
    return evaluator.book().sheets().get(getFirstSheetIndex());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RangeValue that
        && area().equals(that.area())
        && getFirstSheetIndex() == that.getFirstSheetIndex()
        && getLastSheetIndex() == that.getLastSheetIndex();
  }

  @Override
  public int hashCode() {
    return 31 * area().hashCode() + getFirstSheetIndex();
  }
}
