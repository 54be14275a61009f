package org.popsheet.workbook.data.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataSheet;

/**
 * The text at the top of a column.
 *
 * @param forms what it may be matched as, folded, best first: all of it, then without its remarks,
 *     then without its unit, then the word that explains a symbol or the symbol that explains
 *     words, as in "x (idade)"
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

  /** A symbol that explains words, as in "Survival (lx)". Other letters in brackets are units. */
  private static final Pattern SYMBOL = Pattern.compile("n?[a-z] ?x|x|N");

  private static final Pattern LAST_WORD =
      Pattern.compile("(.*\\p{L}{2}|t)[_ .,/]+(?:(?:in|em)[_ ])?(\\p{L}+)\\.?");

  /** An optical density at a wavelength: OD600, "Abs 595 nm". */
  private static final Pattern WAVELENGTH =
      Pattern.compile(
          "(od|do|abs\\p{L}*|opticaldensity|densidadeoptica)[2-9]\\d\\d(?:nm|[2-9]\\d\\d)?");

  static Heading of(int column, String text) {
    List<String> forms = new ArrayList<>(List.of(fold(text)));
    String explanation = "";
    String rest = text;
    while (rest.length() <= MAX_CHARACTERS) {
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
        rest = text;
        break;
      } else if (SYMBOL.matcher(remark.group(3)).matches()) {
        explanation = word;
      }
      forms.add(fold(rest));
    }
    if (rest.length() <= MAX_CHARACTERS) {
      withoutUnit(rest).ifPresent(forms::add);
    }
    if (!explanation.isEmpty()) {
      forms.add(explanation);
    }
    return new Heading(column, text, forms);
  }

  private static Optional<String> withoutUnit(String text) {
    Matcher words = LAST_WORD.matcher(text);
    if (words.matches() && UnitOfTime.called(words.group(2)).isPresent()) {
      return Optional.of(fold(words.group(1)));
    }
    Matcher density = WAVELENGTH.matcher(fold(text));
    return density.matches() ? Optional.of(density.group(1)) : Optional.empty();
  }

  /** For a message. A column without a heading goes by its letter. */
  String shown() {
    return text.isEmpty() ? DataSheet.letters(column) : MessageLists.shortened(text);
  }

  /** Whether it answers to the input by this symbol, and by no word beside it. */
  boolean isOnly(String symbol, TemplateInput input) {
    return forms.stream().filter(namesOf(input)::contains).toList().equals(List.of(symbol));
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
