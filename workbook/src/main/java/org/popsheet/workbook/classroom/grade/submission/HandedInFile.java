package org.popsheet.workbook.classroom.grade.submission;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.popsheet.workbook.classroom.handout.roster.Person;
import org.popsheet.workbook.classroom.handout.roster.Platform;

/**
 * One file that was handed in, on disk or in a zip.
 *
 * @param shown its place, for messages
 * @param folders those that it lies in and that may name its sender, outermost first
 * @param path its path in the zip or the folder that it came in, with no way out of that in it
 */
public record HandedInFile(
    String shown, List<String> folders, List<String> path, boolean fromZip, Content content) {
  /** Reads the file, or refuses it. */
  @FunctionalInterface
  public interface Content {
    byte[] bytes();
  }

  public String name() {
    return path.get(path.size() - 1);
  }

  /** Its name without the extension. */
  public String stem() {
    return name().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Its sender as Moodle or Canvas names them, if one of those named the file or its folder. */
  public Optional<Person> platformSender() {
    return Stream.concat(folders.stream(), Stream.of(name()))
        .flatMap(part -> Platform.senderOf(part).stream())
        .findFirst();
  }
}
