package org.popsheet.workbook.portable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.ReopenedWorkbook;
import org.popsheet.workbook.template.Template;
import org.popsheet.workbook.template.TemplateBuilder;

/**
 * Expected values are the contract tables': a textbook's logistic curve, and SciPy's fit of ten
 * counts.
 */
class ConvertTest {
  private static final double AT_40 = 731.6039097826313;
  private static final double AT_80 = 985.2663123345455;

  private static TemplateBuilder curve() {
    return new TemplateBuilder().down("A1", 0, 40, 80).down("Other!A1", 1000);
  }

  private static TemplateBuilder fit() {
    return new TemplateBuilder()
        .down("A1", 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
        .down("B1", 12, 25, 52, 98, 170, 260, 345, 415, 455, 480)
        .down("D1", "=GOMPERTZFIT(A1:A10,B1:B10,\"K\")", "=GOMPERTZFIT(A:A,B:B,\"K\")");
  }

  /** A cell of a saved file after a change, computed as it stands, with nothing restored. */
  private static Value after(ReopenedWorkbook saved, String changed, ValueEval value, String read) {
    Workbook book = WorkbookReader.read(saved.bytes, "saved.xlsx");
    book.forgetValues();
    book.set(new SheetArea("Data", Area.parse(changed)), Cell.EMPTY.holding(value));
    return new WorkbookEvaluator(book, 0)
        .value("Data", Area.parse(read).top(), Area.parse(read).left());
  }

  @Test
  void readsEverySpellingButLeavesTextAlone() throws IOException {
    TemplateBuilder builder = curve();
    List<String> prefixes =
        List.of(
            "", "ORG.POPSHEET.FUNCTIONS.", "_xll.", "_xludf.", "_xludf.org.popsheet.functions.");
    builder.down(
        "B1",
        prefixes.stream()
            .map(prefix -> "=" + prefix + "logistic($A$2,100,0.08,Other!$A$1)")
            .toArray());
    builder.down("C1", "=\"LOGISTIC(1,2,3,4)\"&A1");
    ReopenedWorkbook portable = builder.convert(FormulaMode.PORTABLE);
    ReopenedWorkbook addIn = builder.convert(FormulaMode.ADDIN);
    for (int row = 1; row <= prefixes.size(); row++) {
      assertThat(portable.number("B" + row)).isCloseTo(AT_40, within(1e-9));
      assertThat(portable.formula("B" + row)).doesNotContainIgnoringCase("logistic");
      assertThat(addIn.formula("B" + row))
          .isEqualTo("ORG.POPSHEET.FUNCTIONS.LOGISTIC($A$2,100,0.08,Other!$A$1)");
    }
    assertThat(portable.formula("C1")).isEqualTo("\"LOGISTIC(1,2,3,4)\"&A1");
  }

  @Test
  void keepsNamesSharedFormulasArraysAndNestingLive() throws IOException {
    TemplateBuilder builder =
        curve()
            .name("size", "LOGISTIC(Data!$A$2,100,0.08,Other!$A$1)")
            .down("B1", "=LOGISTIC(A1,100,0.08,1000)", "=", "=")
            .array("C1:C3", "LOGISTIC(A1:A3,100,0.08,1000)")
            .down(
                "D1",
                "=size",
                "=SUMPRODUCT(LOGISTIC(A2:A3-0,100,0.08,1000))/2",
                "=-LOGISTICTIME(LOGISTIC(A2,100,0.08,1000),100,0.08,1000)^2");
    for (String address : List.of("B1", "B2", "B3")) {
      CTCellFormula shared = builder.cell(address).getCTCell().getF();
      shared.setT(STCellFormulaType.SHARED);
      shared.setSi(0);
    }
    builder.cell("B1").getCTCell().getF().setRef("B1:B3");
    ReopenedWorkbook out = builder.convert(FormulaMode.PORTABLE);
    assertThat(out.said).singleElement().asString().startsWith("Data!D2: the whole range");
    assertThat(out.number("B3")).isCloseTo(AT_80, within(1e-9));
    Map.of("B2", AT_80, "C2", AT_80, "D1", AT_80, "D2", AT_80, "D3", 6400.0)
        .forEach(
            (cell, wanted) ->
                assertThat(((Value.Num) after(out, "A2", new NumberEval(80), cell)).value())
                    .as(cell)
                    .isCloseTo(wanted, within(1e-9 * wanted)));
  }

  @Test
  void storesAFitAsAValueThatGoesWhenAnyInputChanges() throws IOException {
    ReopenedWorkbook out = fit().convert(FormulaMode.PORTABLE);
    assertThat(out.said).singleElement().asString().contains("Data!D1", "Data!D2", "#N/A");
    assertThat(out.cell("D1").getCellComment().getString().getString()).contains("#N/A");
    for (String cell : List.of("D1", "D2")) {
      assertThat(((Value.Num) after(out, "F9", new NumberEval(1), cell)).value())
          .isCloseTo(573.939388464024, within(5e-4));
      assertThat(after(out, "B7", new NumberEval(345.0001), cell)).hasToString("#N/A");
      assertThat(after(out, "A1", BlankEval.instance, cell)).hasToString("#N/A");
      assertThat(after(out, "B2", new StringEval("NA"), cell)).hasToString("#N/A");
    }
    assertThat(after(out, "B500", new NumberEval(1), "D2")).hasToString("#N/A");
  }

  @Test
  void turnsStoredValuesBackIntoCalls() throws IOException {
    ReopenedWorkbook portable = fit().convert(FormulaMode.PORTABLE);
    ReopenedWorkbook back =
        new ReopenedWorkbook(
            Template.convert(portable.bytes, "portable.xlsx", FormulaMode.ADDIN, Language.EN));
    assertThat(back.formula("D1"))
        .isEqualTo("ORG.POPSHEET.FUNCTIONS.GOMPERTZFIT(A1:A10,B1:B10,\"K\")");
    assertThat(back.book.getNumberOfSheets()).isEqualTo(1);
    assertThat(back.cell("D1").getCellComment()).isNull();
  }

  @Test
  void staysWithinTheLimitsOfAFormulaHoweverDeeplyCallsNest() throws IOException {
    String nested = "A2*2.5";
    for (int i = 0; i < 20; i++) {
      nested = "LOGISTIC(2," + nested + ",0.08,1000)";
    }
    ReopenedWorkbook out = curve().down("B1", "=" + nested).convert(FormulaMode.PORTABLE);
    assertThat(out.said).isEmpty();
    assertThat(out.formula("B1").length()).isLessThan(8192);
    assertThat(((Value.Num) after(out, "F9", new NumberEval(1), "B1")).value())
        .isCloseTo(AT_40, within(1e-6));
  }
}
