package org.popsheet.workbook.classroom.grade;

import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.handout.StudentAnswer;
import org.popsheet.workbook.spreadsheet.model.SheetArea;

/**
 * The marks for one submission.
 *
 * @param changedInputs each input cell that the student changed, with the key's value as its answer
 * @param flags what the teacher should look at
 */
public record Marks(
    Map<String, List<Mark>> questions, List<Mark> changedInputs, List<Message> flags) {
  /** A score is rounded to 12 decimals, so that shares such as thirds add up to whole points. */
  private static final double SCORE_SCALE = 1e12;

  /** What a cell earned. */
  public enum Correctness {
    RIGHT,
    FOLLOW_THROUGH,
    WRONG,
    EMPTY;

    boolean earnsPoint() {
      return this == RIGHT || this == FOLLOW_THROUGH;
    }
  }

  /**
   * One cell.
   *
   * @param cell its place in the key
   * @param found its place in the submission, unless it was deleted
   */
  public record Mark(
      SheetArea cell,
      @Nullable SheetArea found,
      ValueEval right,
      StudentAnswer given,
      Correctness correctness) {
    Mark withCorrectness(Correctness other) {
      return new Mark(cell, found, right, given, other);
    }
  }

  /** From 0 to 1: a range earns its share. */
  public double points(String question) {
    List<Mark> cells = questions.getOrDefault(question, List.of());
    return cells.stream().filter(mark -> mark.correctness().earnsPoint()).count()
        / Math.max(cells.size(), 1.0);
  }

  public double score() {
    return Math.round(questions.keySet().stream().mapToDouble(this::points).sum() * SCORE_SCALE)
        / SCORE_SCALE;
  }

  public int outOf() {
    return questions.size();
  }

  List<Mark> all() {
    return questions.values().stream().flatMap(List::stream).toList();
  }
}
