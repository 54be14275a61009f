package org.popsheet.workbook.data.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popsheet.workbook.data.match.MatchedSample.CENSUS;
import static org.popsheet.workbook.data.match.MatchedSample.LIFE;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.internal.support.text.Language;

/** Finding the header, and telling data from what surrounds it. In the tables, ¶ ends a line. */
class TableLayoutTest {
  private static final String CLEAN =
      "{age=[0, 1, 2], fecundity=[0, 1.5, 4], survivors=[90, 30, 6]}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          age,survivors,fecundity¶0,90,0¶1,30,1.5¶2,6,4                              |
          B(X),note,X (idade),Sobreviventes (fêmeas)¶4,,2,6¶0,wet,0,90¶1.5,,1,30      |
          Voles, north¶¶,age,,survivors,fecundity¶,0,,90,0¶¶,1,,30,1.5¶,2,,6,4         |
          Age¶age,Sx (sobreviventes),b_x¶0,90,0,¶1,30,1.5¶2,6,4                       |
          survivors,fecundity¶90,0¶30,1.5¶6,4                                         | numbered 0, 1, 2
          area,12¶age,survivors,fecundity¶0,90,0¶1,30,1.5¶2,6,4                       | above the header: row 1
          age,survivors,fecundity¶(years),(n),(eggs)¶0,90,0¶1,30,1.5¶2,6,4            | units: row 2
          age,survivors,fecundity¶0,90,0¶1,30,1.5¶2,6,4¶∑,126,5.5                     | a total: row 5
          age,survivors,fecundity¶0,90,0¶1,30,1.5¶2,6,4¶Total geral:,,5.5¶Média,42,2  | a total: row 5, 6
          id,age,survivors,fecundity¶a,0,90,0¶b,1,30,1.5¶c,2,6,4¶Total,3,126,5.5      | a total: row 5
          id,age,survivors,fecundity¶Total,0,90,0¶Total,1,30,1.5¶Total,2,6,4          |
          id,age,survivors,fecundity¶a,0,90,0¶b,1,30,1.5¶total loss,2,6,4             |
          age,survivors,fecundity¶0,90,0¶age,survivors,fecundity¶1,30,1.5¶2,6,4       | header again: row 3
          age,survivors,fecundity¶0,90,0¶# flood¶1,30,1.5¶2,6,4¶Source: field notes   | a remark: row 3, 6
          age,survivors,fecundity,note¶0,90,0¶,,,flood¶1,30,1.5¶2,6,4                 | columns used: row 3
          age,l(x),S(x),b(x)¶0,1,90,0¶1,0.33,30,1.5¶2,0.07,6,4                        | from "S(x)", not from "l(x)"
          """)
  void givesTheCleanTableAndSaysWhatItLeftOut(String text, String note) {
    MatchedSample bound = MatchedSample.of(LIFE, text.replace('¶', '\n'));

    assertThat(bound.only()).isEqualTo(CLEAN);
    if (note == null) {
      assertThat(bound.notes()).isEmpty();
    } else {
      assertThat(bound.notes()).contains(note);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,90,0¶1,30,1.5                                     | row 1: the file has no header
          Voles¶week,left,eggs¶0,90,0                         | row 2: none of the columns age, survivors, fecundity
          age/survivors/fecundity¶0/90/0                      | Separate columns with commas
          age,survivors¶0,90                                  | no column for fecundity
          week,survivors,fecundity¶4,90,0                     | --map age=COLUMN
          ,survivors,fecundity¶4,90,0                         | --map age=COLUMN
          age,survivors,survivors,fecundity¶0,90,80,0         | two columns are called "survivors"
          age,survivors (m),survivors (f),fecundity¶0,9,8,0   | both "survivors (m)" and "survivors (f)"
          age,survivors,fecundity¶Total,,                     | no rows of data
          age,survivors,fecundity¶0,1,200,0¶1,600,2           | row 2: the row has 4 cells but the header has 3
          age,survivors,fecundity,note¶0,90,0,¶1,30,1,5,      | row 3: the row has 5 cells
          age,survivors,fecundity¶0,90,0¶1,,2                 | row 3, column "survivors": the cell is empty
          age,survivors,fecundity¶0,90,0¶,90,0                | row 3, column "age": the cell is empty
          age,survivors,fecundity¶0,90,0¶5 or older,3,1       | "5 or older" is not a number
          age,survivors,fecundity¶NA,NA,NA¶1,30,2             | row 2, column "age": "NA" is not a number
          age,survivors,fecundity¶0,90,0¶Second site¶1,30,2   | "Second site" is not a number
          age,survivors,fecundity¶0,90,0¶1,30,2¶0,80,0        | row 4, column "age": age 0 is also on row 2
          """)
  void refusesWhatItCannotSettle(String text, String reason) {
    assertThatThrownBy(() -> MatchedSample.of(LIFE, text.replace('¶', '\n')))
        .hasMessageContaining(reason);
  }

  @Test
  void reportsEveryBadCellAtOnceButARepeatedFaultOnlyOnce() {
    assertThatThrownBy(() -> MatchedSample.of(LIFE, "age,survivors,fecundity\n0,9O,0\n1,30,l.5\n"))
        .hasMessageContainingAll(
            "row 2, column \"survivors\": \"9O\"", "row 3, column \"fecundity\": \"l.5\"");
    assertThatThrownBy(
            () -> MatchedSample.of(LIFE, "age,survivors,fecundity\n" + "0,x,0\n".repeat(100)))
        .hasMessageEndingWith("(100 rows have this fault.)");
  }

  @Test
  void mapNamesAColumnByItsExactSpellingFirst() {
    ReadOptions options =
        new ReadOptions(
            null, Map.of(), Map.of("survivors", "n", "Fecundidade", "EGGS"), null, null, null);

    assertThat(
            MatchedSample.of(LIFE, "age,N,n,eggs\n0,5,90,0\n1,5,30,1.5\n2,5,6,4", options).only())
        .isEqualTo(CLEAN);
    assertThatThrownBy(() -> MatchedSample.of(LIFE, "age,n,fecundity\n0,90,0", options))
        .hasMessageContaining("no column \"EGGS\"; the file has");
  }

  @Test
  void aColumnThatMayBeMissingIsEmptiedAndALikelyOneIsPointedOut() {
    MatchedSample bound = MatchedSample.of(CENSUS, "year,N,d(x)\n2009,50,4\n2010,60,\n");

    assertThat(bound.only())
        .isEqualTo("{count=[50, 60], deaths=[\"\", \"\"], timing=\"\", year=[2009, 2010]}");
    assertThat(bound.notes())
        .contains("numbers in \"d(x)\" were not used", "belong to one of deaths");
  }

  @Test
  void groupsKeepTheirOrderAndCase() {
    String text = "site,age,survivors,fecundity\nb,1,3,2\nB,0,8,0\nb,0,9,0\nb total,,12,2\n";

    assertThat(MatchedSample.of(LIFE, text, MatchedSample.by("Site")).workbooks())
        .containsExactly(
            "b{age=[0, 1], fecundity=[0, 2], survivors=[9, 3]}",
            "B{age=[0], fecundity=[0], survivors=[8]}");
  }

  @Test
  void aRowOfNoGroupRefusesTheFile() {
    InputMatcher matcher = new InputMatcher(LIFE, MatchedSample.by("site"), Language.EN);
    byte[] text = "site,age,survivors,fecundity\nb,0,9,0\n,1,3,2\n".getBytes(UTF_8);

    assertThatThrownBy(() -> matcher.bind(MatchedSample.read(text)))
        .hasMessageContaining("row 3, column \"site\"");
  }
}
