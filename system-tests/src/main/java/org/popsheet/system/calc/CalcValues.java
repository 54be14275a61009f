package org.popsheet.system.calc;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.CellContentType;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import java.util.Map;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;

/** Moves values between Calc's cells and the engine's types. */
final class CalcValues {
  /** Of Calc's own errors, those about arguments count as #VALUE!, and the rest as #N/A. */
  private static final Map<Integer, ErrorCode> ERRORS =
      Map.of(
          502, ErrorCode.VALUE,
          503, ErrorCode.NUM,
          504, ErrorCode.VALUE,
          511, ErrorCode.VALUE,
          519, ErrorCode.VALUE,
          521, ErrorCode.NULL,
          524, ErrorCode.REF,
          525, ErrorCode.NAME,
          532, ErrorCode.DIV0);

  private CalcValues() {}

  static Value.Grid read(XCellRange range) {
    Object[][] data = as(XCellRangeData.class, range).getDataArray();
    return Value.Grid.of(
        data.length,
        data[0].length,
        (row, column) -> {
          if (data[row][column] instanceof Double number) {
            return new Value.Num(number);
          } else if (data[row][column] instanceof String text && !text.isEmpty()) {
            return new Value.Text(text);
          }
          return blankOrError(call(() -> range.getCellByPosition(column, row)));
        });
  }

  private static Value blankOrError(XCell cell) {
    int error = cell.getError();
    if (error != 0) {
      return new Value.Failure(ERRORS.getOrDefault(error, ErrorCode.NA), locale -> "Err:" + error);
    }
    return cell.getType() == CellContentType.EMPTY ? Value.EMPTY : new Value.Text("");
  }

  /** Writes a grid of the range's size. Text stays text, and empty text empties the cell. */
  static void write(XCellRange range, Value.Grid grid) {
    Object[][] data = new Object[grid.rows()][grid.columns()];
    for (int row = 0; row < grid.rows(); row++) {
      for (int column = 0; column < grid.columns(); column++) {
        Value value = grid.get(row, column);
        if (value instanceof Value.Failure) {
          throw new IllegalArgumentException("Enter " + value + " as a formula");
        }
        data[row][column] =
            value instanceof Value.Num number
                ? (Object) number.value()
                : value instanceof Value.Text text ? text.value() : "";
      }
    }
    as(XCellRangeData.class, range).setDataArray(data);
  }
}
