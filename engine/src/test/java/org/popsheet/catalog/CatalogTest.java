package org.popsheet.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.contract.AnyArguments;
import org.popsheet.contract.FormulaReader;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;

class CatalogTest {
  @ParameterizedTest
  @MethodSource("org.popsheet.catalog.Catalog#names")
  void whateverTheArgumentsGivesFiniteValuesOrAReason(String name) {
    AnyArguments any = new AnyArguments(name.hashCode());
    for (int i = 0; i < Integer.getInteger("popsheet.tries", 400); i++) {
      Object[] arguments = any.near(FunctionRegistry.find(name).orElseThrow());
      assertThatCode(
              () ->
                  FormulaReader.cells(Catalog.call(name, arguments)).forEach(CatalogTest::isSound))
          .as("%s%s", name, Arrays.toString(arguments))
          .doesNotThrowAnyException();
    }
  }

  private static void isSound(Value cell) {
    if (cell instanceof Value.Num number) {
      assertThat(number.value()).isFinite();
    } else if (cell instanceof Value.Failure failure && failure.code() != ErrorCode.NA) {
      assertThat(failure.reason(Language.EN.locale()))
          .isNotBlank()
          .doesNotContainPattern("\\{\\d}")
          .isNotEqualTo(failure.reason(Language.PT.locale()));
    }
  }

  @Test
  void aReasonNamesTheArgumentItsValueAndWhatIsAccepted() {
    Value.Failure failure = (Value.Failure) Catalog.call("logistic", 1, 5, 0.1, -2.5);
    assertThat(failure.reason(Locale.ENGLISH)).isEqualTo("K is -2.5; it must be greater than 0.");
    assertThat(failure.reason(Language.PT.locale())).isEqualTo("K é -2,5; deve ser maior que 0.");
  }

  @Test
  void doublingTimeOfWhatLooksLikeRSuggestsTheConversion() {
    Value.Failure failure = (Value.Failure) Catalog.call("DOUBLINGTIME", 0.05);
    assertThat(failure.reason(Locale.ENGLISH)).contains("RTOLAMBDA");
  }

  @Test
  void anEmptyCellIsZeroAloneAndAnErrorInARange() {
    assertThat(Catalog.call("POPCHANGE", Value.EMPTY, 5)).hasToString("5");
    assertThat(Catalog.call("POPCHANGE", new Object[] {1, null}, 5)).hasToString("{4;#VALUE!}");
  }

  @Test
  void rowsThatJavaSpreadsOverTheArgumentsAreStillOneTable() {
    Object[] spread = new double[][] {{0, 100, 0}, {1, 50, 1}, {2, 25, 6}};
    assertThat(Catalog.call("R0", spread)).isEqualTo(new Value.Num(2));
  }

  @Test
  void anUnknownNameIsAnError() {
    assertThat(Catalog.call("LOGISTICS", 1)).hasToString("#NAME?");
  }

  /** One pass is a million steps. A pass for each time would be refused as too much work. */
  @Test
  void aColumnOfTimesCostsOnePass() {
    double[] times = IntStream.range(0, 20_000).mapToDouble(i -> 1_000_000 - 50.0 * i).toArray();
    Value.Grid sizes = (Value.Grid) Catalog.call("DISCRETELOGISTIC", times, 10, 2.9, 500);
    assertThat(FormulaReader.cells(sizes)).allMatch(Value.Num.class::isInstance);
    assertThat(sizes.get(777, 0))
        .isEqualTo(Catalog.call("DISCRETELOGISTIC", times[777], 10, 2.9, 500));
  }

  @Test
  void aLaggedSizeDoesNotDependOnTheOtherTimesAskedFor() {
    Value.Grid sizes =
        (Value.Grid) Catalog.call("LAGGEDLOGISTIC", new double[] {90, 7, 30}, 100, 0.9, 500, 2);
    assertThat(sizes.get(2, 0)).isEqualTo(Catalog.call("LAGGEDLOGISTIC", 30, 100, 0.9, 500, 2));
  }

  @Test
  void theWizardSaysWhichMsyIsWhich() {
    for (Language language : Language.values()) {
      assertThat(FunctionRegistry.find("MSY").orElseThrow().summary().in(language))
          .contains("rK/4,", "rK/(4q)");
    }
  }
}
