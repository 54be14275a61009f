package org.popsheet.calc.internal.cells;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XArrayFormulaTokens;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.popsheet.calc.internal.CallRecorder;
import org.popsheet.calc.internal.Opcodes;

/**
 * A formula computed again by Calc in a {@link ScratchDocument}, to see what it passes to our
 * functions.
 *
 * @param calls the calls that were made, inner ones first
 * @param otherResult what the formula came to, if that is not what the user's cell holds
 */
public record ScratchRecalculation(
    List<CallRecorder.RecordedCall> calls, Optional<String> otherResult) {

  /** A file keeps only 15 digits of a cached value. */
  private static final double RELATIVE_TOLERANCE = 1e-12;

  public static final ScratchRecalculation NONE =
      new ScratchRecalculation(List.of(), Optional.empty());

  public static ScratchRecalculation of(
      XComponentContext context, ParsedFormula formula, DocumentNames names, Opcodes opcodes) {
    try (ScratchDocument scratch = new ScratchDocument(context)) {
      scratch.copyInputs(formula, names, opcodes);
      CellRange copy = formula.cell().in(scratch.document());
      List<CallRecorder.RecordedCall> calls =
          CallRecorder.of(() -> compute(formula, scratch.document()));
      return new ScratchRecalculation(
          calls.stream().distinct().toList(),
          agree(formula.cell().cell(), copy.cell())
              ? Optional.empty()
              : Optional.of(copy.displayedText()));
    }
  }

  /** The cells that a plain formula would fill as an array formula: one, if it gives an error. */
  public static CellRange extentAsArray(
      XComponentContext context, ParsedFormula formula, DocumentNames names, Opcodes opcodes) {
    try (ScratchDocument scratch = new ScratchDocument(context)) {
      scratch.copyInputs(formula, names, opcodes);
      CellRange copy = formula.cell().in(scratch.document());
      return formula
          .cell()
          .resized(
              measure("ROWS", formula, copy, opcodes), measure("COLUMNS", formula, copy, opcodes));
    }
  }

  private static int measure(
      String function, ParsedFormula formula, CellRange copy, Opcodes opcodes) {
    List<FormulaToken> tokens = new ArrayList<>();
    opcodes
        .of(function, "(", ")")
        .forEach(opcode -> tokens.add(new FormulaToken(opcode, Any.VOID)));
    tokens.addAll(2, List.of(formula.tokens()));
    as(XArrayFormulaTokens.class, copy.range()).setArrayTokens(tokens.toArray(FormulaToken[]::new));
    return Math.max(1, (int) copy.cell().getValue());
  }

  private static void compute(ParsedFormula formula, XSpreadsheetDocument scratch) {
    String text = formula.extent().cell().getFormula();
    XCellRange cells = formula.extent().in(scratch).range();
    XCell first = formula.extent().in(scratch).cell();
    as(XSheetOperation.class, cells).clearContents(CellRange.CONTENT);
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
