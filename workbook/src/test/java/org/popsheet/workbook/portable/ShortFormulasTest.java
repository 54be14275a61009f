package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.ReopenedWorkbook;
import org.popsheet.workbook.template.TemplateBuilder;

/** What the formula bar shows in a template that checks its own inputs. */
class ShortFormulasTest {
  private static final String LONG_FACTOR =
      "EXP(in_r*in_K/in_K)*EXP(-in_r*in_N0/in_N0)*(in_K+in_N0)/(in_N0+in_K)*(in_K*in_r)/(in_r*in_K)";

  private static TemplateBuilder unmarked() {
    return new TemplateBuilder()
        .down("H1", 100, 0.08, 1000, "=H3>0")
        .name("in_N0", "Data!$H$1")
        .name("in_r", "Data!$H$2")
        .name("in_K", "Data!$H$3")
        .name("data_ok", "Data!$H$4")
        .down("A1", "t", 0, 40, 80)
        .down("B1", "Size");
  }

  private static TemplateBuilder checked() {
    return unmarked().name("PopSheet_checked", "Data!$H$4");
  }

  private static TemplateBuilder filled(TemplateBuilder builder, String formula) {
    for (int row = 2; row <= 4; row++) {
      builder.down("B" + row, "=" + formula.replace("#", Integer.toString(row)));
    }
    return builder;
  }

  @Test
  void dropsOnlyTheGuardsThatTheTemplateVouchesFor() throws IOException {
    String call = "LOGISTIC(A3,in_N0,in_r,in_K)";
    ReopenedWorkbook out =
        checked()
            .down(
                "C1",
                "=IF(data_ok," + call + ",\"\")",
                "=IF(data_ok,IFERROR(MSY(in_r,-in_K),\"none\"),\"\")",
                "=IFERROR(IF(data_ok,MSY(in_r,-in_K),\"\"),\"none\")",
                "=MSY(in_r,in_K)",
                "=IF(data_ok,\"\",MSY(in_r,in_K))")
            .convert(FormulaMode.PORTABLE);
    assertThat(out.formula("C1"))
        .isEqualTo("IF(data_ok,in_K*in_N0/(in_N0+(in_K-in_N0)*EXP(-in_r*A3)),\"\")");
    for (String cell : List.of("C2", "C3", "C4", "C5")) {
      assertThat(out.formula(cell)).as(cell).contains("#NUM!");
    }
    assertThat(
            unmarked()
                .down("C1", "=IF(data_ok," + call + ",\"\")")
                .convert(FormulaMode.PORTABLE)
                .formula("C1"))
        .contains("#NUM!");
  }

  @Test
  void givesAPartThatEveryRowSharesOneLabelledCell() throws IOException {
    ReopenedWorkbook out =
        filled(checked(), "IF(data_ok,A#*(" + LONG_FACTOR + "),\"\")")
            .convert(FormulaMode.PORTABLE);
    assertThat(out.formula("B4"))
        .startsWith("IF(data_ok,A4*")
        .contains("Steps!$B$3")
        .hasSizeLessThan(100);
    assertThat(out.value("Steps!A3")).isEqualTo("Part of Data!B2:B4 Size");
    assertThat(out.book.getSheet("Steps").getLastRowNum()).isEqualTo(2);
  }

  @Test
  void putsEveryKindOfStepBackAsItWas() throws IOException {
    String byRow =
        "IF(data_ok,EXP($A#/40)*" + LONG_FACTOR.replace("in_N0", "(A#+ROW())") + "+$H$1,\"\")";
    String sentence = "IF(data_ok,\"" + "word ".repeat(30) + "\",\"\")";
    String array = "IF(data_ok,$A$2:$A$4*" + LONG_FACTOR + ",\"\")";
    ReopenedWorkbook portable =
        filled(checked(), byRow)
            .down("D1", "=" + sentence)
            .array("E2:E4", array)
            .convert(FormulaMode.PORTABLE);
    for (String cell : List.of("B3", "D1", "E2")) {
      assertThat(portable.formula(cell)).contains("Steps!").hasSizeLessThan(100);
    }
    byte[] again = SavedWorkbook.converted(portable.bytes, FormulaMode.PORTABLE);
    ReopenedWorkbook back = new ReopenedWorkbook(SavedWorkbook.converted(again, FormulaMode.ADDIN));
    assertThat(back.formula("B3")).isEqualTo(byRow.replace("#", "3"));
    assertThat(back.number("B3")).isCloseTo(Math.E + 100, within(1e-9));
    assertThat(back.formula("D1")).isEqualTo(sentence);
    assertThat(back.formula("E2")).isEqualTo(array);
    assertThat(back.book.getNumberOfSheets()).isEqualTo(1);
  }

  @Test
  void leavesAFormulaLongIfAStepWouldReadAnotherRow() throws IOException {
    String formula = "IF(data_ok," + LONG_FACTOR.replace("in_N0", "(times+1)") + "*times,\"\")";
    ReopenedWorkbook out =
        filled(checked().name("times", "Data!$A$2:$A$4"), formula).convert(FormulaMode.PORTABLE);
    assertThat(out.formula("B4").split("times", -1)).hasSameSizeAs(formula.split("times", -1));
  }

  @Test
  void addsNoStepsWhileAQuestionIsOpen() throws IOException {
    ReopenedWorkbook out =
        filled(checked().name("ask_yield", "Data!$J$1"), "IF(data_ok,A#*" + LONG_FACTOR + ",\"\")")
            .convert(FormulaMode.PORTABLE);
    assertThat(out.book.getNumberOfSheets()).isEqualTo(1);
  }
}
