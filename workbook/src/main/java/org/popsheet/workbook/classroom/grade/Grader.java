package org.popsheet.workbook.classroom.grade;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.OwnerStamp;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.SafeNames;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookWriter;
import org.popsheet.workbook.template.Template;

/** Marks a class. A file that cannot be marked is reported, and the rest go on. */
public final class Grader {
  static final Texts TEXTS = Texts.of(Grader.class, "grade");

  private final Path keyFolder;
  private final HandoutKey key;
  private final double tolerance;
  private final Map<String, List<Handed>> handed = new HashMap<>();
  private final List<Path> unreadable = new ArrayList<>();
  private final List<Message> problems = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  private record Handed(Path file, Marks marks) {}

  /** Reads the key in a folder, or in its "key" folder. */
  public Grader(Path folder, double tolerance) {
    boolean above =
        !Files.exists(folder.resolve(HandoutKey.FILE)) && Files.isDirectory(folder.resolve("key"));
    this.keyFolder = above ? folder.resolve("key") : folder;
    this.key = HandoutKey.read(keyFolder);
    this.tolerance = tolerance;
  }

  /** The key's own files, which nothing may replace. */
  public List<Path> keyFiles() {
    return InputFiles.list(keyFolder);
  }

  /** The questions, in the order of the sheet. */
  public List<String> questions() {
    for (HandoutKey.Student student : key.students()) {
      if (Files.exists(student.workbookIn(keyFolder))) {
        return List.copyOf(worked(student).answers().keySet());
      }
    }
    throw new Refusal(TEXTS.get("noWorkbooks", FileNames.show(keyFolder)));
  }

  private WorkedProblem worked(HandoutKey.Student student) {
    Path file = student.workbookIn(keyFolder);
    Workbook book = Template.open(InputFiles.bytes(file), FileNames.show(file));
    if (OwnerStamp.read(book).filter(stamp -> stamp.id().equals(student.id())).isEmpty()) {
      throw new Refusal(TEXTS.get("wrongKey", FileNames.show(file), student.name()));
    }
    return WorkedProblem.work(book);
  }

  /** Marks one file. */
  public void take(Path file) {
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
            .orElseThrow(() -> new Refusal(TEXTS.get("noStamp", submission.fileName)));
    HandoutKey.Student student =
        key.students().stream().filter(one -> one.id().equals(stamp.id())).findFirst().orElse(null);
    if (student == null) {
      problems.add(TEXTS.get("otherClass", submission.fileName));
      return List.of();
    }
    Marks marks = new Marker(worked(student), submission, tolerance).mark();
    if (stamp.worked()) {
      marks.flags().add(TEXTS.get("flag.key"));
    }
    marks
        .flags()
        .forEach(
            flag -> notes.add(TEXTS.get("flagged", submission.fileName, student.name(), flag)));
    handed.computeIfAbsent(student.id(), id -> new ArrayList<>()).add(new Handed(file, marks));
    return List.of();
  }

  /** Where each student on the roster stands. Call it once, after the last file. */
  public List<StudentResult> finish() {
    return key.students().stream().map(this::standing).toList();
  }

  private StudentResult standing(HandoutKey.Student student) {
    List<Handed> theirs = handed.getOrDefault(student.id(), List.of());
    List<String> files = theirs.stream().map(one -> FileNames.name(one.file())).toList();
    if (theirs.isEmpty()) {
      files =
          unreadable.stream()
              .filter(file -> student.equals(namedIn(file)))
              .map(FileNames::name)
              .toList();
      return new StudentResult(
          student.name(),
          files,
          files.isEmpty() ? StudentResult.Status.MISSING : StudentResult.Status.UNREADABLE,
          null);
    } else if (theirs.size() == 1) {
      return new StudentResult(
          student.name(), files, StudentResult.Status.MARKED, theirs.get(0).marks());
    }
    boolean alike =
        theirs.stream()
                .map(one -> one.marks().all().stream().map(Marks.Mark::verdict).toList())
                .distinct()
                .count()
            == 1;
    Message each =
        language ->
            theirs.stream()
                .map(
                    one ->
                        TEXTS
                            .get(
                                "score",
                                FileNames.show(one.file()),
                                rounded(one.marks().score()),
                                one.marks().outOf())
                            .in(language))
                .collect(Collectors.joining("; "));
    problems.add(TEXTS.get(alike ? "twice.alike" : "twice", student.name(), each));
    return new StudentResult(
        student.name(),
        files,
        StudentResult.Status.DUPLICATE,
        alike ? theirs.get(0).marks() : null);
  }

  /** A file that cannot be read can only be known by its name: the longest student's name in it. */
  private HandoutKey.@Nullable Student namedIn(Path file) {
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

  /** Writes each submission back with its marks, and the class's summary. */
  public void writeMarked(
      Path folder, OutputFiles files, List<StudentResult> standings, Language language) {
    SafeNames names = new SafeNames();
    Path summary =
        FileNames.resolve(folder, names.claim(TEXTS.get("summary.file").in(language)) + ".xlsx");
    for (HandoutKey.Student student : key.students()) {
      for (Handed one : handed.getOrDefault(student.id(), List.of())) {
        Path target = FileNames.resolve(folder, names.claim(student.file()) + ".xlsx");
        // Each is read again, so that a class of large files never has to fit in memory.
        write(
            files,
            target,
            out ->
                WorkbookWriter.write(
                    MarkedCopy.of(
                        Submission.read(one.file()),
                        worked(student),
                        one.marks(),
                        student.name(),
                        language),
                    out));
      }
    }
    write(files, summary, out -> ClassSummary.write(standings, questions(), language, out));
  }

  private void write(OutputFiles files, Path target, OutputFiles.Content content) {
    problems.addAll(
        FailureMessages.attempt(
            FileNames.show(target),
            () -> {
              files.write(target, content);
              return List.of();
            },
            found -> found));
  }

  public List<Message> problems() {
    return problems;
  }

  public List<Message> notes() {
    return notes;
  }

  static double rounded(double points) {
    return Math.round(points * 100) / 100.0;
  }

  /** A value for a message: a number to six digits. */
  static Object shown(ValueEval value) {
    if (value instanceof NumberEval number) {
      return new BigDecimal(number.getNumberValue()).round(new MathContext(6)).doubleValue();
    }
    String text = ValueConverter.text(value);
    return '"' + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + '"';
  }
}
