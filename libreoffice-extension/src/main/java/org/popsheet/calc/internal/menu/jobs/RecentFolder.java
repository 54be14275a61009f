package org.popsheet.calc.internal.menu.jobs;

import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.util.XStringSubstitution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.workbook.io.FileNames;

/** A folder that the dialogs remember from one use to the next, in the user's Calc profile. */
public enum RecentFolder {
  /** Where the user last chose a file, or else Calc's folder for documents. */
  ANY,
  /** Where the last handout was written. */
  HANDOUT;

  /** The folder, if one is remembered and it still exists. */
  public Optional<Path> get(CalcWindow window) {
    return store(window)
        .flatMap(RecentFolder::read)
        .filter(Files::isDirectory)
        .or(() -> this == ANY ? officePath(window, "$(work)") : Optional.empty());
  }

  /** Where a file picker starts, and what a name without a folder is relative to. */
  public static Path start(CalcWindow window) {
    return ANY.get(window).orElseGet(() -> FileNames.path(System.getProperty("user.home")));
  }

  public void set(CalcWindow window, Path folder) {
    store(window).ifPresent(file -> write(file, folder));
  }

  /** Remembers the folder that a file or a folder is in. */
  public void setBeside(CalcWindow window, Path path) {
    Optional.ofNullable(path.getParent()).ifPresent(folder -> set(window, folder));
  }

  private Optional<Path> store(CalcWindow window) {
    String name = "popsheet-recent-" + name().toLowerCase(Locale.ROOT) + ".txt";
    return officePath(window, "$(user)").map(profile -> profile.resolve(name));
  }

  private static Optional<Path> officePath(CalcWindow window, String variable) {
    XStringSubstitution paths =
        Uno.service(XStringSubstitution.class, window.context(), "util.PathSubstitution");
    return FileUrls.path(call(() -> paths.getSubstituteVariableValue(variable)));
  }

  private static Optional<Path> read(Path file) {
    try {
      return FileUrls.path(Files.readString(file));
    } catch (IOException neverWritten) {
      return Optional.empty();
    }
  }

  private static void write(Path file, Path folder) {
    try {
      Files.writeString(file, FileUrls.url(folder));
    } catch (IOException e) {
      // A profile that cannot be written remembers nothing, which is no reason to stop a job.
    }
  }
}
