package org.popsheet.workbook.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.OptionalDouble;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.poi.ss.usermodel.DateUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2009-02-01                | 2009-02-01       | 2009-02-01
          2009/2/1                  | 2009-02-01       | 2009-02-01
          2009-02-01T12:30:00Z      | 2009-02-01 12:30 | 2009-02-01 12:30
          2009-02-01 12:30-03:00    | 2009-02-01 15:30 | 2009-02-01 15:30
          01/02/2009                | 2009-02-01       | 2009-01-02
          13/02/2009                | 2009-02-13       |
          2/13/09 12:05 AM          |                  | 2009-02-13 00:05
          1/2/87 1:05 PM            | 1987-02-01 13:05 | 1987-01-02 13:05
          1-Feb-09                  | 2009-02-01       | 2009-02-01
          February 1st, 2009        | 2009-02-01       | 2009-02-01
          1º de março de 2009       | 2009-03-01       | 2009-03-01
          fev/2009                  | 2009-02-01       | 2009-02-01
          2009-02                   | 2009-02-01       | 2009-02-01
          2009-10                   |                  |
          09-02-01                  |                  |
          2009-02-30                |                  |
          2009-02-01 25:00          |                  |
          2009.02                   |                  |
          1/2                       |                  |
          """)
  void readsEachSpellingInEachOrder(String text, String dayFirst, String monthFirst) {
    assertThat(shown(DateParser.parse(text, DateOrder.DMY))).isEqualTo(dayFirst);
    assertThat(shown(DateParser.parse(text, DateOrder.MDY))).isEqualTo(monthFirst);
  }

  private static String shown(OptionalDouble serial) {
    return serial.isPresent() ? DateParser.show(serial.getAsDouble()) : null;
  }

  @Test
  void aDecimalYearCountsLeapDays() {
    assertThat(DateParser.decimalYear(DateUtil.getExcelDate(LocalDate.of(2009, 2, 1))))
        .isCloseTo(2009 + 31 / 365.0, within(1e-12));
    assertThat(DateParser.decimalYear(DateUtil.getExcelDate(LocalDate.of(2008, 7, 2))))
        .isEqualTo(2008.5);
  }

  @Property(seed = "21")
  void readsWhatJavaWritesAsPoiNumbersIt(@ForAll @IntRange(max = 70_000) int days) {
    LocalDate day = LocalDate.of(1901, 1, 1).plusDays(days);
    for (Locale locale : new Locale[] {Locale.US, Locale.forLanguageTag("pt-BR")}) {
      for (String format :
          new String[] {
            "yyyy-MM-dd", "d/M/yyyy", "dd.MM.yyyy", "d MMMM yyyy", "dd-MMM-yyyy", "MMM d, yyyy"
          }) {
        String text = day.format(DateTimeFormatter.ofPattern(format, locale));
        assertThat(DateParser.parse(text, DateOrder.DMY))
            .as(text)
            .hasValue(DateUtil.getExcelDate(day));
      }
    }
  }

  @Property(seed = "22", tries = 5000)
  void anyTextIsADateInRangeOrNone(@ForAll("dateLike") String text, @ForAll DateOrder order) {
    assertThat(DateParser.parse(text, order).orElse(0)).isBetween(-700_000.0, 3_000_000.0);
  }

  @Provide
  Arbitrary<String> dateLike() {
    return Arbitraries.of(
            "2009", "9999", "0000", "1", "02", "31", "99", "-", "/", ".", " ", ",", "T", "12:30",
            ":61", "+99:00", "Z", "PM", "fev", " de ", "th", "é")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
