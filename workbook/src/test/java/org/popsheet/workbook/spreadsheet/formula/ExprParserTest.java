package org.popsheet.workbook.spreadsheet.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.popsheet.internal.support.text.Language;

class ExprParserTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SUM($A$1:B2,C:C,3:$4)*(1+A1)%",
        "IF(A1<>\"a\"\"b\",,-1.5E-9)&TRUE",
        "'My sheet'!A1+Data!$B$2:$C$3+'A1'!B2+'One:Two'!C3",
        "R0(A1:C5)+MSY(1,2)+LOG10(100)+ORG.POPSHEET.FUNCTIONS.R0(x)",
        "{1,-2;\"a\",#N/A}",
        "INDEX(A:A,2):INDEX(A:A,5)",
        "SUM((A1:A2,C1:C2))+SUM(A1:C1 B1:B3)",
        "Voles[[#This Row],[S(x)]]+SUM(Voles[[a]:[b]],Voles[#All],Voles[n],Voles[[#Data],[#Totals],[n]])",
        "_xlfn.STDEV.S(Data!sample)-(2-3)/(4*5)",
        "'[1]Other'!A1"
      })
  void printsWhatItParsed(String formula) {
    Expr tree = ExprParser.parse(formula, 4, 3);
    assertThat(tree).isNotInstanceOf(Expr.Unreadable.class);
    assertThat(ExprPrinter.print(tree, 4, 3)).isEqualTo(formula);
  }

  @Test
  void shiftsRelativeReferencesAsFillingDownDoes() {
    assertThat(ExprPrinter.print(ExprParser.parse("A1+$B2+C$3+SUM(D:D)", 0, 4), 2, 5))
        .isEqualTo("B3+$B4+D$3+SUM(E:E)");
  }

  @Test
  void refusesAFormulaPastEitherLimitByName() {
    assertThat(ExprParser.parse("ABS(".repeat(64) + "1" + ")".repeat(64), 0, 0))
        .isInstanceOf(Expr.Call.class);
    assertThat(reason("ABS(".repeat(65) + "1" + ")".repeat(65))).contains("64 levels");
    assertThat(reason("(".repeat(4000) + "1" + ")".repeat(4000))).contains("64 levels");
    assertThat(ExprParser.parse("1" + "+100".repeat(500), 0, 0)).isInstanceOf(Expr.Binary.class);
    assertThat(reason("\"" + "a".repeat(8191) + "\"")).contains("8192");
  }

  private static String reason(String formula) {
    return ((Expr.Unreadable) ExprParser.parse(formula, 0, 0)).reason().in(Language.EN);
  }
}
