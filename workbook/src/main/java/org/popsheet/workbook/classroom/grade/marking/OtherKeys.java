package org.popsheet.workbook.classroom.grade.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.classroom.grade.marking.Marks.Correctness;
import org.popsheet.workbook.classroom.grade.marking.Marks.Mark;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.template.NamePrefix;

/**
 * Every student's answers, for finding that a sheet's wrong numbers are somebody else's right ones.
 * In a large class a few are so by chance, so a match must account for most of the sheet, or for
 * most of several independent slips.
 */
public final class OtherKeys {
  /** Different wrong numbers that must match, if the other key fits the whole sheet. */
  private static final int MIN_FOR_WHOLE_SHEET = 3;

  /** Different slips that must match, if the rest of the sheet is the student's own. */
  private static final int MIN_FOR_PART = 4;

  /** What "most" is: it leaves room for a miscopied number in five. */
  private static final double MIN_SHARE = 0.8;

  /** Answers that were worked from rounded values differ from their key by this much or less. */
  private static final double WHOLE_SHEET_TOLERANCE = 0.005;

  /** Tighter, since one column of a large class is often near another's. */
  private static final double PART_TOLERANCE = 0.002;

  /** An input this near to another student's gives their answers, for all that marking can tell. */
  private static final double INPUT_TOLERANCE = 0.01;

  private final List<Map<String, List<ValueEval>>> inputsOfEach = new ArrayList<>();
  private final Map<String, Map<String, List<ValueEval>>> answersByStudent = new LinkedHashMap<>();

  /** So many of a sheet's wrong answers equal this student's key. */
  public record Match(String student, int answers) {}

  public void add(String student, WorkedProblem key) {
    Map<String, List<ValueEval>> answers = new HashMap<>();
    key.answers().forEach((question, cells) -> answers.put(question, List.copyOf(cells.values())));
    answersByStudent.put(student, answers);
    Map<String, List<ValueEval>> inputs = new HashMap<>();
    NamePrefix.IN
        .blocks(key.book())
        .forEach((name, block) -> inputs.put(name, WorkbookCells.values(key.book(), block)));
    inputsOfEach.add(inputs);
  }

  /**
   * Those of a sheet's changed inputs that are now another student's. One number may be so by
   * chance, unless it is the whole problem.
   */
  Set<String> borrowedInputs(Map<String, List<ValueEval>> changed) {
    Set<String> borrowed = new HashSet<>();
    for (Map<String, List<ValueEval>> theirs : inputsOfEach) {
      Map<String, List<ValueEval>> shared = new HashMap<>(changed);
      shared.entrySet().removeIf(input -> !isCopy(input.getValue(), theirs.get(input.getKey())));
      if (shared.values().stream().mapToInt(List::size).sum() > 1 || theirs.size() == 1) {
        borrowed.addAll(shared.keySet());
      }
    }
    return borrowed;
  }

  /** A column may be longer or shorter than the one that it was copied from. */
  private static boolean isCopy(List<ValueEval> values, @Nullable List<ValueEval> original) {
    return original != null
        && IntStream.range(0, Math.min(values.size(), original.size()))
            .allMatch(
                i ->
                    WorkbookCells.same(values.get(i), original.get(i))
                        || StudentAnswer.of(values.get(i))
                            .matches(original.get(i), INPUT_TOLERANCE));
  }

  /** The student whose key fits best, or several that fit alike; usually none. */
  List<Match> matching(Map<String, List<Mark>> questions, List<Mark> typedSlips) {
    List<Mark> numbers =
        questions.values().stream()
            .flatMap(List::stream)
            .filter(mark -> mark.value() instanceof NumberEval)
            .toList();
    List<Match> matches = new ArrayList<>();
    if (numbers.stream().filter(OtherKeys::isWrong).count() < MIN_FOR_WHOLE_SHEET) {
      return matches;
    }
    long right = numbers.stream().filter(mark -> !isWrong(mark)).count();
    Set<Mark> slips = Set.copyOf(typedSlips);
    answersByStudent.forEach(
        (student, answers) -> {
          List<Mark> equal = equalTo(answers, questions, WHOLE_SHEET_TOLERANCE);
          List<Mark> wrong = equal.stream().filter(OtherKeys::isWrong).toList();
          List<Mark> equalSlips =
              equalTo(answers, questions, PART_TOLERANCE).stream().filter(slips::contains).toList();
          boolean whole =
              different(wrong) >= MIN_FOR_WHOLE_SHEET
                  && equal.size() > right
                  && equal.size() >= MIN_SHARE * numbers.size();
          boolean part =
              different(equalSlips) >= MIN_FOR_PART
                  && equalSlips.size() >= MIN_SHARE * slips.size();
          if (whole || part) {
            matches.add(new Match(student, wrong.size()));
          }
        });
    int best = matches.stream().mapToInt(Match::answers).max().orElse(0);
    return matches.stream().filter(match -> match.answers() == best).toList();
  }

  /**
   * The right cells of a range that is, as a whole, a matched student's: any two tables agree here
   * and there, as in their zeros. A range with one right number that they do not share is spared.
   */
  List<Mark> rightByChance(Match match, String question, List<Mark> range) {
    Map<String, List<ValueEval>> answers = answersByStudent.getOrDefault(match.student(), Map.of());
    List<Mark> equal = equalTo(answers, Map.of(question, range), WHOLE_SHEET_TOLERANCE);
    int shared = Math.min(range.size(), answers.getOrDefault(question, List.of()).size());
    boolean isTheirs =
        equal.stream().anyMatch(OtherKeys::isWrong)
            && range.subList(0, shared).stream()
                .filter(mark -> mark.correctness() == Correctness.RIGHT)
                .allMatch(equal::contains);
    return isTheirs
        ? equal.stream().filter(mark -> mark.correctness() == Correctness.RIGHT).toList()
        : List.of();
  }

  /** The teacher's tolerance is not used: a wide one would make everybody's answers alike. */
  private static List<Mark> equalTo(
      Map<String, List<ValueEval>> answers, Map<String, List<Mark>> questions, double tolerance) {
    List<Mark> equal = new ArrayList<>();
    questions.forEach(
        (question, marks) -> {
          List<ValueEval> values = answers.getOrDefault(question, List.of());
          for (int i = 0; i < Math.min(marks.size(), values.size()); i++) {
            if (values.get(i) instanceof NumberEval
                && marks.get(i).given().matches(values.get(i), tolerance)) {
              equal.add(marks.get(i));
            }
          }
        });
    return equal;
  }

  private static boolean isWrong(Mark mark) {
    return mark.correctness() == Correctness.WRONG;
  }

  private static long different(List<Mark> marks) {
    return marks.stream().map(mark -> ValueConverter.text(mark.value())).distinct().count();
  }
}
