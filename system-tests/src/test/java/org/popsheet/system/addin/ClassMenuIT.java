package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.system.addin.CommandDriver.await;
import static org.popsheet.system.addin.SameFiles.assertSame;
import static org.popsheet.system.addin.SameFiles.commandLine;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Worksheets;

/** Hand out to a class, and Mark a class. */
class ClassMenuIT {
  private static final String MOODLE =
      """
      Identifier,Full name,Email address,Status,Grade,Maximum Grade,Feedback comments
      Participant 501,Student One,one@example.org,Submitted,,20.00,
      Participant 502,Student Two,two@example.org,Submitted,,20.00,
      """;

  @TempDir Path folder;

  /** The command line takes its seed from a key that is in its folder already. */
  @Test
  void aBuiltInWorksheetGivesTheCommandLinesFilesInBothCommands() throws IOException {
    Calc calc = WizardIT.calcIn(Language.PT);
    Path roster = Files.writeString(folder.resolve("turma.csv"), MOODLE);
    Path week = folder.resolve("life-table");
    try (Document document = calc.create()) {
      CommandDriver user = new CommandDriver(calc, document);
      FormDriver form = FormDriver.open(user, "handout");
      form.choose("Planilha:", Worksheets.title("life-table", Language.PT));
      user.press("Distribuir");
      form.awaitText("Preencha “Lista da turma”");
      form.type("Lista da turma", roster);
      try (Document shown = form.pressToOpen("Distribuir")) {
        assertThat(form.awaitText("As cópias dos alunos (2)")).contains("Student One");
        assertThat(shown.names()).contains("in_survivors");
      }
      Path again = folder.resolve("again");
      copyFiles(week.resolve("key"), again.resolve("key"));
      commandLine("handout", "life-table", roster, "-o", again, "--lang", "pt", "--force");
      assertSame(week, again);

      form = FormDriver.open(user, "grade");
      assertThat(form.typed("Pasta com o gabarito")).as("remembered").isEqualTo(week.toString());
      form.type("Entregas", week.resolve("students"));
      form.type("Lista de notas", roster);
      FormDriver marking = form;
      await("the gradebook's column", () -> marking.chosen("Coluna das notas").equals("Grade"));
      user.settle();
      form.pressToOpen("Corrigir").close();
    }
    Path expected = folder.resolve("expected");
    commandLine(
        "grade",
        week.resolve("key"),
        week.resolve("students"),
        "--gradebook",
        roster,
        "-o",
        expected,
        "--lang",
        "pt");
    assertSame(week.resolve("corrigidas"), expected);
  }

  @Test
  void anUnsavedDocumentIsHandedOutAndItsAnswersAreMarkedFromAZip() throws IOException {
    Calc calc = Calc.withAddIn();
    Path week = folder.resolve("week");
    try (Document document = calc.create()) {
      CommandDriver user = new CommandDriver(calc, document);
      document.model().getSheets().insertNewByName("Draws", (short) 1);
      document.set("A1", new Object[][] {{"K", 1000}, {"Yield", 0}});
      document.formula("B2", "MSY(0.5,B1)");
      document.formula("Draws!A1", "RANDBETWEEN(500,9000)");
      user.define("in_K", "$Sheet1.$B$1");
      user.define("ask_yield", "$Sheet1.$B$2");
      user.define("draw_K", "$Draws.$A$1");
      FormDriver form = FormDriver.open(user, "handout");
      assertThat(form.chosen("Worksheet:")).startsWith("The open document");
      form.type(
          "Class list",
          Files.writeString(folder.resolve("class.csv"), "name\nStudent One\nStudent Two\n"));
      form.type("Save in the folder", week);
      form.pressToOpen("Hand out").close();

      Path zip = folder.resolve("handed-in.zip");
      try (FileSystem work = FileSystems.newFileSystem(zip, Map.of("create", true))) {
        List<Path> copies = files(week.resolve("students"));
        Files.copy(answer(copies.get(0), 0.5 / 4), work.getPath("right.xlsx"));
        Files.copy(answer(copies.get(1), 0.5 / 2), work.getPath("wrong.xlsx"));
      }
      form = FormDriver.open(user, "grade");
      form.type("Handed in", zip);
      try (Document summary = form.pressToOpen("Mark")) {
        assertThat(form.awaitText("Marks:"))
            .containsPattern("Student One\\D+1\\D+1")
            .containsPattern("Student Two\\D+0\\D+1");
        assertThat(summary.used(summary.sheets().get(0)).toString()).contains("Student One");
      }
      commandLine("grade", week.resolve("key"), zip, "-o", folder.resolve("expected"));
      assertSame(week.resolve("marked"), folder.resolve("expected"));
    }
  }

  private Path answer(Path copy, double shareOfK) {
    try (Document work = Calc.withoutAddIn().open(copy)) {
      work.set("B2", shareOfK * work.number("B1"));
      return work.save(folder.resolve(copy.getFileName()));
    }
  }

  private static void copyFiles(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    for (Path file : files(from)) {
      Files.copy(file, to.resolve(file.getFileName()));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
