package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.spreadsheet.eval.UncomputableException;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Comments;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.ExcelRules;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Rewrites a computed workbook so that it needs no add-in. Its cells keep the engine's values.
 *
 * <p>Each formula becomes the first of these that gives the cell's value: built-in functions, the
 * same as an array formula, or a stored value. A call for which none works is kept, and reported.
 */
public final class PortableConverter {
  /** The cells of a filled column differ only in their values, so the first few stand for all. */
  private static final int VERIFIED_CELLS_PER_FORMULA = 3;

  static final Texts TEXTS = Texts.of(PortableConverter.class, "portable");

  /** A template with a cell of this name explains stored values itself. */
  private static final String OWN_NOTE_NAME = "note_stored";

  private final Workbook book;
  private final WorkbookEvaluator evaluator;
  private final FormulaRewrite.WorkbookState state;
  private final IdentityHashMap<Expr, Integer> tried = new IdentityHashMap<>();
  private final Set<Expr> withoutCalls = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Expr> failedOnce = Collections.newSetFromMap(new IdentityHashMap<>());
  private final CellList stored = new CellList();
  private final List<SheetArea> commented = new ArrayList<>();
  private final List<Message> problems = new ArrayList<>();
  private int unlistedProblems;

  /** The calls that had to stay as they were, and what the user should know of stored values. */
  public record Report(List<Message> problems, List<Message> notes) {}

  private PortableConverter(WorkbookEvaluator evaluator, Language language) {
    this.book = evaluator.book();
    this.evaluator = evaluator;
    HelperSheet helper = new HelperSheet(book, TEXTS.get("heading"), language);
    this.state =
        new FormulaRewrite.WorkbookState(
            evaluator, helper, new CheckedInputs(book), new HashMap<>(), new HashMap<>());
  }

  /** Rewrites the workbook that {@code evaluator} has computed. */
  public static Report rewrite(WorkbookEvaluator evaluator, Language language) {
    PortableConverter portable = new PortableConverter(evaluator, language);
    portable.rewrite(language);
    return new Report(portable.problems, portable.explain(language));
  }

  /** Takes the values off the helper sheet's formulas: a step may be the answer to a question. */
  public static void forgetSteps(Workbook book) {
    book.name(HelperSheet.MARKER_NAME, null)
        .flatMap(book::block)
        .ifPresent(
            marker -> {
              book.sheet(marker.sheet()).forgetValues();
              book.recalculateOnOpening();
            });
  }

  private void rewrite(Language language) {
    List<Sheet> sheets = List.copyOf(book.sheets());
    for (DefinedName name : List.copyOf(book.names())) {
      CallContext context =
          new CallContext(book, FormulaRewriting.home(book, name), 0, 0, true, false);
      FormulaRewrite.Outcome outcome = outsideCells(name.tree(), context, name.name());
      state.names().put(name.name().toLowerCase(Locale.ROOT), outcome);
      book.names().set(book.names().indexOf(name), name.with(outcome.tree()));
    }
    FormulaRewriting.inRules(book, this::rule);
    for (Sheet sheet : sheets) {
      sheet.forEach((row, column, cell) -> cell(sheet, row, column, cell));
    }
    if (state.checkedInputs().isDeclared()) {
      FormulaShortener.shorten(evaluator, language);
    }
    evaluator.computeAll();
    if (unlistedProblems > 0) {
      problems.add(TEXTS.get("moreKept", unlistedProblems));
    }
  }

  private Expr rule(Sheet sheet, int row, int column, Expr tree) {
    CallContext context = new CallContext(book, sheet, row, column, false, false);
    Expr rewritten = outsideCells(tree, context, sheet.address(row, column)).tree();
    return rewritten.equals(tree) ? tree : RuleNames.withinLimits(rewritten, context);
  }

  private void keep(String where, Message reason) {
    if (problems.size() < CellList.MAX_LISTED) {
      problems.add(TEXTS.get("kept", where, reason));
    } else {
      unlistedProblems++;
    }
  }

