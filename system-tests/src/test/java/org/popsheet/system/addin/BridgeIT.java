package org.popsheet.system.addin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.catalog.Value;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;
import org.popsheet.system.calc.Document;

/** What is particular to Calc in the way that arguments arrive and results return. */
class BridgeIT {
  @AutoClose private final Document document = Calc.withAddIn().create();

  @Test
  void eachElementHasItsOwnError() {
    document.set("A1", new Object[] {2, 0.5, "soon", null, 4});
    assertThat(document.arrayFormula("B1", 5, 1, "DOUBLINGTIME(A1:A5)"))
        .hasToString("{1;#NUM!;#VALUE!;#VALUE!;0.5}");
    assertThat(document.shown("B3")).isEqualTo("#VALUE!");
  }

  @Test
  void anErrorInAnArrayArgumentBecomesTheWholeResult() {
    assertThat(document.arrayFormula("A1", 2, 1, "DOUBLINGTIME(4/{2;0})"))
        .hasToString("{#DIV/0!;#DIV/0!}");
  }

  @Test
  void anErrorInARangeNeverBecomesANumber() {
    document.set("A1", new double[] {500, 400, 200});
    document.formula("A2", "1/0");
    document.formula("B1", "R0(A1:A3,{0;2;3})");
    assertThat(((Value.Failure) document.get("B1")).reason(Locale.US)).isEqualTo("Err:504");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=MSY(0.5;1000;)      | 125",
        "=msy(0.5;1000)       | 125",
        "=MSY(0.5;1000;Z9)    | #NUM!",
        "=LOGISTIC(Z9;7;1;10) | 7",
        "=LOGISTIC(\"\";7;1;10) | #VALUE!",
        "=LOGISTIC(;7;1;10)   | #VALUE!",
        "=MSY(0.5)            | #VALUE!",
        "=MSY(0.5;1000;1;1)   | Err:504"
      })
  void anEmptyCellIsZeroAndAnOmittedArgumentIsNot(String formula, String shown) {
    document.type("A1", formula);
    assertThat(document.shown("A1")).isEqualTo(shown);
  }

  @Test
  void aRangeInsideSumproductIsTakenWhole() {
    document.set("A1", new double[] {0, 40, 80});
    document.type("B1", "=SUMPRODUCT(LOGISTIC(A1:A3;100;0.08;1000))");
    assertThat(document.number("B1")).isCloseTo(1816.870222117177, within(1e-9));
  }

  @Test
  void wholeColumnsWork() {
    document.set("A1", new Object[][] {{"S(x)", "b(x)"}, {500, 0}, {400, 2}, {200, 3}, {50, 1}});
    document.type("D1", "=R0(A:B)");
    assertThat(document.number("D1")).isCloseTo(2.9, within(1e-12));
  }

  @Test
  void wholeColumnsStayInStepWhenOneEndsEarly() {
    document.set("A1", new Object[][] {{500, 0}, {400, 2}, {200, 3}, {50, null}});
    document.type("D1", "=R0(A:A;B:B)");
    document.type("D2", "=R0(A1:A70000;B1:B70001)");
    assertThat(document.number("D1")).isCloseTo(2.8, within(1e-12));
    assertThat(document.shown("D2")).isEqualTo("#VALUE!");
  }

  @Test
  void theEmptyRowsOfATallRangeAreNotIndividuals() {
    document.set("A1", new Object[][] {{0, 2, 3}, {0, 4, null}, {0, 1, 1}, {0, 3, 0}});
    document.type("E1", "=JACKKNIFESE(A1:C70000)");
    document.type("E2", "=JACKKNIFESE(A1:C4)");
    assertThat(document.number("E1")).isEqualTo(document.number("E2"));
  }

  @Test
  void aResultFollowsItsInputs() {
    document.set("A1", 2);
    document.type("B1", "=DOUBLINGTIME(A1)");
    assertThat(document.number("B1")).isEqualTo(1);
    document.set("A1", 16);
    assertThat(document.number("B1")).isEqualTo(0.25);
  }

  @Test
  void aBrazilianTypesDecimalCommasAndPortugueseKeywords() {
    try (Document brazilian = Calc.shared(CalcSetup.addIn().inPortuguese()).create()) {
      brazilian.type("A1", "0,08");
      brazilian.type("A2", "=ARRED(LOGISTIC(40;100;A1;1000);1)");
      brazilian.type("A3", "=ARRED(SURVIVALRATE(2350;3100;1150;\"pós\");3)");
      brazilian.type("A4", "=MSY(\"0,5\";1000)+MSY(0,5;2)");
      assertThat(brazilian.shown("A2")).isEqualTo("731,6");
      assertThat(brazilian.shown("A3")).isEqualTo("0,83");
      assertThat(brazilian.shown("A4")).isEqualTo("125,25");
    }
  }
}
