package org.popsheet.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.templates.definitions.WorksheetGenerator;

class WorksheetsTest {
  static List<String> names() {
    return Worksheets.names();
  }

  @ParameterizedTest
  @CsvSource({
    "life-table, age survivors fecundity e_last, R0 G r_approx r_euler lambda doubling_time e0",
    "seasonal-census, year count deaths births timing,"
        + " change births deaths survival mortality birth_rate lambda r doubling_time",
    "exponential-growth, N0 r removal t_end first_count second_count interval,"
        + " N_end lambda doubling_time",
    "logistic-growth, N0 r K t_end target, N_end time_to_target max_rate",
    "growth-fit, time count blank unit guess_N0 guess_r guess_K,"
        + " N0 r K se_r se_K R2 low_r high_r low_K high_K doubling_time lag",
    "harvest, r K q N0 effort quota, msy msy_effort_yield emsy stock catch",
    "allee-effect, N0 r K m t_end, N_end",
    "cohort-experiment, individual day offspring age alive first_age,"
        + " n R0 G r_euler se_r alive_at_end",
    "matrix-projection, matrix start, lambda damping",
    "stock-assessment, year catch index start, r K q msy depletion low_msy high_msy",
    "extinction-risk, year count threshold horizon, mu sigma2 risk low_mu high_mu",
    "competition, N1 N2 r1 r2 K1 K2 alpha beta t_end mode, N1_end N2_end outcome",
    "predator-prey, V0 P0 r a b q K h t_end mode, V_end P_end V_star P_star",
    "metapopulation, f0 colonization extinction model t_end source_size source_lambda sink_lambda,"
        + " f_end f_star",
    "mark-recapture, caught recaptured released, chapman schnabel schumacher low high",
    "stochastic-growth, N0 r sigma K threshold years seed, risk median_end",
    "discrete-growth, N0 r K steps, N_end"
  })
  void keepsItsInputsAndResults(String name, String inputs, String results) throws IOException {
    for (Language language : Language.values()) {
      XSSFWorkbook book = open(name, language);
      assertThat(named(book, "in_")).containsExactlyInAnyOrder(inputs.split(" ", -1));
      assertThat(named(book, "out_")).containsExactly(results.split(" ", -1));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void canBeHandedOutAlikeInBothLanguages(String name) throws IOException {
    XSSFWorkbook book = open(name, Language.EN);
    assertThat(named(book, "")).isEqualTo(named(open(name, Language.PT), ""));
    assertThat(named(book, "ask_")).isNotEmpty();
    XSSFWorkbook compact =
        new XSSFWorkbook(new ByteArrayInputStream(Worksheets.compactBytes(name, Language.EN)));
    assertThat(named(book, "draw_"))
        .isNotEmpty()
        .allSatisfy(
            key -> assertThat(size(book, "draw_" + key)).isEqualTo(size(compact, "in_" + key)));
  }

  @ParameterizedTest
  @MethodSource("names")
  void labelsItsInputsAndAnswersAndHasABoxForEachQuestion(String name) throws IOException {
    XSSFWorkbook book = open(name, Language.PT);
    assertThat(named(book, "label_"))
        .containsAll(named(book, "in_"))
        .containsAll(named(book, "ask_"))
        .allSatisfy(
            key -> assertThat(cell(book, "label_" + key).getStringCellValue()).isNotBlank());
    assertThat(named(book, "reply_"))
        .contains("1")
        .isEqualTo(named(book, "question_"))
        .allSatisfy(
            n -> {
              assertThat(cell(book, "question_" + n).getStringCellValue()).startsWith(n + ". ");
              assertThat(cell(book, "reply_" + n).getCellStyle().getLocked()).isFalse();
            });
  }

  @ParameterizedTest
  @MethodSource("names")
  void isValidOoxmlOnA4WithTitledAxes(String name) throws IOException {
    for (Language language : Language.values()) {
      XSSFWorkbook book = open(name, language);
      assertValid(book.getCTWorkbook());
      assertValid(book.getStylesSource().getCTStylesheet());
      book.forEach(sheet -> assertValid(((XSSFSheet) sheet).getCTWorksheet()));
      XSSFSheet page = book.getSheetAt(0);
      assertThat(page.getPrintSetup().getPaperSize()).isEqualTo(PrintSetup.A4_PAPERSIZE);
      assertValid(page.getDrawingPatriarch().getCTDrawing());
      assertThat(page.getDrawingPatriarch().getCharts()).hasSizeGreaterThan(1);
      for (XSSFChart chart : page.getDrawingPatriarch().getCharts()) {
        assertValid(chart.getCTChartSpace());
        assertThat(chart.getCTChart().getPlotArea().getValAxList()).allMatch(a -> a.isSetTitle());
      }
    }
  }

  @Test
  void areTheSameBytesWhenMadeAgain(@TempDir Path folder) throws IOException {
    WorksheetGenerator.main(new String[] {folder.toString()});
    for (String name : names()) {
      assertThat(folder.resolve("pt/" + name + ".xlsx"))
          .hasBinaryContent(Worksheets.bytes(name, Language.PT));
    }
  }

  @Test
  void namesTheChoicesWhenANameIsUnknown() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Worksheets.bytes("../life-table", Language.EN))
        .withMessageContaining("seasonal-census");
  }

  private static XSSFWorkbook open(String name, Language language) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Worksheets.bytes(name, language)));
  }

  private static List<String> named(XSSFWorkbook book, String prefix) {
    return book.getAllNames().stream()
        .map(Name::getNameName)
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  private static Cell cell(XSSFWorkbook book, String name) {
    CellReference at = new CellReference(book.getName(name).getRefersToFormula());
    return book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
  }

  private static int size(XSSFWorkbook book, String name) {
    String range = book.getName(name).getRefersToFormula();
    return new AreaReference(range, SpreadsheetVersion.EXCEL2007).getAllReferencedCells().length;
  }

  private static void assertValid(XmlObject part) {
    List<XmlError> errors = new ArrayList<>();
    part.validate(new XmlOptions().setErrorListener(errors));
    assertThat(errors).isEmpty();
  }
}
