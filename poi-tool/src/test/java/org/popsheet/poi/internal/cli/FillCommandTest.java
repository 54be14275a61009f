package org.popsheet.poi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.popsheet.poi.internal.cli.Run.popsheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FillCommandTest {
  private static final String TEXTBOOK = "S(x),b(x)\n500,0\n400,2\n200,3\n50,1\n0,0\n";

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void chooseOutput() {
    out = folder.resolve("out");
  }

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void savesTheTextbookLifeTableAndSummarisesIt() throws IOException {
    Run run = popsheet("fill", "life-table", file("voles.csv", TEXTBOOK), "-o", out);

    assertThat(run.status()).isZero();
    assertThat(run.out()).containsPattern("R0 +2.9\n").containsPattern("G +1.483\n");
    Path saved = out.resolve("voles.xlsx");
    assertThat(Run.number(saved, "out_r_approx")).isCloseTo(0.718, within(5e-4));
    assertThat(Run.number(saved, "out_r_euler")).isCloseTo(0.776, within(5e-4));
    assertThat(Run.cells(saved, "in_age"))
        .map(Cell::getNumericCellValue)
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
  }

  @Test
  void badInputsAreReportedAndTheRestWritten() throws IOException {
    file("in/a.csv", "age,fecundity\n0,5\n");
    file("in/b.csv", TEXTBOOK);
    file("in/b.txt", TEXTBOOK);
    file("in/c.csv", "age,survivors,fecundity\n1,210,2\n0,180,0\n");
    file("in/notes.pdf", "");
    file("in/~$b.xlsx", "");

    Run run =
        popsheet("fill", "life-table", folder.resolve("in"), folder.resolve("gone.csv"), "-o", out);

    assertThat(run.status()).isEqualTo(1);
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("b.xlsx", "b-2.xlsx");
    assertThat(run.err())
        .containsSubsequence(
            "notes.pdf: skipped",
            "a.csv row 1: there is no column for survivors",
            "c.csv row 2, column \"survivors\"",
            "210",
            "gone.csv: there is no such file",
            "Not written: 3 of 5.");
  }

  @Test
  void aBadGroupDoesNotStopTheOthers() throws IOException {
    Path sites = file("sites.csv", "site,x,lx,mx\na,0,1,0\nb,0,1,O\na,1,0.5,4\nb,1,0.5,2\n");

    Run run =
        popsheet(
            "fill",
            "life-table",
            sites,
            "--by",
            "site",
            "-o",
            out,
            "--results",
            "-",
            "--lang",
            "pt");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).startsWith("workbook,").hasLineCount(2);
    assertThat(run.results().get(0).getField("R0")).isEqualTo("2");
    assertThat(run.err()).contains("sites.csv linha 3, coluna \"mx\": \"O\" não é um número.");
  }

  @Test
  void replacesOnlyWithForceAndNeverItsOwnTemplate() throws IOException {
    Path book = file("book.xlsx", "mine");
    Path results = file("results.csv", "mine");

    assertThat(popsheet("fill", "life-table", "-o", book).err()).contains("--force");
    assertThat(popsheet("fill", "life-table", "-o", out, "--results", results).status())
        .isEqualTo(1);
    assertThat(book).hasContent("mine");
    assertThat(results).hasContent("mine");
    assertThat(out).doesNotExist();

    assertThat(popsheet("fill", "life-table", "-o", book, "--results", results, "--force").status())
        .isZero();
    assertThat(Run.number(book, "out_R0")).isCloseTo(2.9, within(1e-12));
    assertThat(results).content().contains("\nbook,");

    byte[] before = Files.readAllBytes(book);
    assertThat(popsheet("fill", book, "-o", folder, "--force").err()).contains("never replaced");
    assertThat(book).hasBinaryContent(before);
  }

  @Test
  void resultsNeverReplaceAnInput() throws IOException {
    Path input = file("voles.csv", TEXTBOOK);

    assertThat(
            popsheet("fill", "life-table", input, "-o", out, "--results", input, "--force").err())
        .contains("never replaced");
    assertThat(input).hasContent(TEXTBOOK);
  }

  @Test
  void oneFileCannotTakeSeveralWorkbooks() {
    Run run =
        popsheet(
            "fill",
            "life-table",
            Run.SAMPLES.resolve("life-sites.csv"),
            "--by",
            "site",
            "-o",
            folder.resolve("a.xlsx"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("4 workbooks");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aTemplateWithNoTableGivesAWorkbookForEachRow() throws IOException {
    Run run =
        popsheet(
            "fill", "harvest", file("cases.csv", "r\n0.4\n0.8\n"), "--set", "K=1000,0", "-o", out);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Run.number(out.resolve("cases-1.xlsx"), "out_msy")).isCloseTo(100, within(1e-9));
    assertThat(Run.number(out.resolve("cases-2.xlsx"), "out_msy")).isCloseTo(200, within(1e-9));
  }

  @Test
  void aMatrixComesFromALabelledTable() throws IOException {
    Path input = file("stages.csv", ",=1+1,adult\n=1+1,0,2\nadult,0.5,1.5\n");

    Run run = popsheet("fill", "matrix-projection", input, "-o", out, "--results", "-");

    // The roots of λ² − 1.5λ − 1 are 2 and −0.5.
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Run.number(out.resolve("stages.xlsx"), "out_lambda")).isCloseTo(2, within(1e-9));
    assertThat(Run.number(out.resolve("stages.xlsx"), "out_damping")).isCloseTo(4, within(1e-9));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path input =
        file(
            "log.csv",
            "individual,day,offspring\n=1+1,0,0\n=1+1,1,3\nb,0,0\nb,1,2\nc,0,0\nc,1,4\n");

    popsheet("fill", "cohort-experiment", input, "-o", out);

    Cell first = Run.cells(out.resolve("log.xlsx"), "in_individual").get(0);
    assertThat(first.getCellType()).isEqualTo(CellType.STRING);
    assertThat(first.getStringCellValue()).isEqualTo("=1+1");
  }

  @Test
  void ofSeveralSheetsThatFitOneMustBeChosen() throws IOException {
    Path input = folder.resolve("years.xlsx");
    try (XSSFWorkbook workbook = new XSSFWorkbook();
        OutputStream bytes = Files.newOutputStream(input)) {
      workbook.createSheet("Read me").createRow(0).createCell(0).setCellValue("Voles");
      for (int births : new int[] {2, 3}) {
        Sheet sheet = workbook.createSheet("Year " + births);
        String[] lines = ("x,lx,mx\n0,1,0\n1,1," + births).split("\n", -1);
        for (int row = 0; row < lines.length; row++) {
          sheet.createRow(row);
          for (int column = 0; column < 3; column++) {
            sheet.getRow(row).createCell(column).setCellValue(lines[row].split(",", -1)[column]);
          }
        }
      }
      workbook.write(bytes);
    }

    assertThat(popsheet("fill", "life-table", input, "-o", out).err())
        .contains("\"Year 2\", \"Year 3\". Choose one with --sheet");
    assertThat(popsheet("fill", "life-table", input, "-o", out, "--sheet", "4").err())
        .contains("no sheet \"4\"");
    assertThat(popsheet("fill", "life-table", input, "-o", out, "--sheet", "year 3").status())
        .isZero();
    assertThat(Run.number(out.resolve("years.xlsx"), "out_R0")).isEqualTo(3);
  }

  @Test
  void aNoteOnEveryWorkbookIsShownOnce() throws IOException {
    Run run =
        popsheet(
            "fill", "harvest", file("a.csv", "r\n0.4\n"), file("b.csv", "r\n0.5\n"), "-o", out);

    assertThat(run.err()).containsOnlyOnce("own value was kept");
  }
}
