package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.system.addin.CommandDriver.await;
import static org.popsheet.system.addin.SameFiles.assertSame;
import static org.popsheet.system.addin.SameFiles.commandLine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Worksheets;

/** Worksheet from my data. */
class FillMenuIT {
  /** R0 is (50 × 1 + 25 × 4) / 100 = 1.5 in the north, and (20 × 2 + 10 × 4) / 100 = 0.8. */
  private static final String SITES =
      """
      site,age,survivors,fecundity
      North,0,100,0
      North,1,50,1
      North,2,25,4
      South,0,100,0
      South,1,20,2
      South,2,10,4
      """;

  @TempDir Path folder;
  private CommandDriver user;

  private void start(Language language) {
    Calc calc = WizardIT.calcIn(language);
    user = new CommandDriver(calc, calc.create());
  }

  @AfterEach
  void closeDocument() {
    user.document().close();
  }

  private FormDriver formFor(String name, String content) throws IOException {
    start(Language.EN);
    FormDriver form = FormDriver.open(user, "fill");
    form.type("File or folder", Files.writeString(folder.resolve(name), content));
    return form;
  }

  @Test
  void theTableAroundTheCursorGetsTheWorksheetThatFits() {
    start(Language.PT);
    user.document()
        .set(
            "C4",
            new Object[][] {
              {"idade", "sobreviventes", "fecundidade"}, {0, 100, 0}, {1, 50, 1}, {2, 25, 4}
            });
    user.select("D5");
    FormDriver form = FormDriver.open(user, "fill");
    form.awaitText("Tudo pronto");
    assertThat(form.chosen("Tirar os dados")).contains("C4:E7");
    assertThat(form.chosen("Planilha:")).containsIgnoringCase("tabela de vida");
    assertThat(form.typed("survivors")).isEqualTo("sobreviventes");
    try (Document made = form.pressToOpen("Criar")) {
      assertThat(made.number("out_R0")).isCloseTo(1.5, within(1e-12));
    }
  }

  @Test
  void cellsThatAreCorrectedWhileTheFormIsOpenAreReadAgain() {
    start(Language.EN);
    Document data = user.document();
    data.set("A1", new Object[][] {{"age", "survivors", "fecundity"}, {0, 100, 0}, {2, 250, 4}});
    FormDriver form = FormDriver.open(user, "fill");
    form.awaitText("cannot take");
    data.insertRows("A3", 1);
    data.set("A3", new double[][] {{1, 50, 1}, {2, 25, 4}});
    form.awaitText("Ready");
    assertThat(form.chosen("Take the data")).contains("A1:C4");
    try (Document made = form.pressToOpen("Make")) {
      assertThat(made.number("out_R0")).isCloseTo(1.5, within(1e-12));
    }
  }

  @Test
  void selectedDatesAreReadAsDates() {
    start(Language.EN);
    user.document().set("A1", new Object[][] {{"year", "count"}, {0, 100}, {0, 200}});
    user.document().type("A2", "2009-06-01");
    user.document().type("A3", "2010-06-01");
    FormDriver form = FormDriver.open(user, "fill");
    form.choose("Worksheet:", Worksheets.title("seasonal-census", Language.EN));
    form.awaitText("Ready");
    try (Document made = form.pressToOpen("Make")) {
      assertThat(made.number("out_lambda")).isCloseTo(2, within(1e-12));
    }
  }

  @Test
  void sitesAreSplitIntoTheCommandLinesFilesAndReplacedOnlyOnRequest() throws IOException {
    FormDriver form = formFor("voles.csv", SITES);
    form.awaitText("Ready. 2 worksheets");
    assertThat(form.chosen("Split")).contains("“site”");
    Path made = Path.of(form.typed("Save in the folder"));
    Path expected = folder.resolve("expected");
    commandLine(
        "fill",
        "life-table",
        folder.resolve("voles.csv"),
        "--by",
        "site",
        "-o",
        expected,
        "--results",
        expected.resolve("batch-summary.xlsx"));
    Path taken =
        Files.writeString(Files.createDirectory(made).resolve("batch-summary.xlsx"), "mine");

    user.press("Make");
    form.awaitText("Press Replace");
    assertThat(taken).hasContent("mine");
    try (Document summary = form.pressToOpen("Replace")) {
      assertThat(summary.used(summary.sheets().get(0)).toString())
          .contains("North", "South", "1.5", "0.8");
    }
    assertSame(made, expected);
  }

