package org.popsheet.workbook.classroom.grade;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.workbook.classroom.grade.marking.OtherKeys;
import org.popsheet.workbook.classroom.grade.marking.SheetLabels;
import org.popsheet.workbook.classroom.handout.HandoutFolder;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.Phases;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/** A handout's key as it lies on disk: the list of students, and each one's worked workbook. */
public final class KeyFolder {
  private final Path keyFolder;
  private final HandoutKey key;
  private final OtherKeys answers = new OtherKeys();
  private final Map<String, String> labels = new LinkedHashMap<>();

  private KeyFolder(Path folder) {
    Path below = new HandoutFolder(folder).key();
    boolean isBelow = !Files.exists(folder.resolve(HandoutKey.FILE)) && Files.isDirectory(below);
    this.keyFolder = isBelow ? below : folder;
    this.key = HandoutKey.read(keyFolder);
  }

  /** Reads the key in a folder, or in its "key" folder. */
  public static KeyFolder read(Path folder, Phases phases) {
    KeyFolder key = new KeyFolder(folder);
    phases.run(GradeTexts.TEXTS.get("phase.key"), key.students(), key::index);
    if (key.labels.isEmpty()) {
      throw Refusal.of(GradeTexts.TEXTS, "noWorkbooks", FileNames.show(key.keyFolder));
    }
    return key;
  }

  /** A workbook that cannot be read is reported if its student hands something in. */
  private void index(HandoutKey.Student student) {
    WorkedProblem.saved(student, keyFolder)
        .ifPresent(
            problem -> {
              answers.add(student.name(), problem);
              if (!labels.keySet().containsAll(problem.answers().keySet())) {
                new SheetLabels(problem.book()).questions().forEach(labels::putIfAbsent);
              }
            });
  }

  List<HandoutKey.Student> students() {
    return key.students();
  }

  OtherKeys answers() {
    return answers;
  }

  /** The key's own files, which nothing may replace. */
  public List<Path> files() {
    return InputFiles.list(keyFolder);
  }

  /** The questions, in the order of the sheet. */
  public List<String> questions() {
    return List.copyOf(labels.keySet());
  }

  /** What the sheet calls each question. */
  Map<String, String> labels() {
    return labels;
  }

  WorkedProblem worked(HandoutKey.Student student) {
    return WorkedProblem.reworked(student, keyFolder);
  }
}
