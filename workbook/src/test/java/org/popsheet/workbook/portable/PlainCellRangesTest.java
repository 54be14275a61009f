package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.ReopenedWorkbook;
import org.popsheet.workbook.template.TemplateBuilder;

/** Ranges given to a function of single numbers in a cell that is no array formula. */
class PlainCellRangesTest {
  private static double logistic(double t) {
    return 500 / (1 + 49 * Math.exp(-0.6 * t));
  }

  private static TemplateBuilder times() {
    return new TemplateBuilder().down("A2", 1, 2, 3).name("times", "Data!$A$2:$A$4");
  }

  @ParameterizedTest
  @EnumSource(FormulaMode.class)
  void givesEachRowItsOwnValue(FormulaMode mode) throws IOException {
    String named = "=LOGISTIC(times,10,0.6,500)";
    String wrapped = "=IF(TRUE,2*ABS(LOGISTIC($A$2:$A$4,10,0.6,500)))";
    ReopenedWorkbook out =
        times().down("B2", named, named, named, named).down("C3", wrapped).convert(mode);
    for (int row = 2; row <= 4; row++) {
      assertThat(out.number("B" + row)).isCloseTo(logistic(row - 1), within(1e-9));
    }
    assertThat(out.value("B5")).hasToString("#VALUE!");
    assertThat(out.number("C3")).isCloseTo(2 * logistic(2), within(1e-9));
    assertThat(out.said)
        .singleElement()
        .asString()
        .startsWith("Data!B2:B5, Data!C3: a range stands");
  }

  @ParameterizedTest
  @EnumSource(names = {"PORTABLE", "ADDIN"})
  void makesASumOverAComputedRangeAnArrayFormula(FormulaMode mode) throws IOException {
    ReopenedWorkbook out =
        times().down("C3", "=SUMPRODUCT(LOGISTIC(times-1,10,0.6,500))").convert(mode);
    assertThat(out.number("C3")).isCloseTo(logistic(0) + logistic(1) + logistic(2), within(1e-9));
    assertThat(out.cell("C3").isPartOfArrayFormulaGroup()).isTrue();
    assertThat(out.said).singleElement().asString().contains("Data!C3", "Ctrl+Shift+Enter");
  }

  @Test
  void saysNothingOfWhatCalcGetsRight() throws IOException {
    ReopenedWorkbook out =
        times()
            .down(
                "C2",
                "=SUM(LOGISTIC(times,10,0.6,500))",
                "=LOGISTIC(times-1,10,0.6,500)",
                "=SUMPRODUCT(LOGISTIC(times,10,0.6,500*MAX(times)/3))",
                "=INDEX(LOGISTIC(times,10,0.6,500),2)")
            .array("D2:D4", "LOGISTIC(times-1,10,0.6,500)")
            .convert(FormulaMode.PORTABLE);
    assertThat(out.said).isEmpty();
    assertThat(out.number("C2")).isCloseTo(logistic(1) + logistic(2) + logistic(3), within(1e-9));
    assertThat(out.number("C3")).isCloseTo(logistic(1), within(1e-9));
    assertThat(out.number("C5")).isCloseTo(logistic(2), within(1e-9));
  }
}
