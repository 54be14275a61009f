package org.popsheet.system.calc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells the punctuation of Excel's English formulas as Calc's API wants it. */
final class CalcFormulaSyntax {
  private static final Pattern MARK =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|#[A-Z/0]++!|[,;!]"); // The first three are kept.

  private CalcFormulaSyntax() {}

  static String forCalc(String formula) {
    return MARK.matcher(formula.startsWith("=") ? formula : "=" + formula)
        .replaceAll(
            mark ->
                switch (mark.group()) {
                  case "," -> ";";
                  case ";" -> "|";
                  case "!" -> ".";
                  default -> Matcher.quoteReplacement(mark.group());
                });
  }
}
