package org.popsheet.workbook.data.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.OptionalDouble;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          12         | 12      | 12
          +12        | 12      | 12
          −0,5       |         | -0.5
          .5         | 0.5     |
          5.         | 5       |
          2.350      | 2.35    | 2350
          2,350      | 2350    | 2.35
          0.125      | 0.125   |
          1234.567   | 1234.567|
          1,234.5    | 1234.5  |
          1.234.567  |         | 1234567
          1 234,5    |         | 1234.5
          1'234      | 1234    | 1234
          1.234E5    | 123400  |
          1,5e-3     |         | 0.0015
          88.6%      | 0.886   |
          88,6 %     |         | 0.886
          '12        | 12      | 12
          ="12"      | 12      | 12
          -0         | 0       | 0
          18O        |         |
          1,23,456   |         |
          1 23       |         |
          1.234 567  |         |
          1e999      |         |
          1e         |         |
          1d         |         |
          0x10       |         |
          NaN        |         |
          Infinity   |         |
          10²        |         |
          (5)        |         |
          1/2        |         |
          .          |         |
          %          |         |
          """)
  void readsEachSpellingUnderEachMark(String text, Double point, Double comma) {
    assertThat(NumberParser.parse(text, DecimalMark.POINT)).isEqualTo(optional(point));
    assertThat(NumberParser.parse(text, DecimalMark.COMMA)).isEqualTo(optional(comma));
  }

  private static OptionalDouble optional(Double number) {
    return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
  }

  @Property(seed = "11")
  void readsWhatJavaWritesInEitherLocale(
      @ForAll @LongRange(min = -999_999_999_999L, max = 999_999_999_999L) long digits,
      @ForAll @IntRange(max = 9) int decimals,
      @ForAll boolean grouped) {
    BigDecimal number = BigDecimal.valueOf(digits, decimals);
    String format = (grouped ? "%,." : "%.") + decimals + "f";
    double expected = Double.parseDouble(number.toString());

    assertThat(NumberParser.parse(String.format(Locale.US, format, number), DecimalMark.POINT))
        .hasValue(expected);
    for (Locale locale : new Locale[] {Locale.forLanguageTag("pt-BR"), Locale.FRANCE}) {
      assertThat(NumberParser.parse(String.format(locale, format, number), DecimalMark.COMMA))
          .hasValue(expected);
    }
  }

  @Property(seed = "12", tries = 5000)
  void theTwoMarksMirrorEachOtherAndGiveOnlyFiniteNumbers(@ForAll("numberLike") String text) {
    String mirrored = text.replace('.', '_').replace(',', '.').replace('_', ',');
    OptionalDouble number = NumberParser.parse(text, DecimalMark.POINT);

    assertThat(NumberParser.parse(mirrored, DecimalMark.COMMA)).isEqualTo(number);
    assertThat(number.orElse(0)).isFinite();
  }

  @Provide
  Arbitrary<String> numberLike() {
    return Arbitraries.strings().withChars("00123456789..,,eE+-% '=\"−").ofMaxLength(9);
  }
}
