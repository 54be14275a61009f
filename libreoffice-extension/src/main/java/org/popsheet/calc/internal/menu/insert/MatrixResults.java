package org.popsheet.calc.internal.menu.insert;

import static org.popsheet.calc.internal.menu.insert.InsertCommand.TEXTS;
import static org.popsheet.calc.internal.menu.insert.ResultBlock.absolute;
import static org.popsheet.calc.internal.menu.insert.ResultBlock.functionCall;

import com.sun.star.table.CellHoriJustify;
import java.util.ArrayList;
import java.util.List;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.ranges.MatrixCells;
import org.popsheet.internal.support.text.Message;

/** A projection matrix's λ, stable stages, reproductive values, sensitivities and elasticities. */
final class MatrixResults implements ResultTable {
  @Override
  public Message title() {
    return TEXTS.get("matrix");
  }

  @Override
  public void layOut(SelectedData data, ResultBlock block) {
    CellRange range =
        data.block().orElseThrow(() -> new CannotInsertException(TEXTS.get("needsBlock")));
    Value.Grid values = ResultTable.values(range);
    ResultTable.tryOut("MATRIXLAMBDA", values);
    List<String> stages = stageNames(range, MatrixCells.of(values));
    int count = stages.size();
    String matrix = absolute(range);
    for (String function : List.of("MATRIXLAMBDA", "DAMPINGRATIO")) {
      block.result(TEXTS.get(function), functionCall(function, matrix));
    }

    int gap = block.nextRow();
    section(block, TEXTS.get("stage"), stages);
    block.heading(gap + 1, 1, TEXTS.get("STABLESTAGE"));
    block.heading(gap + 1, 2, TEXTS.get("STAGEVALUE"));
    String stable = functionCall("STABLESTAGE", matrix);
    block.formula(
        gap,
        0,
        block.sizeWarning(stable, block.rounded(block.arrayFormula(gap + 2, 1, count, 1, stable))));
    block.rounded(block.arrayFormula(gap + 2, 2, count, 1, functionCall("STAGEVALUE", matrix)));

    for (String function : List.of("SENSITIVITY", "ELASTICITY")) {
      int top = section(block, TEXTS.get(function), stages);
      for (int i = 0; i < count; i++) {
        block.markHeading(block.formula(top, i + 1, stages.get(i)));
      }
      block.rounded(block.arrayFormula(top + 1, 1, count, count, functionCall(function, matrix)));
    }
  }

  /** Leaves a row empty, writes a heading over the stages' names, and gives the heading's row. */
  private static int section(ResultBlock block, Message heading, List<String> stages) {
    int top = block.nextRow() + 1;
    block.heading(top, 0, heading);
    for (String stage : stages) {
      block.align(block.formula(block.nextRow(), 0, stage), CellHoriJustify.LEFT);
    }
    return top;
  }

  /** Formulas for the matrix's own labels, or else for 1, 2, 3. */
  private static List<String> stageNames(CellRange range, MatrixCells cells) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < cells.stages(); i++) {
      if (cells.left() > 0) {
        names.add(absolute(range.at(cells.top() + i, 0)));
      } else {
        names.add(cells.top() > 0 ? absolute(range.at(0, i)) : String.valueOf(i + 1));
      }
    }
    return names;
  }
}
