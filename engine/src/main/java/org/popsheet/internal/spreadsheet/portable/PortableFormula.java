package org.popsheet.internal.spreadsheet.portable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.ParameterFormula;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;

/**
 * A portable form for a function of single numbers, from a formula written in the names of its
 * parameters: {@code formula("LN(2)/LN(lambda)").where("lambda>1")}.
 *
 * <p>The result is {@code IF(guards,formula,#NUM!)}. The guards come from the parameters' kinds and
 * from {@link #where}, and are multiplied, since AND would not work element by element. A name that
 * stands alone on one side of a comparison gets {@code +0}, since any text is greater than any
 * number. A keyword's name stands for the position of its choice, from 0.
 *
 * <p>A call whose arguments are {@linkplain PortableCall#isChecked checked} gets the formula alone,
 * or its {@link #textbook} spelling.
 */
public final class PortableFormula implements ParameterFormula {
  private static final Pattern NAME = Pattern.compile("(?<![\\w.#\"])[A-Za-z]\\w*+(?![(\"])");

  /** Turns a text into an error, and an empty cell into 0. */
  private static final String AS_NUMBER = "+0";

  /** The names in each text. The texts come from the declarations, so there are few of them. */
  private static final Map<String, List<Mention>> MENTIONS = new ConcurrentHashMap<>();

  /**
   * A parameter's name in a text.
   *
   * @param standsAlone whether it is a whole side of a comparison, or a whole branch of an IF
   */
  private record Mention(String name, int start, boolean standsAlone) {}

  private final String formula;
  private final String textbook;
  private final List<String> conditions;

  private PortableFormula(String formula, String textbook, List<String> conditions) {
    this.formula = formula;
    this.textbook = textbook;
    this.conditions = conditions;
  }

  /** Starts from a formula in Excel's English syntax, with no AND, OR, MAX or MIN of arguments. */
  public static PortableFormula formula(String formula) {
    return new PortableFormula(formula, formula, List.of());
  }

  /**
   * Gives a plainer spelling for checked arguments. Anywhere in the function's domain it must give
   * the function's number or, at an extreme such as an overflow, an error.
   */
  public PortableFormula textbook(String plainer) {
    return new PortableFormula(formula, plainer, conditions);
  }

  /** Adds a comparison that must hold, beyond what the parameters' kinds say. */
  public PortableFormula where(String condition) {
    return new PortableFormula(
        formula, textbook, Stream.concat(conditions.stream(), Stream.of(condition)).toList());
  }

  /** Writes {@code expression} out in full wherever {@code name} stands so far. */
  public PortableFormula let(String name, String expression) {
    UnaryOperator<String> expand =
        text ->
            NAME.matcher(text)
                .replaceAll(
                    word ->
                        Matcher.quoteReplacement(
                            word.group().equals(name) ? expression : word.group()));
    return new PortableFormula(
        expand.apply(formula), expand.apply(textbook), conditions.stream().map(expand).toList());
  }

  @Override
  public String write(List<Parameter> parameters, PortableCall call) {
    Map<String, Operand> operands = new HashMap<>();
    List<String> guards = new ArrayList<>();
    StringBuilder typeChecks = new StringBuilder();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      Operand operand = Operand.of(parameter, call, i);
      if (operand.error() != null) {
        return operand.error().toString();
      }
      operands.put(parameter.name(), operand);
      guards.addAll(operand.guards());
      // A branch that does not read an argument would hide a text or an error in it.
      if (!operand.constant() && operand.guards().isEmpty() && formula.contains("IF(")) {
        typeChecks.append("+0*").append(operand.text());
      }
    }
    if (call.isChecked()) {
      return substitute(withoutDefaults(textbook, parameters, call.arguments()), operands, "");
    }
    conditions.forEach(
        condition ->
            guards.add(
                substitute(
                    withoutDefaults(condition, parameters, call.arguments()),
                    operands,
                    AS_NUMBER)));
    String body =
        substitute(withoutDefaults(formula, parameters, call.arguments()), operands, AS_NUMBER);
    if (guards.isEmpty() && typeChecks.isEmpty()) {
      return withShapes(body, call);
    }
    String test =
        guards.size() == 1 && typeChecks.isEmpty()
            ? guards.get(0)
            : guards.isEmpty()
                ? "1" + typeChecks
                : "(" + String.join(")*(", guards) + ")" + typeChecks;
    return withShapes("IF(" + test + "," + body + ",#NUM!)", call);
  }

  /** Without the "/1" and "-0" that arguments which are left out would come to. */
  private static String withoutDefaults(
      String text, List<Parameter> parameters, Arguments arguments) {
    String shorter = text;
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      double fallback = arguments.given(i) ? Double.NaN : parameter.fallback().orElse(Double.NaN);
      if (fallback == 1) {
        shorter = shorter.replaceAll("[*/]" + parameter.name() + "(?![\\w^(])", "");
      } else if (fallback == 0) {
        shorter = shorter.replaceAll("(?<=[\\w)])[+-]" + parameter.name() + "(?![\\w^(*/])", "");
      }
    }
    return shorter;
  }

  private static String substitute(String text, Map<String, Operand> operands, String coercion) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Mention mention : MENTIONS.computeIfAbsent(text, PortableFormula::mentions)) {
      Operand operand = operands.get(mention.name());
      if (operand == null) {
        throw new IllegalStateException("No parameter " + mention.name() + " for " + text);
      }
      result.append(text.substring(done, mention.start())).append(operand.text());
      if (mention.standsAlone() && !operand.constant()) {
        result.append(coercion);
      }
      done = mention.start() + mention.name().length();
    }
    return result.append(text.substring(done)).toString();
  }

  private static List<Mention> mentions(String text) {
    String enclosed = "(" + text + ")";
    return NAME.matcher(text)
        .results()
        .map(
            word -> {
              String around = "" + enclosed.charAt(word.start()) + enclosed.charAt(word.end() + 1);
              boolean alone = around.matches("[(,][<>=]|[<>=][),]|,[,)]");
              return new Mention(word.group(), word.start(), alone);
            })
        .toList();
  }

  /** Calc cuts arrays of different lengths to the shorter, and says nothing. */
  private static String withShapes(String formula, PortableCall call) {
    List<String> tests = new ArrayList<>();
    sameLength("ROWS", Value.Grid::rows, call, tests);
    sameLength("COLUMNS", Value.Grid::columns, call, tests);
    return tests.isEmpty()
        ? formula
        : "IF(" + String.join("*", tests) + "," + formula + ",#VALUE!)";
  }

  private static void sameLength(
      String measure, ToDoubleFunction<Value.Grid> length, PortableCall call, List<String> tests) {
    List<String> lengths =
        IntStream.range(0, call.arguments().count())
            .filter(i -> length.applyAsDouble(CellValues.grid(call.arguments().get(i))) > 1)
            .mapToObj(i -> measure + "(" + call.argument(i) + ")")
            .toList();
    lengths.stream().skip(1).forEach(other -> tests.add("(" + lengths.get(0) + "=" + other + ")"));
  }
}
