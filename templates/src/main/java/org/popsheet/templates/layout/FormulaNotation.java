package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a formula of a worksheet's definition into the formula of one cell. In row 20, {@code [l]
 * -> [l]*2} may become {@code IF(ISNUMBER(D20),D20*2,"")}. The notation is described in {@code
 * docs/writing-worksheets.md}.
 */
final class FormulaNotation {
  /** The defined name of the cell that says whether the inputs pass every check. */
  static final String DATA_OK = "data_ok";

  /** Ends the symbol for how many of a column's rows are in use, if some may not be. */
  static final String USED_ROWS = ".used";

  private static final String ARROW = " -> ";

  /** A little under the 255 characters that Excel allows a string in a formula. */
  private static final int MAX_LITERAL_LENGTH = 250;

  private static final Pattern TOKEN =
      Pattern.compile("\\[([^\\]]+)]|@([\\w.]*\\w)(?:\\{([^}]*)})?|pop\\.|\\bN\\(");
  private static final Pattern CELL_OR_NAME = Pattern.compile("\\[[^\\]]+]|(in|out)_\\w+");

  private final WorksheetTexts texts;
  private final Map<String, Function<CellArea, String>> symbols = new HashMap<>();
  private final Map<String, CellArea> areas = new HashMap<>();
  private final Set<String> read = new HashSet<>();

  FormulaNotation(WorksheetTexts texts) {
    this.texts = texts;
  }

  /** Makes a formula give empty text unless the inputs pass every check. */
  static String whenDataOk(String formula) {
    return DATA_OK + ARROW + formula;
  }

  /** Adds a condition to a formula, after {@code data_ok} if it starts with that. */
  static String withCondition(String condition, String formula) {
    String first = formula.startsWith(DATA_OK + ARROW) ? DATA_OK + ARROW : "";
    return first + condition + ARROW + formula.substring(first.length());
  }

  /** What stands before each arrow of a formula. */
  static List<String> conditions(String formula) {
    List<String> steps = List.of(formula.split(ARROW, -1));
    return steps.subList(0, steps.size() - 1);
  }

  /** The cells that a condition lists; none if it is a formula of its own. */
  static List<String> cellsThatMustHoldNumbers(String condition) {
    List<String> cells = List.of(condition.split(",", -1));
    return cells.stream().allMatch(CELL_OR_NAME.asMatchPredicate()) ? cells : List.of();
  }

  /** The keys of the texts that a formula can give. */
  static List<String> textKeys(String formula) {
    return TOKEN.matcher(formula).results().map(t -> t.group(2)).filter(Objects::nonNull).toList();
  }

  static String quote(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** Defines a symbol whose reference depends on the cell that holds the formula. */
  void define(String symbol, Function<CellArea, String> reference) {
    if (symbols.put(symbol, reference) != null) {
      throw new IllegalArgumentException("[" + symbol + "] is defined twice");
    }
  }

  void define(String symbol, CellArea area) {
    define(symbol, formulaCell -> area.referenceFrom(formulaCell.sheet()));
    areas.put(symbol, area);
  }

  /** Defines a symbol as a formula in this notation. */
  void alias(String symbol, String formula) {
    define(symbol, formulaCell -> expand(formula, formulaCell));
  }

  /** Whether a formula that has been expanded reads any of a column's cells. */
  boolean isRead(String column) {
    return read.contains(column);
  }

  CellArea areaOf(String symbol) {
    return find(areas, symbol);
  }

  String expand(String source, CellArea formulaCell) {
    String[] steps = source.split(ARROW, 2);
    if (steps.length == 2) {
      return "IF(%s,%s,\"\")"
          .formatted(expand(condition(steps[0]), formulaCell), expand(steps[1], formulaCell));
    }
    return TOKEN.matcher(source).replaceAll(t -> Matcher.quoteReplacement(token(t, formulaCell)));
  }

  private String condition(String source) {
    List<String> cells = cellsThatMustHoldNumbers(source);
    if (cells.isEmpty()) {
      return source;
    }
    if (source.endsWith(":]")) {
      String used = source.substring(1, source.length() - 2) + USED_ROWS;
      return "COUNT(%s)=%s"
          .formatted(source, symbols.containsKey(used) ? "[" + used + "]" : "ROWS(" + source + ")");
    }
    return cells.size() == 1 ? "ISNUMBER(" + source + ")" : "COUNT(" + source + ")=" + cells.size();
  }

  private String token(MatchResult token, CellArea formulaCell) {
    if (token.group(1) != null) {
      read.add(token.group(1).replaceFirst("[-+^$:=]$", ""));
      return find(symbols, token.group(1)).apply(formulaCell);
    }
    if (token.group(2) == null) {
      // N of an empty cell is an error in Gnumeric. SUM of one cell is the same everywhere.
      return token.group().equals("N(") ? "SUM(" : "ORG.POPSHEET.FUNCTIONS.";
    }
    String text = literal(texts.get(token.group(2)));
    String[] arguments = token.group(3) == null ? new String[0] : token.group(3).split(";", -1);
    for (int i = 0; i < arguments.length; i++) {
      text = text.replace("{" + i + "}", "\"&" + expand(arguments[i], formulaCell) + "&\"");
    }
    return text;
  }

  /** Excel refuses a longer string in a formula, so a long one is joined from pieces. */
  private static String literal(String text) {
    List<String> pieces = new ArrayList<>();
    String rest = text;
    while (rest.length() > MAX_LITERAL_LENGTH) {
      int cut = rest.lastIndexOf(' ', MAX_LITERAL_LENGTH);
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
