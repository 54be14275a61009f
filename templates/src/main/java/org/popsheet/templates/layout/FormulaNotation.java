package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the formulas of an outline into those of a cell. They are Excel's, with these additions:
 *
 * <ul>
 *   <li>{@code [key]}: a value, or a column's cell in this row. {@code [key-]} and {@code [key+]}
 *       are the cells above and below, {@code [key^]} and {@code [key$]} the first and the last,
 *       {@code [key:]} the whole column and {@code [key=]} its total.
 *   <li>{@code @key} or <code>@key{a;b}</code>: a text of the worksheet, with its slots filled.
 *   <li>{@code pop.NAME(…)}: a PopSheet function.
 *   <li>{@code a -> b -> formula}: empty text unless every condition holds. A condition that only
 *       lists cells or columns means that they all hold numbers, which in a student's copy they do
 *       not until they are answered.
 * </ul>
 */
final class FormulaNotation {
  /** The defined name of the cell that says whether the inputs pass every check. */
  static final String OK = "data_ok";

  /** The condition that holds in a student's copy. */
  static final String HANDED_OUT = "student_name<>\"\"";

  private static final int LONGEST_LITERAL = 250;
  private static final Pattern TOKEN =
      Pattern.compile("\\[([^\\]]+)]|@([\\w.]*\\w)(?:\\{([^}]*)})?|pop\\.");
  private static final Pattern CELL = Pattern.compile("\\[[^\\]]+]|(in|out)_\\w+");

  private final WorksheetTexts wording;
  private final Map<String, Function<CellArea, String>> symbols = new HashMap<>();
  private final Map<String, CellArea> places = new HashMap<>();

  FormulaNotation(WorksheetTexts wording) {
    this.wording = wording;
  }

  /** A formula that waits for sound inputs. */
  static String checked(String formula) {
    return OK + " -> " + formula;
  }

  static String quote(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Gives a symbol a spelling that depends on the cell that reads it. */
  void define(String symbol, Function<CellArea, String> spelling) {
    if (symbols.put(symbol, spelling) != null) {
      throw new IllegalArgumentException("[" + symbol + "] is defined twice");
    }
  }

  void define(String symbol, CellArea place) {
    define(symbol, reader -> place.from(reader.sheet()));
    places.put(symbol, place);
  }

  CellArea place(String symbol) {
    return find(places, symbol);
  }

  String expand(String source, CellArea reader) {
    String[] steps = source.split(" -> ", 2);
    if (steps.length == 2) {
      return "IF(%s,%s,\"\")"
          .formatted(expand(condition(steps[0]), reader), expand(steps[1], reader));
    }
    return TOKEN.matcher(source).replaceAll(t -> Matcher.quoteReplacement(token(t, reader)));
  }

  private static String condition(String source) {
    List<String> cells = List.of(source.split(",", -1));
    if (!cells.stream().allMatch(CELL.asMatchPredicate())) {
      return source;
    }
    if (source.endsWith(":]")) {
      return "COUNT(%s)=ROWS(%s)".formatted(source, source);
    }
    return cells.size() == 1 ? "ISNUMBER(" + source + ")" : "COUNT(" + source + ")=" + cells.size();
  }

  private String token(MatchResult token, CellArea reader) {
    if (token.group(1) != null) {
      return find(symbols, token.group(1)).apply(reader);
    }
    if (token.group(2) == null) {
      return "ORG.POPSHEET.FUNCTIONS.";
    }
    String text = literal(wording.get(token.group(2)));
    String[] arguments = token.group(3) == null ? new String[0] : token.group(3).split(";", -1);
    for (int i = 0; i < arguments.length; i++) {
      text = text.replace("{" + i + "}", "\"&" + expand(arguments[i], reader) + "&\"");
    }
    return text;
  }

  /** Excel refuses a longer string in a formula, so a long one is joined from pieces. */
  private static String literal(String text) {
    List<String> pieces = new ArrayList<>();
    String rest = text;
    while (rest.length() > LONGEST_LITERAL) {
      int cut = rest.lastIndexOf(' ', LONGEST_LITERAL);
      pieces.add(quote(rest.substring(0, cut)));
      rest = rest.substring(cut);
    }
    pieces.add(quote(rest));
    return String.join("&", pieces);
  }

  private static <T> T find(Map<String, T> known, String symbol) {
    T found = known.get(symbol);
    if (found == null) {
      throw new IllegalArgumentException("[" + symbol + "] is not defined");
    }
    return found;
  }
}
