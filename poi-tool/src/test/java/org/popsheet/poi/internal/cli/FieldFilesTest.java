package org.popsheet.poi.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.catalog.Value;
import org.popsheet.poi.Fill;
import org.popsheet.poi.Outcome;

/**
 * Files as instruments and databases write them, and whether a refusal's advice leads to the
 * result.
 */
class FieldFilesTest {
  /** An option with a value that can be typed as it stands; not a placeholder such as COLUMN. */
  private static final Pattern ADVISED =
      Pattern.compile("--wide|--(?:by|map) (?!\\S*COLUMN)[\\w=]+");

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(
        folder.resolve("field.txt"), text.replace('¶', '\n'), Charset.forName("windows-1252"));
  }

  private Run fill(String arguments, String text) throws IOException {
    List<Object> line = new ArrayList<>(List.of("fill"));
    line.addAll(List.of(arguments.split(" ", -1)));
    line.addAll(
        List.of(
            file(text),
            "-o",
            folder.resolve("out"),
            "--force",
            "--results",
            "-",
            "--formulas",
            "values"));
    return Run.popsheet(line.toArray());
  }

  private static void assertResult(NamedCsvRecord row, String name, double expected) {
    assertThat(Double.parseDouble(row.getField(name)))
        .as(name)
        .isCloseTo(expected, withinPercentage(1e-4));
  }

  private static void assertGives(Run run, String pair) {
    assertThat(run.status()).as(run.err()).isZero();
    String[] result = pair.split("=", -1);
    assertResult(run.results().get(0), result[0], Double.parseDouble(result[1]));
  }

  @Test
  void aWholePlateBecomesItsWellsAndADeadOneTakesALine() throws IOException {
    Run run = fill("growth-fit --wide", PlateExports.gen5(96));

    assertThat(folder.resolve("out").toFile().list()).hasSize(96);
    for (int well = 0; well < 95; well++) {
      NamedCsvRecord row = run.results().get(well);
      assertThat(row.getField("workbook")).isEqualTo(PlateExports.well(well));
      assertResult(row, "r", PlateExports.rate(well));
      assertResult(row, "K", PlateExports.CAPACITY);
    }
    assertThat(run.err().lines().filter(line -> line.contains("H12"))).hasSize(1);
    Path saved = folder.resolve("out/A1.xlsx");
    assertThat(Run.cells(saved, "in_unit").get(0).getStringCellValue()).isEqualTo("hour");
    assertThat(Run.cells(saved, "note_reading").get(0).getStringCellValue())
        .contains("T° 600", "hours", "Only table 1")
        .doesNotContain("--", "field.txt");
  }

  @Test
  void aColumnOfTheSecondBlockIsChosenByItsLetter() throws IOException {
    assertGives(fill("growth-fit --block 2 --map count=C", PlateExports.gen5(3)), "K=1800");
    assertThat(fill("growth-fit --wide --block 3", PlateExports.gen5(3)).err())
        .contains("no table 3", "from 1 to 2");
  }

  @ParameterizedTest
  @CsvSource({"true, 1, 0.9", "true, 2, 1800", "false, 1, 0.9", "false, 2, 1800"})
  void tecanIsReadEitherWayUp(boolean wellsInRows, int block, double capacity) throws IOException {
    Run run = fill("growth-fit --wide --block " + block, PlateExports.tecan(wellsInRows));

    assertGives(run, "K=" + capacity);
    assertThat(run.results()).map(row -> row.getField("workbook")).containsExactly("A1", "A2");
    assertResult(run.results().get(1), "r", PlateExports.rate(1) / 3600);
    assertThat(Run.cells(folder.resolve("out/A2.xlsx"), "in_unit").get(0).getStringCellValue())
        .isEqualTo("second");
  }

  @Test
  void theJavaApiTakesWideTablesAndBlocksAndWritesTheSummary() throws IOException {
    Path summary = folder.resolve("plate.xlsx");
    List<Outcome> wells =
        Fill.worksheet("growth-fit")
            .input(file(PlateExports.tecan(true)))
            .wide()
            .block(2)
            .results(summary)
            .saveTo(folder.resolve("out"));

    assertThat(wells).map(Outcome::name).containsExactly("A1", "A2");
    assertThat(((Value.Num) wells.get(0).results().get("K")).value())
        .isCloseTo(1800, withinPercentage(1e-4));
    assertThat(summary).isNotEmptyFile();
  }

  @Test
  void aNoteOnEveryWellDoesNotHideTheWellOfNoise() throws IOException {
    String wells = IntStream.range(0, 20).mapToObj(i -> ",w" + i).collect(Collectors.joining());
    int[] grown = {2, 5, 12, 25, 40, 50, 54, 55};
    int[] noise = {21, 23, 24, 29, 21, 27, 23, 26};
    String rows =
        IntStream.range(0, grown.length)
            .mapToObj(t -> "¶" + t + ("," + grown[t]).repeat(20) + "," + noise[t])
            .collect(Collectors.joining());

    String said = fill("growth-fit --wide --set blank=1", "time" + wells + ",still" + rows).err();

    assertThat(said.lines().filter(line -> line.contains("Blank subtracted")))
        .hasSizeBetween(1, 12);
    assertThat(said).containsPattern("\"still\": .*no clear growth");
  }

  /** Values are worked by hand: mu is ln 2 where counts quadruple in two years. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      extinction-risk | year,north,south¶2001,100,7¶2002,150,9¶2003,400,8                  | mu=0.69314718
      extinction-risk | 2003,2002,2001,site¶400,150,100,a                                 | mu=0.69314718
      seasonal-census | site,2009,2010¶a,100,150                                          | lambda=1.5
      extinction-risk | site,X2001,X2002,X2003¶a,100,150,400                              | mu=0.69314718
      extinction-risk | "Data Source","WDI",¶¶"Country Name","Country Code","2000","2001","2002","2003",¶"Utopia, Rep.","UTO","","100","150","400",¶"None","INX","","","","", | mu=0.69314718
      extinction-risk | Series,Country,2001 [YR2001],2002 [YR2002],2003 [YR2003],2004 [YR2004]¶Population,a,100,..,200,800 | mu=0.69314718
      extinction-risk | year,count,count¶2001,100,7¶2002,150,9¶2003,400,8                  | mu=0.69314718
      seasonal-census --set timing=pre | year,A,B,D¶2001,100,7,3¶2002,150,9,4                | lambda=1.5
      life-table      | age,lx,mx¶0,1,0.6¶1,0.5,1                                         | R0=1.1
      life-table      | age,sx,bx¶0,0.8,0¶1,0.5,2¶2,0.2,1                                 | R0=1.2
      life-table      | Utopia, Life tables¶¶ Year Age lx Lx¶ 2000 0 100 90¶ 2000 1-4 50 100¶ 2000 5+ 0 0¶ 2001 0 100 90¶ 2001 1-4 60 120¶ 2001 5+ 0 0 | e0=1.75
      """)
  void theFirstOptionThatARefusalNamesLeadsToTheResult(String template, String text, String result)
      throws IOException {
    Run refused = fill(template, text);
    assertThat(refused.status()).isEqualTo(1);
    Matcher option = ADVISED.matcher(refused.err());
    assertThat(option.find()).as(refused.err()).isTrue();

    assertGives(fill(template + " " + option.group(), text), result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      life-table | age,sx,bx¶0,0.8,0¶1,0.5,2¶2,0.2,1 | "px" for the second | sx | px | R0=2
      life-table | age,sx,bx¶0,0.8,0¶1,0.5,2¶2,0.2,1 | "lx" for the first  | sx | lx | R0=1.2
      life-table | age,lx,mx¶0,1,0.6¶1,0.5,1         | or "death rate"     | mx | death rate | e0=1
      growth-fit | time,OD¶18:00,10¶23:00,60¶04:00,90 | past 24 hours      | 04:00 | 28:00 | r=0.54161004
      growth-fit | time,OD¶0:00,10¶5,60¶10:00,90      | Write it that way  | ¶5, | ¶5:00, | r=0.54161004
      growth-fit | time,OD¶0,10¶5,60¶10,90¶15,OVRFLW  | leave the cell empty | OVRFLW | '' | r=0.54161004
      extinction-risk | year,count¶1,100¶2,0¶3,200¶4,800 | leave the cell empty | 2,0 | 2, | mu=0.69314718
      """)
  void theEditThatARefusalAdvisesLeadsToTheResult(
      String template, String text, String advice, String from, String to, String result)
      throws IOException {
    Run refused = fill(template, text);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains(advice);

    assertGives(fill(template, text.replace(from, to)), result);
  }

  /** The logistic curve through 10, 60 and 90, five apart, has r = ln 15 / 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      growth-fit | Time_s,OD600¶0,10¶5,60¶10,90                                    | r=0.54161004 | ''
      growth-fit | Tempo (min);DO 600 nm¶0;10¶5;60¶10;90                           | r=0.54161004 | ''
      growth-fit | Date,Time,OD¶2024-03-01,18:00,10¶,23:00,60¶2024-03-02,04:00,90  | r=0.54161004 | read together
      growth-fit | OD¶time,count¶0,10¶5,60¶10,90¶GFP¶time,count¶0,1¶5,9¶10,11      | r=0.54161004 | --block
      growth-fit | time,count¶0,10¶5,60¶time,count¶10,90                           | r=0.54161004 | header again
      growth-fit --set blank=5 | time,OD¶0,15¶5,65¶10,95                           | r=0.54161004 | every count: 5
      growth-fit --wide | time,Blank,Rich media,Mean¶0,5,15,1¶5,5,65,2¶10,5,95,4   | r=0.54161004 | "Mean"
      growth-fit | rep,time,OD¶1,0,10¶1,5,60¶1,10,90¶2,0,10¶2,5,60¶2,10,90         | r=0.54161004 | --by rep
      life-table | Age (x),Probability of survival (lx),mx¶<1,1,0¶1-4,0.5,2¶5+,0.2,3 | R0=1.6     | lower bound
      life-table | age,dx,bx¶0,50,0¶1,30,2¶2,20,3                                  | R0=1.6       | d(x)
      life-table | age,qx,bx¶0,0.5,0¶1,0.6,2¶2,1,3                                 | R0=1.6       | q(x)
      life-table | age,sx,bx¶2,,3¶0,0.3,0¶1,0.4,2                                  | R0=0.96      | worked out
      life-table | age,mx,dx¶0,0.22222,200¶1,0.28571,200¶2,0.66667,300¶3,1,200¶4,2,100 | e0=2.3   | death rates
      life-table | age,lx,dx,bx,weight¶0,100,x,0,3¶1,50,x,2,4                      | R0=1         | "weight"
      life-table | g,age,lx,bx¶Rich media,0,100,0¶Rich media,1,50,2¶Rich total,,150,2 | R0=1      | being a total
      """)
  void isReadAsItStands(String template, String text, String result, String note)
      throws IOException {
    Run run = fill(template, text);

    assertGives(run, result);
    assertThat(run.err()).contains(note);
  }

  @Test
  void aFaultInTheTimesOfAWideFileIsSaidOnce() throws IOException {
    Run run = fill("growth-fit --wide", "time,a,b,c¶0,1,1,1¶1O,2,2,2¶20,3,3,3");

    assertThat(run.err().lines()).singleElement().asString().contains("row 3", "1O");
  }
}
