package org.popsheet.workbook.classroom.handout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;
import org.popsheet.workbook.data.match.TemplateInput;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.DrawSheets;
import org.popsheet.workbook.template.NamePrefix;
import org.popsheet.workbook.template.Template;

/**
 * Makes a student's problem: computes the template's {@code draw_} cells from a seed, and enters
 * their values in its {@code in_} cells.
 */
public final class ProblemGenerator {
  /** A teacher's draws may now and then break a check or leave a question with no answer. */
  private static final int MAX_ATTEMPTS = 50;

  /** EXP and LN may differ in the last bit between processors. */
  private static final MathContext DIGITS = new MathContext(12);

  private final Template template;

  public ProblemGenerator(Template template) {
    this.template = template;
  }

  /** A problem, and the try that gave it. */
  record Drawn(WorkedProblem problem, int attempt) {}

  boolean hasDraws() {
    return !NamePrefix.DRAW.names(template.book()).isEmpty();
  }

  /** The first usable problem for a seed and a student's id or name. */
  public WorkedProblem problem(long seed, String student) {
    return draw(seed, student, problem -> true).problem();
  }

  /** The first usable problem that is wanted, or if none is, the first usable one. */
  Drawn draw(long seed, String student, Predicate<WorkedProblem> wanted) {
    int attempts = hasDraws() ? MAX_ATTEMPTS : 1;
    Drawn first = null;
    List<Message> faults = List.of();
    for (int attempt = 0; attempt < attempts; attempt++) {
      try {
        Drawn drawn = new Drawn(attempt(seed, student, attempt), attempt);
        if (wanted.test(drawn.problem())) {
          return drawn;
        }
        first = first == null ? drawn : first;
      } catch (Refusal refusal) {
        faults = refusal.problems();
      }
    }
    if (first != null) {
      return first;
    }
    throw Refusal.of(HandoutTexts.TEXTS, "noProblem", template.fileName(), faults.get(0));
  }

  /** One try at it, refused unless every question has an answer. */
  public WorkedProblem attempt(long seed, String student, int attempt) {
    Workbook book = template.entered(data(StableHash.of(seed, student, attempt)));
    DrawSheets.of(book).forEach(book::removeSheet);
    WorkedProblem problem = WorkedProblem.work(book);
    problem
        .answers()
        .forEach(
            (question, cells) -> {
              if (cells.isEmpty()
                  || cells.values().stream().anyMatch(ErrorEval.class::isInstance)) {
                throw Refusal.of(HandoutTexts.TEXTS, "noAnswer", NamePrefix.ASK.of(question));
              }
            });
    return problem;
  }

  private Dataset data(long seed) {
    Workbook book = template.book();
    WorkbookEvaluator evaluator = new WorkbookEvaluator(book, seed);
    Map<String, SheetArea> draws = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    draws.putAll(NamePrefix.DRAW.blocks(book));
    Map<String, SheetArea> inputs = NamePrefix.IN.blocks(book);
    Dataset data =
        new Dataset(
            language -> template.fileName(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    boolean drawsAColumn =
        template.inputs().stream()
            .anyMatch(
                input ->
                    input.shape() == TemplateInput.Shape.COLUMN && draws.containsKey(input.name()));
    for (TemplateInput input : template.inputs()) {
      // A column with no draw keeps its example beside those that have one.
      boolean kept = drawsAColumn && input.shape() == TemplateInput.Shape.COLUMN;
      SheetArea from = draws.getOrDefault(input.name(), kept ? inputs.get(input.name()) : null);
      if (from == null) {
        continue;
      }
      List<InputValue> values =
          from.cells().stream().map(cell -> drawnValue(evaluator, cell)).toList();
      int width = from.area().columns();
      switch (input.shape()) {
        case CELL -> data.cells().put(input.name(), values.get(0));
        case COLUMN -> data.columns().put(input.name(), values);
        case MATRIX ->
            data.matrices()
                .put(
                    input.name(),
                    IntStream.range(0, width)
                        .mapToObj(row -> values.subList(row * width, (row + 1) * width))
                        .toList());
      }
    }
    if (data.columns().values().stream().map(List::size).distinct().count() > 1) {
      throw Refusal.of(HandoutTexts.TEXTS, "lengths");
    }
    return data;
  }

  private static InputValue drawnValue(WorkbookEvaluator evaluator, SheetArea cell) {
    Value value = evaluator.value(cell.sheet(), cell.area().top(), cell.area().left());
    if (value instanceof Value.Failure failure) {
      Message reason = language -> failure.reason(language.locale());
      throw Refusal.of(HandoutTexts.TEXTS, "drawFails", cell, reason);
    }
    Value entered =
        value instanceof Value.Num number
            ? new Value.Num(new BigDecimal(number.value()).round(DIGITS).doubleValue())
            : CellValues.isEmpty(value) ? Value.EMPTY : value;
    return new InputValue(entered, language -> cell.toString());
  }
}
