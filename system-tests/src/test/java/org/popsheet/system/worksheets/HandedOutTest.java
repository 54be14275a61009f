package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.popsheet.system.worksheets.ClassCopies.STUDENTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.ExcelRules;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Every worksheet, in each form that reaches a student, keeps Excel's rules and its answers. */
class HandedOutTest {
  /** What a student might put in every answer cell, to bring the rest of the sheet to life. */
  private static final double[] GUESSES = {1, 0.37, 250};

  /** A cell this near to an answer would earn its mark. */
  private static final double NEAR = 0.005;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.popsheet.templates.Worksheets#names")
  void aReadyMadeWorksheetKeepsExcelsRulesWithGoodInputsAndBad(String name) throws IOException {
    Workbook example =
        ClassCopies.read(
            new WorksheetCase(name, "", "", "", "", "")
                .fill(Language.PT, folder)
                .file()
                .orElseThrow());
    assertThat(ExcelRules.violations(example)).isEmpty();
    assertThat(ExcelRules.violations(ClassCopies.filledWith(example, "in_", -1))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.popsheet.templates.Worksheets#names")
  void aStudentsCopyKeepsExcelsRulesAndWorksOutNoAnswer(String name) throws IOException {
    ClassCopies handout = ClassCopies.of(name, Language.EN, folder);
    List<Workbook> keys = new ArrayList<>();
    List<Workbook> copies = new ArrayList<>();
    for (String student : STUDENTS) {
      keys.add(handout.keyOf(student));
      copies.add(handout.copyOf(student));
    }
    assertThat(ExcelRules.violations(keys.get(0))).isEmpty();
    assertThat(ExcelRules.violations(copies.get(0))).isEmpty();
    Map<SheetArea, double[]> answers = secrets(keys);
    assertThat(answers).isNotEmpty();
    assertThat(leaks(copies, answers)).isEmpty();
    for (double guess : GUESSES) {
      List<Workbook> guessed =
          copies.stream().map(copy -> ClassCopies.filledWith(copy, "ask_", guess)).toList();
      assertThat(ExcelRules.violations(guessed.get(0))).as("with %s", guess).isEmpty();
      assertThat(leaks(guessed, answers)).as("with %s", guess).isEmpty();
    }
  }

  /** Each student's answer to the cells that differ between students and repeat no input. */
  private static Map<SheetArea, double[]> secrets(List<Workbook> keys) {
    List<double[]> inputs =
        ClassCopies.cells(keys.get(0), "in_").stream().map(cell -> across(keys, cell)).toList();
    Map<SheetArea, double[]> secrets = new LinkedHashMap<>();
    for (SheetArea cell : ClassCopies.cells(keys.get(0), "ask_")) {
      double[] answer = across(keys, cell);
      if (Arrays.stream(answer).distinct().count() == answer.length
          && inputs.stream().noneMatch(input -> match(input, answer))) {
        secrets.put(cell, answer);
      }
    }
    return secrets;
  }

  /** A cell may equal an answer by chance, but not in every student's copy. */
  private static List<String> leaks(List<Workbook> copies, Map<SheetArea, double[]> answers) {
    List<String> leaks = new ArrayList<>();
    for (Sheet sheet : copies.get(0).sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            if (cell.value() instanceof NumberEval) {
              SheetArea at = new SheetArea(sheet.name(), Area.cell(row, column));
              double[] shown = across(copies, at);
              answers.forEach(
                  (asked, answer) -> {
                    if (match(shown, answer)) {
                      leaks.add(at + " shows " + asked + ": " + shown[0] + " for " + answer[0]);
                    }
                  });
            }
          });
    }
    return leaks;
  }

  private static double[] across(List<Workbook> books, SheetArea cell) {
    return books.stream()
        .mapToDouble(
            book ->
                book.cell(cell).value() instanceof NumberEval n ? n.getNumberValue() : Double.NaN)
        .toArray();
  }

  private static boolean match(double[] shown, double[] answer) {
    return IntStream.range(0, answer.length)
        .allMatch(i -> Math.abs(shown[i] - answer[i]) <= NEAR * Math.abs(answer[i]));
  }
}
