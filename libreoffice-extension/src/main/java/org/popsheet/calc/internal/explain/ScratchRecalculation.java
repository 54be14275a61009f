package org.popsheet.calc.internal.explain;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.property;
import static org.popsheet.calc.internal.Uno.run;

import com.sun.star.container.XNamed;
import com.sun.star.frame.XLoadable;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XArrayFormulaTokens;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XDatabaseRange;
import com.sun.star.sheet.XDatabaseRanges;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XCloseable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.popsheet.calc.internal.CalcErrorCodes;
import org.popsheet.calc.internal.CallRecorder;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.ErrorCode;

/**
 * A formula computed again by Calc, to see what it passes to our functions. That happens in a
 * scratch document which holds the values of the cells that the formula reads, so the user's own is
 * never written to, and may be protected or read-only.
 *
 * @param calls the calls that were made, inner ones first
 * @param otherResult what the formula came to, if that is not what the user's cell holds
 */
record ScratchRecalculation(List<CallRecorder.RecordedCall> calls, Optional<String> otherResult) {
  private static final int CONTENT_FLAGS =
      CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA;
  private static final List<String> SETTINGS =
      List.of("IgnoreCase", "MatchWholeCell", "RegularExpressions", "Wildcards", "NullDate");

  /** A file keeps only 15 digits of a cached value. */
  private static final double RELATIVE_TOLERANCE = 1e-12;

  static final ScratchRecalculation NONE = new ScratchRecalculation(List.of(), Optional.empty());

  static ScratchRecalculation of(
      XComponentContext context, ParsedFormula formula, DocumentNames names, boolean everyCell) {
    XSpreadsheetDocument original = formula.cell().document();
    XSpreadsheetDocument scratch =
        Uno.service(XSpreadsheetDocument.class, context, "sheet.SpreadsheetDocument");
    try {
      run(as(XLoadable.class, scratch)::initNew);
      copyStructure(original, scratch);
      if (everyCell) {
        names.copyTo(scratch);
      }
      for (CellRange source : everyCell ? sheetsOf(original) : formula.references()) {
        source.blocksHolding(CONTENT_FLAGS).forEach(block -> copyValues(block, block.in(scratch)));
      }
      CellRange copy = formula.cell().in(scratch);
      List<CallRecorder.RecordedCall> calls = CallRecorder.of(() -> compute(formula, scratch));
      return new ScratchRecalculation(
          calls.stream().distinct().toList(),
          agree(formula.cell().cell(), copy.cell())
              ? Optional.empty()
              : Optional.of(copy.displayedText()));
    } finally {
      run(() -> as(XCloseable.class, scratch).close(true));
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

  private static List<CellRange> sheetsOf(XSpreadsheetDocument document) {
    return IntStream.range(0, document.getSheets().getElementNames().length)
        .mapToObj(index -> CellRange.of(document, CellRange.sheet(document, index)))
        .toList();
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

  private static void compute(ParsedFormula formula, XSpreadsheetDocument scratch) {
    String text = formula.extent().cell().getFormula();
    XCellRange cells = formula.extent().in(scratch).range();
    XCell first = formula.extent().in(scratch).cell();
    as(XSheetOperation.class, cells).clearContents(CONTENT_FLAGS);
    if (formula.usesDatabaseRange() && formula.isArray()) {
      String withoutBraces = text.substring(1, text.length() - 1);
      as(XArrayFormulaRange.class, cells).setArrayFormula(withoutBraces);
    } else if (formula.usesDatabaseRange()) {
      first.setFormula(text);
    } else if (formula.isArray()) {
      as(XArrayFormulaTokens.class, cells).setArrayTokens(formula.tokens());
    } else {
      as(XFormulaTokens.class, first).setTokens(formula.tokens());
    }
    formula.cell().in(scratch).cell().getError(); // Calc computes only when it is asked.
  }

  private static boolean agree(XCell a, XCell b) {
    return a.getError() == b.getError()
        && (a.getError() != 0
            || Math.abs(a.getValue() - b.getValue())
                <= RELATIVE_TOLERANCE * Math.abs(a.getValue()));
  }
}
