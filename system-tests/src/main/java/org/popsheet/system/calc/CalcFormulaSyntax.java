package org.popsheet.system.calc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts the punctuation of Excel's English formulas to that of Calc's API: {@code
 * SUM(Data!A1,2)} becomes {@code =SUM(Data.A1;2)}.
 */
final class CalcFormulaSyntax {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|#[A-Z/0]++!|[,;!]"); // The first three are kept.

  private CalcFormulaSyntax() {}

  static String forCalc(String formula) {
    return TOKEN
        .matcher(formula.startsWith("=") ? formula : "=" + formula)
        .replaceAll(
            token ->
                switch (token.group()) {
                  case "," -> ";";
                  case ";" -> "|";
                  case "!" -> ".";
                  default -> Matcher.quoteReplacement(token.group());
                });
  }
}
