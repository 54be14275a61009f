package org.popsheet.calc.internal.menu.insert;

import static org.popsheet.calc.internal.menu.insert.InsertCommand.TEXTS;
import static org.popsheet.calc.internal.menu.insert.ResultBlock.absolute;
import static org.popsheet.calc.internal.menu.insert.ResultBlock.functionCall;

import java.util.List;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;

/** R0, the generation time and r, and under them the whole life table. */
final class LifeTableResults implements ResultTable {
  @Override
  public Message title() {
    return TEXTS.get("LIFETABLE");
  }

  @Override
  public void layOut(SelectedData data, ResultBlock block) {
    CellRange range =
        data.block().orElseThrow(() -> new CannotInsertException(TEXTS.get("needsBlock")));
    Value.Grid size = ResultTable.tryOut("LIFETABLE", ResultTable.values(range));
    for (String function : List.of("R0", "GENERATIONTIME", "EULERLOTKA", "RAPPROX")) {
      block.result(TEXTS.get(function), functionCall(function, absolute(range)));
    }
    String whole = functionCall("LIFETABLE", absolute(range));
    int gap = block.nextRow();
    CellRange table = block.arrayFormula(gap + 1, 0, size.rows(), size.columns(), whole);
    block.rounded(table.at(1, 1).resized(size.rows() - 1, size.columns() - 1));
    block.markHeading(table.resized(1, size.columns()));
    block.formula(gap, 0, block.sizeWarning(whole, table));
  }
}
