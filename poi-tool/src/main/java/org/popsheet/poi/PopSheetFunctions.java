package org.popsheet.poi;

import java.util.Arrays;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.RefEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.usermodel.Workbook;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;

/**
 * PopSheet's functions for POI's own formula evaluator.
 *
 * <p>They answer to their short names, such as {@code LOGISTIC}, and to the names under which the
 * Calc add-in stores them, such as {@code ORG.POPSHEET.FUNCTIONS.LOGISTIC}. Use the second in a
 * file that Calc is to open. An ordinary cell shows an array's top left value.
 */
public final class PopSheetFunctions {
  private PopSheetFunctions() {}

  /**
   * Makes the functions known to a workbook. Call it before making an evaluator.
   *
   * @param workbook any of POI's workbooks
   */
  public static void register(Workbook workbook) {
    workbook.addToolPack(
        name -> FunctionRegistry.find(name).map(PopSheetFunctions::adapt).orElse(null));
  }

  private static FreeRefFunction adapt(Declaration function) {
    return (arguments, context) -> {
      ValueEval[] values =
          Arrays.stream(arguments)
              .map(
                  argument -> argument instanceof RefEval cell ? cell.offset(0, 0, 0, 0) : argument)
              .toArray(ValueEval[]::new);
      ValueEval result =
          ValueConverter.toPoi(
              function.call(ValueConverter.toArguments(values, ValueConverter::failure)));
      if (!(result instanceof AreaEval array)) {
        return result;
      }
      // POI picks the element in line with the cell, so the array is laid out from that cell.
      int row = context.getRowIndex();
      int column = context.getColumnIndex();
      return new CacheAreaEval(
          row,
          column,
          row + array.getHeight() - 1,
          column + array.getWidth() - 1,
          ValueConverter.elements(array).toArray(ValueEval[]::new));
    };
  }
}
