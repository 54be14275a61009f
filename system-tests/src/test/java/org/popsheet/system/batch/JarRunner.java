package org.popsheet.system.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.popsheet.system.calc.BuildOutputs;

/** One run of the built jar. */
record JarRunner(int status, String out, String err) {
  static JarRunner run(Object... arguments) throws IOException, InterruptedException {
    List<String> line =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    line.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-jar", BuildOutputs.jar().toString(), "--lang", "en"));
    Stream.of(arguments).forEach(argument -> line.add(argument.toString()));
    Path err = Files.createTempFile("popsheet", ".txt");
    try {
      Process process = new ProcessBuilder(line).redirectError(err.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new JarRunner(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  static JarRunner succeed(Object... arguments) throws IOException, InterruptedException {
    JarRunner run = run(arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }
}
