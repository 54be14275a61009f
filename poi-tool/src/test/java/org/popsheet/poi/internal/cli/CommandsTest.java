package org.popsheet.poi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.poi.internal.cli.Run.popsheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Catalog;
import org.popsheet.templates.Worksheets;
import picocli.CommandLine;

class CommandsTest {
  @TempDir Path folder;

  static Set<String> commands() {
    return Main.commands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpCoversEveryOptionInBothLanguages(String command) {
    for (String language : new String[] {"en", "pt"}) {
      Run run = popsheet(command, "--help", "--lang", language);

      assertThat(run.status()).isZero();
      assertThat(run.out()).contains("popsheet " + command, "--lang");
      new CommandLine(Main.commands().get(command).get())
          .getCommandSpec()
          .options()
          .forEach(option -> assertThat(run.out()).contains(option.names()[0]));
      assertThat(popsheet("--lang=" + language, "--help").out())
          .contains(run.out().lines().findFirst().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fil                                    | fil: there is no such command
          fill                                   | needed: TEMPLATE
          fill lifetable                         | one of: seasonal-census,
          fill life-table --bye x                | --bye: this command has no such option
          fill life-table --by                   | needed: --by COLUMN
          fill life-table --by site              | none was given
          fill life-table --formulas live        | one of: portable, addin, values
          fill life-table -o a -o b              | -o is given twice
          fill life-table --lang fr              | one of: en, pt
          fill life-table --set age=1            | age is not a single cell
          fill harvest --set r                   | a name, "=" and a value
          fill harvest --set z=1                 | no such input
          fill harvest --set r=fast              | "fast" is not a number
          eval --date x                          | --date: this command has no such option
          convert a.xlsx                         | needed: -o PATH
          functions logist                       | Similar names: LOGISTIC
          inspect life-table harvest             | harvest: this command takes no more
          fill --lang pt                         | É preciso informar
          """)
  void wrongUsageIsExplainedWithStatusTwo(String line, String reason) {
    Run run = popsheet((Object[]) line.split(" ", -1));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(reason, "--help");
  }

  @Test
  void evalPrintsOneLineForEachFormula() {
    Run run = popsheet("eval", "=MSY(0.08,1000)", "-2^2", "\"pós\"", "{1,2;3,\"a\"}");

    assertThat(run).isEqualTo(new Run(0, "20\n4\npós\n{1,2;3,\"a\"}\n", ""));
  }

  @Test
  void evalGoesOnAfterAnErrorAndGivesItsReason() {
    Run run = Run.withInput("\uFEFFMSY(0.08,-1)\r\n\n1+\n1+1\n", "eval");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).matches("#NUM! .*K.*\n\n#.* .*\n2\n");
  }

  @Test
  void evalPutsDataWhereTheFileHasIt() throws IOException {
    Path data =
        Files.writeString(folder.resolve("data.csv"), "Voles\n\n;x;n\n;0,5;1.200\n;2009-02-01;a\n");

    assertThat(popsheet("eval", "--data", data, "A1", "B3:C5").out())
        .isEqualTo("Voles\n{\"x\",\"n\";0.5,1200;39845,\"a\"}\n");
    assertThat(popsheet("eval", "--data", Run.SAMPLES.resolve("census-ambiguous.csv"), "B2").err())
        .contains("row 2, column \"B\"", "--decimal");
  }

  @Test
  void convertRewritesIntoAnotherFile() throws IOException {
    Path addIn = folder.resolve("lesson.xlsx");
    popsheet(
        "fill", "harvest", "--set", "r=0.4", "--set", "K=1000", "--formulas", "addin", "-o", addIn);
    assertThat(Run.cells(addIn, "out_msy").get(0).getCellFormula()).contains("POPSHEET");

    assertThat(popsheet("convert", addIn, "-o", folder, "--force").err())
        .contains("never replaced");
    assertThat(popsheet("convert", addIn, "-o", folder.resolve("out")).status()).isZero();
    assertThat(
            popsheet("convert", addIn, "-o", folder.resolve("v.xlsx"), "--formulas", "values")
                .status())
        .isZero();

    Path portable = folder.resolve("out/lesson.xlsx");
    assertThat(Run.cells(portable, "out_msy").get(0).getCellFormula()).doesNotContain("POPSHEET");
    assertThat(Run.number(portable, "out_msy")).isCloseTo(100, within(1e-9));
    assertThat(Run.cells(folder.resolve("v.xlsx"), "out_msy").get(0).getCellType())
        .isEqualTo(CellType.NUMERIC);
  }

  @Test
  void functionsListsThemAllAndExplainsOne() {
    assertThat(popsheet("functions").out())
        .contains(Catalog.names().stream().map(name -> "  " + name + "(").toList());
    assertThat(popsheet("functions", "msy", "--lang", "pt").out())
        .contains("MSY(r,K", "Fórmula: ", "Exemplo: MSY(");
  }

  @Test
  void templatesHeadsEachTopicAndLeavesScriptsALineForEachWorksheet() {
    Run run = popsheet("templates");

    assertThat(run.out().lines().map(line -> line.split(" ", 2)[0])).isEqualTo(Worksheets.names());
    assertThat(run.err()).containsSubsequence("Density dependence", "Age and stage");
  }

  @Test
  void templatesWritesThemAll() throws IOException {
    Run run = popsheet("templates", "-o", folder);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(folder.toFile().list()).hasSameSizeAs(Worksheets.names());
    assertThat(Run.number(folder.resolve("seasonal-census.xlsx"), "out_births")).isEqualTo(1150);
    assertThat(popsheet("inspect", folder.resolve("life-table.xlsx")).out())
        .contains("survivors", "r_euler");
  }

  @Test
  void aFileThatIsNoWorkbookIsRefusedByName() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.xlsx"), "not a workbook");

    for (Run run :
        new Run[] {
          popsheet("inspect", text),
          popsheet("fill", text, "-o", folder),
          popsheet("convert", text, "-o", folder.resolve("out"))
        }) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("notes.xlsx").doesNotContain("itself failed");
    }
  }
}
