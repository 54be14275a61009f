package org.popsheet.workbook.classroom.grade.submission;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.popsheet.workbook.io.Limits;

/**
 * Respells an .ods's formula as Excel does: {@code of:=SUM([.A1:.A5];2)} as {@code SUM(A1:A5,2)}.
 */
final class OpenFormula {
  /** A text, a reference in brackets, an array, a separator, or a prefix of Excel's functions. */
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*+\"|\\[((?:'[^']*+'|[^\\]'])*+)]|\\{[^}]*+}|;|COM\\.MICROSOFT\\.");

  /** One end of a range, such as $'My sheet'.$D$8 or .D8. */
  private static final Pattern END =
      Pattern.compile("\\$?((?:'[^']*+')++|[^'.:]*+)\\.([$#A-Z0-9!]++)");

  private OpenFormula() {}

  /** Without its "="; empty if there is no formula. */
  static String toExcel(String formula) {
    if (formula.length() > 2 * Limits.FORMULA_CHARACTERS) {
      return formula; // Too long to be read in either spelling.
    }
    return TOKEN
        .matcher(formula.replaceFirst("^(\\w+:)?=", ""))
        .replaceAll(token -> Matcher.quoteReplacement(respelled(token)));
  }

  private static String respelled(MatchResult token) {
    String text = token.group();
    return switch (text.charAt(0)) {
      case '"' -> text;
      case '[' -> reference(token.group(1));
      case '{' -> text.replace(';', ',').replace('|', ';');
      case ';' -> ",";
      default -> "";
    };
  }

  /** Such as 'My sheet'!$D$8:$D$10 for $'My sheet'.$D$8:.$D$10. */
  static String reference(String address) {
    List<MatchResult> ends = END.matcher(address).results().limit(2).toList();
    if (ends.isEmpty() || address.contains("#REF!")) {
      return "#REF!";
    }
    String sheet = ends.get(0).group(1);
    String prefix =
        sheet.isEmpty() ? "" : (sheet.startsWith("'") ? sheet : "'" + sheet + "'") + "!";
    return prefix + ends.stream().map(end -> end.group(2)).collect(Collectors.joining(":"));
  }
}
