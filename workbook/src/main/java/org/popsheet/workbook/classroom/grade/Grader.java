package org.popsheet.workbook.classroom.grade;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.OwnerStamp;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.SafeNames;
import org.popsheet.workbook.spreadsheet.model.WorkbookWriter;

/**
 * Marks submissions one by one, and then gives each student's result. A file that cannot be marked
 * is reported, and the rest go on.
 */
public final class Grader {
  private final KeyFolder key;
  private final double tolerance;
  private final Map<String, List<MarkedFile>> markedById = new HashMap<>();
  private final List<Path> unreadable = new ArrayList<>();
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  private record MarkedFile(Path file, Marks marks) {}

  /** The tolerance is a fraction of the right answer. */
  public Grader(KeyFolder key, double tolerance) {
    this.key = key;
    this.tolerance = tolerance;
  }

  /** Marks one file. */
  public void add(Path file) {
    List<Message> faults =
        FailureMessages.attempt(FileNames.show(file), () -> mark(file), found -> found);
    if (!faults.isEmpty()) {
      unreadable.add(file);
      problems.addAll(faults);
    }
  }

  private List<Message> mark(Path file) {
    Submission submission = Submission.read(file);
    OwnerStamp stamp =
        OwnerStamp.read(submission.book)
            .orElseThrow(() -> Refusal.of(GradeTexts.TEXTS, "noStamp", submission.fileName));
    HandoutKey.Student student =
        key.students().stream().filter(one -> one.id().equals(stamp.id())).findFirst().orElse(null);
    if (student == null) {
      problems.add(GradeTexts.TEXTS.get("otherClass", submission.fileName));
      return List.of();
    }
    Marks marks = new Marker(key.worked(student), submission, tolerance).mark();
    if (stamp.worked()) {
      marks.flags().add(GradeTexts.TEXTS.get("flag.key"));
    }
    marks
        .flags()
        .forEach(
            flag ->
                notes.add(
                    GradeTexts.TEXTS.get("flagged", submission.fileName, student.name(), flag)));
    markedById
        .computeIfAbsent(student.id(), id -> new ArrayList<>())
        .add(new MarkedFile(file, marks));
    return List.of();
  }

  /** The result of each student on the roster. Call it once, after the last file. */
  public List<StudentResult> finish() {
    return key.students().stream().map(this::resultOf).toList();
  }

  private StudentResult resultOf(HandoutKey.Student student) {
    List<MarkedFile> submitted = markedById.getOrDefault(student.id(), List.of());
    List<String> files = submitted.stream().map(one -> FileNames.name(one.file())).toList();
    if (submitted.isEmpty()) {
      files =
          unreadable.stream()
              .filter(file -> student.equals(studentNamedIn(file)))
              .map(FileNames::name)
              .toList();
      return new StudentResult(
          student.name(),
          files,
          files.isEmpty() ? StudentResult.Status.MISSING : StudentResult.Status.UNREADABLE,
          null);
    } else if (submitted.size() == 1) {
      return new StudentResult(
          student.name(), files, StudentResult.Status.MARKED, submitted.get(0).marks());
    }
    boolean sameMarks =
        submitted.stream()
                .map(one -> one.marks().all().stream().map(Marks.Mark::correctness).toList())
                .distinct()
                .count()
            == 1;
    Message scores =
        language ->
            submitted.stream()
                .map(
                    one ->
                        GradeTexts.TEXTS
                            .get(
                                "score",
                                FileNames.show(one.file()),
                                GradeTexts.rounded(one.marks().score()),
                                one.marks().outOf())
                            .in(language))
                .collect(Collectors.joining("; "));
    problems.add(GradeTexts.TEXTS.get(sameMarks ? "twice.alike" : "twice", student.name(), scores));
    return new StudentResult(
        student.name(),
        files,
        StudentResult.Status.DUPLICATE,
        sameMarks ? submitted.get(0).marks() : null);
  }

  /** A file that cannot be read can only be known by its name: the longest student's name in it. */
  private HandoutKey.@Nullable Student studentNamedIn(Path file) {
    String name = words(FileNames.stem(file));
    return key.students().stream()
        .filter(student -> name.contains(words(student.file())))
        .max(Comparator.comparingInt(student -> student.file().length()))
        .orElse(null);
  }

  private static String words(String text) {
    return Stream.of(text.split("[\\s_.,()-]+"))
        .map(Words::fold)
        .collect(Collectors.joining(" ", " ", " "));
  }

  /** Where the class summary goes in a folder of marked workbooks. */
  public static Path summaryIn(Path folder, Language language) {
    return FileNames.resolve(folder, GradeTexts.TEXTS.get("summary.file").in(language) + ".xlsx");
  }

  /**
   * The files to write in a folder, in order: each submission with its marks, then the class
   * summary.
   */
  public Map<Path, OutputFiles.Content> markedFiles(
      Path folder, List<StudentResult> results, Language language) {
    Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
    Path summary = summaryIn(folder, language);
    SafeNames names = new SafeNames();
    names.claim(FileNames.stem(summary));
    for (HandoutKey.Student student : key.students()) {
      for (MarkedFile one : markedById.getOrDefault(student.id(), List.of())) {
        // Each is read again, so that a class of large files never has to fit in memory.
        files.put(
            FileNames.resolve(folder, names.claim(student.file()) + ".xlsx"),
            out ->
                WorkbookWriter.write(
                    MarkedCopy.of(
                        Submission.read(one.file()),
                        key.worked(student),
                        one.marks(),
                        student.name(),
                        language),
                    out));
      }
    }
    files.put(summary, out -> ClassSummary.write(results, key.questions(), language, out));
    return files;
  }

  public List<Message> problems() {
    return problems;
  }

  public List<Message> notes() {
    return notes;
  }
}
