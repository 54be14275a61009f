package org.popsheet.workbook.classroom.grade;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.classroom.grade.StudentResult.Status;
import org.popsheet.workbook.classroom.grade.marking.Marker;
import org.popsheet.workbook.classroom.grade.marking.Marks;
import org.popsheet.workbook.classroom.grade.submission.HandedInFile;
import org.popsheet.workbook.classroom.grade.submission.SenderFinder;
import org.popsheet.workbook.classroom.grade.submission.Submission;
import org.popsheet.workbook.classroom.handout.HandoutKey.Student;
import org.popsheet.workbook.classroom.handout.OwnerStamp;
import org.popsheet.workbook.classroom.handout.Phases;
import org.popsheet.workbook.classroom.handout.roster.Person;
import org.popsheet.workbook.classroom.handout.roster.PersonMatcher;
import org.popsheet.workbook.classroom.handout.roster.Platform;
import org.popsheet.workbook.io.FailureMessages;

/**
 * Marks submissions one by one, and then gives each student's result. A file counts for the student
 * whose sheet it is, unless its name shows that somebody else sent it. A file that cannot be marked
 * is reported, and the rest go on.
 */
public final class Grader {
  private static final Texts TEXTS = GradeTexts.TEXTS;

  private final KeyFolder key;
  private final double tolerance;
  private final SenderFinder senders;
  private final Map<String, StudentRecord> recordsById = new LinkedHashMap<>();
  private final List<Message> nobodysFiles = new ArrayList<>();
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  /**
   * Makes a grader.
   *
   * @param tolerance a fraction of the right answer
   * @param listed the gradebook's students, whose ids may be newer than the key's; or none
   */
  public Grader(KeyFolder key, double tolerance, List<Person> listed) {
    this.key = key;
    this.tolerance = tolerance;
    List<Student> students = new ArrayList<>(key.students());
    PersonMatcher.certain(students.stream().map(Student::person).toList(), listed)
        .forEach(
            (i, row) ->
                students.set(
                    i,
                    students
                        .get(i)
                        .listedAs(listed.get(row).completedBy(students.get(i).person()))));
    students.forEach(student -> recordsById.put(student.id(), new StudentRecord(student)));
    senders = new SenderFinder(students);
  }

  /** Marks the files. */
  public void markAll(List<HandedInFile> files, Phases phases) {
    phases.run(TEXTS.get("phase.mark"), files, this::add);
  }

  private void add(HandedInFile file) {
    List<Message> faults = FailureMessages.attempt(file.shown(), () -> mark(file), found -> found);
    if (!faults.isEmpty()) {
      refuse(file, senders.likelySenders(file), Status.UNREADABLE, faults);
    }
  }

  /** Gives the reasons why the workbook could not be marked, if it is one and has an owner. */
  private List<Message> mark(HandedInFile file) {
    Submission submission = Submission.read(file);
    OwnerStamp stamp = OwnerStamp.read(submission.book()).orElse(null);
    StudentRecord record = stamp == null ? null : recordsById.get(stamp.id());
    if (stamp == null || record == null) {
      refuse(
          file,
          senders.likelySenders(file),
          stamp == null ? Status.NOT_A_HANDOUT : Status.OTHER_HANDOUT,
          List.of(TEXTS.get(stamp == null ? "noStamp" : "otherClass", file.shown())));
      return List.of();
    }
    Student owner = record.student;
    Marks marks = Marker.mark(key.worked(owner), submission, tolerance, key.answers());
    List<Student> named = senders.senders(file);
    Person stranger = named.isEmpty() ? strangerWhoSent(file, owner) : null;
    if (stranger != null && !owner.person().platformId().isEmpty()) {
      refuseAsAnothers(
          file, record, named, stranger.name() + " (" + stranger.platformId() + ")", marks);
    } else if (!named.isEmpty() && named.stream().noneMatch(one -> mayBe(one, owner))) {
      refuseAsAnothers(file, record, named, named.get(0).name(), marks);
    } else {
      List<Message> remarks = new ArrayList<>(marks.flags());
      marks
          .matched()
          .forEach(
              match -> remarks.add(TEXTS.get("flag.matches", match.answers(), match.student())));
      if (Platform.isLate(file.name())) {
        remarks.add(TEXTS.get("flag.late"));
      }
      if (stamp.worked()) {
        remarks.add(TEXTS.get("flag.key"));
      }
      if (stranger != null) {
        remarks.add(TEXTS.get("flag.sender", stranger.name()));
      }
      remarks.forEach(
          remark -> notes.add(TEXTS.get("flagged", file.shown(), owner.name(), remark)));
      record.remarks.addAll(remarks);
      record.marked.add(new MarkedFile(file, owner, marks));
    }
    return List.of();
  }

  /** The sender whom a platform names, if no part of that name is the owner's. */
  private static @Nullable Person strangerWhoSent(HandedInFile file, Student owner) {
    return file.platformSender()
        .filter(
            sender ->
                owner.person().nameWords().stream().noneMatch(Words.fold(sender.name())::contains))
        .orElse(null);
  }

  /** When one of two namesakes without ids leaves, nothing says which of the sheets was theirs. */
  private static boolean mayBe(Student student, Student owner) {
    return student.equals(owner)
        || (owner.left()
            && owner.person().ids().isEmpty()
            && student.person().name().equals(owner.person().name()));
  }

  private void refuseAsAnothers(
      HandedInFile file, StudentRecord owner, List<Student> named, String sender, Marks marks) {
    Message reason =
        TEXTS.get(
            "otherStudent", file.shown(), sender, owner.student.name(), GradeTexts.score(marks));
    owner.remarks.add(reason);
    refuse(file, named, Status.OTHER_STUDENT, List.of(reason));
  }

  private void refuse(HandedInFile file, List<Student> from, Status status, List<Message> reasons) {
    problems.addAll(reasons);
    if (from.isEmpty()) {
      nobodysFiles.addAll(reasons);
    }
    from.forEach(student -> recordOf(student).addUnmarked(file, status, reasons));
  }

  private StudentRecord recordOf(Student student) {
    return Objects.requireNonNull(recordsById.get(student.id()));
  }

  /** The result of each student on the roster, and of any who left it but handed something in. */
  public ClassResults finish() {
    Collection<StudentRecord> records = recordsById.values();
    records.stream()
        .filter(one -> one.student.left() && !one.marked.isEmpty())
        .forEach(this::settleLeaver);
    List<StudentResult> results =
        records.stream()
            .filter(one -> !one.student.left() || one.hasHandedIn())
            .map(one -> one.result(problems::add))
            .toList();
    List<MarkedFile> marked = records.stream().flatMap(one -> one.marked.stream()).toList();
    return new ClassResults(key, results, marked, nobodysFiles);
  }

  private void settleLeaver(StudentRecord leaver) {
    List<StudentRecord> namesakes =
        recordsById.values().stream()
            .filter(
                one ->
                    !one.student.left()
                        && one.marked.isEmpty()
                        && mayBe(one.student, leaver.student))
            .toList();
    StudentRecord credited = namesakes.size() == 1 ? namesakes.get(0) : leaver;
    Message remark = TEXTS.get("flag.left");
    if (namesakes.size() == 1) {
      remark = TEXTS.get("flag.namesake", leaver.student.name());
      credited.marked.addAll(leaver.marked);
      credited.remarks.addAll(leaver.remarks);
      leaver.marked.clear();
    }
    credited.remarks.add(remark);
    notes.add(TEXTS.get("about", credited.student.name(), remark));
  }

  public List<Message> problems() {
    return problems;
  }

  public List<Message> notes() {
    return notes;
  }
}
