package org.popsheet.workbook.classroom.grade.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.classroom.grade.marking.Marks.Correctness;
import org.popsheet.workbook.classroom.grade.marking.Marks.Mark;
import org.popsheet.workbook.classroom.grade.marking.Marks.Verdict;
import org.popsheet.workbook.classroom.grade.submission.Submission;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.NamePrefix;

/**
 * Decides which wrong answers follow from the student's own slips, and so earn their points.
 *
 * <p>A wrong value follows if the key's formula gives it from the student's other values. One that
 * does not is a slip. A slip is the student's own if it is a formula that reads their inputs, or
 * one of a few typed values; many typed slips are numbers from elsewhere.
 */
final class FollowThrough {
  private static final int MAX_TYPED_SLIPS = 2;

  /** Among more slips than this, some would seem to follow from others by chance. */
  private static final int MAX_SLIPS_TO_RELATE = 4;

  private final Workbook key;
  private final Submission submission;
  private final List<Mark> marks;
  private final double tolerance;
  private final List<Mark> followers = new ArrayList<>();
  private final List<Mark> formulaSlips = new ArrayList<>();
  private final List<Mark> typedSlips = new ArrayList<>();

  FollowThrough(
      Workbook key,
      ChangedProblem changed,
      Submission submission,
      List<Mark> marks,
      double tolerance) {
    this.key = key;
    this.submission = submission;
    this.marks = marks;
    this.tolerance = tolerance;
    List<Mark> wrong = where(mark -> mark.verdict() == Verdict.WRONG);
    if (wrong.isEmpty()) {
      return;
    }
    List<Reworking> reworkings = reworkings(wrong, Map.of());
    List<Reworking> withChanges =
        changed.fairChanges().isEmpty() ? List.of() : reworkings(wrong, changed.fairChanges());
    List<SheetArea> sound = soundCells();
    for (Mark mark : wrong) {
      if (Reworking.anyGives(reworkings, mark, tolerance)
          || (submission.isTyped(mark.found())
              && changed.stillAsks(mark)
              && Reworking.anyGives(withChanges, mark, tolerance))) {
        followers.add(mark);
      } else if (mark.found() != null && submission.reads(mark.found(), sound)) {
        formulaSlips.add(mark);
      } else if (!(Reworking.isZero(mark.value())
          && Reworking.isZero(reworkings.get(0).expected(mark.cell())))) {
        typedSlips.add(mark);
      }
    }
  }

  /** The wrong values that follow from nothing, and were typed or pasted. */
  List<Mark> typedSlips() {
    return typedSlips;
  }

  /**
   * The cells whose verdict changes.
   *
   * @param matchesAnotherKey if so, no typed slip is the student's own
   */
  Map<SheetArea, Verdict> verdicts(boolean matchesAnotherKey) {
    Map<SheetArea, Verdict> verdicts = new HashMap<>();
    Set<String> repeated = repeatedValues();
    if (!repeated.isEmpty()) {
      where(
              mark ->
                  mark.correctness() == Correctness.RIGHT
                      && repeated.contains(ValueConverter.text(mark.value()))
                      && submission.isTyped(mark.found()))
          .forEach(mark -> verdicts.put(mark.cell(), Verdict.BY_CHANCE));
      return verdicts;
    }
    if (!matchesAnotherKey) {
      followOtherRoutes();
    }
    boolean allOwn =
        typedSlips.isEmpty() || (typedSlips.size() <= MAX_TYPED_SLIPS && !matchesAnotherKey);
    List<Mark> ownSlips =
        Stream.concat(formulaSlips.stream(), allOwn ? typedSlips.stream() : Stream.empty())
            .toList();
    List<Reworking> fromOwnSlips =
        allOwn || ownSlips.isEmpty() ? List.of() : reworkings(ownSlips, Map.of());
    List<Mark> carried = new ArrayList<>(ownSlips);
    for (Mark mark : followers) {
      boolean earns = allOwn || Reworking.anyGives(fromOwnSlips, mark, tolerance);
      verdicts.put(mark.cell(), earns ? Verdict.FOLLOW_THROUGH : Verdict.NOT_CARRIED);
      if (earns) {
        carried.add(mark);
      }
    }
    if (!ownSlips.isEmpty()) {
      rightOnceMended(carried)
          .forEach(mark -> verdicts.putIfAbsent(mark.cell(), Verdict.FOLLOW_THROUGH));
      if (allOwn) {
        blocked(carried).forEach(mark -> verdicts.put(mark.cell(), Verdict.BLOCKED));
      }
    }
    // Half of all nonsense leads to "it grows", so words count only beside a number that does.
    boolean hasCorrectNumber =
        marks.stream()
            .filter(mark -> mark.right() instanceof NumberEval)
            .map(mark -> mark.with(verdicts.getOrDefault(mark.cell(), mark.verdict())))
            .anyMatch(mark -> mark.correctness().earnsPoint());
    return hasCorrectNumber ? verdicts : Map.of();
  }

