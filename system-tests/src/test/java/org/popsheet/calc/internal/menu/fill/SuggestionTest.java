package org.popsheet.calc.internal.menu.fill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.jobs.JobMonitor;

/** Which worksheet, and which split, the dialog proposes for some data. */
class SuggestionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,count/0,8/2,17/4,40/6,70/8,90/10,97             | growth-fit        | true  |
          tempo (h),contagem/0,8/2,17/4,40/6,70/8,90/10,97     | growth-fit        | true  |
          age,survivors,fecundity/0,100,0/1,150,1/2,25,4       | life-table        | false |
          year,count,deaths/2001,90,9/2002,95,8/2003,99,       | seasonal-census   | false |
          stage,young,adult/young,0,3/adult,0.4,0.5            | matrix-projection | true  |
          site,age,lx,bx/N,0,1,0/N,1,0.5,3/S,0,1,0/S,1,0.2,4   | life-table        | true  | site
          by,age,lx,bx/A,0,1,0/A,1,0.5,3/B,2,0.6,0/B,3,0.2,4   | life-table        | false |
          """)
  void isTheOneThatReadsMostOfTheData(
      String rows, String worksheet, boolean fits, String column, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), rows.replace('/', '\n'));
    Trial best =
        Trial.ofAll(UserData.at(file).firstFile(), ReadOptions.NONE, Language.EN, JobMonitor.NONE)
            .get(0);
    assertThat(best.template().name()).isEqualTo(worksheet);
    assertThat(best.fits()).isEqualTo(fits);
    assertThat(best.split()).isEqualTo(column == null ? Split.NONE : Split.by(column));
  }
}
