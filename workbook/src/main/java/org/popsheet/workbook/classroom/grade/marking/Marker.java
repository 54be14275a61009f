package org.popsheet.workbook.classroom.grade.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.marking.Marks.Mark;
import org.popsheet.workbook.classroom.grade.marking.Marks.Verdict;
import org.popsheet.workbook.classroom.grade.submission.Submission;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.template.NamePrefix;

/** Marks one submission against its student's worked problem. */
public final class Marker {
  private static final Texts TEXTS = Texts.of(Marker.class, "marking");

  private static final String QUESTION_PREFIX = "question_";

  private final WorkedProblem key;
  private final Submission submission;
  private final double tolerance;
  private final SheetLabels sheetLabels;
  private final Map<String, String> labels;
  private final Map<String, List<Mark>> questions = new LinkedHashMap<>();
  private final List<Message> flags = new ArrayList<>();

  private Marker(WorkedProblem key, Submission submission, double tolerance) {
    this.key = key;
    this.submission = submission;
    this.tolerance = tolerance;
    sheetLabels = new SheetLabels(key.book());
    labels = sheetLabels.questions();
  }

  /** The tolerance is a fraction of the right answer. */
  public static Marks mark(
      WorkedProblem key, Submission submission, double tolerance, OtherKeys others) {
    return new Marker(key, submission, tolerance).mark(others);
  }

  private Marks mark(OtherKeys others) {
    List<Mark> changedInputs = changedInputs();
    NamePrefix.ASK.blocks(key.book()).forEach(this::markQuestion);
    ChangedProblem changed = new ChangedProblem(key, changedInputs, others);
    if (!changedInputs.isEmpty()) {
      markFormulasWithOriginals(changedInputs, changed);
    }
    reviseIfGiven(Map.of(), mark -> mark.verdict() == Verdict.WRONG, Verdict.RIGHT_AS_SHOWN);
    reviseIfGiven(
        changed.fairChanges(),
        mark -> mark.verdict() == Verdict.WRONG && isTyped(mark) && changed.stillAsks(mark),
        Verdict.RIGHT_FOR_CHANGED);
    FollowThrough followThrough =
        new FollowThrough(key.book(), changed, submission, all(), tolerance);
    List<OtherKeys.Match> matched = others.matching(questions, followThrough.typedSlips());
    Map<SheetArea, Verdict> verdicts = followThrough.verdicts(!matched.isEmpty());
    revise(mark -> mark.with(verdicts.getOrDefault(mark.cell(), mark.verdict())));
    matched.forEach(match -> discountChanceAgreement(others, match));
    if (!changedInputs.isEmpty()) {
      reviseIfGiven(
          changed.allChanges(),
          mark ->
              (mark.verdict() == Verdict.WRONG || mark.verdict() == Verdict.NOT_CARRIED)
                  && isTyped(mark),
          Verdict.OTHER_PROBLEM);
    }
    flagCount("rightForChanged", count(Verdict.RIGHT_FOR_CHANGED));
    flagCount("otherProblem", count(Verdict.OTHER_PROBLEM));
    if (count(Verdict.NOT_CARRIED) > 0) {
      flagCount("notCarried", all().stream().filter(followThrough.typedSlips()::contains).count());
    }
    questions.forEach(this::flagVerdicts);
    return new Marks(questions, labels, changedInputs, replies(), flags, matched);
  }

  /** Revises the candidates that the key gives with these inputs, exactly or from what it shows. */
  private void reviseIfGiven(
      Map<SheetArea, ValueEval> inputs, Predicate<Mark> candidate, Verdict verdict) {
    if (all().stream().noneMatch(candidate)) {
      return;
    }
    Reworking exact = new Reworking(key.book(), inputs);
    List<Reworking> reworkings = new ArrayList<>(List.of(exact));
    reworkings.addAll(exact.asShown(key.cells().keySet()));
    revise(
        mark ->
            candidate.test(mark) && Reworking.anyGives(reworkings, mark, tolerance)
                ? mark.with(verdict)
                : mark);
  }

  private boolean isTyped(Mark mark) {
    return submission.isTyped(mark.found());
  }

  private long count(Verdict verdict) {
    return all().stream().filter(mark -> mark.verdict() == verdict).count();
  }

  private void flagCount(String text, long count) {
    if (count > 0) {
      flags.add(TEXTS.get(text, count));
    }
  }

  private void markQuestion(String question, SheetArea block) {
    Map<SheetArea, SheetArea> places = submission.locate(NamePrefix.ASK, question, block);
    if (places.size() < block.area().size()) {
      flags.add(TEXTS.get("deleted", labels.getOrDefault(question, question)));
    }
    List<Mark> marks = new ArrayList<>();
    key.answers()
        .getOrDefault(question, Map.of())
        .forEach((cell, right) -> marks.add(markAsSaved(cell, places.get(cell), right)));
    questions.put(question, marks);
  }

