package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Words;

/**
 * The text at the top of a column.
 *
 * @param forms what it may be matched as, folded, best first: all of it, then without its remarks,
 *     then the word that explains a symbol, as in "x (idade)"
 */
record Heading(int column, String text, List<String> forms) {
  static final int NO_MATCH = Integer.MAX_VALUE;

  /** A longer text is a sentence, and searching it for remarks would be slow. */
  private static final int MAX_CHARACTERS = 200;

  /** More than any input has, so that a better form outranks any better synonym. */
  private static final int MAX_SYNONYMS = 10_000;

  /** Up to this length a name is a symbol, such as lx, and not a word. */
  private static final int MAX_SYMBOL_LETTERS = 3;

  private static final Pattern REMARK =
      Pattern.compile("(?s)(.*\\S)(\\s*)[(\\[]([^()\\[\\]]*)[)\\]][*:]*");

  static Heading of(int column, String text) {
    List<String> forms = new ArrayList<>(List.of(fold(text)));
    String explanation = "";
    for (String rest = text; rest.length() <= MAX_CHARACTERS; ) {
      Matcher remark = REMARK.matcher(rest);
      if (!remark.matches()) {
        break;
      }
      rest = remark.group(1);
      String word = Words.fold(remark.group(3));
      if (Words.fold(rest).length() <= MAX_SYMBOL_LETTERS && word.length() > MAX_SYMBOL_LETTERS) {
        explanation = word;
      } else if (remark.group(2).isEmpty() && word.equals("x")) {
        // The x of d(x) is part of the symbol: it is not a remark on d.
        break;
      }
      forms.add(fold(rest));
    }
    if (!explanation.isEmpty()) {
      forms.add(explanation);
    }
    return new Heading(column, text, forms);
  }

  /** Headings of symbols alone, such as "#", stay apart. */
  private static String fold(String text) {
    String folded = Words.fold(text);
    return folded.isEmpty() ? text : folded;
  }

  /** The names that an input answers to, ready for {@link #rank}. */
  static List<String> namesOf(TemplateInput input) {
    List<String> names = new ArrayList<>(List.of(fold(input.name())));
    input.headers().forEach(header -> names.add(fold(header)));
    return names;
  }

  /** How well this fits one of the names, given best first. The lower, the better. */
  int rank(List<String> names) {
    for (int form = 0; form < forms.size(); form++) {
      int index = names.indexOf(forms.get(form));
      if (index >= 0) {
        return form * MAX_SYNONYMS + index;
      }
    }
    return NO_MATCH;
  }

  /** How well this fits a column that the user named. Exact spelling tells "N" from "n". */
  int rank(String typed) {
    return text.equals(typed.strip()) ? -1 : rank(List.of(fold(typed.strip())));
  }
}
