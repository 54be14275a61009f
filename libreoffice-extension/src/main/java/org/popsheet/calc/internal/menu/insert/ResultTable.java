package org.popsheet.calc.internal.menu.insert;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.sheet.XCellRangeData;
import org.jspecify.annotations.Nullable;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Message;

/** One of the tables that can be inserted. */
interface ResultTable {
  Message title();

  /**
   * Lays the table out under its title.
   *
   * @throws CannotInsertException if the data do not suit it
   */
  void layOut(SelectedData data, ResultBlock block);

  /** A range as a function would receive it. */
  static Value.Grid values(CellRange range) {
    Object[][] rows = as(XCellRangeData.class, range.range()).getDataArray();
    return Value.Grid.of(
        range.rows(),
        range.columns(),
        (row, column) -> {
          Object cell = rows[row][column];
          if (cell instanceof Double number) {
            return new Value.Num(number);
          } else if (cell instanceof String text) {
            return text.isEmpty() ? Value.EMPTY : new Value.Text(text);
          }
          throw new CannotInsertException(
              InsertCommand.TEXTS.get("hasError", range.at(row, column).address()));
        });
  }

  /** What a function gives for the data. Its reason for giving nothing is the table's too. */
  static Value.Grid tryOut(String function, @Nullable Object... arguments) {
    Value result = FunctionRegistry.find(function).orElseThrow().call(Arguments.of(arguments));
    if (result instanceof Value.Failure failure) {
      throw new CannotInsertException(language -> failure.reason(language.locale()));
    }
    return CellValues.grid(result);
  }
}
