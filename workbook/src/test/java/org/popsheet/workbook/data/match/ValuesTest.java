package org.popsheet.workbook.data.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.popsheet.workbook.data.match.MatchedSample.CENSUS;
import static org.popsheet.workbook.data.match.MatchedSample.input;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.data.match.TemplateInput.Kind;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.data.match.TemplateInput.Shape;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.DecimalMark;

/** Reading cells as numbers, dates and parameters. In the tables, ¶ ends a line. */
class ValuesTest {
  private static final List<TemplateInput> SERIES =
      List.of(
          input("day", Shape.COLUMN, Kind.DAYS, "", Rule.SORT),
          input("n", Shape.COLUMN, Kind.NUMBER, ""));
  private static final List<TemplateInput> PARAMETERS =
      List.of(input("r", Shape.CELL, Kind.NUMBER, "taxa"), input("K", Shape.CELL, Kind.NUMBER, ""));

  private static MatchedSample series(String text, DecimalMark mark, DateOrder order) {
    return MatchedSample.of(
        SERIES,
        text.replace('¶', '\n'),
        new ReadOptions(null, Map.of(), Map.of(), null, mark, order));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day;n¶0;2.350¶1;3,5                     |       |     | [0, 1]   | [2350, 3.5]
          day;n¶0;2.350¶1;3.5                     |       |     | [0, 1]   | [2.35, 3.5]
          day;n¶0;2.350¶1;1.234.567               |       |     | [0, 1]   | [2350, 1234567]
          day;n¶0,5;2.350                         |       |     | [0.5]    | [2350]
          day;n;mass¶0;2.350;0,5                  |       |     | [0]      | [2350]
          day;n¶0;2.350                           | POINT |     | [0]      | [2.35]
          day;n¶0;2.350                           | COMMA |     | [0]      | [2350]
          day,n¶0,2.350                           |       |     | [0]      | [2.35]
          day,n¶0.5,"2,350"                       |       |     | [0.5]    | [2350]
          day,n¶"0,5","2,350"                     |       |     | [0.5]    | [2.35]
          day,n¶0,50%                             |       |     | [0]      | [0.5]
          day,n¶2024-03-01,7¶2024-02-28 12:00,5   |       |     | [0, 1.5] | [5, 7]
          day,n¶01/02/2024,5¶13/02/2024,7         |       |     | [0, 12]  | [5, 7]
          day,n¶01/02/2024,5¶01/13/2024,7         |       |     | [0, 11]  | [5, 7]
          day;n¶01/02/2024;5¶02/02/2024;7         |       |     | [0, 1]   | [5, 7]
          day,n¶01/02/2024,5¶02/02/2024,7         |       | MDY | [0, 31]  | [5, 7]
          """)
  void theFileOrAnOptionSettlesEachReading(
      String text, DecimalMark mark, DateOrder order, String days, String counts) {
    assertThat(series(text, mark, order).only()).isEqualTo("{day=" + days + ", n=" + counts + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          day;n¶0;2.350                     |       | row 2, column "n": 2.350 could be 2.35 or 2350. Add --decimal
          day,n¶0,"2,350"                   |       | 2,350 could be 2350 or 2.35
          day,n,jars¶0,2.350,"1,2"          |       | 2.350 could be
          day;n¶0;1,5¶1;2,5¶2;12.00         |       | 12.00 has a different decimal mark from 1,5
          day;n¶0;0.5                       | COMMA | 0.5 is not a number with a decimal comma
          day,n¶01/02/2024,5                |       | 01/02/2024, either the day or the month could come first. Add --dates
          day,n¶13/02/2024,5¶02/13/2024,7   |       | day first (13/02/2024) and with the month first (02/13/2024)
          day,n¶0,5¶2024-02-13,7            |       | the date 2024-02-13 where a number is needed
          day,n¶20240131,5¶20240201,7       |       | 20240131 looks like a date saved as a plain number
          day,n¶31/04/2024,5                |       | "31/04/2024" is neither a number nor a date
          """)
  void nothingIsGuessed(String text, DecimalMark mark, String reason) {
    assertThatThrownBy(() -> series(text, mark, null)).hasMessageContaining(reason);
  }

  @Test
  void datesAreDecimalYearsButBareSerialNumbersAreNot() {
    assertThat(MatchedSample.of(CENSUS, "date,N\n2008-07-02,5\n2010,6").only())
        .contains("year=[2008.5, 2010]");
    assertThatThrownBy(() -> MatchedSample.of(CENSUS, "date,N\n39845,5\n40210,6"))
        .hasMessageContaining("39845 looks like a date");
  }

  @Test
  void aPlaceholderIsAGapOnlyWhereGapsAreAllowed() {
    MatchedSample bound = MatchedSample.of(CENSUS, "year,N,deaths\n2009,5,1\n2010,6,NA");

    assertThat(bound.only()).contains("deaths=[1, \"\"]");
    assertThat(bound.notes()).contains("\"NA\" in \"deaths\" was read as an empty cell");
    assertThatThrownBy(() -> MatchedSample.of(CENSUS, "year,N\n2009,NA"))
        .hasMessageContaining("not a number");
  }

