package org.popsheet.calc.internal.menu.insert;

import static org.popsheet.calc.internal.menu.insert.InsertCommand.TEXTS;
import static org.popsheet.calc.internal.menu.insert.ResultBlock.absolute;
import static org.popsheet.calc.internal.menu.insert.ResultBlock.functionCall;

import com.sun.star.sheet.CellFlags;
import java.util.List;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;

/** A growth curve's parameters, their standard errors, and how well it fits. */
record FitTable(String function, List<String> parameters) implements ResultTable {
  private static final List<String> STATISTICS = List.of("R2", "RSS", "AICc");

  @Override
  public Message title() {
    return TEXTS.get(function);
  }

  @Override
  public void layOut(SelectedData data, ResultBlock block) {
    List<CellRange> pair =
        data.pair().orElseThrow(() -> new CannotInsertException(TEXTS.get("needsPair")));
    CellRange times = pair.get(0);
    Value.Grid timeValues = ResultTable.values(times);
    ResultTable.tryOut(function, timeValues, ResultTable.values(pair.get(1)), "r");
    String series = absolute(times) + ";" + absolute(pair.get(1));

    block.heading(0, 1, TEXTS.get("estimate"));
    block.heading(0, 2, TEXTS.get("standardError"));
    // N0 is taken at the first time, since with calendar years the size in year 0 means nothing.
    CellRange start = block.exactResult(TEXTS.get("t0"), "MIN(" + absolute(times) + ")");
    times.blocksHolding(CellFlags.DATETIME).stream()
        .findFirst()
        .ifPresent(date -> block.copyFormat(date, start));
    for (String parameter : parameters) {
      int row = block.nextRow();
      block.result(
          TEXTS.get(parameter),
          functionCall(function, series, '"' + parameter + '"', absolute(start)));
      block.ifDefined(
          row, 2, functionCall(function, series, "\"se" + parameter + '"', absolute(start)));
    }
    for (String statistic : STATISTICS) {
      int row = block.nextRow();
      block.label(row, 0, TEXTS.get(statistic));
      block.ifDefined(row, 1, functionCall(function, series, '"' + statistic + '"'));
    }
    block.exactResult(TEXTS.get("n"), functionCall(function, series, "\"n\""));
  }
}
