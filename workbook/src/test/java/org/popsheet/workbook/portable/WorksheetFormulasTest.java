package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.template.FormulaMode;

/** The built-in worksheets' portable formulas, beside the calls that they stand for. */
class WorksheetFormulasTest {
  /** Each input is multiplied by these in turn. */
  private static final double[] FACTORS = {0, -1, 1e-9, 0.1, 10, 1e4};

  static List<String> worksheets() {
    return Worksheets.names();
  }

  private static Workbook saved(String name, FormulaMode mode) throws IOException {
    return SavedWorkbook.read(SavedWorkbook.converted(Worksheets.bytes(name, Language.EN), mode));
  }

  @ParameterizedTest
  @MethodSource("worksheets")
  void visibleFormulasAreShort(String name) throws IOException {
    Workbook book = saved(name, FormulaMode.PORTABLE);
    List<Integer> lengths = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      FormulaRun.on(book, sheet).stream()
          .filter(FormulaRun::isVisible)
          .forEach(
              run ->
                  run.cells()
                      .cells()
                      .forEach(cell -> lengths.add(run.length(run.formula().tree()))));
    }
    assertThat(lengths).isNotEmpty().allMatch(length -> length <= 160);
    assertThat(lengths.stream().filter(length -> length > 100).count())
        .isLessThanOrEqualTo(lengths.size() / 20);
  }

  @ParameterizedTest
  @MethodSource("worksheets")
  void noOddInputBringsOutANumberThatTheEngineDoesNotGive(String name) throws IOException {
    Workbook calls = saved(name, FormulaMode.ADDIN);
    Workbook portable = saved(name, FormulaMode.PORTABLE);
    List<SheetArea> inputs =
        calls.names().stream()
            .filter(defined -> defined.name().startsWith("in_"))
            .flatMap(defined -> calls.block(defined).stream())
            .filter(
                block ->
                    block.area().size() == 1 && calls.cell(block).value() instanceof NumberEval)
            .toList();
    List<String> differences = new ArrayList<>();
    for (SheetArea input : inputs) {
      for (double factor : FACTORS) {
        double value = factor * ((NumberEval) calls.cell(input).value()).getNumberValue();
        compare(changed(calls, input, value), changed(portable, input, value))
            .forEach(cell -> differences.add(input + " = " + value + ": " + cell));
      }
    }
    assertThat(differences).isEmpty();
  }

  private static WorkbookEvaluator changed(Workbook original, SheetArea input, double value) {
    Workbook book = original.copy();
    book.forgetValues();
    book.set(input, book.cell(input).holding(new NumberEval(value)));
    return new WorkbookEvaluator(book, 0);
  }

  private static List<String> compare(WorkbookEvaluator calls, WorkbookEvaluator portable) {
    List<String> differences = new ArrayList<>();
    Sheet sheet = calls.book().sheets().get(0);
    sheet.forEach(
        (row, column, cell) -> {
          if (cell.formula() != null
              && portable.value(sheet.name(), row, column) instanceof Value.Num got) {
            Value wanted = calls.value(sheet.name(), row, column);
            if (!(wanted instanceof Value.Num number)
                || Math.abs(got.value() - number.value())
                    > 1e-6 * Math.max(1, Math.abs(number.value()))) {
              differences.add(sheet.address(row, column) + " is " + got + ", not " + wanted);
            }
          }
        });
    return differences;
  }
}
