package org.popsheet.system.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.system.calc.BuildOutputs;
import org.popsheet.templates.Worksheets;

/** The release zip, as someone without the checkout would use it. */
class ZipIT {
  @TempDir Path folder;

  private static Path zip() throws IOException {
    Path target = BuildOutputs.jar().resolve("../../../distribution/target").normalize();
    try (Stream<Path> files = Files.list(target)) {
      return files.filter(file -> file.toString().endsWith(".zip")).findFirst().orElseThrow();
    }
  }

  @Test
  void holdsEverythingAndCreditsEveryLibrary() throws IOException {
    try (ZipFile zip = new ZipFile(zip().toFile())) {
      String top = zip().getFileName().toString().replace(".zip", "/");
      List<String> files =
          zip.stream().map(ZipEntry::getName).map(name -> name.replace(top, "")).toList();

      assertThat(files)
          .contains(
              "popsheet", "popsheet.cmd", "popsheet.jar", "popsheet.oxt", "docs/command-line.md");
      for (String name : Worksheets.names()) {
        assertThat(files)
            .contains("worksheets/en/" + name + ".xlsx", "worksheets/pt/" + name + ".xlsx");
      }
      String notices =
          new String(zip.getInputStream(zip.getEntry(top + "NOTICES.txt")).readAllBytes(), UTF_8);
      assertThat(files.stream().filter(name -> name.matches("licenses/.*/LICENSE.*")))
          .hasSizeGreaterThan(10)
          .allSatisfy(licence -> assertThat(notices).contains(licence.split("/", -1)[1]));
    }
  }

  @Test
  void worksUnderAPathWithSpacesAndAccentsInAnAsciiLocale() throws Exception {
    LauncherRunner.Ended ended =
        LauncherRunner.shell(
            folder,
            """
            trap 'rm -rf "Área de trabalho"' EXIT
            unzip -q 'ZIP' -d "Área de trabalho"
            ln -s "Área de trabalho"/popsheet-*/popsheet link
            (
              cp "Área de trabalho"/*/examples/pt/life-table.csv "Área de trabalho/fêmeas.csv"
              ./link fill life-table "Área de trabalho/fêmeas.csv" -o "Área de trabalho/saída" >/dev/null
              ls "Área de trabalho/saída" | cat
              LANG=pt_BR.UTF-8 ./link templates --help | head -n 1
              JAVA_OPTS="-Xshare:on -XX:+UseG1GC" ./link eval 'MSY(0.08,1000)'
              for archive in "Área de trabalho"/*/*.jsa; do
                test -s "$archive"
                rm -f "$archive"
                echo spoilt >"$archive"
              done
              ./link --version
            )
            rm link
            """
                .replace("ZIP", zip().toString()));

    assertThat(ended.err()).isEmpty();
    assertThat(ended.status()).isZero();
    assertThat(ended.out())
        .matches("fêmeas.xlsx\nLista as planilhas.*\n20\nPopSheet \\d+\\.\\d+\\.\\d+.*\n");
  }
}
