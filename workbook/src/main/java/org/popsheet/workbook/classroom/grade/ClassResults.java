package org.popsheet.workbook.classroom.grade;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.SafeNames;
import org.popsheet.workbook.spreadsheet.model.WorkbookWriter;

/** A marked class, and the files that can be written of it. */
public final class ClassResults {
  private final KeyFolder key;
  private final List<StudentResult> students;
  private final List<MarkedFile> marked;
  private final List<Message> nobodysFiles;

  /**
   * A marked workbook that is to be written.
   *
   * @param uploadName the path that the submission came with, and under which it goes back
   */
  public record Copy(Path file, String uploadName, OutputFiles.Content content) {}

  ClassResults(
      KeyFolder key,
      List<StudentResult> students,
      List<MarkedFile> marked,
      List<Message> nobodysFiles) {
    this.key = key;
    this.students = students;
    this.marked = marked;
    this.nobodysFiles = nobodysFiles;
  }

  public List<StudentResult> students() {
    return students;
  }

  /** The name of the phase in which the copies are written. */
  public static Message phase() {
    return GradeTexts.TEXTS.get("phase.write");
  }

  /** Where the class summary goes in a folder of marked workbooks. */
  public static Path summaryIn(Path folder, Language language) {
    return FileNames.resolve(folder, GradeTexts.TEXTS.get("summary.file").in(language) + ".xlsx");
  }

  public OutputFiles.Content summary(Language language) {
    return out -> ClassSummary.write(students, key.labels(), nobodysFiles, language, out);
  }

  /** Each submission with its marks, in a folder. */
  public List<Copy> copies(Path folder, Language language) {
    SafeNames names = new SafeNames();
    names.claim(FileNames.stem(summaryIn(folder, language)));
    Set<String> uploadNames = new HashSet<>();
    List<Copy> copies = new ArrayList<>();
    for (MarkedFile one : marked) {
      List<String> path = one.file().path();
      String stem =
          String.join("/", path.subList(0, path.size() - 1))
              + (path.size() > 1 ? "/" : "")
              + one.file().stem();
      String uploadName = stem + ".xlsx";
      for (int n = 2; !uploadNames.add(uploadName); n++) {
        uploadName = stem + "-" + n + ".xlsx";
      }
      // Each is read again, so that a class of large files never has to fit in memory.
      copies.add(
          new Copy(
              FileNames.resolve(folder, names.claim(one.owner().file()) + ".xlsx"),
              uploadName,
              out -> WorkbookWriter.write(MarkedCopy.of(one, key, language), out)));
    }
    return copies;
  }
}
