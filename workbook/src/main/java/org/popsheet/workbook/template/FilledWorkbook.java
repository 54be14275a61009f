package org.popsheet.workbook.template;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.portable.AddInAndValueConverter;
import org.popsheet.workbook.portable.PortableConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookWriter;

/**
 * A computed workbook, ready to be saved, with its results and any problems. {@link Template#fill}
 * makes one; the caller reports its {@link #problems} and calls {@link #writeTo}.
 */
public final class FilledWorkbook {
  private final Workbook book;
  private final Map<String, Value> results = new LinkedHashMap<>();
  private final Map<String, String> units = new LinkedHashMap<>();
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  private FilledWorkbook(Workbook book) {
    this.book = book;
  }

  /** Computes what is left to compute of a workbook, and writes its formulas in the given mode. */
  public static FilledWorkbook of(
      WorkbookEvaluator evaluator, List<String> resultNames, FormulaMode mode, Language language) {
    Workbook book = evaluator.book();
    FilledWorkbook filled = new FilledWorkbook(book);
    evaluator.computeAll();
    filled.problems.addAll(evaluator.problems());
    if (!filled.problems.isEmpty()) {
      book.recalculateOnOpening();
    }
    filled.readResults(evaluator, resultNames);
    filled.notes.addAll(evaluator.notes());
    ChartCaches.refresh(evaluator);
    if (mode == FormulaMode.ADDIN) {
      AddInAndValueConverter.forAddIn(book);
      return filled;
    } else if (mode == FormulaMode.VALUES) {
      AddInAndValueConverter.asValues(book);
    }
    PortableConverter.Report report = PortableConverter.rewrite(evaluator, language);
    filled.problems.addAll(report.problems());
    filled.notes.addAll(report.notes());
    return filled;
  }

  private void readResults(WorkbookEvaluator evaluator, List<String> names) {
    Map<String, DefinedName> defined = NamePrefix.OUT.names(book);
    Set<String> reasons = new HashSet<>();
    for (String key : names) {
      DefinedName name = Objects.requireNonNull(defined.get(key));
      Value result =
          CellValues.grid(
                  evaluator.value(name.tree(), FormulaRewriting.home(book, name), 0, 0, true))
              .get(0, 0);
      results.put(key, CellValues.isEmpty(result) ? Value.EMPTY : result);
      SheetArea unit = book.name("unit_" + key, null).flatMap(book::block).orElse(null);
      if (unit != null
          && evaluator.value(unit.sheet(), unit.area().top(), unit.area().left())
              instanceof Value.Text text
          && !text.value().isBlank()) {
        units.put(key, text.value().strip().replace('\n', ' '));
      }
      SheetArea block = book.block(name).orElse(null);
      boolean reported = block != null && book.cell(block).value() == null;
      if (result instanceof Value.Failure failure
          && !reported
          && reasons.add(failure.reason(Locale.ENGLISH))) {
        Message reason = language -> failure.reason(language.locale());
        problems.add(
            Template.TEXTS.get(
                "result", key, block == null ? name.name() : block, failure.code(), reason));
      }
    }
  }

  FilledWorkbook withNotes(List<Message> more) {
    notes.addAll(more);
    return this;
  }

  /** Writes the .xlsx file, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    WorkbookWriter.write(book, out);
  }

  /** Each single-cell result, by its name without the prefix; empty where it does not apply. */
  public Map<String, Value> results() {
    return results;
  }

  /** The text of the cell named {@code unit_X}, for each result X that has one. */
  public Map<String, String> units() {
    return units;
  }

  /** The formulas that failed. The workbook can still be saved. */
  public List<Message> problems() {
    return problems;
  }

  /** What the user should know, though nothing failed. */
  public List<Message> notes() {
    return notes;
  }
}
