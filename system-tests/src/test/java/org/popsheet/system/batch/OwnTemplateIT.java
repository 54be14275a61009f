package org.popsheet.system.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTNumRef;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/** A teacher's template, as Calc saves it: a table in rows 2 to 4, its Σ row, and a chart below. */
class OwnTemplateIT {
  @TempDir static Path folder;
  private static Path template;

  @BeforeAll
  static void saveInCalc() throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(folder.resolve("outline.xlsx"))) {
      outline(book);
      book.write(out);
    }
    try (Document calc = Calc.withAddIn().open(folder.resolve("outline.xlsx"))) {
      calc.set(
          "A1", new Object[][] {{"day", "count", "expected"}, {0, 10}, {1, 20}, {2, 35}, {"Σ"}});
      IntStream.of(2, 3, 4)
          .forEach(row -> calc.formula("C" + row, "EXPONENTIAL(A" + row + ",$B$2,0.001)"));
      calc.formula("B5", "SUM(B2:B4)");
      calc.formula("Summary!A1", "Voles!B5/COUNT(Voles!B2:B4)");
      calc.formula("Summary!A2", "SUMPRODUCT(LN(Voles!C2:C4))");
      template = calc.save(folder.resolve("template.xlsx"));
    }
  }

  private static void outline(XSSFWorkbook book) {
    XSSFSheet sheet = book.createSheet("Voles");
    book.createSheet("Summary");
    IntStream.range(0, 5).forEach(sheet::createRow);
    Map.of("in_day", "Voles!$A$2:$A$4", "in_count", "Voles!$B$2:$B$4", "out_mean", "Summary!$A$1")
        .forEach(
            (name, cells) -> {
              XSSFName defined = book.createName();
              defined.setNameName(name);
              defined.setRefersToFormula(cells);
            });
    CellRangeAddress counts = CellRangeAddress.valueOf("B2:B4");
    XSSFConditionalFormattingRule high =
        sheet.getSheetConditionalFormatting().createConditionalFormattingRule("B2>$B$5/2");
    high.createPatternFormatting().setFillBackgroundColor(IndexedColors.YELLOW.index);
    sheet
        .getSheetConditionalFormatting()
        .addConditionalFormatting(new CellRangeAddress[] {counts}, high);
    DataValidationHelper rules = sheet.getDataValidationHelper();
    sheet.addValidationData(
        rules.createValidation(
            rules.createDecimalConstraint(
                DataValidationConstraint.OperatorType.GREATER_OR_EQUAL, "0", null),
            new CellRangeAddressList(1, 3, 1, 1)));
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 9525, 9525, 0, 7, 6, 20));
    XDDFChartData data =
        chart.createData(
            ChartTypes.SCATTER,
            chart.createValueAxis(AxisPosition.BOTTOM),
            chart.createValueAxis(AxisPosition.LEFT));
    data.addSeries(
        XDDFDataSourcesFactory.fromNumericCellRange(sheet, CellRangeAddress.valueOf("A2:A4")),
        XDDFDataSourcesFactory.fromNumericCellRange(sheet, counts));
    chart.plot(data);
  }

  /** The counts are 5, 6, 7… on days 0, 1, 2… */
  @ParameterizedTest
  @ValueSource(ints = {1, 8, 20_000})
  void everythingFollowsTheTable(int rows) throws Exception {
    Path input = folder.resolve(rows + ".csv");
    Files.writeString(
        input,
        "day,count\n"
            + IntStream.range(0, rows)
                .mapToObj(i -> i + "," + (5 + i) + "\n")
                .collect(Collectors.joining()));
    Path saved = folder.resolve(rows + ".xlsx");
    JarRunner.succeed("fill", template, input, "-o", saved);
    int last = rows + 1;
    double mean = 5 + (rows - 1) / 2.0;
    try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(saved))) {
      XSSFSheet sheet = book.getSheet("Voles");
      String counts = rows == 1 ? "B2" : "B2:B" + last;
      assertThat(sheet.getRow(last).getCell(0).getStringCellValue()).isEqualTo("Σ");
      assertThat(sheet.getRow(last).getCell(1).getCellFormula()).isEqualTo("SUM(B2:B" + last + ")");
      var format = sheet.getSheetConditionalFormatting().getConditionalFormattingAt(0);
      assertThat(format.getFormattingRanges()[0].formatAsString()).isEqualTo(counts);
      assertThat(format.getRule(0).getFormula1()).isEqualTo("B2>$B$" + (last + 1) + "/2");
      assertThat(
              sheet
                  .getDataValidations()
                  .get(0)
                  .getRegions()
                  .getCellRangeAddress(0)
                  .formatAsString())
          .isEqualTo(counts);
      XSSFChart chart = sheet.getDrawingPatriarch().getCharts().get(0);
      CTNumRef plotted =
          chart
              .getCTChart()
              .getPlotArea()
              .getScatterChartArray(0)
              .getSerArray(0)
              .getYVal()
              .getNumRef();
      assertThat(plotted.getF()).isEqualTo("Voles!$B$2:$B$" + last);
      assertThat(plotted.getNumCache().getPtList()).hasSize(rows);
      assertThat(plotted.getNumCache().getPtArray(rows - 1).getV())
          .isEqualTo(Integer.toString(4 + rows));
      assertThat(
              sheet
                  .getDrawingPatriarch()
                  .getCTDrawing()
                  .getTwoCellAnchorArray(0)
                  .getFrom()
                  .getRow())
          .isEqualTo(4 + rows);
      assertThat(book.getSheet("Summary").getRow(0).getCell(0).getNumericCellValue())
          .isEqualTo(mean);
    }
    try (Document calc = Calc.withoutAddIn().open(saved)) {
      double logs = rows * (Math.log(5) + 0.001 * (rows - 1) / 2);
      assertThat(calc.number("Summary!A2")).isCloseTo(logs, within(1e-9 * logs));
      calc.recalculate();
      assertThat(calc.number("out_mean")).isEqualTo(mean);
      assertThat(calc.number("Summary!A2")).isCloseTo(logs, within(1e-9 * logs));
    }
  }
}
