package org.popsheet.system.addin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.popsheet.poi.internal.cli.CommandLineAccess;

/** Compares what a menu command wrote with what the command line writes. */
final class SameFiles {
  private SameFiles() {}

  static void commandLine(Object... arguments) {
    CommandLineAccess.output(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
  }

  /** Two files or folders are the same, down to each part of each workbook and zip. */
  static void assertSame(Path fromMenu, Path fromCommandLine) throws IOException {
    Map<String, String> actual = contents(fromMenu);
    Map<String, String> expected = contents(fromCommandLine);
    assertThat(actual.keySet()).isNotEmpty().isEqualTo(expected.keySet());
    expected.forEach((name, text) -> assertThat(actual.get(name)).as(name).isEqualTo(text));
  }

  private static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        add(root.relativize(file).toString(), Files.readAllBytes(file), contents);
      }
    }
    return contents;
  }

  private static void add(String name, byte[] bytes, Map<String, String> contents)
      throws IOException {
    String text = new String(bytes, UTF_8);
    if (!text.startsWith("PK\3\4")) {
      contents.put(name, text);
      return;
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        add(name + "!" + entry.getName(), zip.readAllBytes(), contents);
      }
    }
  }
}
