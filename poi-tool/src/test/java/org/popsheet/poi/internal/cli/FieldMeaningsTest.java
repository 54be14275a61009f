package org.popsheet.poi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns that would give a wrong number if taken at face value. Results are worked by hand. */
class FieldMeaningsTest {
  @TempDir Path folder;

  private Run fill(String arguments, String text, Object results) throws IOException {
    Path file = Files.writeString(folder.resolve("field.txt"), text.replace('¶', '\n'));
    List<Object> line = new ArrayList<>(List.of("fill"));
    line.addAll(List.of(arguments.split(" ", -1)));
    line.addAll(
        List.of(
            file,
            "-o",
            folder.resolve("out"),
            "--force",
            "--results",
            results,
            "--formulas",
            "values"));
    return Run.popsheet(line.toArray());
  }

  private Run assertGives(String arguments, String text, String pair, String note)
      throws IOException {
    Run run = fill(arguments, text, "-");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).contains(note);
    assertThat(run.results()).hasSize(1);
    String[] result = pair.split("=", -1);
    String actual = run.results().get(0).getField(result[0]);
    if (result[1].isEmpty()) {
      assertThat(actual).isEmpty();
    } else {
      assertThat(Double.parseDouble(actual))
          .isCloseTo(Double.parseDouble(result[1]), withinPercentage(1e-4));
    }
    return run;
  }

  /** 100 live 90 years in the first class and 260 in the second; 50 then live 10 years each. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      age,lx,ex¶0,100,8.5¶1-4,80,9.5¶5+,50,10              | e0=8.5  | from "ex"
      age,lx,ex¶5,50,10¶0,100,8.5¶1,80,9.5                 | e0=8.5  | from "ex"
      age,lx,Tx¶0,100,850¶1-4,80,760¶5+,50,500             | e0=8.5  | from "Tx"
      age,lx,Lx¶0,100,90¶1-4,80,260¶5 and over,50,500      | e0=8.5  | from "Lx"
      age,qx,nLx¶0,0.2,900¶1,0.375,2600¶5,1,5000           | e0=8.5  | from "nLx"
      age,lx,nMx¶0,100,222¶1-4,80,115¶5+,50,100            | e0=8.5  | from "nMx"
      age,lx,nqx,nMx¶0,100,0.2,0.22¶1,80,0.375,0.12¶5,50,1,0.1 | e0=8.5 | from "nMx"
      age,lx¶0,100¶1-4,80¶5+,50                            | e0=     | 50% reach it
      age,lx¶0,100¶1-4,80¶5+,1                             | e0=2.54 | at most 1%
      age,lx¶0,100¶1-4,80¶5-8,50                           | e0=4.5  | nobody outlives
      x,1000qx¶0-1,200¶1-2,500¶2-3,1000                    | e0=1.7  | out of 1000
      Land, Life tables (5x1), Females\tModified: 01 Jan 2024¶¶ Age nMx qx ax lx dx Lx Tx ex¶ 0 NA 0.2 0.5 100 20 90 850 8.5¶ 1-4 NA 0.375 2 80 30 260 760 9.5¶ 5+ NA 1 10 50 50 500 500 10 | e0=8.5 | from "ex"
      """)
  void anOpenLastClassGetsWhatTheFileSaysOfIt(String text, String result, String note)
      throws IOException {
    assertThat(assertGives("life-table", text, result, note).err()).doesNotContain("--map");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      life-table                      | age,lx,Fertility¶0-4,100,0¶5-9,50,0.2         | may be a rate per year
      life-table                      | idade,lx,nLx,fecundidade¶0,100,375,0¶5,50,200,0.2 | may be a rate per year
      life-table                      | age,lx,m(x) (per year)¶0,100,0¶5,50,0.2       | is a rate per year
      life-table --map fecundity=ASFR | age,lx,ASFR¶0,100,0¶5,50,0.2                  | is a rate per year
      """)
  void aYearlyRateIsNotTheFecundityOfAWideClass(String arguments, String text, String reason)
      throws IOException {
    Run run = fill(arguments, text, "-");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(reason, "head the column \"bx\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      life-table | age,lx,nFx¶0,100,0¶5,50,0.2            | R0=    | is a rate per year
      life-table | age,lx,nLx,bx¶0-4,100,375,0¶5-9,50,200,0.8 | R0=0.4 | per whole class
      life-table | age,lx,fertility¶0,100,0¶5,50,0.8      | R0=0.4 | per whole class
      life-table --map fecundity=Fertility | age,lx,Fertility¶0-4,100,0¶5-9,50,0.8 | R0=0.4 | per whole class
      life-table --map fecundity=ASFR | age,lx,ASFR¶0,100,0¶1,50,0.8 | R0=0.4 | ''
      """)
  void fecundityIsPerClassAndSaysSo(String arguments, String text, String result, String note)
      throws IOException {
    assertGives(arguments, text, result, note);
  }

  /** The logistic curve through 10, 60 and 90, five apart, has r = ln 15 / 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time,Blank 1,Blank 2,A2¶0,4,6,15¶5,5,NA,65¶10,7,3,95       | mean of "Blank 1", "Blank 2"
      tempo;Branco;Branco;A2¶0;4;6;15¶5;5;5;65¶10;7;3;95         | mean of "Branco"
      time,BLK1,A2¶0,5,15¶5,5,65¶10,5,95                         | "BLK1" is the blank
      Time,0,5,10¶Blank A,4,5,7¶blank_b,6,5,3¶Blanket bog,15,65,95 | mean of "Blank A", "blank_b"
      """)
  void numberedBlanksAreAveragedAndSubtracted(String text, String note) throws IOException {
    assertGives("growth-fit --wide", text, "r=0.54161004", note);
  }

  @Test
  void aFitNoBetterThanAFlatLineGivesNoRateAndTheSummarySaysWhy() throws IOException {
    Path file = folder.resolve("summary.xlsx");
    Run run =
        fill(
            "growth-fit --wide --set blank=min",
            "Time [s],Temp,A1,A2¶0,37,2,21¶1,37,5,23¶2,37,12,24¶3,37,25,29¶4,37,40,21¶5,37,50,27¶6,37,54,23¶7,37,55,26",
            file);

    assertThat(run.err()).contains("no better than a flat line", "makes the lowest count 0");
    try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(file))) {
      Sheet sheet = book.getSheet("Results");
      int remarks = sheet.getRow(0).getLastCellNum() - 1;
      assertThat(sheet.getRow(0).getCell(2).getStringCellValue()).endsWith("r (per second)");
      assertThat(sheet.getRow(2).getCell(2).getNumericCellValue()).isPositive();
      assertThat(sheet.getRow(2).getCell(remarks).getStringCellValue())
          .isEqualTo("Blank subtracted from every count: 2.");
      Row empty = sheet.getRow(3);
      assertThat(empty.getCell(2)).isNull();
      assertThat(empty.getCell(3)).isNull();
      assertThat(empty.getCell(remarks).getStringCellValue()).contains("flat line");
      assertThat(sheet.getRow(5).getCell(0).getStringCellValue()).contains("Every workbook", "lag");
      assertThat(sheet.getRow(6).getCell(0).getStringCellValue()).contains("Temp");
      assertThat(book.getSheet("Plate").getRow(4).getCell(2).getStringCellValue()).isEqualTo("×");
    }
  }

  /** The stock follows Schaefer's model exactly, with r = 0.4 and K = 1000, so the MSY is 100. */
  @ParameterizedTest
  @CsvSource({"false, catch / effort", "true, were not used"})
  void catchOverEffortIsTheIndexUnlessThereIsOne(boolean hasIndex, String note) throws IOException {
    StringBuilder text =
        new StringBuilder("Year,Catch (t),Effort (days)" + (hasIndex ? ",CPUE" : ""));
    double stock = 1000;
    int year = 2000;
    for (int effort : new int[] {100, 200, 300, 400, 400, 300, 0, 100, 100, 50}) {
      double caught = stock * effort / 1000;
      text.append("¶" + year++ + "," + caught + "," + effort + (hasIndex ? "," + stock : ""));
      stock += 0.4 * stock * (1 - stock / 1000) - caught;
    }

    assertThat(assertGives("stock-assessment", text.toString(), "msy=100", note).err())
        .doesNotContain("--map");
  }

  @Test
  void aMissingColumnOfSurvivorsNamesWhatMayStandIn() throws IOException {
    String text = "x,risk¶0,0.2¶1,0.5¶2,1";

    assertThat(fill("life-table", text, "-").err()).contains("map that name: deaths, mortality");
    assertGives("life-table --map mortality=risk", text, "e0=1.7", "q(x)");
  }
}
