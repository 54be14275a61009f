package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.range;

import java.util.List;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.QuasiExtinctionForm;
import org.popsheet.internal.spreadsheet.ranges.MatrixCells;
import org.popsheet.internal.spreadsheet.ranges.NumberTable;
import org.popsheet.internal.support.math.WholeNumbers;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.stochastic.RandomMatrices;
import org.popsheet.stochastic.Simulation;

/** Declares the functions that simulate from a seed, such as GROWTHPATHS. */
final class ChanceFunctions {
  private static final Texts HELP = Texts.of(ChanceFunctions.class, "chance");

  /** Bounds the memory that one formula takes from its host. */
  private static final int MAX_CELLS = 1_000_000;

  private static final Parameter YEARS = nonNegative("years");
  private static final Parameter RUNS = positive("runs");
  private static final Parameter SEED = number("seed");
  private static final Parameter N0 = nonNegative("N0");
  private static final Parameter R = number("r");
  private static final Parameter SIGMA = nonNegative("sigma");
  private static final Parameter K = positive("K").orNone();
  private static final Parameter B = nonNegative("b");
  private static final Parameter D = nonNegative("d");
  private static final Parameter MATRICES = range("matrices");
  private static final Parameter START = range("start");
  private static final Parameter PATHS = range("paths");
  private static final Parameter THRESHOLD = nonNegative("threshold");

  private static final double[][] GOOD_AND_BAD_YEAR = {{0, 2}, {0.5, 0.6}, {0, 0.5}, {0.3, 0.4}};

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "chance",
          HELP,
          List.of(
              Declaration.of(HELP, "GROWTHPATHS", YEARS, RUNS, N0, R, SIGMA, SEED, K)
                  .example(3, 4, 100, 0.02, 0.2, 1)
                  .value(c -> paths(c, environmental(c))),
              Declaration.of(HELP, "BIRTHDEATHPATHS", YEARS, RUNS, N0, B, D, SEED)
                  .example(3, 4, 10, 0.3, 0.25, 1)
                  .value(
                      c -> paths(c, Simulation.birthDeath(c.number(N0), c.number(B), c.number(D)))),
              Declaration.of(HELP, "MATRIXPATHS", YEARS, RUNS, MATRICES, START, SEED)
                  .example(3, 4, GOOD_AND_BAD_YEAR, new double[] {20, 10}, 1)
                  .value(c -> paths(c, matrices(c).from(start(c)))),
              Declaration.of(HELP, "STOCHASTICGROWTH", MATRICES)
                  .example((Object) GOOD_AND_BAD_YEAR)
                  .number(c -> matrices(c).stochasticGrowthRate()),
              Declaration.of(HELP, "QUASIEXTINCTION", PATHS, THRESHOLD)
                  .example(
                      new double[][] {{50, 50, 50, 50}, {18, 61, 40, 33}, {27, 70, 44, 20}}, 20)
                  .portable(QuasiExtinctionForm::write)
                  .value(ChanceFunctions::quasiExtinction)));

  private ChanceFunctions() {}

  private static Value paths(Call c, Simulation simulation) {
    double years = WholeNumbers.check(YEARS.name(), c.number(YEARS), 0);
    double runs = WholeNumbers.check(RUNS.name(), c.number(RUNS), 1);
    double seed = WholeNumbers.check(SEED.name(), c.number(SEED), -WholeNumbers.MAX);
    if ((years + 1) * runs > MAX_CELLS) {
      throw HELP.refusal("tooManyCells", years, runs, (years + 1) * runs);
    }
    return CellValues.rows(simulation.paths((int) years, (int) runs, (long) seed));
  }

  private static Simulation environmental(Call c) {
    return c.given(K)
        ? Simulation.environmental(c.number(N0), c.number(R), c.number(SIGMA), c.number(K))
        : Simulation.environmental(c.number(N0), c.number(R), c.number(SIGMA));
  }

  private static RandomMatrices matrices(Call c) {
    return RandomMatrices.of(new NumberTable(c, MATRICES).stackedMatrices());
  }

  /** Read as PROJECT reads its start, for a matrix with as many stages. */
  private static double[] start(Call c) {
    int stages = matrices(c).stages();
    return new MatrixCells(Value.Grid.of(stages, stages, (row, column) -> Value.EMPTY), 0, 0)
        .start(c.range(START));
  }

  private static Value quasiExtinction(Call c) {
    return CellValues.column(
        Simulation.quasiExtinction(new NumberTable(c, PATHS).rows(), c.number(THRESHOLD)));
  }
}
