package org.popsheet.workbook.classroom.grade;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.classroom.grade.StudentResult.Status;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.classroom.grade.submission.HandedInFile;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.roster.Person;

/** Collects what one student handed in, and what the teacher should know of it. */
final class StudentRecord {
  final HandoutKey.Student student;
  final List<MarkedFile> marked = new ArrayList<>();
  final List<Message> remarks = new ArrayList<>();
  private final List<String> unmarked = new ArrayList<>();
  private Status unmarkedStatus = Status.MISSING;

  StudentRecord(HandoutKey.Student student) {
    this.student = student;
  }

  /** Of several such files, the one that came nearest to being marked gives the status. */
  void addUnmarked(HandedInFile file, Status status, List<Message> reasons) {
    unmarked.add(file.name());
    unmarkedStatus = Collections.max(List.of(unmarkedStatus, status));
    remarks.addAll(reasons);
  }

  boolean hasHandedIn() {
    return !marked.isEmpty() || !unmarked.isEmpty();
  }

  /** The result. {@code problems} hears if there is more than one file to go by. */
  StudentResult result(Consumer<Message> problems) {
    if (marked.isEmpty()) {
      return new StudentResult(
          student.name(), student.person(), unmarked, unmarkedStatus, null, remarks);
    }
    MarkedFile first = marked.get(0);
    Person person =
        first.file().platformSender().map(student.person()::completedBy).orElse(student.person());
    List<String> files = marked.stream().map(one -> one.file().name()).toList();
    if (marked.size() == 1) {
      return new StudentResult(
          student.name(), person, files, Status.MARKED, first.marks(), remarks);
    }
    boolean sameMarks =
        marked.stream()
                .map(one -> one.marks().all().stream().map(Marks.Mark::correctness).toList())
                .distinct()
                .count()
            == 1;
    Message scores =
        GradeTexts.joined(
            marked.stream().map(one -> GradeTexts.score(one.file().shown(), one.marks())).toList());
    Message twice = GradeTexts.TEXTS.get(sameMarks ? "twice.alike" : "twice", scores);
    remarks.add(twice);
    problems.accept(GradeTexts.TEXTS.get("about", student.name(), twice));
    return new StudentResult(
        student.name(), person, files, Status.DUPLICATE, sameMarks ? first.marks() : null, remarks);
  }
}
