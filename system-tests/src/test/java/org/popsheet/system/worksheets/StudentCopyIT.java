package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.classroom.handout.HandoutWriter;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.template.Template;

/** A student's copy lacks only the answers: with them typed in, it is the key, charts and all. */
class StudentCopyIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.popsheet.templates.Worksheets#names")
  void becomesTheKeyOnceAnswered(String name) throws IOException {
    Template worksheet = Template.load(Worksheets.bytes(name, Language.EN), name);
    new HandoutWriter(worksheet, Language.EN, folder, new OutputFiles(false, List.of()))
        .write(List.of("A"), 1, note -> {}, (workbook, done) -> {});
    Path copy = folder.resolve("students/A.xlsx");
    assertThat(new SavedWorksheet(copy).shown()).noneMatch(FormulaError.class::isInstance);

    SavedWorksheet key = new SavedWorksheet(folder.resolve("key/A.xlsx"));
    SavedWorksheet answered;
    try (Document document = Calc.withoutAddIn().open(copy)) {
      for (String question : document.names()) {
        if (question.startsWith("ask_")) {
          for (CellReference cell : key.cellsOf(question)) {
            document.set(cell.formatAsString(false), key.at(cell));
          }
        }
      }
      document.set("student_name", key.named("student_name").get(0));
      answered = new SavedWorksheet(document.save(folder.resolve("answered.xlsx")));
    }
    key.cells().stream()
        .filter(cell -> !cell.getSheet().getSheetName().startsWith("PopSheet"))
        .forEach(answered::assertHas);
  }
}
