package org.popsheet.system.calc;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Finds LibreOffice's programs, and ends those that we started. */
final class Processes {
  /** A moment for the launcher to collect its children, which would otherwise stay as zombies. */
  private static final int GRACE_SECONDS = 2;

  /** A bound on the wait for a killed process, so that a test cannot hang on it. */
  private static final int KILL_TIMEOUT_SECONDS = 30;

  private static final List<String> USUAL_FOLDERS =
      List.of("/usr/lib/libreoffice/program", "/Applications/LibreOffice.app/Contents/MacOS");

  private Processes() {}

  /** A program in the folder that LIBREOFFICE_PROGRAM names, or else on the PATH. */
  static String find(String name) {
    String chosen = System.getenv("LIBREOFFICE_PROGRAM");
    Stream<String> path =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return (chosen == null ? Stream.concat(path, USUAL_FOLDERS.stream()) : Stream.of(chosen))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "LibreOffice's "
                        + name
                        + " was not found. Install libreoffice-calc, libreoffice-java-common and"
                        + " libreoffice-l10n-pt-br (./verify does), or set LIBREOFFICE_PROGRAM to"
                        + " its program folder."))
        .toString();
  }

  /** Ends a process and its descendants, and waits until it has gone. */
  static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    descendants.forEach(ProcessHandle::destroyForcibly);

    if (!ends(process, GRACE_SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      ends(process.destroyForcibly(), KILL_TIMEOUT_SECONDS);
    }
  }

  /** Whether a process ends within a time. */
  static boolean ends(Process process, int seconds) {
    try {
      return process.waitFor(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return !process.isAlive();
    }
  }
}
