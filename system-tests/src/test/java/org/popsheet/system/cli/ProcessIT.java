package org.popsheet.system.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: signals, permissions, the heap and the locale. */
class ProcessIT {
  private static final String SMALL_HEAP = "-Xmx256m";
  private static final String LIFE_HEADER = "site,age,survivors,fecundity,notes";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aKilledBatchLeavesWholeWorkbooksAndTheOldFiles(boolean outright) throws Exception {
    Path out = Files.createDirectory(folder.resolve("out"));
    Path last = Files.writeString(out.resolve("s19999.xlsx"), "old");
    Path results = Files.writeString(out.resolve("results.csv"), "old");
    Process batch =
        LauncherRunner.jar(
                folder,
                SMALL_HEAP,
                "fill",
                "life-table",
                LauncherRunner.sites(folder, 20_000),
                "--by",
                "site",
                "--results",
                results,
                "--force")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (batch.isAlive() && LauncherRunner.workbooks(out).size() < 30) {
        Thread.sleep(10);
      }
      assertThat(batch.isAlive()).isTrue();
      if (!outright) {
        batch.destroy();
        batch.waitFor();
        assertThat(out.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
      }
    } finally {
      batch.destroyForcibly().waitFor();
    }

    assertThat(last).hasContent("old");
    assertThat(results).hasContent("old");
    Files.delete(last);
    for (Path workbook : LauncherRunner.workbooks(out)) {
      assertWhole(workbook);
    }
  }

  private static void assertWhole(Path workbook) throws IOException {
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      assertThat(zip.getEntry("xl/workbook.xml")).isNotNull();
      for (ZipEntry part : Collections.list(zip.entries())) {
        assertThat(zip.getInputStream(part).transferTo(OutputStream.nullOutputStream()))
            .isEqualTo(part.getSize());
      }
    }
  }

  @Test
  void anUnwritableFolderIsNamedAndLeftAlone() throws Exception {
    // Root may write anywhere, so it runs the tool without that privilege.
    LauncherRunner.Ended ended =
        LauncherRunner.shell(
            folder,
            """
            mkdir out; echo old >out/life-table.xlsx; chmod 555 out
            trap 'chmod 755 out' EXIT
            [ "$(id -u)" != 0 ] || plainly="setpriv --bounding-set=-dac_override --inh-caps=-dac_override"
            $plainly "$JAVA_HOME/bin/java" -jar "$JAR" fill life-table --force
            """);

    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err()).startsWith("out: the folder cannot be written to.").hasLineCount(1);
    assertThat(folder.resolve("out").toFile().list()).containsExactly("life-table.xlsx");
    assertThat(folder.resolve("out/life-table.xlsx")).hasContent("old");
  }

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldFile() throws Exception {
    LauncherRunner.Ended ended =
        LauncherRunner.shell(
            folder,
            """
            mkdir out; echo old >out/life-table.xlsx; ulimit -f 4
            "$JAVA_HOME/bin/java" -XX:-UsePerfData -jar "$JAR" fill life-table --force
            """);

    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err()).contains("life-table.xlsx: cannot be written");
    assertThat(folder.resolve("out").toFile().list()).containsExactly("life-table.xlsx");
    assertThat(folder.resolve("out/life-table.xlsx")).hasContent("old");
  }

  @Test
  void fiveThousandWorkbooksFitInASmallHeap() throws Exception {
    LauncherRunner.Ended ended =
        LauncherRunner.run(
            LauncherRunner.jar(
                folder,
                SMALL_HEAP,
                "fill",
                "life-table",
                LauncherRunner.sites(folder, 5000),
                "--by",
                "site",
                "--results",
                "-"));

    assertThat(ended.err()).isEmpty();
    assertThat(ended.out().lines().skip(1)).hasSize(5000).allMatch(row -> row.contains(",2.5,"));
    assertThat(LauncherRunner.workbooks(folder.resolve("out"))).hasSize(5000);
  }

  @Test
  void theLargestFilesAreRefusedByTheirLimitInASmallHeap() throws Exception {
    String row = "a,1,1,1," + "x".repeat(90);
    LauncherRunner.csv(folder.resolve("over.csv"), LIFE_HEADER, 2_000_001, i -> row);
    LauncherRunner.csv(folder.resolve("long.csv"), LIFE_HEADER, 100_001, i -> row);

    LauncherRunner.Ended ended =
        LauncherRunner.run(
            LauncherRunner.jar(folder, SMALL_HEAP, "fill", "life-table", "over.csv", "long.csv"));

    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err())
        .contains(
            "over.csv: the file is over the limit of 2,000,000 input rows",
            "long.csv: 100,001 rows are over the limit of 100,000 rows in one workbook");
  }

  @Test
  void accentsSurviveAnAsciiLocaleWithoutTheLauncher() throws Exception {
    LauncherRunner.Ended ended =
        LauncherRunner.shell(
            folder,
            """
            mkdir -p área/três; cd área
            trap 'cd ..; rm -r área' EXIT
            printf 'região,lx,mx\\nSão João,1,0\\nSão João,0.5,4\\n' >três/fêmeas.csv
            "$JAVA_HOME/bin/java" -jar "$JAR" fill life-table três --by região -o saída --results -
            "$JAVA_HOME/bin/java" -jar "$JAR" inspect "saída/São João.xlsx" >/dev/null
            ls saída | cat
            """);

    assertThat(ended.status()).as(ended.err()).isZero();
    assertThat(ended.out()).contains("\nSão João,", "\nSão João.xlsx\n");
    assertThat(ended.err()).contains("três/fêmeas.csv");
  }
}
