package org.popsheet.workbook.classroom.handout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Cells;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.Datum;
import org.popsheet.workbook.data.match.Slot;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.Evaluator;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;
import org.popsheet.workbook.template.Blueprint;
import org.popsheet.workbook.template.DrawSheets;
import org.popsheet.workbook.template.Role;

/** Draws problems from a template. */
public final class Draws {
  /** A teacher's draws may now and then break a check or leave a question with no answer. */
  private static final int MOST_ATTEMPTS = 50;

  /** EXP and LN may differ in the last bit between processors. */
  private static final MathContext DIGITS = new MathContext(12);

  private final Blueprint blueprint;

  public Draws(Blueprint blueprint) {
    this.blueprint = blueprint;
  }

  /** A student's problem, which depends on the seed and the name alone. */
  public Problem problem(long seed, String student) {
    int attempts = Role.DRAW.names(blueprint.book()).isEmpty() ? 1 : MOST_ATTEMPTS;
    List<Message> faults = List.of();
    for (int attempt = 0; attempt < attempts; attempt++) {
      try {
        return attempt(seed, student, attempt);
      } catch (Refusal refusal) {
        faults = refusal.problems();
      }
    }
    throw new Refusal(Handout.TEXTS.get("noProblem", blueprint.fileName(), faults.get(0)));
  }

  /** One try at it, refused unless every question has an answer. */
  public Problem attempt(long seed, String student, int attempt) {
    Book book = blueprint.entered(data(Digest.of(seed, student, attempt)));
    DrawSheets.of(book).forEach(book::removeSheet);
    Problem problem = Problem.work(book);
    problem
        .answers()
        .forEach(
            (question, cells) -> {
              if (cells.isEmpty()
                  || cells.values().stream().anyMatch(ErrorEval.class::isInstance)) {
                throw new Refusal(Handout.TEXTS.get("noAnswer", Role.ASK.of(question)));
              }
            });
    return problem;
  }

  private Dataset data(long seed) {
    Book book = blueprint.book();
    Evaluator evaluator = new Evaluator(book, seed);
    Map<String, Block> draws = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    draws.putAll(Role.DRAW.blocks(book));
    Map<String, Block> inputs = Role.IN.blocks(book);
    Dataset data =
        new Dataset(
            language -> blueprint.fileName(), new HashMap<>(), new HashMap<>(), new HashMap<>());
    boolean table =
        blueprint.slots().stream()
            .anyMatch(slot -> slot.shape() == Slot.Shape.COLUMN && draws.containsKey(slot.name()));
    for (Slot slot : blueprint.slots()) {
      // A column with no draw keeps its example beside those that have one.
      boolean kept = table && slot.shape() == Slot.Shape.COLUMN;
      Block from = draws.getOrDefault(slot.name(), kept ? inputs.get(slot.name()) : null);
      if (from == null) {
        continue;
      }
      List<Datum> values = from.cells().stream().map(cell -> datum(evaluator, cell)).toList();
      int width = from.area().columns();
      switch (slot.shape()) {
        case CELL -> data.cells().put(slot.name(), values.get(0));
        case COLUMN -> data.columns().put(slot.name(), values);
        case MATRIX ->
            data.matrices()
                .put(
                    slot.name(),
                    IntStream.range(0, width)
                        .mapToObj(row -> values.subList(row * width, (row + 1) * width))
                        .toList());
      }
    }
    if (data.columns().values().stream().map(List::size).distinct().count() > 1) {
      throw new Refusal(Handout.TEXTS.get("lengths"));
    }
    return data;
  }

  private static Datum datum(Evaluator evaluator, Block cell) {
    Value value = evaluator.value(cell.sheet(), cell.area().top(), cell.area().left());
    if (value instanceof Value.Failure failure) {
      Message reason = language -> failure.reason(language.locale());
      throw new Refusal(Handout.TEXTS.get("drawFails", cell, reason));
    }
    Value entered =
        value instanceof Value.Num number
            ? new Value.Num(new BigDecimal(number.value()).round(DIGITS).doubleValue())
            : Cells.isEmpty(value) ? Value.EMPTY : value;
    return new Datum(entered, language -> cell.toString());
  }
}
