package org.popsheet.workbook.classroom.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;

/**
 * One student's result, once every submission is marked.
 *
 * @param files those that were found to be theirs
 * @param marks null unless there is one set of answers to go by
 */
public record StudentResult(
    String student, List<String> files, Status status, @Nullable Marks marks) {
  /** As the table of results spells them, in lower case. */
  public enum Status {
    MARKED,
    MISSING,
    UNREADABLE,
    DUPLICATE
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
    row.add(new Value.Num(questions.size()));
    questions.forEach(
        question -> row.add(marks == null ? Value.EMPTY : new Value.Num(marks.points(question))));
    return row;
  }

  /** The status in words. */
  Message statusText() {
    return GradeTexts.TEXTS.get("status." + status);
  }

  /** The name with the score, or with the reason that there is none. */
  public Message line() {
    return marks == null
        ? GradeTexts.TEXTS.get("about", student, statusText())
        : GradeTexts.TEXTS.get("score", student, GradeTexts.rounded(marks.score()), marks.outOf());
  }
}
