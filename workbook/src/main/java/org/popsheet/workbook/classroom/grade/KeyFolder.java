package org.popsheet.workbook.classroom.grade;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.popsheet.workbook.classroom.handout.HandoutFolder;
import org.popsheet.workbook.classroom.handout.HandoutKey;
import org.popsheet.workbook.classroom.handout.OwnerStamp;
import org.popsheet.workbook.classroom.handout.WorkedProblem;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.Template;

/** A handout's key as it lies on disk: the list of students, and each one's worked workbook. */
public final class KeyFolder {
  private final Path keyFolder;
  private final HandoutKey key;

  /** Reads the key in a folder, or in its "key" folder. */
  public KeyFolder(Path folder) {
    Path below = new HandoutFolder(folder).key();
    boolean isBelow = !Files.exists(folder.resolve(HandoutKey.FILE)) && Files.isDirectory(below);
    this.keyFolder = isBelow ? below : folder;
    this.key = HandoutKey.read(keyFolder);
  }

  List<HandoutKey.Student> students() {
    return key.students();
  }

  /** The key's own files, which nothing may replace. */
  public List<Path> files() {
    return InputFiles.list(keyFolder);
  }

  /** The questions, in the order of the sheet. */
  public List<String> questions() {
    for (HandoutKey.Student student : key.students()) {
      if (Files.exists(student.workbookIn(keyFolder))) {
        return List.copyOf(worked(student).answers().keySet());
      }
    }
    throw Refusal.of(GradeTexts.TEXTS, "noWorkbooks", FileNames.show(keyFolder));
  }

  WorkedProblem worked(HandoutKey.Student student) {
    Path file = student.workbookIn(keyFolder);
    Workbook book = Template.open(InputFiles.bytes(file), FileNames.show(file));
    if (OwnerStamp.read(book).filter(stamp -> stamp.id().equals(student.id())).isEmpty()) {
      throw Refusal.of(GradeTexts.TEXTS, "wrongKey", FileNames.show(file), student.name());
    }
    return WorkedProblem.work(book);
  }
}
