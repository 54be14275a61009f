package org.popsheet.system.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.workbook.spreadsheet.eval.StandaloneEvaluator;

/** Calc is the judge of the built-in functions that the batch tool computes. */
class BuiltinsIT {
  /** A: x; B: y; C: a second variable; D: y with a gap and a text; E: words. */
  private static final String DATA =
      "{1,2.1,3,2.1,\"vole\";2,3.9,1,\"\",\"Mole\";3,8.2,4,8.2,\"vole\";4,15.8,1,\"NA\",\"rat\";5,32.5,5,32.5,\"\";6,63,9,63,\"vole\"}";

  private static Document calc;
  private static StandaloneEvaluator ours;

  @BeforeAll
  static void enterData() {
    Value.Grid given = CellValues.grid(ContractCase.literal(DATA));
    Value.Grid data =
        Value.Grid.of(
            6, 5, (r, c) -> CellValues.isEmpty(given.get(r, c)) ? Value.EMPTY : given.get(r, c));
    calc = Calc.withoutAddIn().create();
    calc.set("A1", data);
    ours =
        new StandaloneEvaluator(
            IntStream.range(0, 6)
                .mapToObj(r -> IntStream.range(0, 5).mapToObj(c -> data.get(r, c)).toList())
                .toList());
  }

  @AfterAll
  static void close() {
    calc.close();
  }

  static List<String> formulas() throws IOException {
    try (InputStream in = BuiltinsIT.class.getResourceAsStream("built-in-functions.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }

  private static int row = 20;

  @ParameterizedTest
  @MethodSource("formulas")
  void agreesWithCalc(String formula) {
    Value.Grid got = CellValues.grid(ours.evaluate(formula));
    row += 10;
    int rows = size("ROWS", formula);
    int columns = size("COLUMNS", formula);
    Value.Grid wanted = calc.arrayFormula("H" + row, rows, columns, formula);
    // Calc has numbers of its own for some errors, so only being an error is compared.
    UnaryOperator<Value> plain =
        value -> value instanceof Value.Failure ? new Value.Text("error") : value;
    new ContractCase(
            formula,
            Value.Grid.of(wanted.rows(), wanted.columns(), (r, c) -> plain.apply(wanted.get(r, c))),
            1e-9)
        .check(Value.Grid.of(got.rows(), got.columns(), (r, c) -> plain.apply(got.get(r, c))));
  }

  /** The ROWS or COLUMNS of Calc's answer. A single value or an error is made an array first. */
  private static int size(String dimension, String formula) {
    String cell = "G" + row++;
    calc.arrayFormula(cell, dimension + "(ISERROR(" + formula + ")+{0})");
    return (int) calc.number(cell);
  }
}
