package org.popsheet.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint.OperatorType;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.io.Refusal;

/** What a teacher's own template does with deaths for survivors, notes, and repeated faults. */
class FieldDataTest {
  private static TemplateBuilder survivors() {
    return new TemplateBuilder()
        .down("A1", "x", 9, 7, 5)
        .name("in_x", "$A$2:$A$4")
        .name("rules_x", "\"survivors\"");
  }

  private static ReopenedWorkbook fill(Template template, Dataset data) throws IOException {
    return new ReopenedWorkbook(template.fill(data, FormulaMode.PORTABLE, Language.EN));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "deaths, 50 30 20, 100 50 20, d(x)",
    "deaths, 0.33 0.33 0.33, 1 0.666666666667 0.333333333333, d(x)",
    "mortality, 0.5 0.6 1, 1 0.5 0.2, out of 1.",
    "mortality, 500 600 1000, 1 0.5 0.2, out of 1000"
  })
  void deathsAndTheirChancesBecomeSurvivors(String column, String given, String alive, String note)
      throws IOException {
    ReopenedWorkbook out = fill(survivors().load(), TemplateBuilder.column(column, numbers(given)));
    assertThat(new double[] {out.number("A2"), out.number("A3"), out.number("A4")})
        .containsExactly(numbers(alive), within(1e-11));
    assertThat(out.said).singleElement().asString().contains(note);
  }

  @ParameterizedTest
  @CsvSource({"deaths, 5 -1 2, 0 or more", "mortality, 0.5 60 0.9, from 0 to 1"})
  void impossibleDeathsAreRefusedByRow(String column, String given, String reason) {
    assertThatThrownBy(
            () -> fill(survivors().load(), TemplateBuilder.column(column, numbers(given))))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("row 3", reason);
  }

  @Test
  void notesOnAFileAreWrittenOnTheSheetAndDoNotOutliveIt() throws IOException {
    Dataset plain = TemplateBuilder.column("x", 3, 2, 1);
    List<Message> notes = List.of(language -> "One.", language -> "Two.");
    Dataset noted =
        new Dataset(plain.source(), plain.cells(), plain.columns(), plain.matrices(), notes);
    ReopenedWorkbook first = fill(survivors().name("note_reading", "$C$1").load(), noted);
    assertThat(first.value("C1")).isEqualTo("One.\nTwo.");
    assertThat(fill(Template.load(first.bytes, "first.xlsx"), plain).value("C1")).isNull();
  }

  @Test
  void aCheckThatFailsDownAColumnIsSaidOnceForEachReason() {
    String check = "=IF(A#>9,A#&\" is too many\",IF(A#<0,\"negative\",\"\"))";
    TemplateBuilder builder =
        survivors()
            .down("B2", check.replace("#", "2"), check.replace("#", "3"), check.replace("#", "4"))
            .name("check_x", "$B$2:$B$4");
    assertThatThrownBy(() -> builder.fill(1, 10, 20, -1, 30.5))
        .hasMessageContainingAll("row 3: 10 is too many (3 rows", "row 5: negative")
        .hasMessageNotContaining("20 is");
  }

  @Test
  void aValidationThatFailsDownAColumnIsSaidOnce() {
    TemplateBuilder builder = survivors();
    DataValidationHelper helper = builder.sheet.getDataValidationHelper();
    DataValidation rule =
        helper.createValidation(
            helper.createDecimalConstraint(OperatorType.GREATER_THAN, "0", null),
            new CellRangeAddressList(1, 3, 0, 0));
    rule.setShowErrorBox(true);
    builder.sheet.addValidationData(rule);
    assertThatThrownBy(() -> builder.fill(1, -1, -2, -3))
        .hasMessageContainingAll("row 3", "3 rows")
        .hasMessageNotContaining("row 4");
  }
}
