package org.popsheet.workbook.classroom.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.grade.gradebook.Gradebook;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.classroom.handout.roster.Person;

/**
 * One student's result, once every submission is marked.
 *
 * @param person the student's ids, by which a gradebook's row is found
 * @param files those that were found to be theirs
 * @param marks null unless there is one set of answers to go by
 * @param remarks what the teacher should look at
 */
public record StudentResult(
    String student,
    Person person,
    List<String> files,
    Status status,
    @Nullable Marks marks,
    List<Message> remarks) {
  /** As the table of results spells them, in lower case. */
  public enum Status {
    MARKED,
    MISSING,
    UNREADABLE,
    DUPLICATE,
    /** A workbook, but not one that was handed out. */
    NOT_A_HANDOUT,
    /** A sheet of another class, seed or worksheet. */
    OTHER_HANDOUT,
    /** The sheet that another student was given. */
    OTHER_STUDENT
  }

  /** The header of the table of results. */
  public static List<String> columns(List<String> questions) {
    return Stream.concat(
            Stream.of("student", "file", "status", "score", "out_of"), questions.stream())
        .toList();
  }

  /** This student's row in the table of results. */
  public List<Value> row(List<String> questions) {
    List<Value> row = new ArrayList<>();
    Stream.of(student, String.join(" | ", files), status.name().toLowerCase(Locale.ROOT))
        .forEach(text -> row.add(new Value.Text(text)));
    row.add(marks == null ? Value.EMPTY : new Value.Num(marks.score()));
    row.add(new Value.Num(marks == null ? questions.size() : marks.outOf()));
    questions.forEach(
        question -> row.add(marks == null ? Value.EMPTY : new Value.Num(marks.points(question))));
    return row;
  }

  /** The status in words. */
  Message statusText() {
    return GradeTexts.TEXTS.get("status." + status);
  }

  /** What the gradebook takes. Its line of feedback names no other student. */
  public Gradebook.Line gradebookLine() {
    if (marks != null) {
      return new Gradebook.Line(
          student,
          person,
          marks.score(),
          marks.outOf(),
          GradeTexts.TEXTS.get("feedback.marked", GradeTexts.score(marks)));
    }
    Message reason =
        status == Status.MISSING ? null : GradeTexts.TEXTS.get("feedback.unmarked", statusText());
    return new Gradebook.Line(student, person, null, 0, reason);
  }

  /** The name with the score, or with the reason that there is none. */
  public Message line() {
    return marks == null
        ? GradeTexts.TEXTS.get("about", student, statusText())
        : GradeTexts.score(student, marks);
  }
}
