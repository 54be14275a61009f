package org.popsheet.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;

/**
 * One row of the tables that every host must agree with: a formula, its value, and a relative
 * tolerance (absolute where 0 is expected). The values come from 50-digit arithmetic, with
 * differential equations integrated numerically; a comment in a table gives any other origin.
 */
public record ContractCase(String formula, Value expected, double tolerance) {
  private static final List<String> TABLES =
      List.of(
          "core",
          "census",
          "growth",
          "harvest",
          "life-table",
          "fit",
          "intervals",
          "density",
          "matrix",
          "assessment",
          "two-species",
          "patches",
          "abundance",
          "chance");
  private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"]|\"\")*\"|[^,;{}]+|;");

  public static List<ContractCase> all() {
    return TABLES.stream().flatMap(table -> in(table).stream()).toList();
  }

  public static List<ContractCase> in(String table) {
    try (InputStream file = ContractCase.class.getResourceAsStream(table + ".tsv")) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(line -> line.split("\t", -1))
          .map(
              row ->
                  new ContractCase(
                      row[0], literal(row[1]), row.length > 2 ? Double.parseDouble(row[2]) : 1e-11))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A number, a quoted text, an error code, or an array of them. */
  public static Value literal(String text) {
    if (text.startsWith("{")) {
      List<List<Value>> rows = new ArrayList<>(List.of(new ArrayList<>()));
      TOKEN
          .matcher(text)
          .results()
          .forEach(
              token -> {
                if (token.group().equals(";")) {
                  rows.add(new ArrayList<>());
                } else {
                  rows.get(rows.size() - 1).add(literal(token.group()));
                }
              });
      return Value.Grid.of(rows.size(), rows.get(0).size(), (r, c) -> rows.get(r).get(c));
    } else if (text.startsWith("\"")) {
      return new Value.Text(text.substring(1, text.length() - 1).replace("\"\"", "\""));
    }
    return Arrays.stream(ErrorCode.values())
        .filter(code -> code.toString().equals(text))
        .<Value>map(code -> new Value.Failure(code, locale -> ""))
        .findFirst()
        .orElseGet(() -> new Value.Num(Double.parseDouble(text)));
  }

  /** Fails unless a host's result is the expected one. */
  public void check(Value actual) {
    Value.Grid want = CellValues.grid(expected);
    Value.Grid got = CellValues.grid(actual);
    assertThat(List.of(got.rows(), got.columns()))
        .as("size of %s = %s", formula, actual)
        .isEqualTo(List.of(want.rows(), want.columns()));
    for (int row = 0; row < want.rows(); row++) {
      for (int column = 0; column < want.columns(); column++) {
        if (want.get(row, column) instanceof Value.Num w
            && got.get(row, column) instanceof Value.Num g) {
          double scale = w.value() == 0 ? 1 : Math.abs(w.value());
          assertThat(g.value()).as(formula).isCloseTo(w.value(), within(tolerance * scale));
        } else {
          assertThat(got.get(row, column)).as(formula).hasToString(want.get(row, column) + "");
        }
      }
    }
  }

  @Override
  public String toString() {
    return formula;
  }
}