  private Mark markAsSaved(SheetArea cell, @Nullable SheetArea found, ValueEval right) {
    return markValue(
        cell, found, right, found == null ? BlankEval.instance : submission.value(found));
  }

  private Mark markValue(
      SheetArea cell, @Nullable SheetArea found, ValueEval right, ValueEval value) {
    StudentAnswer given = StudentAnswer.of(value);
    Verdict verdict = Verdict.WRONG;
    if (given.isEmpty()) {
      verdict = Verdict.EMPTY;
    } else if (given.matches(right, tolerance)) {
      verdict = Verdict.RIGHT;
    } else if (value instanceof ErrorEval) {
      verdict = Verdict.ERROR;
    } else if (right instanceof NumberEval && given.readings().isEmpty()) {
      verdict = Verdict.NOT_UNDERSTOOD;
    }
    return new Mark(cell, found, right, given, verdict);
  }

  private List<Mark> changedInputs() {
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
                              markAsSaved(
                                  cell, places.get(cell), WorkbookCells.value(key.book(), cell)))
                      .filter(mark -> !WorkbookCells.same(mark.right(), mark.given().value()))
                      .toList();
              if (!cells.isEmpty()) {
                Mark first = cells.get(0);
                flags.add(
                    TEXTS.get(
                        "changed",
                        sheetLabels.of(input, block),
                        first.found() == null ? first.cell() : first.found(),
                        ShownValues.of(first.right()),
                        ShownValues.of(first.given().value())));
              }
              changed.addAll(cells);
            });
    return changed;
  }

  /**
   * Computes the student's formulas with the original inputs put back. One that cannot be computed
   * here is right if it was saved with what the key gives from the changed inputs.
   */
  private void markFormulasWithOriginals(List<Mark> changedInputs, ChangedProblem changed) {
    Map<SheetArea, ValueEval> originals = new HashMap<>();
    for (Mark input : changedInputs) {
      if (input.found() != null) {
        originals.put(input.found(), input.right());
      }
    }
    WorkbookEvaluator restored = submission.evaluatorWith(originals);
    Reworking keyWithChanges = new Reworking(key.book(), changed.allChanges());
    revise(
        mark -> {
          SheetArea found = mark.found();
          if (found == null || submission.book().cell(found).formula() == null) {
            return mark;
          }
          ValueEval value = Reworking.resultOf(submission.book(), found, restored);
          boolean failed = value instanceof BlankEval || value instanceof ErrorEval;
          if (failed && mark.given().matches(keyWithChanges.value(mark.cell()), tolerance)) {
            return markValue(mark.cell(), found, mark.right(), mark.right());
          }
          return failed ? mark : markValue(mark.cell(), found, mark.right(), value);
        });
  }

  /** Only typed values lose their points: a formula that gives the answer keeps it. */
  private void discountChanceAgreement(OtherKeys others, OtherKeys.Match match) {
    questions.forEach(
        (question, marks) -> {
          List<Mark> byChance = others.rightByChance(match, question, marks);
          marks.replaceAll(
              mark ->
                  byChance.contains(mark) && isTyped(mark) ? mark.with(Verdict.BY_CHANCE) : mark);
        });
  }

  private void flagVerdicts(String question, List<Mark> marks) {
    marks.stream()
        .filter(mark -> mark.verdict() == Verdict.NOT_UNDERSTOOD)
        .findFirst()
        .ifPresent(
            mark ->
                flags.add(
                    TEXTS.get(
                        "notUnderstood",
                        Objects.requireNonNullElse(mark.found(), mark.cell()),
                        ShownValues.of(mark.value()))));
    if (marks.stream().anyMatch(mark -> mark.verdict() == Verdict.BLOCKED)) {
      flags.add(TEXTS.get("blocked", labels.getOrDefault(question, question)));
    }
  }

  private List<Marks.Reply> replies() {
    Map<String, SheetArea> boxes = NamePrefix.REPLY.blocks(key.book());
    return boxes.entrySet().stream()
        .map(
            box ->
                new Marks.Reply(
                    box.getKey(),
                    box.getValue(),
                    sheetLabels
                        .named(QUESTION_PREFIX + box.getKey())
                        .orElseGet(() -> sheetLabels.of(box.getKey(), box.getValue())),
                    submission.text(NamePrefix.REPLY, box.getKey())))
        .toList();
  }

  private List<Mark> all() {
    return questions.values().stream().flatMap(List::stream).toList();
  }

  private void revise(UnaryOperator<Mark> revision) {
    questions.values().forEach(marks -> marks.replaceAll(revision));
  }
}