  @Test
  void aSpreadsheetsErrorsAndStrayDatesAreRefused() {
    DataFile dataFile =
        DataFile.of(
            "log.xlsx",
            List.of(
                List.of(DataCell.of("day"), DataCell.of("n")),
                List.of(new DataCell.Num(0), new DataCell.ErrorValue("#REF!")),
                List.of(new DataCell.Num(1), new DataCell.Uncomputed()),
                List.of(new DataCell.Num(2), new DataCell.Date(45_413))));

    assertThatThrownBy(() -> MatchedSample.of(SERIES, dataFile, MatchedSample.DEFAULTS))
        .hasMessageContainingAll(
            "the error #REF!", "saved without its result", "the date 2024-05-01");
  }

  @Test
  void textKeysSortAsPeopleWouldAndCodesKeepTheirZeros() {
    List<TemplateInput> log = List.of(input("id", Shape.COLUMN, Kind.ANY, "", Rule.KEY));

    assertThat(MatchedSample.of(log, "id\njar10\nJar2\n007\n7\n=1+1").only())
        .isEqualTo("{id=[7, \"007\", \"=1+1\", \"Jar2\", \"jar10\"]}");
  }

  @Test
  void namesThatMayBeOneArePointedOut() {
    List<TemplateInput> log = List.of(input("id", Shape.COLUMN, Kind.TEXT, "", Rule.KEY));

    assertThat(MatchedSample.of(log, "id\njar 1\njar1").notes())
        .contains("\"jar 1\" and \"jar1\" were kept apart");
    assertThat(MatchedSample.of(log, "t,id\n5,a\n-5,b\n5.0,c", MatchedSample.by("t")).notes())
        .contains("\"5\" and \"5.0\"");
  }

  @Test
  void aColumnThatMayHaveGapsMayNotBeAllGaps() {
    List<TemplateInput> inputs =
        List.of(SERIES.get(0), input("n", Shape.COLUMN, Kind.NUMBER, "", Rule.GAPS));

    assertThat(MatchedSample.of(inputs, "day,n\n0,\n1,5").notes())
        .contains("\"n\" has empty cells");
    assertThatThrownBy(() -> MatchedSample.of(inputs, "day,n\n0,\n1,NA"))
        .hasMessageContaining("\"n\" is empty");
  }

  @Test
  void aParametersColumnMustBeConstant() {
    assertThat(MatchedSample.of(CENSUS, "year,N,época\n2009,5,pós\n2010,6,\n2011,7,POS").only())
        .contains("timing=\"pós\"");
    assertThatThrownBy(() -> MatchedSample.of(CENSUS, "year,N,timing\n2009,5,pre\n2010,6,post"))
        .hasMessageContainingAll("row 3", "timing changes from \"pre\" to \"post\"", "--by");
  }

  @Test
  void aTemplateWithNoTableTakesAWorkbookFromEachRow() {
    MatchedSample bound = MatchedSample.of(PARAMETERS, "case;taxa\nslow;0,1\nfast;0,9\n");

    assertThat(bound.workbooks()).containsExactly("1{r=0.1}", "2{r=0.9}");
    assertThat(bound.notes()).contains("own value was kept for: K");
    assertThat(MatchedSample.of(PARAMETERS, "r,K\n1,50\n2,60", MatchedSample.by("K")).workbooks())
        .containsExactly("50{K=50, r=1}", "60{K=60, r=2}");
    assertThatThrownBy(() -> MatchedSample.of(PARAMETERS, "r,K\n1,50\n2,"))
        .hasMessageContaining("row 3, column \"K\": the cell is empty");
  }

  private static String set(String name, String value, Language language) {
    ReadOptions options =
        new ReadOptions(null, Map.of(name, DataCell.of(value)), Map.of(), null, null, null);
    MatchedFile matched = new InputMatcher(PARAMETERS, options, language).example("t");
    return MatchedSample.show(matched.parts().apply(0).reader().apply(note -> {}));
  }

  @Test
  void setTakesEitherMarkUnlessInDoubt() {
    assertThat(set("r", "0,08", Language.EN)).isEqualTo("{r=0.08}");
    assertThat(set("in_R", "8%", Language.PT)).isEqualTo("{r=0.08}");
    assertThat(set("taxa", "1.125", Language.EN)).isEqualTo("{r=1.125}");
    assertThatThrownBy(() -> set("K", "1.200", Language.PT)).hasMessageContaining("--decimal");
    assertThatThrownBy(() -> set("K", "1,200", Language.EN)).hasMessageContaining("--decimal");
    assertThatThrownBy(() -> set("K", "lots", Language.EN))
        .hasMessage("--set K: \"lots\" is not a number.");
    assertThatThrownBy(() -> set("q", "1", Language.EN))
        .hasMessageContaining("Its inputs are: r, K");
  }
}
