package org.popsheet.workbook.spreadsheet.formula;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites what POI's parser cannot read. It takes the dot in {@code r.max} or {@code VAR.S} for a
 * range operator, so dots in names are masked while it parses. It has no spill operator, so {@code
 * A1#} becomes the call that files store in its place. It takes SORT and FILTER for old macro
 * commands, so those names get a suffix while it parses.
 */
final class ModernSyntax {
  /** A letter to POI, and in no one's names: the Latin letter for an alveolar click. */
  private static final char MASK = 'ǂ';

  /** Another such letter, the one for a lateral click. */
  private static final String SUFFIX = "ǁ";

  private static final Pattern MACRO_COMMAND = Pattern.compile("(?i)SORT|FILTER");

  /**
   * Quoted text or a table's column, which is kept; or a sheet if any, a word, and a "#" if any.
   */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"[^\"]*+\"|('(?:[^']++|'')*+'!|[\\p{L}\\d_.]++!)?"
              + "([\\p{L}\\d_$.\\\\]++)(#)?|'(?:[^']++|'')*+'"
              + "|\\[(?:[^\\[\\]']++|'.)*+]");

  /** Most formulas have dots only in numbers, and need no more than this look. */
  private static final Pattern SIGN =
      Pattern.compile("[\\p{L}_][\\d_]*+\\.|\\w#|(?i:SORT|FILTER)\\(");

  private ModernSyntax() {}

  static String forPoi(String formula) {
    return SIGN.matcher(formula).find()
        ? TOKEN.matcher(formula).replaceAll(token -> Matcher.quoteReplacement(rewritten(token)))
        : formula;
  }

  private static String rewritten(MatchResult token) {
    String word = token.group(2);
    if (word == null) {
      return token.group();
    }
    if (MACRO_COMMAND.matcher(word).matches() && token.group(3) == null) {
      return token.group() + SUFFIX;
    }
    boolean isName = Character.isLetter(word.charAt(0)) || word.charAt(0) == '_';
    String masked =
        Objects.requireNonNullElse(token.group(1), "") + (isName ? word.replace('.', MASK) : word);
    return token.group(3) == null ? masked : "_xlfn" + MASK + "ANCHORARRAY(" + masked + ")";
  }

  /** A name, or a message that quotes one, as it was written. */
  static String unmasked(String name) {
    return name.replace(MASK, '.').replace(SUFFIX, "");
  }
}
