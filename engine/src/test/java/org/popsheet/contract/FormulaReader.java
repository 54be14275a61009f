package org.popsheet.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;

/** Evaluates the formulas of the contract cases with no host: calls, literals and little else. */
public final class FormulaReader {
  private static final Pattern CALL = Pattern.compile("([A-Z][A-Z0-9]*)\\((.*)\\)");

  private FormulaReader() {}

  public static Value evaluate(String formula) {
    Matcher call = CALL.matcher(formula);
    if (!call.matches()) {
      return ContractCase.literal(formula.equals("1/0") ? "#DIV/0!" : formula);
    }
    Value[] arguments =
        split(call.group(2)).stream()
            .map(argument -> argument.isEmpty() ? null : evaluate(argument))
            .toArray(Value[]::new);
    Value.Grid first = CellValues.grid(arguments[0]);
    return switch (call.group(1)) {
      case "INDEX" -> first.get((int) number(arguments[1]) - 1, (int) number(arguments[2]) - 1);
      case "SUMPRODUCT" -> new Value.Num(cells(first).mapToDouble(FormulaReader::number).sum());
      case "ROUND" -> {
        double scale = Math.pow(10, number(arguments[1]));
        yield Value.Grid.of(
            first.rows(),
            first.columns(),
            (r, c) -> new Value.Num(Math.rint(number(first.get(r, c)) * scale) / scale));
      }
      default -> Catalog.call(call.group(1), (Object[]) arguments);
    };
  }

  /** Every cell of a value, row by row. */
  public static Stream<Value> cells(Value value) {
    Value.Grid grid = CellValues.grid(value);
    return IntStream.range(0, grid.rows() * grid.columns())
        .mapToObj(i -> grid.get(i / grid.columns(), i % grid.columns()));
  }

  /** The arguments between a call's brackets. */
  public static List<String> split(String arguments) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i < arguments.length(); i++) {
      char c = arguments.charAt(i);
      quoted ^= c == '"';
      if (!quoted) {
        depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        if (c == ',' && depth == 0) {
          parts.add(arguments.substring(start, i));
          start = i + 1;
        }
      }
    }
    parts.add(arguments.substring(start));
    return parts;
  }

  private static double number(Value value) {
    return ((Value.Num) value).value();
  }
}
