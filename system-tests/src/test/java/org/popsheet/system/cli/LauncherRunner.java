package org.popsheet.system.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.popsheet.system.calc.BuildOutputs;

/** Runs the batch tool as a process of its own. */
final class LauncherRunner {
  record Ended(int status, String out, String err) {}

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private LauncherRunner() {}

  /** {@code java OPTION -jar popsheet.jar ARGUMENTS}, in a folder. */
  static ProcessBuilder jar(Path folder, String option, Object... arguments) {
    List<String> line =
        new ArrayList<>(
            List.of(JAVA, option, "-Duser.language=en", "-jar", BuildOutputs.jar().toString()));
    Stream.of(arguments).map(Object::toString).forEach(line::add);
    return new ProcessBuilder(line).directory(folder.toFile());
  }

  /**
   * A script for sh, kept in a UTF-8 file so that its accents do not depend on this JVM's locale.
   */
  static Ended shell(Path folder, String script) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("script.sh"), "set -e\n" + script);
    ProcessBuilder shell = new ProcessBuilder("sh", file.toString()).directory(folder.toFile());
    shell
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("LC_") || name.equals("JAVA_OPTS"));
    shell.environment().put("LANG", "C");
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("JAR", BuildOutputs.jar().toString());
    return run(shell);
  }

  static Ended run(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("popsheet", ".out");
    Path err = Files.createTempFile("popsheet", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      return new Ended(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Writes a header and so many rows. */
  static Path csv(Path file, String header, int rows, IntFunction<String> row) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(header + "\n");
      for (int i = 0; i < rows; i++) {
        out.write(row.apply(i) + "\n");
      }
    }
    return file;
  }

  /** Life tables of five ages for so many sites, each with R0 = 2.5. */
  static Path sites(Path folder, int count) throws IOException {
    return csv(
        folder.resolve("sites.csv"),
        "site,age,survivors,fecundity",
        5 * count,
        i -> "s" + i / 5 + "," + i % 5 + "," + (100 - 25 * (i % 5)) + "," + (i % 5 == 2 ? 5 : 0));
  }

  static List<Path> workbooks(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".xlsx")).toList();
    }
  }
}
