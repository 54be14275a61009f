package org.popsheet.calc.internal.explain;

import static org.popsheet.calc.internal.explain.Explanation.TEXTS;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XFormulaParser;
import com.sun.star.table.CellAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.cells.ParsedFormula;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.internal.support.text.Words;

/** Spots what someone who works in another language is likely to have typed. */
public final class TypingSlips {
  /** What a function might be called, where that is not near its name. */
  private static final Texts OTHER_NAMES = Texts.of(TypingSlips.class, "other-names");

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'|\\{[^}]*}");
  private static final Pattern POINT_NUMBER = Pattern.compile("(?<![\\w.$])\\d*\\.\\d+(?![\\w.:])");
  private static final Pattern POINT_TEXT = Pattern.compile("\\s*-?\\d*\\.\\d+\\s*");
  private static final Pattern CALLED_NAME = Pattern.compile("([\\p{L}_][\\p{L}\\d_.]*)\\s*\\(");

  /** One letter in so many may differ, as between EXPONENCIAL and EXPONENTIAL. */
  private static final int LETTERS_PER_SLIP = 5;

  /** A longer range is not searched for numbers typed as text. */
  private static final int MAX_CELLS = 10_000;

  private TypingSlips() {}

  /** Advice for a formula that shows an error. */
  static List<Message> in(ParsedFormula formula, Opcodes opcodes) {
    String typed = (String) Uno.property(formula.extent().cell(), "FormulaLocal");
    List<Message> advice = new ArrayList<>(misnamed(formula.extent().cell().getFormula()));
    if (usesDecimalComma(formula.cell().document(), opcodes)) {
      String bare = QUOTED.matcher(formula.isArray() ? typed.substring(1) : typed).replaceAll("");
      POINT_NUMBER
          .matcher(bare)
          .results()
          .findFirst()
          .ifPresent(
              number ->
                  advice.add(TEXTS.get("decimalPoint", number.group(), withComma(number.group()))));
      if (!formula.functions(opcodes).isEmpty()) {
        pointText(formula).ifPresent(advice::add);
      }
    }
    return advice;
  }

  /** Advice for each unknown function in a formula's text that is near one of ours. */
  public static List<Message> misnamed(String formula) {
    return CALLED_NAME
        .matcher(QUOTED.matcher(formula).replaceAll(""))
        .results()
        .map(found -> found.group(1))
        // Calc puts the names that it knows in capitals, and those that it does not in lower case.
        .filter(name -> name.equals(name.toLowerCase(Locale.ROOT)))
        .distinct()
        .flatMap(
            name ->
                meant(name)
                    .map(ours -> TEXTS.get("misnamed", name.toUpperCase(Locale.ROOT), ours))
                    .stream())
        .toList();
  }

  private static Optional<String> meant(String typed) {
    String folded = Words.fold(typed);
    return FunctionRegistry.all().stream()
        .map(Declaration::name)
        .filter(name -> distance(folded, name) <= folded.length() / LETTERS_PER_SLIP)
        .min(Comparator.comparing(name -> distance(folded, name)));
  }

  /** To the nearest of a function's name and its translations. */
  private static int distance(String folded, String function) {
    StringJoiner spellings = new StringJoiner("|").add(function);
    if (OTHER_NAMES.has(function)) {
      Arrays.stream(Language.values())
          .forEach(language -> spellings.add(OTHER_NAMES.get(function).in(language)));
    }
    return Arrays.stream(spellings.toString().split("\\|", -1))
        .mapToInt(spelling -> editDistance(folded, Words.fold(spelling)))
        .min()
        .orElseThrow();
  }

  private static int editDistance(String a, String b) {
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(previous[j], row[j - 1]) + 1);
      }
      previous = row;
    }
    return previous[b.length()];
  }

  /** The first cell that the formula reads in which a number with a point has become text. */
  private static Optional<Message> pointText(ParsedFormula formula) {
    return formula.references().stream()
        .flatMap(range -> range.blocksHolding(CellFlags.STRING).stream())
        .flatMap(
            block ->
                IntStream.range(0, block.rows() * block.columns())
                    .mapToObj(i -> block.at(i / block.columns(), i % block.columns())))
        .limit(MAX_CELLS)
        .filter(cell -> POINT_TEXT.matcher(cell.displayedText()).matches())
        .findFirst()
        .map(
            cell ->
                TEXTS.get(
                    "decimalText",
                    cell.name(formula.cell()),
                    cell.displayedText(),
                    withComma(cell.displayedText())));
  }

  private static String withComma(String number) {
    return number.replace('.', ',');
  }

  private static boolean usesDecimalComma(Object document, Opcodes opcodes) {
    FormulaToken[] half = {new FormulaToken(opcodes.constant(), 0.5)};
    return Uno.make(XFormulaParser.class, document, "sheet.FormulaParser")
        .printFormula(half, new CellAddress())
        .contains(",");
  }
}
