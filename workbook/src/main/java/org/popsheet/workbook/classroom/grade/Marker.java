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
import org.popsheet.workbook.classroom.grade.Marks.Correctness;
import org.popsheet.workbook.classroom.grade.Marks.Mark;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.template.NamePrefix;

/** Marks one submission against its student's worked problem. */
record Marker(WorkedProblem key, Submission submission, double tolerance) {
  /** Spreadsheets save 15 digits. */
  private static final double UNCHANGED_TOLERANCE = 1e-13;

  Marks mark() {
    List<Message> flags = new ArrayList<>();
    Map<String, List<Mark>> questions = new LinkedHashMap<>();
    NamePrefix.ASK
        .blocks(key.book())
        .forEach(
            (question, block) -> {
              Map<SheetArea, SheetArea> places = submission.locate(NamePrefix.ASK, question, block);
              if (places.size() < block.area().size()) {
                flags.add(GradeTexts.TEXTS.get("flag.deleted", question));
              }
              List<Mark> marks = new ArrayList<>();
              key.answers()
                  .getOrDefault(question, Map.of())
                  .forEach((cell, right) -> marks.add(mark(cell, places.get(cell), right)));
              questions.put(question, marks);
            });
    Marks marks = new Marks(questions, changedInputs(flags), flags);
    Set<SheetArea> followed = new FollowThrough(key.book(), marks.all(), tolerance).cells();
    questions
        .values()
        .forEach(
            cells ->
                cells.replaceAll(
                    mark ->
                        followed.contains(mark.cell())
                            ? mark.withCorrectness(Correctness.FOLLOW_THROUGH)
                            : mark));
    return marks;
  }

  private Mark mark(SheetArea cell, @Nullable SheetArea found, ValueEval right) {
    StudentAnswer given =
        StudentAnswer.of(found == null ? BlankEval.instance : submission.value(found));
    Correctness correctness =
        given.isEmpty()
            ? Correctness.EMPTY
            : given.matches(right, tolerance) ? Correctness.RIGHT : Correctness.WRONG;
    return new Mark(cell, found, right, given, correctness);
  }

  private List<Mark> changedInputs(List<Message> flags) {
    List<Mark> changed = new ArrayList<>();
    NamePrefix.IN
        .blocks(key.book())
        .forEach(
            (input, block) -> {
              Map<SheetArea, SheetArea> places = submission.locate(NamePrefix.IN, input, block);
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
                    GradeTexts.TEXTS.get(
                        "flag.changed",
                        input,
                        first.found() == null ? first.cell() : first.found(),
                        GradeTexts.shown(first.right()),
                        GradeTexts.shown(first.given().value())));
              }
              changed.addAll(cells);
            });
    return changed;
  }

  private static boolean same(ValueEval original, ValueEval now) {
    return (original instanceof NumberEval a && now instanceof NumberEval b)
        ? Math.abs(a.getNumberValue() - b.getNumberValue())
            <= UNCHANGED_TOLERANCE * Math.abs(a.getNumberValue())
        : ValueConverter.text(original).strip().equals(ValueConverter.text(now).strip());
  }
}
