package org.popsheet.workbook.spreadsheet.eval;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * One pass over a workbook: computes a cell's formula, and either stores the value or records why
 * there is none. What went wrong or was in doubt on the way is put down to the innermost cell.
 */
final class CellComputer {
  private final WorkbookEvaluator evaluator;
  private final Workbook book;
  private final Spills spills;
  private final @Nullable SavedValues saved;
  private final ExpressionEvaluator expressions;
  private final CellScheduler scheduler;
  private final Findings findings;
  private final Map<CellKey, Value.Failure> reasons = new HashMap<>();

  /** The engine's latest error in the formula under way: POI's errors carry no reason. */
  private Value.@Nullable Failure latestFailure;

  /** The doubts raised by the formula under way, by subject; null while there are none. */
  private @Nullable Map<String, Doubt> doubts;

  private long doubtsRaised;

  CellComputer(WorkbookEvaluator evaluator, Spills spills, @Nullable SavedValues saved) {
    this.evaluator = evaluator;
    this.book = evaluator.book();
    this.spills = spills;
    this.saved = saved;
    this.expressions = new ExpressionEvaluator(evaluator);
    this.scheduler = new CellScheduler(expressions, this::compute);
    this.findings = new Findings(book);
  }

  Findings findings() {
    return findings;
  }

  /** Computes a formula that no cell holds. */
  ValueEval evaluateAlone(Expr tree, EvaluationContext context) {
    expressions.depth = 0;
    return expressions.evaluate(tree, context);
  }

  ValueEval read(int sheet, int row, int column) {
    Cell cell = book.sheets().get(sheet).get(row, column);
    ValueEval value = cell.value();
    if (value == null) {
      ensureComputed(sheet, row, column, cell);
      value = book.sheets().get(sheet).get(row, column).value();
      if (value == null) {
        throw Objects.requireNonNull(findings.failure(formulaCell(sheet, row, column, cell)));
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

  /** Computes a cell if that is still to do. */
  void ensureComputed(int sheet, int row, int column, Cell cell) {
    if (cell.value() == null) {
      CellKey at = formulaCell(sheet, row, column, cell);
      if (findings.failure(at) == null && !scheduler.demand(at)) {
        throw UncomputableException.circular(book.sheets().get(sheet).address(row, column));
      }
    }
  }

  private void compute(CellKey at) {
    Value.Failure outerFailure = latestFailure;
    Map<String, Doubt> outerDoubts = doubts;
    latestFailure = null;
    doubts = null;
    try {
      computeAndStore(at);
      if (latestFailure != null) {
        reasons.put(at, latestFailure);
      }
      if (doubts != null) {
        reportDoubts(at, doubts.values());
      }
    } catch (UncomputableException trouble) {
      reportFailure(at, trouble);
    } finally {
      latestFailure = outerFailure;
      doubts = outerDoubts;
    }
  }

  private void computeAndStore(CellKey at) {
    if (!(at.in(book).formula() instanceof CellFormula.Own formula)) {
      throw new UncomputableException(ErrorCode.REF, WorkbookEvaluator.TEXTS.get("brokenArray"));
    }
    boolean array = formula instanceof CellFormula.Array;
    EvaluationContext context =
        new EvaluationContext(evaluator, at.sheet(), at.row(), at.column(), array, Map.of());
    ValueEval result = expressions.evaluate(formula.tree(), context);
    if (formula instanceof CellFormula.Array block) {
      storeArray(at, block, result);
    } else {
      ValueEval value = ValueConverter.shown(result, at.row(), at.column());
      book.sheets().get(at.sheet()).set(at.row(), at.column(), at.in(book).withValue(value));
    }
  }

  private void storeArray(CellKey at, CellFormula.Array formula, ValueEval result) {
    Sheet sheet = book.sheets().get(at.sheet());
    AreaEval whole = ElementWise.area(result);
    int rows = formula.spills() ? whole.getHeight() : formula.rows();
    int columns = formula.spills() ? whole.getWidth() : formula.columns();
    ArrayValue values =
        new ArrayValue(rows, columns, (r, c) -> ValueConverter.filled(result, r, c));
    if (rows != formula.rows() || columns != formula.columns()) {
      spills.resize(at, formula, rows, columns);
    }
    for (int row = at.row(); row < at.row() + rows; row++) {
      for (int column = at.column(); column < at.column() + columns; column++) {
        ValueEval value = values.getRelativeValue(row - at.row(), column - at.column());
        sheet.set(row, column, sheet.get(row, column).withValue(value));
      }
    }
  }

  private void reportDoubts(CellKey at, Collection<Doubt> raised) {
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

  void doubt(Doubt doubt) {
    doubtsRaised++;
    if (scheduler.isIdle()) {
      findings.doubt(null, doubt);
      return;
    }
    if (doubts == null) {
      doubts = new LinkedHashMap<>();
    }
    doubts.putIfAbsent(doubt.subject(), doubt);
  }

  long doubtsRaised() {
    return doubtsRaised;
  }

  void noteFailure(Value.@Nullable Failure failure) {
    latestFailure = failure;
  }

  Value.Failure explain(ErrorEval error) {
    return latestFailure != null && ValueConverter.error(latestFailure.code()).equals(error)
        ? latestFailure
        : ValueConverter.failure(error);
  }
}
