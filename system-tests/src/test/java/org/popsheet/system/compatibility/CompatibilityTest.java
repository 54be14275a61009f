package org.popsheet.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever was written against a release keeps working. A listing has one statement to a line,
 * worded so that an addition only adds lines; every line of a release's listing must still be true.
 *
 * <p>The released listings are never edited. This build's are left in {@code target/compatibility}:
 * to record a release, copy that folder beside the others.
 */
class CompatibilityTest {
  private static final Path RELEASES =
      Path.of("src/test/resources/org/popsheet/system/compatibility");
  private static final Path THIS_BUILD = Path.of("target/compatibility");

  @Test
  void theJavaApiIsKept() throws IOException {
    assertKept("java-api.txt", JavaApiListing.lines());
  }

  @Test
  void commandsAndOptionsAreKept() throws IOException {
    assertKept("commands.txt", CommandListing.lines());
  }

  @Test
  void functionSignaturesAreKept() throws IOException {
    assertKept("functions.txt", FunctionListing.lines());
  }

  @Test
  void definedNamesAndResultColumnsAreKept(@TempDir Path folder) throws IOException {
    assertKept("worksheets.txt", WorksheetListing.lines(folder));
  }

  private static void assertKept(String listing, List<String> current) throws IOException {
    Files.write(Files.createDirectories(THIS_BUILD).resolve(listing), current);
    try (Stream<Path> folders = Files.list(RELEASES)) {
      List<Path> releases = folders.toList();
      assertThat(releases).isNotEmpty();
      for (Path release : releases) {
        List<String> released = Files.readAllLines(release.resolve(listing));
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !current.contains(line)))
            .as(
                "true of release %s but not of %s",
                release.getFileName(), THIS_BUILD.resolve(listing))
            .isEmpty();
      }
    }
  }
}
