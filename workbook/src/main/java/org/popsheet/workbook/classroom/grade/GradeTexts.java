package org.popsheet.workbook.classroom.grade;

import java.util.List;
import java.util.stream.Collectors;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.classroom.grade.marking.ShownValues;

/** The messages of this package. */
final class GradeTexts {
  static final Texts TEXTS = Texts.of(GradeTexts.class, "grade");

  private GradeTexts() {}

  /** Such as "Ana: 7.5 out of 11". */
  static Message score(String subject, Marks marks) {
    return TEXTS.get("about", subject, score(marks));
  }

  static Message score(Marks marks) {
    return TEXTS.get("score", ShownValues.points(marks.score()), marks.outOf());
  }

  static Message joined(List<Message> messages) {
    return language ->
        messages.stream().map(message -> message.in(language)).collect(Collectors.joining("; "));
  }

  /** A remark, which is worded to follow a name and a colon, as a sentence of its own. */
  static Message sentence(Message remark) {
    return language -> {
      String text = remark.in(language);
      boolean startsWithWord = text.matches("(?s)\\p{L}+ [^:]*");
      return startsWithWord
          ? text.substring(0, 1).toUpperCase(language.locale()) + text.substring(1)
          : text;
    };
  }
}
