package org.popsheet.workbook.classroom.grade;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.spreadsheet.formula.Area;

/** The class's marks on one sheet, under a chart of how each question went. */
final class ClassSummary {
  private static final int HEADER = 19;
  private static final int SCORE = 2;
  private static final int FIRST_QUESTION = 3;

  private final XSSFSheet sheet;
  private final List<String> questions;
  private final Language language;
  private final CellStyle heading;
  private final CellStyle points;

  private ClassSummary(XSSFWorkbook book, List<String> questions, Language language) {
    this.questions = questions;
    this.language = language;
    sheet = book.createSheet(GradeJob.TEXTS.get("marks").in(language));
    Font bold = book.createFont();
    bold.setBold(true);
    bold.setFontName(book.getFontAt(0).getFontName());
    heading = book.createCellStyle();
    heading.setFont(bold);
    heading.setBorderBottom(BorderStyle.THIN);
    points = book.createCellStyle();
    points.setDataFormat(book.createDataFormat().getFormat("0.00"));
    points.setAlignment(HorizontalAlignment.LEFT);
  }

  static void write(
      List<StudentResult> standings, List<String> questions, Language language, OutputStream out)
      throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      ClassSummary summary = new ClassSummary(book, questions, language);
      summary.table(standings);
      summary.chart(HEADER + standings.size() + 1);
      summary.page();
      book.write(out);
    }
  }

  private String text(String key, Object... arguments) {
    return GradeJob.TEXTS.get(key, arguments).in(language);
  }

  private void table(List<StudentResult> standings) {
    List<String> headings =
        new ArrayList<>(
            List.of(text("student"), text("status"), text("summary.score", questions.size())));
    headings.addAll(questions);
    XSSFRow header = sheet.createRow(HEADER);
    int longest =
        standings.stream().mapToInt(standing -> standing.student().length()).max().orElse(0);
    for (int column = 0; column < headings.size(); column++) {
      put(header, column, headings.get(column)).setCellStyle(heading);
      int width =
          Math.max(
              headings.get(column).length(),
              column == 0 ? Math.min(longest, 60) : column == 1 ? 18 : 5);
      sheet.setColumnWidth(column, 256 * Math.min(width + 3, 100));
    }
    int next = HEADER + standings.size() + 3;
    for (int i = 0; i < standings.size(); i++) {
      StudentResult standing = standings.get(i);
      XSSFRow row = sheet.createRow(HEADER + 1 + i);
      put(row, 0, standing.student());
      Marks marks = standing.marks();
      put(
          row,
          1,
          standing.said().in(language) + (marks == null || marks.flags().isEmpty() ? "" : " *"));
      if (marks != null) {
        put(row, SCORE, marks.score());
        for (int q = 0; q < questions.size(); q++) {
          put(row, FIRST_QUESTION + q, marks.points(questions.get(q)));
        }
        for (Message flag : marks.flags()) {
          put(sheet.createRow(next++), 0, "* " + text("about", standing.student(), flag));
        }
      }
    }
    means(standings.size(), headings.size());
  }

  /** Formulas, so that they follow a mark that the teacher changes. */
  private void means(int students, int columns) {
    XSSFRow row = sheet.createRow(HEADER + students + 1);
    put(row, 0, text("mean")).setCellStyle(heading);
    for (int column = SCORE; column < columns; column++) {
      Area marks = new Area(HEADER + 1, column, HEADER + students, column);
      XSSFCell mean = put(row, column, 0);
      mean.setCellFormula("SUM(" + marks + ")/MAX(COUNT(" + marks + "),1)");
      sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateFormulaCell(mean);
    }
  }

  private static XSSFCell put(XSSFRow row, int column, String text) {
    XSSFCell cell = row.createCell(column);
    cell.setCellValue(text);
    return cell;
  }

  private XSSFCell put(XSSFRow row, int column, double number) {
    XSSFCell cell = row.createCell(column);
    cell.setCellValue(number);
    cell.setCellStyle(points);
    return cell;
  }

  private void chart(int means) {
    int last = FIRST_QUESTION + questions.size() - 1;
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    XSSFChart chart =
        drawing.createChart(
            drawing.createAnchor(0, 0, 0, 0, 0, 0, Math.max(last + 1, 8), HEADER - 1));
    chart.setTitleText(text("summary.title"));
    chart.setTitleOverlay(false);
    XDDFCategoryAxis across = chart.createCategoryAxis(AxisPosition.BOTTOM);
    across.setTitle(text("question"));
    XDDFValueAxis up = chart.createValueAxis(AxisPosition.LEFT);
    up.setTitle(text("summary.axis"));
    up.setMinimum(0);
    up.setMaximum(1);
    up.setCrossBetween(AxisCrossBetween.BETWEEN);
    XDDFBarChartData bars = (XDDFBarChartData) chart.createData(ChartTypes.BAR, across, up);
    bars.setBarDirection(BarDirection.COL);
    bars.setVaryColors(false);
    XDDFChartData.Series series =
        bars.addSeries(
            XDDFDataSourcesFactory.fromStringCellRange(
                sheet, new CellRangeAddress(HEADER, HEADER, FIRST_QUESTION, last)),
            XDDFDataSourcesFactory.fromNumericCellRange(
                sheet, new CellRangeAddress(means, means, FIRST_QUESTION, last)));
    series.setTitle(text("mean"));
    series.setFillProperties(
        new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex("0072B2"))));
    chart.plot(bars);
  }

  private void page() {
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setFitToPage(true);
    sheet.setRepeatingRows(new CellRangeAddress(HEADER, HEADER, -1, -1));
  }
}
