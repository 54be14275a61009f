package org.popsheet.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.Worksheets;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;

class TemplateTest {
  private static TemplateBuilder column() {
    return new TemplateBuilder().down("A1", "x", 5, 7, 11).name("in_x", "$A$2:$A$4");
  }

  static Stream<String> worksheets() {
    return Worksheets.names().stream();
  }

  @ParameterizedTest
  @MethodSource("worksheets")
  void everyWorksheetIsFaultlessAndValidInEverySpelling(String name) throws IOException {
    Template template = Template.load(Worksheets.bytes(name, Language.PT), name);
    assertThat(template.faults().stream().map(fault -> fault.in(Language.EN))).isEmpty();
    assertThat(new ReopenedWorkbook(template.example(FormulaMode.PORTABLE, Language.PT)).text())
        .doesNotContain("ORG.POPSHEET");
    assertThat(new ReopenedWorkbook(template.example(FormulaMode.ADDIN, Language.PT)).text())
        .contains("ORG.POPSHEET.FUNCTIONS.");
    assertThat(new ReopenedWorkbook(template.example(FormulaMode.VALUES, Language.PT)).text())
        .doesNotContain("</f>");
  }

  @Test
  void reportsWhatCannotBeComputedByCellAndKeepsNoValueForIt() throws IOException {
    TemplateBuilder builder =
        column()
            .down("C6", "=IFERROR(BESSELK(A2,1),0)", "=C6+1", "=C9", "=C8*2", "=A2")
            .name("out_y", "$C$7");
    builder.cell("C7").setCellValue(42);
    FilledWorkbook filled =
        builder
            .load()
            .fill(TemplateBuilder.column("x", 1, 2, 3), FormulaMode.PORTABLE, Language.EN);
    ReopenedWorkbook out = new ReopenedWorkbook(filled);
    assertThat(out.said).hasSize(2);
    assertThat(out.said.get(0)).contains("Data!C6", "BESSELK");
    assertThat(out.said.get(1)).contains("Data!C9", "circular", "Data!C8");
    assertThat(Stream.of("C6", "C7", "C8", "C9").map(out::value)).containsOnlyNulls();
    assertThat(out.value("C10")).isEqualTo(1.0);
    assertThat(filled.results().get("y")).hasToString("#NAME?");
  }

  @Test
  void findsACircleLongerThanTheStackCouldHold() throws IOException {
    Object[] chain =
        IntStream.rangeClosed(1, 6000).mapToObj(row -> "=A" + (row % 6000 + 1) + "+1").toArray();
    assertThat(new TemplateBuilder().down("A1", chain).convert(FormulaMode.ADDIN).said)
        .singleElement()
        .asString()
        .contains("circular");
  }

  @Test
  void givesTheEnginesReasonForAResultThatIsAnError() throws IOException {
    ReopenedWorkbook out =
        column().down("C6", "=DOUBLINGTIME(A2)", "=2*C6").name("out_t", "$C$7").fill(0.05, 1, 1);
    assertThat(out.said)
        .singleElement()
        .asString()
        .contains("Data!C7", "#NUM!", "0.05", "RTOLAMBDA");
  }

  @Test
  void refusesDataThatACheckOrAValidationRejects() {
    TemplateBuilder builder =
        column()
            .down(
                "B1",
                "",
                "=IF(A2>99,\"too many\",\"\")",
                "=IF(A3>99,\"too many\",\"\")",
                "=IF(A4>99,\"too many\",\"\")")
            .name("check_x", "$B$2:$B$4");
    DataValidationHelper helper = builder.sheet.getDataValidationHelper();
    DataValidation rule =
        helper.createValidation(
            helper.createDecimalConstraint(
                DataValidationConstraint.OperatorType.GREATER_OR_EQUAL, "0", null),
            new CellRangeAddressList(1, 3, 0, 0));
    rule.setShowErrorBox(true);
    builder.sheet.addValidationData(rule);
    assertThatThrownBy(() -> builder.fill(1, 2, 3, 100, 5)).hasMessage("row 5: too many");
    assertThatThrownBy(() -> builder.fill(1, 2, 3, 4, -5))
        .hasMessageContainingAll("row 6", "-5", "at least 0");
  }

  @Test
  void saysWhatIsWrongWithATemplate() throws IOException {
    TemplateBuilder builder =
        column()
            .down("B1", "y", 1, 2)
            .name("in_y", "$B$2:$B$3")
            .name("in_gone", "#REF!")
            .name("rules_x", "\"sorted\"");
    assertThat(
            String.join(
                "\n",
                builder.load().faults().stream().map(fault -> fault.in(Language.EN)).toList()))
        .contains("in_gone", "\"sorted\"", "Data!B2:B3");
  }

  @Test
  void keepsUsersTextAsText() throws IOException {
    String text = "=1+1 <b> & \u0007 _x0041_";
    Template template =
        new TemplateBuilder().down("A1", "site").down("B1", "=A1").name("in_site", "$A$1").load();
    Dataset data =
        new Dataset(
            language -> "",
            Map.of("site", new InputValue(new Value.Text(text), language -> "")),
            Map.of(),
            Map.of());
    ReopenedWorkbook out =
        new ReopenedWorkbook(template.fill(data, FormulaMode.PORTABLE, Language.EN));
    assertThat(out.cell("A1").getCTCell().isSetF()).isFalse();
    assertThat(out.value("A1")).isEqualTo(text);
  }

  /** From JDK 24 on, the parser by default stops after 100,000 escaped characters. */
  @Test
  void opensAWorkbookWithVeryManyEscapedCharacters() throws IOException {
    Object[] formulas = Collections.nCopies(500, "=LEN(\"" + "<".repeat(250) + "\")").toArray();
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    new TemplateBuilder()
        .down("A1", formulas)
        .name("out_n", "$A$500")
        .load()
        .example(FormulaMode.ADDIN, Language.EN)
        .writeTo(saved);
    FilledWorkbook again =
        Template.load(saved.toByteArray(), "saved.xlsx").example(FormulaMode.ADDIN, Language.EN);
    assertThat(again.results()).containsEntry("n", new Value.Num(250));
  }

  @Test
  void refusesFilesThatAreNoWorkbooksByName() throws IOException {
    byte[] whole = column().bytes();
    assertThatThrownBy(() -> Template.load("a,b".getBytes(StandardCharsets.UTF_8), "t.xlsx"))
        .hasMessageContainingAll("t.xlsx", "not an .xlsx");
    assertThatThrownBy(() -> Template.load(Arrays.copyOf(whole, whole.length / 2), "t.xlsx"))
        .hasMessageContainingAll("t.xlsx", "damaged");
  }
}
