package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;

/**
 * A student's copy lacks only the answers and the hide_ cells that would work them out: with those
 * typed in, it is the key, charts and all.
 */
class StudentCopyIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.popsheet.templates.Worksheets#names")
  void becomesTheKeyOnceAnswered(String name) throws IOException {
    Path roster = Files.writeString(folder.resolve("roster.csv"), "name\nA");
    new HandoutJob(
            HandoutRequest.builder(TemplateSource.builtIn(name, Language.EN), roster, folder)
                .seed(1L)
                .build())
        .run(JobMonitor.NONE);
    Path copy = folder.resolve("students/A.xlsx");
    assertThat(new SavedWorksheet(copy).shown()).noneMatch(FormulaError.class::isInstance);

    SavedWorksheet key = new SavedWorksheet(folder.resolve("key/A.xlsx"));
    SavedWorksheet answered;
    try (Document document = Calc.withoutAddIn().open(copy)) {
      for (String question : document.names()) {
        if (question.startsWith("ask_") || question.startsWith("hide_")) {
          for (CellReference cell : key.cellsOf(question)) {
            document.set(cell.formatAsString(), key.at(cell));
          }
        }
      }
      document.set("student_name", key.named("student_name").get(0));
      answered = new SavedWorksheet(document.save(folder.resolve("answered.xlsx")));
    }
    key.cells().stream()
        .filter(cell -> !cell.getSheet().getSheetName().startsWith("PopSheet"))
        // The key also has steps for the formulas of the answers.
        .filter(cell -> !cell.getSheet().getSheetName().equals("Steps"))
        .forEach(answered::assertHas);
  }
}
