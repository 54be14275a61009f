package org.popsheet.calc.internal.cells;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.property;
import static org.popsheet.calc.internal.Uno.run;

import com.sun.star.container.XNamed;
import com.sun.star.frame.XLoadable;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XDatabaseRange;
import com.sun.star.sheet.XDatabaseRanges;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XCloseable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.calc.internal.CalcErrorCodes;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.ErrorCode;

/**
 * An unseen document that holds the values of the cells that a formula reads. The formula can be
 * tried there, so the user's own document is never written to, and may be protected or read-only.
 */
record ScratchDocument(XSpreadsheetDocument document) implements AutoCloseable {
  private static final List<String> SETTINGS =
      List.of("IgnoreCase", "MatchWholeCell", "RegularExpressions", "Wildcards", "NullDate");

  ScratchDocument(XComponentContext context) {
    this(Uno.service(XSpreadsheetDocument.class, context, "sheet.SpreadsheetDocument"));
    run(as(XLoadable.class, document)::initNew);
  }

  void copyInputs(ParsedFormula formula, DocumentNames names, Opcodes opcodes) {
    XSpreadsheetDocument original = formula.cell().document();
    copyStructure(original, document);
    boolean everyCell = formula.isIndirect(opcodes);
    if (everyCell) {
      names.copyTo(document);
    }
    for (CellRange source : everyCell ? CellRange.sheetsOf(original) : formula.references()) {
      source
          .blocksHolding(CellRange.CONTENT)
          .forEach(block -> copyValues(block, block.in(document)));
    }
  }

  private static void copyStructure(XSpreadsheetDocument from, XSpreadsheetDocument to) {
    SETTINGS.forEach(setting -> Uno.setProperty(to, setting, property(from, setting)));
    String[] sheets = from.getSheets().getElementNames();
    as(XNamed.class, CellRange.sheet(to, 0)).setName(sheets[0]);
    for (int i = 1; i < sheets.length; i++) {
      to.getSheets().insertNewByName(sheets[i], (short) i);
    }
    XDatabaseRanges tables = as(XDatabaseRanges.class, property(from, "DatabaseRanges"));
    for (String name : tables.getElementNames()) {
      XDatabaseRange table = as(XDatabaseRange.class, call(() -> tables.getByName(name)));
      as(XDatabaseRanges.class, property(to, "DatabaseRanges"))
          .addNewByName(name, table.getDataArea());
    }
  }

  /**
   * Empty text and errors go in as formulas. In bulk the first would become an empty cell, and the
   * second crashes Calc 7.4 when it lands in a column that has never been used.
   */
  private static void copyValues(CellRange from, CellRange to) {
    Object[][] values = as(XCellRangeData.class, from.range()).getDataArray();
    Map<CellRange, String> formulas = new LinkedHashMap<>();
    for (int row = 0; row < from.rows(); row++) {
      for (int column = 0; column < from.columns(); column++) {
        Object value = values[row][column];
        if ("".equals(value)) {
          formulas.put(to.at(row, column), "=\"\"");
        } else if (!(value instanceof Double || value instanceof String)) {
          int error = from.at(row, column).cell().getError();
          String code =
              CalcErrorCodes.code(error).map(ErrorCode::toString).orElse("#ERR" + error + "!");
          formulas.put(to.at(row, column), "=" + code);
          values[row][column] = "";
        }
      }
    }
    as(XCellRangeData.class, to.range()).setDataArray(values);
    formulas.forEach((target, formula) -> target.cell().setFormula(formula));
  }

  @Override
  public void close() {
    run(() -> as(XCloseable.class, document).close(true));
  }
}
