package org.popsheet.workbook.classroom.grade;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.grade.Marks.Mark;
import org.popsheet.workbook.classroom.grade.Marks.Verdict;
import org.popsheet.workbook.classroom.handout.Answer;
import org.popsheet.workbook.classroom.handout.Problem;
import org.popsheet.workbook.spreadsheet.eval.Values;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.template.Role;

/** Marks one submission against its student's worked problem. */
record Marker(Problem key, Submission submission, double tolerance) {
  /** Spreadsheets save 15 digits. */
  private static final double UNCHANGED = 1e-13;

  Marks mark() {
    List<Message> flags = new ArrayList<>();
    Map<String, List<Mark>> questions = new LinkedHashMap<>();
    Role.ASK
        .blocks(key.book())
        .forEach(
            (question, block) -> {
              Map<Block, Block> places = submission.locate(Role.ASK, question, block);
              if (places.size() < block.area().size()) {
                flags.add(Grading.TEXTS.get("flag.deleted", question));
              }
              List<Mark> marks = new ArrayList<>();
              key.answers()
                  .getOrDefault(question, Map.of())
                  .forEach((cell, right) -> marks.add(mark(cell, places.get(cell), right)));
              questions.put(question, marks);
            });
    Marks marks = new Marks(questions, changedInputs(flags), flags);
    Set<Block> followed = new FollowThrough(key.book(), marks.all(), tolerance).cells();
    questions
        .values()
        .forEach(
            cells ->
                cells.replaceAll(
                    mark ->
                        followed.contains(mark.cell())
                            ? mark.judged(Verdict.FOLLOW_THROUGH)
                            : mark));
    return marks;
  }

  private Mark mark(Block cell, @Nullable Block found, ValueEval right) {
    Answer given = Answer.of(found == null ? BlankEval.instance : submission.value(found));
    Verdict verdict =
        given.isEmpty()
            ? Verdict.EMPTY
            : given.matches(right, tolerance) ? Verdict.RIGHT : Verdict.WRONG;
    return new Mark(cell, found, right, given, verdict);
  }

  private List<Mark> changedInputs(List<Message> flags) {
    List<Mark> changed = new ArrayList<>();
    Role.IN
        .blocks(key.book())
        .forEach(
            (input, block) -> {
              Map<Block, Block> places = submission.locate(Role.IN, input, block);
              List<Mark> cells =
                  block.cells().stream()
                      .map(
                          cell ->
                              mark(
                                  cell,
                                  places.get(cell),
                                  Objects.requireNonNullElse(
                                      key.book().cell(cell).value(), BlankEval.instance)))
                      .filter(mark -> !same(mark.right(), mark.given().value()))
                      .toList();
              if (!cells.isEmpty()) {
                Mark first = cells.get(0);
                flags.add(
                    Grading.TEXTS.get(
                        "flag.changed",
                        input,
                        first.found() == null ? first.cell() : first.found(),
                        Grading.shown(first.right()),
                        Grading.shown(first.given().value())));
              }
              changed.addAll(cells);
            });
    return changed;
  }

  private static boolean same(ValueEval original, ValueEval now) {
    return (original instanceof NumberEval a && now instanceof NumberEval b)
        ? Math.abs(a.getNumberValue() - b.getNumberValue())
            <= UNCHANGED * Math.abs(a.getNumberValue())
        : Values.text(original).strip().equals(Values.text(now).strip());
  }
}
