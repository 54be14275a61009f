package org.popsheet.calc.internal.menu.check;

import static org.popsheet.calc.internal.menu.check.CheckCommand.TEXTS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.popsheet.calc.internal.CalcErrorCodes;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.arrays.FormulaAudit;
import org.popsheet.calc.internal.arrays.MisleadingFormula;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.DocumentNames;
import org.popsheet.calc.internal.cells.FormulaCell;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.explain.Explanation;
import org.popsheet.calc.internal.explain.TypingSlips;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.internal.support.text.Message;

/** The PopSheet calls of a document that mislead or fail. A filled column is one finding. */
final class CallFindings {
  private final CalcWindow window;
  private final List<FormulaCell> formulas;
  private final List<MisleadingFormula> misleading;

  CallFindings(CalcWindow window) {
    this.window = window;
    Opcodes opcodes = new Opcodes(window.document());
    DocumentNames names = new DocumentNames(window.document(), opcodes);
    formulas = FormulaCell.callingPopSheet(window.document(), names);
    misleading = new FormulaAudit(names, opcodes).misleading(formulas);
  }

  int cellsChecked() {
    return formulas.size();
  }

  boolean canRepair() {
    return !misleading.isEmpty();
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    for (List<MisleadingFormula> run :
        runs(misleading, MisleadingFormula::formula, MisleadingFormula::kind)) {
      MisleadingFormula first = run.get(0);
      CellRange cells = first.cell().resized(run.size(), 1);
      // The last, since the first row of a filled column is right by luck.
      findings.add(finding(first.summary(name(cells)), cells, run.get(run.size() - 1).cell()));
    }
    for (List<FormulaCell> run :
        runs(failing(), formula -> formula, formula -> formula.cell().cell().getError())) {
      CellRange first = run.get(0).cell();
      CellRange cells = first.resized(run.size(), 1);
      Object typed = Uno.property(first.array().orElse(first).cell(), "FormulaLocal");
      findings.add(
          finding(TEXTS.get("fails", name(cells), first.displayedText(), typed), cells, first));
    }
    return findings;
  }

  /** Not #N/A, which none of our functions gives, and which worksheets use for a chart's gaps. */
  private List<FormulaCell> failing() {
    Set<FormulaCell> ours = new HashSet<>(formulas);
    Set<FormulaCell> listed =
        misleading.stream().map(MisleadingFormula::formula).collect(Collectors.toSet());
    return FormulaCell.in(
            CellRange.sheetsOf(window.document()).stream()
                .flatMap(sheet -> sheet.errors().stream()))
        .filter(
            formula -> ours.contains(formula) || !TypingSlips.misnamed(formula.text()).isEmpty())
        .filter(formula -> !listed.contains(formula))
        .filter(formula -> formula.cell().cell().getError() != CalcErrorCodes.number(ErrorCode.NA))
        .sorted(Comparator.comparing(FormulaCell::cell, CellRange.BY_COLUMNS))
        .toList();
  }

  private Finding finding(Message line, CellRange cells, CellRange explained) {
    return new Finding(
        line,
        () -> Explanation.of(window.context(), window.document(), explained.range()),
        () -> Optional.of(cells));
  }

  private static String name(CellRange cells) {
    return cells.sheetName() + "." + cells.address();
  }

  /** Groups cells that stand one under another, with the same formula and the same problem. */
  private static <T> List<List<T>> runs(
      List<T> items, Function<T, FormulaCell> formula, Function<T, Object> problem) {
    List<List<T>> runs = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      T item = items.get(i);
      if (i == 0
          || !continues(formula.apply(items.get(i - 1)), formula.apply(item))
          || !problem.apply(items.get(i - 1)).equals(problem.apply(item))) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(item);
    }
    return runs;
  }

  private static boolean continues(FormulaCell above, FormulaCell below) {
    return above.cell().at(1, 0).equals(below.cell())
        && (above.text().equals(below.text()) || above.fillKey().equals(below.fillKey()));
  }
}
