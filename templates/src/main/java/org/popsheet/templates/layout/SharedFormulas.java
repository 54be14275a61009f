package org.popsheet.templates.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * Stores a formula that is filled down a column only once, as Excel does. A sheet of many steps is
 * then small, and quick to read.
 */
final class SharedFormulas {
  /** A string, to be passed over, or the column and the row of a reference whose row moves. */
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|(?<![\\w.])([A-Z]{1,3})(\\d+)(?![\\w(])");

  private record Run(XSSFCell first, String pattern, int lastRow) {}

  private SharedFormulas() {}

  /** No formula of the sheet may be read or changed afterwards. */
  static void share(XSSFSheet sheet) {
    Map<Integer, Run> runs = new HashMap<>();
    int groups = 0;
    for (Row row : sheet) {
      for (Cell each : row) {
        XSSFCell cell = (XSSFCell) each;
        CTCellFormula formula = cell.getCTCell().getF();
        if (formula == null || formula.getT() != STCellFormulaType.NORMAL) {
          continue;
        }
        int column = cell.getColumnIndex();
        int at = row.getRowNum();
        String pattern = relativeTo(at, formula.getStringValue());
        Run run = runs.get(column);
        if (run == null || run.lastRow() != at - 1 || !run.pattern().equals(pattern)) {
          runs.put(column, new Run(cell, pattern, at));
          continue;
        }
        CTCellFormula first = run.first().getCTCell().getF();
        if (!first.isSetSi()) {
          first.setT(STCellFormulaType.SHARED);
          first.setSi(groups++);
        }
        first.setRef(
            new CellRangeAddress(run.first().getRowIndex(), at, column, column).formatAsString());
        formula.setStringValue("");
        formula.setT(STCellFormulaType.SHARED);
        formula.setSi(first.getSi());
        runs.put(column, new Run(run.first(), pattern, at));
      }
    }
  }

  /** The same text for a formula and for each copy of it in another row. */
  private static String relativeTo(int row, String formula) {
    return TOKEN
        .matcher(formula)
        .replaceAll(
            token ->
                token.group(1) == null
                    ? Matcher.quoteReplacement(token.group())
                    : token.group(1) + "[" + (Integer.parseInt(token.group(2)) - row) + "]");
  }
}
