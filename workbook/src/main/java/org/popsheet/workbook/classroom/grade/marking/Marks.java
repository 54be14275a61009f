package org.popsheet.workbook.classroom.grade.marking;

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
 * @param labels what the sheet calls each question
 * @param changedInputs each input cell that the student changed, with the key's value as its answer
 * @param replies the questions that are answered in words, which earn nothing here
 * @param flags what both the teacher and the student should know
 * @param matched for the teacher alone: the students whose keys the wrong answers equal
 */
public record Marks(
    Map<String, List<Mark>> questions,
    Map<String, String> labels,
    List<Mark> changedInputs,
    List<Reply> replies,
    List<Message> flags,
    List<OtherKeys.Match> matched) {
  /** A score is rounded to 12 decimals, so that shares such as thirds add up to whole points. */
  private static final double SCORE_SCALE = 1e12;

  /** What a cell earned. */
  public enum Correctness {
    RIGHT,
    FOLLOW_THROUGH,
    WRONG,
    EMPTY;

    public boolean earnsPoint() {
      return this == RIGHT || this == FOLLOW_THROUGH;
    }
  }

  /** Why a cell earned what it did. */
  public enum Verdict {
    RIGHT(Correctness.RIGHT),
    /** Worked from other cells as the sheet shows them, rounded. */
    RIGHT_AS_SHOWN(Correctness.RIGHT),
    /** Typed, and right for the inputs as the student left them. */
    RIGHT_FOR_CHANGED(Correctness.RIGHT),
    FOLLOW_THROUGH(Correctness.FOLLOW_THROUGH),
    /** An earlier slip made the sheet withhold a value that it needs. */
    BLOCKED(Correctness.FOLLOW_THROUGH),
    WRONG(Correctness.WRONG),
    /** It follows from earlier values, but those are not the student's own slips. */
    NOT_CARRIED(Correctness.WRONG),
    /** The right number, but typed along with another problem's answers, or into most cells. */
    BY_CHANCE(Correctness.WRONG),
    /** Right for the inputs as they were left, but those make an easier problem, or another's. */
    OTHER_PROBLEM(Correctness.WRONG),
    NOT_UNDERSTOOD(Correctness.WRONG),
    ERROR(Correctness.WRONG),
    EMPTY(Correctness.EMPTY);

    private final Correctness correctness;

    Verdict(Correctness correctness) {
      this.correctness = correctness;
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
      Verdict verdict) {
    public Correctness correctness() {
      return verdict.correctness;
    }

    /** The value that the student went on with. */
    public ValueEval value() {
      return given.closestTo(right);
    }

    Mark with(Verdict other) {
      return new Mark(cell, found, right, given, other);
    }
  }

  /**
   * What a student wrote in the box under a question.
   *
   * @param key the end of the box's name, such as 2 in reply_2
   * @param cell the box in the key
   */
  public record Reply(String key, SheetArea cell, String question, String text) {}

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

  public List<Mark> all() {
    return questions.values().stream().flatMap(List::stream).toList();
  }
}
