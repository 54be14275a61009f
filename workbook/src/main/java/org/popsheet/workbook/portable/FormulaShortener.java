package org.popsheet.workbook.portable;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.eval.UncomputableException;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Keeps the visible formulas of a template with {@link CheckedInputs} short enough to read, by
 * moving parts of them to the {@link StepSheet}. Guards go first, then parts that are the same in
 * every row, and only then parts that need a step for each row. As little as possible is moved.
 */
final class FormulaShortener {
  /** About one line of the formula bar. */
  private static final int MAX_CHARACTERS = 100;

  /** The start of the names of a template's questions. */
  private static final String QUESTION_PREFIX = "ask_";

  private final FormulaRun run;
  private final FormulaParts parts;
  private final StepSheet steps;

  private FormulaShortener(FormulaRun run, StepSheet steps) {
    this.run = run;
    this.parts = new FormulaParts(run);
    this.steps = steps;
  }

  /** Shortens what needs it, except in a student's copy, where a step might be an answer. */
  static void shorten(WorkbookEvaluator evaluator, Language language) {
    Workbook book = evaluator.book();
    if (hasOpenQuestion(book)) {
      return;
    }
    StepSheet steps = new StepSheet(book, language);
    for (Sheet sheet : book.sheets().stream().filter(sheet -> !sheet.isHidden()).toList()) {
      for (FormulaRun run : FormulaRun.on(book, sheet)) {
        if (run.isVisible() && run.length(run.formula().tree()) > MAX_CHARACTERS) {
          new FormulaShortener(run, steps).apply(evaluator);
        }
      }
    }
  }

  private static boolean hasOpenQuestion(Workbook book) {
    return book.names().stream()
        .filter(name -> name.name().toLowerCase(Locale.ROOT).startsWith(QUESTION_PREFIX))
        .flatMap(name -> book.block(name).stream())
        .anyMatch(block -> book.cell(block).formula() == null);
  }

  private void apply(WorkbookEvaluator evaluator) {
    Expr tree = run.formula().tree();
    for (Optional<Expr> part = next(tree); part.isPresent(); part = next(tree)) {
      tree = parts.replaced(tree, part.get(), steps.add(part.get(), run));
    }
    CellFormula.Own shorter = run.formula().with(tree);
    CallContext first = run.context();
    if (IntStream.of(first.row(), run.lastRow()).allMatch(row -> agrees(evaluator, shorter, row))) {
      run.replace(shorter);
    }
  }

  /** A part may rely on a range being cut down to the formula's own row, which a step is not in. */
  private boolean agrees(WorkbookEvaluator evaluator, CellFormula.Own formula, int row) {
    try {
      return RewriteVerifier.givesSameValues(evaluator, formula, run.context().inRow(row));
    } catch (UncomputableException reportedByItsCell) {
      return false;
    }
  }

  /** The part to move next, if the formula is still too long. */
  private Optional<Expr> next(Expr tree) {
    if (fits(tree)) {
      return Optional.empty();
    }
    List<Expr> all = worthMoving(tree).toList();
    List<Expr> fixed = all.stream().filter(part -> !FormulaParts.readsOwnRow(part)).toList();
    Predicate<Expr> suffices = part -> fits(without(tree, part));
    boolean fixedSuffice = fits(withoutAll(tree, fixed));
    List<Expr> preferred = fixedSuffice ? fixed : all;
    return fixed.stream()
        .filter(part -> fixedSuffice && isGuard(part, tree))
        .findFirst()
        .or(() -> preferred.stream().filter(suffices).min(Comparator.comparingInt(run::length)))
        .or(() -> preferred.stream().max(Comparator.comparingInt(run::length)));
  }

  private Stream<Expr> worthMoving(Expr tree) {
    return parts.of(tree).stream()
        .filter(part -> run.length(part) > run.length(steps.sample(part, run)));
  }

  /** Whether a part is the test of an IF that gives an error when the test fails. */
  private static boolean isGuard(Expr part, Expr tree) {
    return tree.anyMatch(
        node ->
            node instanceof Expr.Call call
                && call.name().equals("IF")
                && call.arguments().get(0).equals(part)
                && call.arguments().get(call.arguments().size() - 1) instanceof Expr.ErrorLiteral);
  }

  private Expr withoutAll(Expr tree, List<Expr> moved) {
    return moved.stream().reduce(tree, this::without);
  }

  private Expr without(Expr tree, Expr part) {
    return parts.replaced(tree, part, steps.sample(part, run));
  }

  private boolean fits(Expr tree) {
    return run.length(tree) <= MAX_CHARACTERS;
  }
}
