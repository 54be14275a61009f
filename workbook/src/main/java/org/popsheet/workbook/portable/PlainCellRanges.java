package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.eval.FunctionLookup;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Mends the two kinds of ordinary formula for which Calc gives an add-in other numbers than it
 * would give a built-in function, and says which cells may therefore differ from what Calc showed.
 *
 * <ul>
 *   <li>{@code LOGISTIC(times,...)}, filled down beside the column {@code times}, shows the first
 *       row's result in every row. It becomes {@code LOGISTIC(times+0,...)}, in which any
 *       spreadsheet takes the formula's own row.
 *   <li>In {@code SUMPRODUCT(LOGISTIC(A2:A15-2000,...))} the add-in gets one row only. It becomes
 *       an array formula.
 * </ul>
 */
public final class PlainCellRanges {
  /** What the function around a part of a formula does with an array there. */
  private enum Use {
    SHOWS_ONE_VALUE,
    READS_ALL,
    COMPUTES_AS_ARRAY
  }

  private final CallContext cell;
  private final RangeFinder ranges;
  private boolean computesOnRange;

  private PlainCellRanges(CallContext cell) {
    this.cell = cell;
    this.ranges = new RangeFinder(cell);
  }

  /** Mends a workbook in which nothing is computed yet, and returns what the user should know. */
  public static List<Message> mend(Workbook book) {
    CellList ownRow = new CellList();
    CellList wholeRange = new CellList();
    for (Sheet sheet : book.sheets()) {
      for (FormulaRun run : FormulaRun.on(book, sheet)) {
        if (run.formula() instanceof CellFormula.Plain plain) {
          PlainCellRanges mender = new PlainCellRanges(run.context());
          Expr tree = mender.mended(plain.tree(), Use.SHOWS_ONE_VALUE);
          if (!tree.equals(plain.tree())) {
            run.replace(plain.with(tree));
            ownRow.add(run.cells());
          } else if (mender.computesOnRange) {
            wholeRange.add(run.cells());
            if (!mender.ranges.cutsRangeDown(tree)) {
              run.replace(new CellFormula.Array(tree, 1, 1));
            }
          }
        }
      }
    }
    List<Message> notes = new ArrayList<>(ownRow.in("ownRow"));
    notes.addAll(wholeRange.in("wholeRange"));
    return notes;
  }

  private Expr mended(Expr node, Use use) {
    if (!(node instanceof Expr.Call call)) {
      return node.mapChildren(child -> mended(child, use));
    }
    Declaration function = FunctionLookup.ours(cell.book(), call).orElse(null);
    int[] index = {0};
    return call.mapChildren(
        child ->
            function == null || index[0] >= function.parameters().size()
                ? mended(child, useIn(call, index[0]++, use))
                : argument(child, function.parameters().get(index[0]++).kind(), use));
  }

  private static Use useIn(Expr.Call call, int index, Use outer) {
    if (outer == Use.COMPUTES_AS_ARRAY || FunctionLookup.takesArray(call, index)) {
      return Use.COMPUTES_AS_ARRAY;
    }
    return RangeFinder.goesByElement(call, index) ? outer : Use.READS_ALL;
  }

  private Expr argument(Expr argument, Parameter.Kind kind, Use use) {
    boolean single = kind != Parameter.Kind.RANGE;
    boolean range = ranges.isRange(argument);
    computesOnRange |= use == Use.COMPUTES_AS_ARRAY && !range && ranges.holdsRange(argument);
    if (single && range && use == Use.SHOWS_ONE_VALUE) {
      return kind == Parameter.Kind.KEYWORD
          ? new Expr.Binary(Operator.JOIN, argument, new Expr.Text(""))
          : new Expr.Binary(Operator.ADD, argument, new Expr.Num(0));
    }
    return mended(argument, single || use == Use.COMPUTES_AS_ARRAY ? use : Use.READS_ALL);
  }
}
