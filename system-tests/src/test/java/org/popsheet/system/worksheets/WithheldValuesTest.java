package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Inputs that turn a shown value into an answer leave it out of a student's copy alone. */
class WithheldValuesTest {
  @TempDir Path folder;

  // The answers are for the examples: (1000 − 0.7·800)/(1 − 0.35), q/b, 1 − e/c, c/(c + e), c/e
  // and 100·e^0.5.
  @ParameterizedTest
  @CsvSource({
    "competition, t_end=200, 676.923",
    "competition, r1=4 r2=5 t_end=10, 676.923",
    "predator-prey, K=400 t_end=190, 200",
    "metapopulation, t_end=100, 0.625",
    "metapopulation, t_end=100, 0.72727",
    "metapopulation, colonization=0.06 f0=0.2 t_end=300, 0.4",
    "stochastic-growth, sigma=0, 164.872"
  })
  void noCellPrintsAnAnswer(String worksheet, String inputs, double answer) throws IOException {
    Workbook example = example(worksheet);
    Map<SheetArea, ValueEval> changes = new HashMap<>();
    for (String input : inputs.split(" ", -1)) {
      String[] parts = input.split("=", -1);
      changes.put(
          example.block(example.name("in_" + parts[0], null).orElseThrow()).orElseThrow(),
          new NumberEval(Double.parseDouble(parts[1])));
    }
    Predicate<ValueEval> isAnswer =
        value -> value instanceof NumberEval n && Math.abs(n.getNumberValue() / answer - 1) < 0.005;
    empty(example, "ask_", changes);
    assertThat(shown(example, changes)).as("the teacher's copy").anyMatch(isAnswer);
    empty(example, "hide_", changes);
    assertThat(shown(example, changes))
        .noneMatch(isAnswer)
        .anyMatch(value -> ValueConverter.text(value).contains("left out of your copy"));
  }

  @Test
  void aCheckDoesNotCountTheMarksForAStudent() throws IOException {
    Workbook example = example("mark-recapture");
    Map<SheetArea, ValueEval> changes = new HashMap<>();
    changes.put(ClassCopies.cells(example, "in_caught").get(2), new NumberEval(500));
    changes.put(ClassCopies.cells(example, "in_recaptured").get(2), new NumberEval(400));
    assertThat(texts(shown(example, changes))).contains("only 92 marks");
    empty(example, "hide_", changes);
    assertThat(texts(shown(example, changes))).contains("fewer marks").doesNotContain("92 marks");
  }

  private Workbook example(String worksheet) throws IOException {
    return ClassCopies.read(
        new WorksheetCase(worksheet, "", "", "", "", "")
            .fill(Language.EN, folder)
            .file()
            .orElseThrow());
  }

  private static void empty(Workbook book, String prefix, Map<SheetArea, ValueEval> changes) {
    ClassCopies.cells(book, prefix).forEach(cell -> changes.put(cell, BlankEval.instance));
  }

  private static List<ValueEval> shown(Workbook example, Map<SheetArea, ValueEval> changes) {
    Workbook book = WorkbookCells.withConstants(example, changes);
    new WorkbookEvaluator(book, 0).computeAll();
    return WorkbookCells.filled(book).stream()
        .filter(cell -> !book.sheet(cell.sheet()).isHidden())
        .map(cell -> WorkbookCells.value(book, cell))
        .toList();
  }

  private static String texts(List<ValueEval> values) {
    return values.stream()
        .filter(StringEval.class::isInstance)
        .map(ValueConverter::text)
        .collect(Collectors.joining("\n"));
  }
}
