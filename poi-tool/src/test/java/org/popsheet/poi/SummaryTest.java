package org.popsheet.poi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The summary of a batch, from a template of a user's own whose results are easy by hand. */
class SummaryTest {
  @TempDir Path folder;

  /** The mean of the readings, with their least and greatest as its interval. */
  private Path template() throws IOException {
    Path file = folder.resolve("template.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      XSSFSheet sheet = book.createSheet("S");
      List<String> keys = List.of("mean", "low_mean", "high_mean");
      List<String> functions = List.of("AVERAGE", "MIN", "MAX");
      for (int i = 0; i < 3; i++) {
        sheet.createRow(i).createCell(0).setCellValue("The " + keys.get(i));
        sheet.getRow(i).createCell(1).setCellFormula(functions.get(i) + "(A6:A8)");
        name(book, "out_" + keys.get(i), "S!$B$" + (i + 1));
        sheet.createRow(5 + i).createCell(0).setCellValue(i * i);
      }
      sheet.getRow(0).createCell(3).setCellFormula("ROMAN(4,0)"); // Gives each workbook a note.
      name(book, "in_reading", "S!$A$6:$A$8");
      book.write(out);
    }
    return file;
  }

  private static void name(XSSFWorkbook book, String name, String cells) {
    XSSFName defined = book.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(cells);
  }

  private XSSFWorkbook summary(Locale locale, String... groups) throws IOException {
    List<List<Object>> rows = new ArrayList<>(List.of(List.of("group", "reading")));
    for (int i = 0; i < groups.length; i++) {
      rows.add(List.of(groups[i], 10 * i + 1));
      rows.add(List.of(groups[i], 10 * i + 2));
      rows.add(List.of(groups[i], i == 1 ? "oops" : 10 * i + 6));
    }
    Path file = Files.createDirectory(folder.resolve("reports")).resolve("summary.xlsx");
    Fill.template(template())
        .input("data", rows)
        .by("group")
        .locale(locale)
        .results(file)
        .saveTo(folder.resolve("my books"));
    return new XSSFWorkbook(Files.newInputStream(file));
  }

  @Test
  void hasARowForEachGroupWithALinkOrAReason() throws IOException {
    try (XSSFWorkbook book = summary(Locale.ENGLISH, "north #1", "south", "east")) {
      XSSFSheet sheet = book.getSheet("Results");
      assertThat(sheet.getRow(0).getCell(1).getStringCellValue()).isEqualTo("The mean");
      assertThat(sheet.getRow(2).getCell(1).getNumericCellValue()).isEqualTo(3);
      assertThat(sheet.getRow(4).getCell(1).getNumericCellValue()).isEqualTo(23);
      assertThat(sheet.getRow(3).getCell(1).getStringCellValue()).contains("Refused", "oops");
      assertThat(sheet.getRow(2).getCell(4)).isNull();
      assertThat(sheet.getRow(6).getCell(0).getStringCellValue())
          .contains("Every workbook", "ROMAN");
      URI link = URI.create(sheet.getRow(2).getCell(0).getHyperlink().getAddress());
      assertThat(link.isAbsolute()).isFalse();
      assertThat(folder.resolve("reports").resolve(link.getPath())).isRegularFile();
      assertThat(book.getSheet("Plate")).isNull();

      XSSFChart chart = book.getSheet("Charts").getDrawingPatriarch().getCharts().get(0);
      var bars = chart.getCTChart().getPlotArea().getBarChartArray(0).getSerArray(0).getErrBars();
      assertThat(bars.getMinus().getNumRef().getNumCache().getPtArray(1).getV()).isEqualTo("2");
      assertThat(bars.getPlus().getNumRef().getNumCache().getPtArray(1).getV()).isEqualTo("3");
      assertThat(chart.getCTChartSpace().validate()).isTrue();
      assertThat(sheet.getCTWorksheet().validate()).isTrue();
    }
  }

  @Test
  void laysWellsOutAsTheirPlateInTheUsersLanguage() throws IOException {
    try (XSSFWorkbook book = summary(Locale.forLanguageTag("pt-BR"), "A1", "B02", "H12")) {
      XSSFSheet plate = book.getSheet("Placa");
      assertThat(plate.getRow(4).getCell(1).getNumericCellValue()).isCloseTo(3, within(1e-12));
      assertThat(plate.getRow(5).getCell(2).getStringCellValue()).isEqualTo("×");
      assertThat(plate.getRow(11).getCell(12).getNumericCellValue()).isCloseTo(23, within(1e-12));
      assertThat(plate.getRow(11).getCell(12).getCellStyle().getFillForegroundXSSFColor().getRGB())
          .isNotEqualTo(
              plate.getRow(4).getCell(1).getCellStyle().getFillForegroundXSSFColor().getRGB());
    }
  }
}
