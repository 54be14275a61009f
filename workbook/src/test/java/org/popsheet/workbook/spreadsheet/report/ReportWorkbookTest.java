package org.popsheet.workbook.spreadsheet.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.popsheet.workbook.spreadsheet.report.ReportStyle.HEADING;
import static org.popsheet.workbook.spreadsheet.report.ReportStyle.PLAIN;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.junit.jupiter.api.Test;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTBarSer;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumData;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTStrVal;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.template.ReopenedWorkbook;

/** Each report is saved, validated against the OOXML schemas, and read back by POI. */
class ReportWorkbookTest {
  private final ReportWorkbook report = new ReportWorkbook();
  private final ReportSheet sheet = report.addSheet("Ana's sites");

  private ReopenedWorkbook saved() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.writeTo(out);
    return new ReopenedWorkbook(out.toByteArray());
  }

  @Test
  void textStaysText() throws IOException {
    List<String> texts = List.of("=1+1", "007", "a < b & \"c\"", "bell\u0007", "_x0041_", "João");
    for (int row = 0; row < texts.size(); row++) {
      sheet.text(row, 0, texts.get(row), PLAIN);
    }
    ReopenedWorkbook saved = saved();
    for (int row = 0; row < texts.size(); row++) {
      assertThat(saved.cell("A" + (row + 1)).getCellType()).isEqualTo(CellType.STRING);
      assertThat(saved.value("A" + (row + 1))).isEqualTo(texts.get(row));
    }
  }

  @Test
  void formulasHoldTheValuesOfEachSave() throws IOException {
    report.addSheet("Totals").formula(0, 0, "'Ana''s sites'!A1*2", PLAIN);
    sheet.number(0, 0, 1.5, PLAIN);
    assertThat(saved().number("Totals!A1")).isEqualTo(3);
    sheet.number(0, 0, 4, PLAIN);
    sheet.number(1, 0, Double.NaN, PLAIN);
    ReopenedWorkbook saved = saved();
    assertThat(saved.formula("Totals!A1")).isEqualTo("'Ana''s sites'!A1*2");
    assertThat(saved.number("Totals!A1")).isEqualTo(8);
    assertThat(saved.value("A2")).isEqualTo("#NUM!");
  }

  @Test
  void aRowIsAsHighAsItsWrappedText() throws IOException {
    sheet.text(0, 0, "Net reproductive rate, R0", HEADING.withWrap());
    sheet.setWidth(0, 14);
    assertThat(saved().sheet().getRow(0).getHeightInPoints()).isEqualTo(3 * 15);
  }

  @Test
  void stylesAndLayoutAreSaved() throws IOException {
    sheet.text(0, 0, "Site", HEADING.withFill("DDEBF7").withWrap());
    sheet.number(1, 0, 1, PLAIN.withFormat("0.0000").withLeftAlignment());
    sheet.number(2, 0, 1, PLAIN.withFormat("0.00").withBold());
    sheet.setWidth(0, 21);
    sheet.freezeRows(1);
    sheet.repeatWhenPrinting(0);
    ReopenedWorkbook saved = saved();

    XSSFCellStyle heading = saved.cell("A1").getCellStyle();
    assertThat(heading.getFont().getBold()).isTrue();
    assertThat(heading.getWrapText()).isTrue();
    assertThat(heading.getBorderBottom()).isEqualTo(BorderStyle.THIN);
    assertThat(heading.getFillForegroundXSSFColor().getARGBHex()).isEqualTo("FFDDEBF7");
    XSSFCellStyle number = saved.cell("A2").getCellStyle();
    assertThat(number.getFont().getBold()).isFalse();
    assertThat(number.getDataFormatString()).isEqualTo("0.0000");
    assertThat(number.getAlignment()).isEqualTo(HorizontalAlignment.LEFT);
    assertThat(saved.cell("A3").getCellStyle().getDataFormatString()).isEqualTo("0.00");
    assertThat(saved.parts.get("xl/styles.xml")).containsPattern("<font><b/><sz [^>]*><name ");

    assertThat(saved.sheet().getColumnWidth(0)).isEqualTo(21 * 256);
    assertThat(saved.sheet().getPaneInformation().getHorizontalSplitPosition())
        .isEqualTo((short) 1);
    assertThat(saved.name("_xlnm.Print_Titles")).isEqualTo("'Ana''s sites'!$1:$1");
    assertThat(saved.sheet().getFitToPage()).isTrue();
    assertThat(saved.sheet().getPrintSetup().getLandscape()).isTrue();
  }

  @Test
  void aChartStoresWhatItsCellsHold() throws IOException {
    sheet.text(0, 0, "north", PLAIN);
    sheet.text(1, 0, "east", PLAIN);
    sheet.text(2, 0, "south & west", PLAIN);
    sheet.number(0, 1, 0.25, PLAIN.withFormat("0.00"));
    sheet.text(1, 1, "not counted", PLAIN);
    sheet.formula(2, 1, "B1*3", PLAIN);
    sheet.addChart(
        new BarChart(
            "Survival",
            Area.parse("D1:K18"),
            new BarChart.Categories("Site", Area.parse("A1:A3")),
            new BarChart.Series("Share", Area.parse("B1:B3")),
            new BarChart.ValueAxis("Share alive", 0, 1)));

    CTBarSer series =
        saved()
            .sheet()
            .getDrawingPatriarch()
            .getCharts()
            .get(0)
            .getCTChart()
            .getPlotArea()
            .getBarChartArray(0)
            .getSerArray(0);
    assertThat(series.getCat().getStrRef().getStrCache().getPtList())
        .extracting(CTStrVal::getV)
        .containsExactly("north", "east", "south & west");
    assertThat(series.getVal().getNumRef().getF()).isEqualTo("'Ana''s sites'!$B$1:$B$3");
    CTNumData values = series.getVal().getNumRef().getNumCache();
    assertThat(values.getFormatCode()).isEqualTo("0.00");
    assertThat(values.getPtCount().getVal()).isEqualTo(3);
    assertThat(values.getPtList())
        .extracting(point -> point.getIdx() + ": " + point.getV())
        .containsExactly("0: 0.25", "2: 0.75");
  }

  @Test
  void refusesASheetNameThatExcelWould() {
    assertThatIllegalArgumentException().isThrownBy(() -> report.addSheet("a/b"));
    assertThatIllegalArgumentException().isThrownBy(() -> report.addSheet("ANA'S SITES"));
  }
}
