package org.popsheet.workbook.spreadsheet.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Language;

/** What Calc 7.4 cannot judge: the functions that it lacks, and the far tails of distributions. */
class NewerFunctionsTest {
  private final StandaloneEvaluator evaluator = new StandaloneEvaluator(List.of());

  /** The expected values follow from each function's definition. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SEQUENCE(2,3,10,-2)                           | {10,8,6;4,2,0}
          SORT({3;1;2},1,-1)                            | {3;2;1}
          SORT({"Bola";"Água";"casa"})                  | {"Água";"Bola";"casa"}
          SORT({1,9;2,7;3,8},2)                         | {2,7;3,8;1,9}
          SORTBY({1;2;3},{9;7;8})                       | {2;3;1}
          UNIQUE({"vole";"rat";"Vole";"mole"})          | {"vole";"rat";"mole"}
          UNIQUE({1;2;1;3},FALSE,TRUE)                  | {2;3}
          FILTER({1,5;2,6;3,7},{1;2;3}<>2)              | {1,5;3,7}
          FILTER({1;2},{0;0},-1)                        | {-1}
          XLOOKUP(25,{10;20;30},{1;2;3},,-1)            | {2}
          XLOOKUP("rat",{"vole";"mole"},{1;2},-1)       | {-1}
          XMATCH(25,{10;20;30},1)                       | {3}
          BINOM.DIST.RANGE(4,0.5,1,2)                   | {0.625}
          SKEW.P({0,0,0,4})^2                           | {1.3333333333333333}
          LET(x,3,x*x)                                  | {9}
          """)
  void followsItsDefinition(String formula, String expected) {
    new ContractCase(formula, CellValues.grid(ContractCase.literal(expected)), 1e-12)
        .check(CellValues.grid(evaluator.evaluate(formula)));
    assertThat(evaluator.notes()).isEmpty();
  }

  /** The expected values are R's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CHIINV(1E-15,2)                    | 69.0775527898214
          CHISQ.DIST.RT(300,5)               | 1.00153023059578e-62
          CHISQ.INV(1E-20,3)                 | 1.12233057804547e-13
          T.DIST.2T(60,12)                   | 3.03761213391406e-16
          T.INV.2T(1E-14,9)                  | 92.7307102607242
          F.DIST.RT(900,3,20)                | 1.70361884838598e-21
          F.INV.RT(1E-13,3,20)               | 144.634660874178
          NORM.S.DIST(-25,TRUE)              | 3.05669670638256e-138
          NORM.S.INV(1E-100)                 | -21.2734535609653
          POISSON.DIST(3,200,TRUE)           | 1.87315146271893e-81
          BINOM.DIST(2,500,0.4,TRUE)         | 6.6388703223055e-107
          GAMMA.INV(1E-12,2.5,3)             | 7.6869652452458e-05
          BETA.INV(1E-12,2,5)                | 2.58198978636101e-07
          Z.TEST({3,6,7,8,6},4,2)            | 0.0126736593387341
          HYPGEOM.DIST(0,90,400,1000,TRUE)   | 5.92149818660475e-22
          """)
  void isAccurateInTheTails(String formula, double expected) {
    assertThat(((Value.Num) evaluator.evaluate(formula)).value())
        .isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void namesAnUncheckedFunctionOnce() {
    assertThat(evaluator.evaluate("ROMAN(4,0)&ROMAN(5,0)")).isEqualTo(new Value.Text("IVV"));
    assertThat(evaluator.notes().stream().map(note -> note.in(Language.EN)))
        .singleElement()
        .asString()
        .contains("has not checked its ROMAN");
  }
}
