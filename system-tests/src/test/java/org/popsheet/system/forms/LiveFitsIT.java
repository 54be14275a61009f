package org.popsheet.system.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.popsheet.catalog.Catalog;
import org.popsheet.catalog.Value;
import org.popsheet.contract.ContractCase;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;

/**
 * With no add-in, a portable fit of new data gives the function's numbers or #N/A, and no other.
 */
class LiveFitsIT {
  private static final int ROWS = 210;
  private static final String RANGES = "A1:A" + ROWS + ",B1:B" + ROWS;
  private static final List<String> FUNCTIONS = List.of("LOGISTICFIT", "EXPONENTIALFIT");

  /** One in each row of the results, which have a column for each function. */
  private static final List<String> OUTPUTS =
      List.of("N0", "r", "seN0", "ser", "RSS", "R2", "n", "AICc", "K", "seK", "tmid");

  private static final int EXPONENTIAL_OUTPUTS = 8;
  private static final String RESULTS = "E1:F" + OUTPUTS.size();

  private static final List<List<Object>> SAVED = series(12, 30, 75, 165, 290, 400, 460, 485);

  @TempDir static Path folder;
  private static LiveWorkbook workbook;

  @BeforeAll
  static void convert() throws IOException {
    workbook = workbook(SAVED);
  }

  static LiveWorkbook workbook(List<List<Object>> series) throws IOException {
    Map<String, String> calls = new HashMap<>();
    for (int i = 0; i < OUTPUTS.size(); i++) {
      String arguments = "(" + RANGES + ",\"" + OUTPUTS.get(i) + "\",C1)";
      calls.put("E" + (i + 1), "@LOGISTICFIT" + arguments);
      calls.put("F" + (i + 1), i < EXPONENTIAL_OUTPUTS ? "@EXPONENTIALFIT" + arguments : "NA()");
    }
    calls.put("H1:J2", "@LOGISTICFIT(" + RANGES + ")");
    calls.put("H4:I5", "@EXPONENTIALFIT(" + RANGES + ",,C1)");
    calls.put("H7", "@LOGISTICFIT(" + RANGES + ",C2)");
    return LiveWorkbook.of(folder, inputs(series), Map.of(), calls);
  }

  @Test
  void ordinarySeriesAreFitted() {
    Random random = new Random(1);
    List<List<List<Object>>> all =
        Stream.generate(() -> SampleSeries.ordinary(random)).limit(100).toList();
    assertThat(fittedInCalc(all)).allSatisfy(count -> assertThat(count).isGreaterThanOrEqualTo(95));
  }

  @Test
  void awkwardSeriesGiveNoOtherNumber() {
    Random random = new Random(2);
    List<List<List<Object>>> all =
        Stream.generate(() -> SampleSeries.awkward(random)).limit(200).toList();
    assertThat(fittedInCalc(all)).allSatisfy(count -> assertThat(count).isGreaterThan(50));
  }

  @Test
  void whatTheFunctionRefusesIsNotAvailable() {
    List<List<List<Object>>> all =
        List.of(
            series(1, 2, 4, 8, 16, 32, 64),
            series(0, 0, 40, 100, 100),
            series(5, 5, 5, 5, 5),
            series(3, 9),
            series(),
            series(-40, 30, 75, 165, 290, 400, 460, 485),
            series(12, 30, "lost", 165, 290, 400, 460, 485),
            series("lost", 30, 75, 165, 290, 400, 460, 485));
    try (Document calc = Calc.withoutAddIn().open(workbook.file())) {
      for (List<List<Object>> series : all) {
        calc.set("A1", inputs(series));
        assertThat(calc.get("E9")).as("%s", series).hasToString("#N/A");
        fitted(series, CellValues.grid(calc.get(RESULTS)));
      }
    }
  }

  @Test
  void tablesAndAChosenOutputFollowTheData() {
    Value.Grid inputs = inputs(series(900, 610, 505, 462, "NA", 418, 409, 401, 404));
    Object[] ranges = {column(inputs, 0), column(inputs, 1)};
    try (Document calc = Calc.withoutAddIn().open(workbook.file())) {
      calc.set("A1", inputs);
      calc.set("C2", "epK");
      new ContractCase("table", Catalog.call("LOGISTICFIT", ranges), 1e-6).check(calc.get("H1:J2"));
      new ContractCase("table", Catalog.call("EXPONENTIALFIT", ranges), 1e-6)
          .check(calc.get("H4:I5"));
      new ContractCase("seK", Catalog.call("LOGISTICFIT", ranges[0], ranges[1], "seK"), 1e-6)
          .check(calc.get("H7"));
      calc.set("A1", inputs(series(10, 60, 90)));
      assertThat(calc.get("H2:J2")).hasToString("{#N/A,#N/A,#N/A}");
      assertThat(calc.number("J1")).isBetween(90.0, 100.0);
    }
  }

