package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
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

  /** Each round settles one more link in a chain of dynamic arrays that read each other. */
  private static final int MAX_ROUNDS_OF_SPILLS = 20;

  static final Texts TEXTS = Texts.of(WorkbookEvaluator.class, "eval");

  /** Past this depth a cell waits its turn, so a chain of any length needs only a small stack. */
  private static final int MAX_DEPTH = 150;

  private final Workbook book;
  private final long seed;
  private final Random random;
  private final Deque<CellKey> inProgress = new ArrayDeque<>();
  private final Set<CellKey> waiting = new HashSet<>();
  private final Map<CellKey, Value.Failure> reasons = new HashMap<>();
  private ExpressionEvaluator expressions;
  private SumFunctions sums = new SumFunctions(this);
  private Findings findings;
  private @Nullable SavedValues saved;
  private @Nullable DateSystem dates;
  private boolean savedValuesChecked;
  private boolean spillsSettled;
  private boolean spillsMayResize;
  private boolean spillResized;

  /** The doubts raised by the formulas under way, innermost last. */
  private final List<Doubt> doubts = new ArrayList<>();

  /** The engine's latest error in the formula under way: POI's errors carry no reason. */
  private Value.@Nullable Failure latestFailure;

  /** How many of them belong to the formulas that wait for the innermost. */
  private int outerDoubts;

  private long doubtsRaised;
  private long stepsLeft = Long.MAX_VALUE;

  /** Unwinds the stack, leaving the cells under way to be taken up again, last first. */
  static final class PostponedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PostponedException() {
      super(null, null, false, false);
    }
  }

  /** Makes an evaluator whose RAND and RANDBETWEEN follow from {@code seed} on any machine. */
  public WorkbookEvaluator(Workbook book, long seed) {
    this.book = book;
    this.seed = seed;
    this.random = new Random(seed);
    this.findings = new Findings(book);
    this.expressions = new ExpressionEvaluator(this);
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
      spillsSettled = false;
      computeEachCell();
    }
    savedValuesChecked = true;
    if (findings.hasDoubts()) {
      book.recalculateOnOpening();
    }
  }

  private void startAgain() {
    book.forgetValues();
    random.setSeed(seed);
    reasons.clear();
    expressions = new ExpressionEvaluator(this);
    sums = new SumFunctions(this);
    findings = new Findings(book);
  }

  /**
   * Gives each dynamic array its size before anything else is computed. A formula may have read a
   * cell that an array then grew over, so all starts again until no size changes.
   */
  private void settleSpills() {
    if (spillsSettled) {
      return;
    }
    spillsSettled = true;
    List<CellKey> anchors = Spills.anchors(book);
    int round = 0;
    do {
      if (spillResized) {
        startAgain();
      }
      spillResized = false;
      spillsMayResize = ++round < MAX_ROUNDS_OF_SPILLS;
      anchors.forEach(at -> ensureComputed(at.sheet(), at.row(), at.column(), at.in(book)));
    } while (spillResized);
    spillsMayResize = true;
  }

  private void computeEachCell() {
    settleSpills();
    for (int i = 0; i < book.sheets().size(); i++) {
      int sheet = i;
      book.sheets().get(i).forEach((row, column, cell) -> ensureComputed(sheet, row, column, cell));
    }
  }

  /** The cells that could not be computed, and why; not those that merely read them. */
  public List<Message> problems() {
    return findings.problems();
  }

  /**
   * The values that may not be a spreadsheet's, and those kept as they were saved: one note for
   * each function, at the first cell that calls it.
   */
  public List<Message> notes() {
    return findings.notes();
  }

  /** A cell's value, with the reason if it is an error or cannot be computed. */
  public Value value(String sheet, int row, int column) {
    return value(Ref.to(sheet, Area.cell(row, column)), book.sheet(sheet), row, column, false);
  }

  /** What a formula would give in a cell, with the reason if it fails. */
  public Value value(Expr tree, Sheet sheet, int row, int column, boolean array) {
    try {
      latestFailure = null;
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
    expressions.depth = 0;
    EvaluationContext context =
        new EvaluationContext(this, book.indexOf(sheet.name()), row, column, array, Map.of());
    return expressions.evaluate(tree, context);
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
    Cell cell = book.sheets().get(sheet).get(row, column);
    ValueEval value = cell.value();
    if (value == null) {
      CellKey at = ensureComputed(sheet, row, column, cell);
      value = book.sheets().get(sheet).get(row, column).value();
      if (value == null) {
        throw Objects.requireNonNull(findings.failure(at));
      }
    }
    if (value instanceof ErrorEval) {
      latestFailure = reasons.getOrDefault(formulaCell(sheet, row, column, cell), latestFailure);
    }
    return value;
  }

  private static CellKey formulaCell(int sheet, int row, int column, Cell cell) {
    return cell.formula() instanceof CellFormula.Member member
        ? new CellKey(sheet, row - member.rowOffset(), column - member.columnOffset())
        : new CellKey(sheet, row, column);
  }

  /** Computes a cell if that is still to do, and returns the cell that holds its formula. */
  private CellKey ensureComputed(int sheet, int row, int column, Cell cell) {
    CellKey at = formulaCell(sheet, row, column, cell);
    if (cell.value() != null || findings.failure(at) != null) {
      return at;
    }
    if (!waiting.add(at)) {
      throw UncomputableException.circular(book.sheets().get(sheet).address(row, column));
    }
    inProgress.push(at);
    if (inProgress.size() == 1) {
      computeWaiting();
    } else if (expressions.depth > MAX_DEPTH) {
      throw new PostponedException();
    } else {
      compute(at);
    }
    return at;
  }

  private void computeWaiting() {
    int outer = expressions.depth;
    while (!inProgress.isEmpty()) {
      try {
        expressions.depth = 0;
        compute(inProgress.element());
      } catch (PostponedException postponed) {
        doubts.clear();
        latestFailure = null;
      }
    }
    expressions.depth = outer;
  }

  private void compute(CellKey at) {
    Sheet sheet = book.sheets().get(at.sheet());
    Value.Failure outer = latestFailure;
    int depth = expressions.depth;
    int enclosingDoubts = outerDoubts;
    outerDoubts = doubts.size();
    latestFailure = null;
    try {
      if (!(sheet.get(at.row(), at.column()).formula() instanceof CellFormula.Own formula)) {
        throw new UncomputableException(ErrorCode.REF, TEXTS.get("brokenArray"));
      }
      boolean array = formula instanceof CellFormula.Array;
      EvaluationContext context =
          new EvaluationContext(this, at.sheet(), at.row(), at.column(), array, Map.of());
      ValueEval result = expressions.evaluate(formula.tree(), context);
      if (formula instanceof CellFormula.Array block) {
        store(at, block, result);
      } else {
        ValueEval value = ValueConverter.shown(result, at.row(), at.column());
        sheet.set(at.row(), at.column(), sheet.get(at.row(), at.column()).withValue(value));
      }
      if (latestFailure != null) {
        reasons.put(at, latestFailure);
      }
      if (doubts.size() > outerDoubts) {
        reportDoubts(at, doubts.subList(outerDoubts, doubts.size()));
      }
    } catch (UncomputableException trouble) {
      reportFailure(at, trouble);
    }
    doubts.subList(outerDoubts, doubts.size()).clear();
    outerDoubts = enclosingDoubts;
    expressions.depth = depth;
    latestFailure = outer;
    waiting.remove(inProgress.pop());
  }

  private void reportDoubts(CellKey at, List<Doubt> raised) {
    if (saved != null && saved.isReal(at.in(book).value()) && saved.matches(at)) {
      return; // The spreadsheet itself has confirmed the value.
    } else if (saved != null && saved.keep(at)) {
      raised.forEach(doubt -> findings.keep(at, doubt.subject(), doubt.reason()));
    } else {
      raised.forEach(doubt -> findings.doubt(at, doubt));
    }
  }

  private void reportFailure(CellKey at, UncomputableException trouble) {
    if (saved != null
        && at.in(book).tree() != null
        && !findings.isInherited(trouble)
        && (!trouble.isCircular() || saved.iterates())
        && saved.keep(at)) {
      findings.keep(at, trouble.reason().in(Language.EN), trouble.reason());
    } else {
      findings.fail(at, trouble);
    }
  }

  /** Records a doubt about the formula under way. */
  void doubt(Doubt doubt) {
    doubtsRaised++;
    if (inProgress.isEmpty()) {
      findings.doubt(null, doubt);
    } else if (doubts.size() == outerDoubts
        || !doubts.get(doubts.size() - 1).subject().equals(doubt.subject())) {
      doubts.add(doubt);
    }
  }

  /** Grows with each doubt, so that a caller can tell whether a step raised any. */
  long doubtsRaised() {
    return doubtsRaised;
  }

  private void store(CellKey at, CellFormula.Array formula, ValueEval result) {
    Sheet sheet = book.sheets().get(at.sheet());
    AreaEval whole = ElementWise.area(result);
    int rows = formula.spills() ? whole.getHeight() : formula.rows();
    int columns = formula.spills() ? whole.getWidth() : formula.columns();
    ArrayValue values =
        new ArrayValue(rows, columns, (r, c) -> ValueConverter.filled(result, r, c));
    if (rows != formula.rows() || columns != formula.columns()) {
      if (!spillsMayResize) {
        throw UncomputableException.circular(at.address(book));
      }
      Spills.resize(sheet, at, formula, rows, columns);
      spillResized = true;
    }
    for (int row = at.row(); row < at.row() + values.getHeight(); row++) {
      for (int column = at.column(); column < at.column() + values.getWidth(); column++) {
        ValueEval value = values.getRelativeValue(row - at.row(), column - at.column());
        sheet.set(row, column, sheet.get(row, column).withValue(value));
      }
    }
  }

  void noteFailure(Value.@Nullable Failure failure) {
    latestFailure = failure;
  }

  /** An error with the engine's reason, if that is where it came from. */
  Value.Failure explain(ErrorEval error) {
    return latestFailure != null && ValueConverter.error(latestFailure.code()).equals(error)
        ? latestFailure
        : ValueConverter.failure(error);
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
