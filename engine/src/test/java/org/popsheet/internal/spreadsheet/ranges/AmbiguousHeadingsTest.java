package org.popsheet.internal.spreadsheet.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.ranges.AmbiguousHeadings.Meaning;

/** The expected values are worked by hand. */
class AmbiguousHeadingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"x","nx","sx","bx";0,100,0.8,0;1,80,0.7,1;2,56,0.5,2;3,28,0.25,2;4,7,0,1} | 2.55
          {"x","sx","bx";0,0.4,0;1,0.7,1;2,0.5,2;3,0,2} | 1.24
          {"x","sx","bx";0,1,0;1,0.7,1;2,0.5,2} | 1.7
          {"x","mx","lx","bx";0,0.2222,1000,0;1,0.2857,800,1;2,0.6667,600,2;3,1,300,0;4,2,100,0} | 2
          {"x","lx","mx (fecundity)";1,0.5,1;2,0.2,2;3,0.05,0} | 0.9
          """)
  void theNumbersOrAWordSettleAHeading(String table, double r0) {
    Value result = Catalog.call("R0", ContractCase.literal(table));
    assertThat(((Value.Num) result).value()).isCloseTo(r0, within(1e-12));
  }

  @Test
  void deathRatesPerThousandAreNoFecundity() {
    double[] ages = {0, 1, 2, 3, 4};
    double[] survivors = {1000, 800, 600, 300, 100};
    assertThat(AmbiguousHeadings.ofMx(ages, survivors, new double[] {222, 286, 667, 1000, 2000}))
        .isEqualTo(Meaning.OTHER);
  }
}
