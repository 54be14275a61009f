package org.popsheet.calc.internal.arrays;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.arrays.MisleadingFormula.TEXTS;

import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XArrayFormulaTokens;
import com.sun.star.sheet.XFormulaTokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.arrays.MisleadingFormula.Kind;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.DocumentNames;
import org.popsheet.calc.internal.cells.FormulaCell;
import org.popsheet.calc.internal.cells.ParsedFormula;
import org.popsheet.calc.internal.cells.References;
import org.popsheet.calc.internal.cells.ScratchRecalculation;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.internal.support.text.Message;

/** Rewrites misleading formulas, as one step of Undo. It overwrites nothing but those formulas. */
public final class FormulaRepair {
  private final CalcWindow window;
  private final Opcodes opcodes;
  private final DocumentNames names;
  private final List<Message> failures = new ArrayList<>();

  /** The filled columns that have had a repair. Their other cells must not each grow a table. */
  private final Set<String> repaired = new HashSet<>();

  private FormulaRepair(CalcWindow window) {
    this.window = window;
    opcodes = new Opcodes(window.document());
    names = new DocumentNames(window.document(), opcodes);
  }

  /** Repairs every misleading formula of a document, and says why any had to be left. */
  public static void repairAll(CalcWindow window) {
    FormulaRepair repair = new FormulaRepair(window);
    List<MisleadingFormula> found =
        new FormulaAudit(repair.names, repair.opcodes)
            .misleading(FormulaCell.callingPopSheet(window.document(), repair.names));
    Uno.asOneUndo(
        window.document(),
        TEXTS.get("undo").in(window.language()),
        () ->
            found.stream()
                .sorted(Comparator.comparing(one -> one.kind() != Kind.NEEDS_OWN_CELL))
                .forEach(repair::repair));
    if (!repair.failures.isEmpty()) {
      window.showText(
          TEXTS.get("left.title"),
          language ->
              repair.failures.stream()
                  .map(failure -> failure.in(language))
                  .distinct()
                  .collect(Collectors.joining("\n\n")));
    }
  }

  private void repair(MisleadingFormula found) {
    CellRange cell = found.cell();
    if (cell.isLocked()) {
      failures.add(TEXTS.get("left.locked", cell.sheetName()));
    } else if (found.kind() == Kind.NEEDS_OWN_CELL) {
      useOwnCells(found);
      repaired.add(found.formula().fillKey());
    } else if (cell.array().isEmpty()) { // Or else the table of a cell above has covered it.
      makeArray(found);
    }
  }

  private void useOwnCells(MisleadingFormula found) {
    XFormulaTokens formula = as(XFormulaTokens.class, found.cell().cell());
    FormulaToken[] tokens = formula.getTokens();
    found
        .ownCells()
        .forEach(
            (index, own) ->
                tokens[index] =
                    new FormulaToken(opcodes.constant(), References.relative(found.cell(), own)));
    formula.setTokens(tokens);
  }

  private void makeArray(MisleadingFormula found) {
    CellRange cell = found.cell();
    String name = cell.sheetName() + "." + cell.address();
    if (found.kind() == Kind.FIRST_OF_SEVERAL && repaired.contains(found.formula().fillKey())) {
      failures.add(TEXTS.get("left.surplus", name));
      return;
    }
    XFormulaTokens plain = as(XFormulaTokens.class, cell.cell());
    FormulaToken[] original = plain.getTokens();
    if (!found.ownCells().isEmpty()) {
      useOwnCells(found);
    }
    ParsedFormula formula = new ParsedFormula(cell, names);
    boolean measurable = !formula.reachesOutside(opcodes) && !formula.usesDatabaseRange();
    CellRange extent =
        measurable
            ? ScratchRecalculation.extentAsArray(window.context(), formula, names, opcodes)
            : cell;
    if (extent.isSingle() && (found.kind() == Kind.FIRST_OF_SEVERAL || !measurable)) {
      failures.add(TEXTS.get("left.size", name));
    } else if (!hasRoom(extent, found.formula())) {
      failures.add(TEXTS.get("left.room", name, extent.address()));
    } else {
      as(XArrayFormulaTokens.class, extent.range()).setArrayTokens(plain.getTokens());
      repaired.add(found.formula().fillKey());
      return;
    }
    if (!found.ownCells().isEmpty()) {
      plain.setTokens(original);
    }
  }

  /** Whether the other cells are empty, or hold copies of the same formula. */
  private static boolean hasRoom(CellRange extent, FormulaCell formula) {
    return extent.exists()
        && FormulaCell.in(extent.blocksHolding(CellRange.CONTENT).stream())
            .allMatch(
                other ->
                    other.cell().equals(formula.cell()) || other.text().equals(formula.text()));
  }
}
