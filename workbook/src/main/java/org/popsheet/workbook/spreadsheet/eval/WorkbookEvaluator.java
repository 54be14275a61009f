package org.popsheet.workbook.spreadsheet.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Computes a workbook's cells, each once and when it is needed, and stores the values in them.
 * After a cell is changed, forget the workbook's values and make a new evaluator.
 *
 * <p>Call {@link #computeAll} before saving, and then {@link #problems} for the cells that could
 * not be computed, and {@link #notes} for those in doubt. To read a few results, {@code value}
 * computes only what they depend on.
 */
public final class WorkbookEvaluator {
  /** Each round follows one more link in a chain of stale saved values, and chains are short. */
  private static final int MAX_ROUNDS_OF_SAVED_VALUES = 5;

  static final Texts TEXTS = Texts.of(WorkbookEvaluator.class, "eval");

  private final Workbook book;
  private final long seed;
  private final Random random;
  private final Spills spills;
  private CellComputer cells;
  private SumFunctions sums = new SumFunctions(this);
  private @Nullable SavedValues saved;
  private @Nullable DateSystem dates;
  private boolean savedValuesChecked;
  private long stepsLeft = Long.MAX_VALUE;

  /** Makes an evaluator whose RAND and RANDBETWEEN follow from {@code seed} on any machine. */
  public WorkbookEvaluator(Workbook book, long seed) {
    this.book = book;
    this.seed = seed;
    this.random = new Random(seed);
    this.spills = new Spills(book);
    this.cells = new CellComputer(this, spills, null);
  }

  /** This evaluator, giving up after so many steps: for a workbook that cannot be trusted. */
  public WorkbookEvaluator limitedTo(long steps) {
    stepsLeft = steps;
    return this;
  }

  /**
   * This evaluator, whose {@link #computeAll} keeps a cell's saved value where it cannot compute
   * the cell, or doubts its own result, and nothing that the cell reads has changed.
   *
   * @param original reads the workbook as it was saved; called only if there is such a cell
   */
  public WorkbookEvaluator keepingValuesOf(Supplier<Workbook> original) {
    saved = new SavedValues(book, original);
    cells = new CellComputer(this, spills, saved);
    return this;
  }

  void spend(long steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw new UncomputableException(ErrorCode.NUM, TEXTS.get("tooMuch"));
    }
  }

  public Workbook book() {
    return book;
  }

  /** Computes every formula. One that cannot be computed is left with no value. */
  public void computeAll() {
    computeEachCell();
    for (int round = 1;
        saved != null
            && !savedValuesChecked
            && saved.rejectStale(round >= MAX_ROUNDS_OF_SAVED_VALUES);
        round++) {
      startAgain();
      spills.unsettle();
      computeEachCell();
    }
    savedValuesChecked = true;
    if (cells.findings().hasDoubts()) {
      book.recalculateOnOpening();
    }
  }

  private void startAgain() {
    book.forgetValues();
    random.setSeed(seed);
    sums = new SumFunctions(this);
    cells = new CellComputer(this, spills, saved);
  }

  private void settleSpills() {
    if (!spills.areSettled()) {
      spills.settle(
          at -> cells.ensureComputed(at.sheet(), at.row(), at.column(), at.in(book)),
          this::startAgain);
    }
  }

  private void computeEachCell() {
    settleSpills();
    for (int i = 0; i < book.sheets().size(); i++) {
      int sheet = i;
      book.sheets()
          .get(i)
          .forEach((row, column, cell) -> cells.ensureComputed(sheet, row, column, cell));
    }
  }

  /** The cells that could not be computed, and why; not those that merely read them. */
  public List<Message> problems() {
    return cells.findings().problems();
  }

  /**
   * The values that may not be a spreadsheet's, and those kept as they were saved: one note for
   * each function, at the first cell that calls it.
   */
  public List<Message> notes() {
    return cells.findings().notes();
  }

  /** A cell's value, with the reason if it is an error or cannot be computed. */
  public Value value(String sheet, int row, int column) {
    return value(Ref.to(sheet, Area.cell(row, column)), book.sheet(sheet), row, column, false);
  }

  /** What a formula would give in a cell, with the reason if it fails. */
  public Value value(Expr tree, Sheet sheet, int row, int column, boolean array) {
    try {
      noteFailure(null);
      return ValueConverter.toEngine(evaluate(tree, sheet, row, column, array), this::explain);
    } catch (UncomputableException trouble) {
      return trouble.asFailure();
    }
  }

  /**
   * What a formula gives in a cell: a single value or an {@link AreaEval}.
   *
   * @throws UncomputableException if it cannot be computed
   */
  public ValueEval evaluate(Expr tree, Sheet sheet, int row, int column, boolean array) {
    settleSpills();
    EvaluationContext context =
        new EvaluationContext(this, book.indexOf(sheet.name()), row, column, array, Map.of());
    return cells.evaluateAlone(tree, context);
  }

  /** The cells that a result of {@link #evaluate} refers to, if it is a reference. */
  public Optional<SheetArea> block(ValueEval result) {
    return result instanceof RangeValue range
        ? Optional.of(
            new SheetArea(book.sheets().get(range.getFirstSheetIndex()).name(), range.area()))
        : Optional.empty();
  }

  ValueEval read(int sheet, int row, int column) {
    spend(1);
    return cells.read(sheet, row, column);
  }

  /** Records a doubt about the formula under way. */
  void doubt(Doubt doubt) {
    cells.doubt(doubt);
  }

  /** Grows with each doubt, so that a caller can tell whether a step raised any. */
  long doubtsRaised() {
    return cells.doubtsRaised();
  }

  void noteFailure(Value.@Nullable Failure failure) {
    cells.noteFailure(failure);
  }

  /** An error with the engine's reason, if that is where it came from. */
  Value.Failure explain(ErrorEval error) {
    return cells.explain(error);
  }

  DateSystem dates() {
    if (dates == null) {
      dates = new DateSystem(book.datesFrom1904());
    }
    return dates;
  }

  Random random() {
    return random;
  }

  SumFunctions sums() {
    return sums;
  }

  /** The first row below the cells of every sheet. */
  public int firstUnusedRow() {
    int height = book.sheets().stream().mapToInt(Sheet::height).max().orElse(0);
    return Math.min(height, Area.ROWS - 1);
  }
}
