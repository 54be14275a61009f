package org.popsheet.workbook.data.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.io.Advice;

/** Wide tables, for a template of one's own. */
class WideTableTest {
  private static final ReadOptions WIDE = ReadOptions.NONE.with(Advice.Option.WIDE, "", "");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year;a;b\n2001;;7\n2002;1,5;8\n2003;2;NA\n",
        "site;2001;2002;2003\na;;1,5;2\nb;7;8;NA\n"
      })
  void eachSeriesRunsFromItsFirstValueToItsLast(String text) {
    assertThat(MatchedSample.of(MatchedSample.CENSUS, text, WIDE).workbooks())
        .satisfiesExactly(
            a -> assertThat(a).startsWith("a{count=[1.5, 2]").endsWith("year=[2002, 2003]}"),
            b -> assertThat(b).startsWith("b{count=[7, 8]").endsWith("year=[2001, 2002]}"));
  }

  @Test
  void aDateAlongTheHeaderSettlesTheOthers() {
    String text = "site,01/01/2001,02/07/2008,31/12/2009\na,1,2,3\n";

    assertThat(MatchedSample.of(MatchedSample.CENSUS, text, WIDE).only())
        .contains("year=[2001, 2008.5, 2009.99");
  }

  @Test
  void theOutlineOffersSeriesAndBlocksEvenOfAFileThatIsRefused() {
    String text = "Adults\nyear,x1,x2\n1,5,6\n2,5,6\n\nYoung\nyear,y1,y2\n1,7,8\n2,7,8\n";
    FileOutline outline =
        new InputMatcher(MatchedSample.CENSUS, ReadOptions.NONE, Language.EN)
            .outline(MatchedSample.read(text.getBytes(UTF_8)));

    assertThat(outline.series()).containsExactly("x1", "x2");
    assertThat(outline.blocks()).containsExactly("Adults", "Young");
  }

  @Test
  void holdsNoMoreValuesThanALongFileHasRows() {
    String text = "year" + ",s".repeat(2001) + "\n" + ("1" + ",1".repeat(2001) + "\n").repeat(1000);

    assertThatThrownBy(() -> MatchedSample.of(MatchedSample.CENSUS, text, WIDE))
        .hasMessageContaining("over the limit of 2,000,000 values");
  }
}
