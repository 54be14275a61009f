package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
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
 * not be computed. To read a few results, {@code value} computes only what they depend on.
 */
public final class WorkbookEvaluator {
  /** A filled column fails alike in every row. The last report says that there are more. */
  private static final int MAX_REPORTS_PER_REASON = 6;

  static final Texts TEXTS = Texts.of(WorkbookEvaluator.class, "eval");

  /** Past this depth a cell waits its turn, so a chain of any length needs only a small stack. */
  private static final int MAX_DEPTH = 150;

  private final Workbook book;
  private final ExpressionEvaluator expressions;
  private final Random random;
  private final SumFunctions sums = new SumFunctions(this);
  private final Deque<CellKey> inProgress = new ArrayDeque<>();
  private final Set<CellKey> waiting = new HashSet<>();
  private final Map<CellKey, UncomputableException> failed = new HashMap<>();
  private final Map<UncomputableException, CellKey> origins = new LinkedHashMap<>();
  private final Map<CellKey, Value.Failure> reasons = new HashMap<>();

  /** The engine's latest error in the formula under way: POI's errors carry no reason. */
  private Value.@Nullable Failure latestFailure;

  private long stepsLeft = Long.MAX_VALUE;

  private record CellKey(int sheet, int row, int column) {}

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
    this.random = new Random(seed);
    this.expressions = new ExpressionEvaluator(this);
  }

  /** This evaluator, giving up after so many steps: for a workbook that cannot be trusted. */
  public WorkbookEvaluator limitedTo(long steps) {
    stepsLeft = steps;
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
    for (int i = 0; i < book.sheets().size(); i++) {
      int sheet = i;
      book.sheets().get(i).forEach((row, column, cell) -> ensureComputed(sheet, row, column, cell));
    }
  }

  /** The cells that could not be computed, and why; not those that merely read them. */
  public List<Message> problems() {
    List<Message> troubles = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    origins.forEach(
        (trouble, at) -> {
          int times = seen.merge(trouble.reason().in(Language.EN), 1, Integer::sum);
          String address = book.sheets().get(at.sheet()).address(at.row(), at.column());
          if (times <= MAX_REPORTS_PER_REASON) {
            troubles.add(
                TEXTS.get(
                    times < MAX_REPORTS_PER_REASON ? "at" : "andMore", address, trouble.reason()));
          }
        });
    return troubles;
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
    expressions.depth = 0;
    EvaluationContext context =
        new EvaluationContext(book.indexOf(sheet.name()), row, column, array, Map.of());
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
        throw Objects.requireNonNull(failed.get(at));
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
    if (cell.value() != null || failed.containsKey(at)) {
      return at;
    }
    if (!waiting.add(at)) {
      String address = book.sheets().get(sheet).address(row, column);
      throw new UncomputableException(ErrorCode.REF, TEXTS.get("circular", address));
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
        latestFailure = null;
      }
    }
    expressions.depth = outer;
  }

  private void compute(CellKey at) {
    Sheet sheet = book.sheets().get(at.sheet());
    Value.Failure outer = latestFailure;
    int depth = expressions.depth;
    latestFailure = null;
    try {
      if (!(sheet.get(at.row(), at.column()).formula() instanceof CellFormula.Own formula)) {
        throw new UncomputableException(ErrorCode.REF, TEXTS.get("brokenArray"));
      }
      boolean array = formula instanceof CellFormula.Array;
      EvaluationContext context =
          new EvaluationContext(at.sheet(), at.row(), at.column(), array, Map.of());
      ValueEval result = expressions.evaluate(formula.tree(), context);
      if (formula instanceof CellFormula.Array block) {
        store(
            at,
            new ArrayValue(
                block.rows(), block.columns(), (r, c) -> ValueConverter.filled(result, r, c)));
      } else {
        ValueEval value = ValueConverter.shown(result, at.row(), at.column());
        sheet.set(at.row(), at.column(), sheet.get(at.row(), at.column()).withValue(value));
      }
      if (latestFailure != null) {
        reasons.put(at, latestFailure);
      }
    } catch (UncomputableException trouble) {
      failed.put(at, trouble);
      origins.putIfAbsent(trouble, at);
    }
    expressions.depth = depth;
    latestFailure = outer;
    waiting.remove(inProgress.pop());
  }

  private void store(CellKey at, ArrayValue values) {
    Sheet sheet = book.sheets().get(at.sheet());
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