  /** Only beside a right number: else the values may all be another problem's. */
  private void followOtherRoutes() {
    List<Mark> slips = where(mark -> formulaSlips.contains(mark) || typedSlips.contains(mark));
    if (slips.size() <= MAX_SLIPS_TO_RELATE
        && marks.stream()
            .anyMatch(
                mark ->
                    mark.correctness() == Correctness.RIGHT
                        && mark.right() instanceof NumberEval)) {
      List<Mark> found = new OtherRoutes(key, tolerance).followers(slips, typedSlips);
      typedSlips.removeAll(found);
      followers.addAll(found);
    }
  }

  /** A student who wrote a rounded value may have gone on with it, or with all its digits. */
  private List<Reworking> reworkings(List<Mark> wrong, Map<SheetArea, ValueEval> inputs) {
    List<Mark> answered = new ArrayList<>(wrong);
    answered.addAll(where(mark -> mark.correctness() == Correctness.RIGHT));
    Reworking withAll = withValuesOf(answered, inputs);
    List<Reworking> reworkings = new ArrayList<>(List.of(withAll, withValuesOf(wrong, inputs)));
    reworkings.addAll(withAll.asShown(marks.stream().map(Mark::cell).collect(Collectors.toSet())));
    return reworkings;
  }

  /** A cell that the student left empty, or filled with words, keeps its formula. */
  private Reworking withValuesOf(List<Mark> carried, Map<SheetArea, ValueEval> inputs) {
    Map<SheetArea, ValueEval> values = new HashMap<>(inputs);
    carried.stream()
        .filter(mark -> mark.value().getClass() == mark.right().getClass())
        .forEach(mark -> values.putIfAbsent(mark.cell(), mark.value()));
    return new Reworking(key, values);
  }

  /** The submission's inputs and right answers: a formula that reads them works on this problem. */
  private List<SheetArea> soundCells() {
    return Stream.concat(
            NamePrefix.IN.blocks(submission.book()).values().stream(),
            where(mark -> mark.correctness() == Correctness.RIGHT).stream()
                .flatMap(mark -> Stream.ofNullable(mark.found())))
        .toList();
  }

  /**
   * The student's formulas that give the right answer once their earlier values are put right. They
   * may take another way than the key's, or have been turned into errors by a slip.
   */
  private List<Mark> rightOnceMended(List<Mark> carried) {
    Map<SheetArea, ValueEval> mended = new HashMap<>();
    for (Mark mark : carried) {
      if (mark.found() != null && !Reworking.isZero(mark.value())) {
        mended.put(mark.found(), mark.right());
      }
    }
    WorkbookEvaluator evaluator = submission.evaluatorWith(mended);
    return where(
        mark -> {
          SheetArea found = mark.found();
          return found != null
              && (mark.verdict() == Verdict.ERROR || formulaSlips.contains(mark))
              && !Reworking.isZero(mark.value())
              && StudentAnswer.of(Reworking.resultOf(submission.book(), found, evaluator))
                  .matches(mark.right(), tolerance)
              && !submission.reads(found, List.of(found));
        });
  }

  /**
   * The cells that nobody could answer after these slips, since a value that the sheet should give
   * for them is lost. A student who left other cells out too was not stopped by that.
   */
  private List<Mark> blocked(List<Mark> carried) {
    List<Mark> open = where(mark -> !mark.correctness().earnsPoint() && !carried.contains(mark));
    if (open.isEmpty()) {
      return open;
    }
    Reworking reworking = withValuesOf(carried, Map.of());
    Set<SheetArea> answers = marks.stream().map(Mark::cell).collect(Collectors.toSet());
    Set<SheetArea> lost =
        reworking.visibleCells().stream()
            .filter(cell -> !answers.contains(cell) && key.cell(cell).value() instanceof NumberEval)
            .filter(cell -> !(reworking.value(cell) instanceof NumberEval))
            .collect(Collectors.toSet());
    boolean allBlocked =
        open.stream()
            .allMatch(
                mark ->
                    reworking.expected(mark.cell()).getClass() != mark.right().getClass()
                        && WorkbookCells.reads(key, mark.cell(), lost::contains, cell -> true));
    return allBlocked ? open : List.of();
  }

  /** The wrong value that was put in most cells, if any: 1 follows from 1 by many a formula. */
  private Set<String> repeatedValues() {
    int answered = where(mark -> mark.verdict() != Verdict.EMPTY).size();
    Map<String, Long> counts =
        where(mark -> mark.correctness() == Correctness.WRONG).stream()
            .collect(
                Collectors.groupingBy(
                    mark -> ValueConverter.text(mark.value()), Collectors.counting()));
    counts.keySet().removeIf(text -> text.startsWith("#"));
    // Two cells may rightly be equal, as a total and the result that repeats it.
    counts
        .values()
        .removeIf(
            count -> !((count > 1 && count == answered) || (count > 2 && 2 * count > answered)));
    return counts.keySet();
  }

  private List<Mark> where(Predicate<Mark> test) {
    return marks.stream().filter(test).toList();
  }
}
