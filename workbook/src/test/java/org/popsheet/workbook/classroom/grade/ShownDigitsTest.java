package org.popsheet.workbook.classroom.grade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheetConditionalFormatting;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDxf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTNumFmt;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.jobs.GradeJob;
import org.popsheet.workbook.jobs.GradeRequest;
import org.popsheet.workbook.jobs.HandoutJob;
import org.popsheet.workbook.jobs.HandoutRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.TemplateBuilder;

/** A sheet gives 1/70, as 0.01 or, by a conditional format, as 0.014, and asks for 3 times that. */
class ShownDigitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"0.04286, 1", "0.042, 1", "0.03, 1", "0.036, 0"})
  void workFromTheDigitsOnTheScreenIsRight(double answer, double score) throws IOException {
    Path roster = Files.writeString(folder.resolve("roster.csv"), "name\nAna");
    new HandoutJob(HandoutRequest.builder(template(), roster, folder).build()).run(JobMonitor.NONE);
    Path work = folder.resolve("work.xlsx");
    try (XSSFWorkbook book =
            new XSSFWorkbook(Files.newInputStream(folder.resolve("students/Ana.xlsx")));
        OutputStream out = Files.newOutputStream(work)) {
      book.getSheetAt(0).getRow(2).getCell(0).setCellValue(answer);
      book.write(out);
    }
    GradeRequest request = GradeRequest.builder(folder, List.of(work), Language.EN).build();
    assertThat(new GradeJob(request).run(JobMonitor.NONE).students())
        .extracting(result -> result.marks().score())
        .containsExactly(score);
  }

  private TemplateSource template() throws IOException {
    TemplateBuilder draft =
        new TemplateBuilder()
            .down("A1", 70, "=1/A1", "=3*A2")
            .name("in_N", "$A$1")
            .name("ask_triple", "$A$3");
    XSSFCellStyle twoDecimals = draft.book.createCellStyle();
    twoDecimals.setDataFormat(draft.book.createDataFormat().getFormat("0.00"));
    draft.cell("A2").setCellStyle(twoDecimals);
    CTDxf threeDecimals = CTDxf.Factory.newInstance();
    CTNumFmt format = threeDecimals.addNewNumFmt();
    format.setNumFmtId(170);
    format.setFormatCode("0.000");
    XSSFSheetConditionalFormatting rules = draft.sheet.getSheetConditionalFormatting();
    rules.addConditionalFormatting(
        new CellRangeAddress[] {CellRangeAddress.valueOf("A1:A2")},
        rules.createConditionalFormattingRule("A1<0.1"));
    draft
        .sheet
        .getCTWorksheet()
        .getConditionalFormattingArray(0)
        .getCfRuleArray(0)
        .setDxfId(draft.book.getStylesSource().putDxf(threeDecimals) - 1);
    return TemplateSource.file(
        Files.write(folder.resolve("draft.xlsx"), draft.bytes()), Language.EN);
  }
}