  private FormulaRewrite.Outcome outsideCells(Expr tree, CallContext context, String where) {
    try {
      FormulaRewrite.Outcome outcome = FormulaRewrite.of(tree, context, state, false);
      if (!outcome.tree().equals(tree) && !ExcelRules.fitsInCell(outcome.tree())) {
        throw new NoPortableFormException(TEXTS.get("differs"));
      }
      if (outcome.stored()) {
        stored.add(where);
      }
      return outcome;
    } catch (NoPortableFormException e) {
      keep(where, e.reason);
    } catch (UncomputableException e) {
      keep(where, e.reason());
    }
    return new FormulaRewrite.Outcome(
        AddInAndValueConverter.qualified(book, tree), false, false, false);
  }

  private void cell(Sheet sheet, int row, int column, Cell cell) {
    if (!(cell.formula() instanceof CellFormula.Own own) || withoutCalls.contains(own.tree())) {
      return;
    }
    CallContext context =
        new CallContext(book, sheet, row, column, own instanceof CellFormula.Array, true);
    CellFormula.Own rewritten;
    try {
      rewritten = rewritten(own, context, cell.value() != null);
    } catch (NoPortableFormException | UncomputableException e) {
      if (cell.value() != null) { // Otherwise it is reported already.
        Message reason =
            e instanceof UncomputableException u
                ? u.reason()
                : ((NoPortableFormException) e).reason;
        keep(sheet.address(row, column), reason);
      }
      rewritten = own.with(AddInAndValueConverter.qualified(book, own.tree()));
    }
    Expr tree = FormulaRewriting.sharing(rewritten.tree(), sheet.get(row - 1, column));
    sheet.set(row, column, cell.withFormula(rewritten.with(tree)));
  }

  /** The first of these that gives the cell's value: live, live as an array formula, stored. */
  @SuppressWarnings("ReferenceEquality")
  private CellFormula.Own rewritten(CellFormula.Own own, CallContext context, boolean computed) {
    for (boolean storeAll : new boolean[] {false, true}) {
      FormulaRewrite.Outcome outcome = FormulaRewrite.of(own.tree(), context, state, storeAll);
      if (outcome.tree() == own.tree() && !outcome.needsArray()) {
        withoutCalls.add(own.tree());
        return own;
      }

      boolean trusted =
          tried.merge(own.tree(), 1, Integer::sum) > VERIFIED_CELLS_PER_FORMULA
              && !failedOnce.contains(own.tree());
      CellFormula.Own array =
          context.array() ? own.with(outcome.tree()) : new CellFormula.Array(outcome.tree(), 1, 1);
      for (CellFormula.Own candidate :
          outcome.needsArray() ? List.of(array) : List.of(own.with(outcome.tree()), array)) {
        if (trusted
            || (ExcelRules.fitsInCell(candidate.tree())
                && (!computed
                    || !outcome.readsArrays()
                    || RewriteVerifier.givesSameValues(evaluator, candidate, context)))) {
          SheetArea cell =
              new SheetArea(context.sheet().name(), Area.cell(context.row(), context.column()));
          if (outcome.stored() && stored.add(cell)) {
            commented.add(cell);
          }
          return candidate;
        }
        failedOnce.add(own.tree());
      }
    }
    throw new NoPortableFormException(TEXTS.get("differs"));
  }

  private List<Message> explain(Language language) {
    boolean hasOwnNote = book.name(OWN_NOTE_NAME, null).isPresent();
    if (!hasOwnNote) {
      commented.forEach(
          cell ->
              Comments.add(
                  book, book.sheet(cell.sheet()), cell.area(), TEXTS.get("comment").in(language)));
    }
    boolean outOfSight =
        !commented.isEmpty()
            && commented.stream().allMatch(cell -> book.sheet(cell.sheet()).isHidden());
    List<Message> notes =
        new ArrayList<>(stored.in(hasOwnNote && outOfSight ? "storedUnseen" : "stored"));
    ExcelRules.inherited(book).stream()
        .limit(CellList.MAX_LISTED)
        .forEach(violation -> notes.add(violation.message()));
    return notes;
  }
}