  @Test
  void savedDataShowsTheFunctionsAnswerAndNewDataIsStillFitted() throws IOException {
    List<List<Object>> noisy = series(20, 55, 18, 60, 41, 75, 38, 70, 52, 49);
    try (Document calc = Calc.withoutAddIn().open(workbook(noisy).file())) {
      calc.recalculate();
      Value.Grid inputs = inputs(noisy);
      new ContractCase(
              "K", Catalog.call("LOGISTICFIT", column(inputs, 0), column(inputs, 1), "K"), 1e-6)
          .check(calc.get("E9"));
      calc.set("A1", inputs(SAVED));
      assertThat(fitted(SAVED, CellValues.grid(calc.get(RESULTS)))).containsOnly(true);
    }
  }

  @Test
  void gnumericAgrees() throws Exception {
    Random random = new Random(3);
    for (int i = 0; i < 4; i++) {
      List<List<Object>> ordinary = SampleSeries.ordinary(random);
      assertThat(fitted(ordinary, workbook.inGnumeric(inputs(ordinary), RESULTS)))
          .containsOnly(true);
      List<List<Object>> awkward = SampleSeries.awkward(random);
      fitted(awkward, workbook.inGnumeric(inputs(awkward), RESULTS));
    }
  }

  /** For each function, how many of the series got every number that it has. */
  static List<Integer> fittedInCalc(List<List<List<Object>>> all) {
    int[] counts = new int[FUNCTIONS.size()];
    try (Document calc = Calc.withoutAddIn().open(workbook.file())) {
      for (List<List<Object>> series : all) {
        calc.set("A1", inputs(series));
        List<Boolean> fitted = fitted(series, CellValues.grid(calc.get(RESULTS)));
        IntStream.range(0, counts.length).forEach(i -> counts[i] += fitted.get(i) ? 1 : 0);
      }
    }
    return IntStream.of(counts).boxed().toList();
  }

  /** Checks every result, and says for each function whether it was fitted in full. */
  private static List<Boolean> fitted(List<List<Object>> series, Value.Grid results) {
    Value.Grid inputs = inputs(series);
    List<Boolean> fitted = new ArrayList<>();
    for (int i = 0; i < FUNCTIONS.size(); i++) {
      String function = FUNCTIONS.get(i);
      boolean all = results.get(OUTPUTS.indexOf("r"), i) instanceof Value.Num;
      for (int row = 0; row < (i == 0 ? OUTPUTS.size() : EXPONENTIAL_OUTPUTS); row++) {
        String output = OUTPUTS.get(row);
        Value wanted =
            Catalog.call(function, column(inputs, 0), column(inputs, 1), output, inputs.get(0, 2));
        // A curve that meets every count has these at 0, but for rounding.
        double noise = output.equals("RSS") ? 1e-20 : output.startsWith("se") ? 1e-11 : 0;
        String where = function + " " + output + " " + series;
        all &= LiveWorkbook.answers(where, wanted, results.get(row, i), noise);
      }
      fitted.add(all);
    }
    return fitted;
  }

  private static List<List<Object>> series(Object... counts) {
    return IntStream.range(0, counts.length).mapToObj(i -> List.of((double) i, counts[i])).toList();
  }

  /** The series in columns A and B, its first time in C1, and the name of an output in C2. */
  private static Value.Grid inputs(List<List<Object>> series) {
    double firstTime =
        series.stream()
            .filter(row -> row.get(0) instanceof Double)
            .mapToDouble(row -> (Double) row.get(0))
            .min()
            .orElse(0);
    List<Object> settings = List.of(firstTime, "K");
    return Value.Grid.of(
        ROWS,
        3,
        (row, column) -> {
          Object cell =
              column == 2
                  ? (row < settings.size() ? settings.get(row) : "")
                  : (row < series.size() ? series.get(row).get(column) : "");
          return cell.equals("") ? Value.EMPTY : Arguments.of(cell).get(0);
        });
  }

  private static Value.Grid column(Value.Grid grid, int column) {
    return Value.Grid.of(grid.rows(), 1, (row, unused) -> grid.get(row, column));
  }
}
