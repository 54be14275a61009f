package org.popsheet.calc.internal.menu.jobs;

import static org.popsheet.calc.internal.Uno.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Folders for files that a job needs and the user does not. */
public final class TemporaryFolders {
  private TemporaryFolders() {}

  public static Path create() {
    return call(() -> Files.createTempDirectory("popsheet"));
  }

  /** Deletes one of these folders, with the files in it. */
  public static void delete(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
      Files.delete(folder);
    } catch (IOException e) {
      // It is in the system's temporary folder, where only this user can read it.
    }
  }
}