  @Test
  void aFolderMakesWhatItCanAndListsWhatItCannot() throws IOException {
    Path data = Files.createDirectory(folder.resolve("data"));
    Files.writeString(data.resolve("a.csv"), "age,survivors,fecundity\n0,100,0\n1,50,3\n");
    Files.writeString(data.resolve("b.csv"), "age,survivors,fecundity\n0,100,0\n1,5O,3\n");
    start(Language.EN);
    FormDriver form = FormDriver.open(user, "fill");
    form.type("File or folder", data);
    form.awaitText("Every file");
    Path made = Path.of(form.typed("Save in the folder"));
    form.pressToOpen("Make").close();
    assertThat(form.awaitText("Not made")).contains("b.csv", "5O");
    commandLine("fill", "life-table", data.resolve("a.csv"), "-o", folder.resolve("a.xlsx"));
    assertSame(made.resolve("a.xlsx"), folder.resolve("a.xlsx"));
    assertThat(made.resolve("b.xlsx")).doesNotExist();
  }

  @Test
  void aPlateIsSplitBySeries() throws IOException {
    StringBuilder plate = new StringBuilder("time,A1,A2\n");
    for (int t = 0; t < 10; t++) {
      plate.append(
          t + "," + 1 / (1 + 30 * Math.exp(-0.8 * t)) + "," + 2 / (1 + 50 * Math.exp(-t)) + "\n");
    }
    FormDriver form = formFor("plate.csv", plate.toString());
    form.awaitText("Ready. 2 worksheets (A1, A2)");
    Path made = Path.of(form.typed("Save in the folder"));
    form.pressToOpen("Make").close();
    Path expected = folder.resolve("expected");
    commandLine(
        "fill",
        "growth-fit",
        folder.resolve("plate.csv"),
        "--wide",
        "-o",
        expected,
        "--results",
        expected.resolve("batch-summary.xlsx"));
    assertSame(made, expected);
  }

  @Test
  void asksWhichColumnIsWhich() throws IOException {
    FormDriver form = formFor("odd.csv", "aa,bb,cc\n0,100,0\n1,50,1\n2,25,4\n3,0,0\n4,0,0\n");
    form.awaitText("No worksheet can take");
    form.choose("Worksheet:", Worksheets.title("life-table", Language.EN));
    form.awaitText("cannot take");
    form.type("Survivors", "zz");
    form.awaitText("zz");
    form.type("Age", "aa");
    form.type("Survivors", "bb");
    form.type("Fecundity", "cc");
    form.awaitText("Ready");
    try (Document made = form.pressToOpen("Make")) {
      assertThat(made.number("out_R0")).isCloseTo(1.5, within(1e-12));
    }
  }

  @Test
  void asksForTheDecimalMarkAndTakesATypedValue() throws IOException {
    FormDriver form = formFor("census.csv", "year;count\n2009;2.350\n2010;3.100\n");
    form.choose("Worksheet:", Worksheets.title("seasonal-census", Language.EN));
    form.awaitText("2.350");
    form.type("Decimal mark", "Comma (1,5)");
    form.awaitText("Ready");
    assertThat(form.offered("iming")).startsWith("pre", "post");
    form.type("iming", "someday");
    form.awaitText("someday");
    form.type("iming", "post");
    form.awaitText("Ready");
    try (Document made = form.pressToOpen("Make")) {
      assertThat(made.number("out_change")).isEqualTo(3100 - 2350);
      assertThat(made.shown("in_timing")).isEqualTo("post");
    }
  }

  @Test
  void aCancelledBatchLeavesOnlyWholeWorkbooks() throws IOException {
    int sites = 3000;
    StringBuilder data = new StringBuilder("site,age,survivors,fecundity\n");
    IntStream.range(0, sites).forEach(i -> data.append("s" + i + ",0,100,0\ns" + i + ",1,50,3\n"));
    FormDriver form = formFor("many.csv", data.toString());
    form.choose("Worksheet:", Worksheets.title("life-table", Language.EN));
    form.awaitText("Ready");
    Path made = Path.of(form.typed("Save in the folder"));
    user.pressWithoutWaiting("Make");
    await("progress", () -> user.text().matches("(?s).*\n[1-9]\\d* of .*"));
    user.press("Cancel");
    await("the report", user::hasDialog);
    form.awaitText("Cancelled");
    try (Stream<Path> files = Files.list(made)) {
      assertThat(files)
          .hasSizeBetween(1, sites - 1)
          .allSatisfy(
              file -> {
                assertThat(file.getFileName().toString()).matches(".*s\\d+\\.xlsx");
                new ZipFile(file.toFile()).close();
              });
    }
  }
}
