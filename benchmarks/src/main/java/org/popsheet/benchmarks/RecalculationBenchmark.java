package org.popsheet.benchmarks;

import static org.popsheet.benchmarks.Comparison.count;
import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.sheet.FillDirection;
import com.sun.star.sheet.XCellSeries;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.popsheet.benchmarks.Comparison.Goal;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;
import org.popsheet.system.calc.Document;

/** Recalculating a long column of LOGISTIC in a real Calc. */
final class RecalculationBenchmark {
  /** Relative. The two formulas are the same curve, and differ only in rounding. */
  private static final double TOLERANCE = 1e-11;

  private static final String BUILT_IN = "$D$3/(1+($D$3-$D$1)/$D$1*EXP(-$D$2*A1))";
  private static final String PARAMETERS = ",$D$1,$D$2,$D$3)";

  private final Calc calc;
  private final int cells;
  private final String results;

  private RecalculationBenchmark(Calc calc, int cells) {
    this.calc = calc;
    this.cells = cells;
    this.results = "B1:B" + cells;
  }

  static List<Comparison> run(BenchmarkContext context) throws IOException {
    CalcSetup setup = CalcSetup.addIn().with(NothingOxt.write(context.file("nothing.oxt")));
    try (Calc calc = Calc.start(setup)) {
      RecalculationBenchmark column = new RecalculationBenchmark(calc, context.size(100_000, 1000));
      return List.of(column.asArray(context.size(15, 1)), column.cellByCell(context.size(3, 1)));
    }
  }

  private Comparison asArray(int runs) {
    try (Document ours = inputs();
        Document builtIn = filledDown(BUILT_IN)) {
      ours.arrayFormula(results, "LOGISTIC(A1:A" + cells + PARAMETERS);
      double[] times = medianTimes(ours, builtIn, runs);
      checkSame(ours.get(results), builtIn.get(results));
      return new Comparison(
          "`LOGISTIC` over " + count(cells) + " cells as an array formula",
          times[0],
          "the built-in formula filled down",
          times[1],
          Goal.atMostTimesAsLong(1));
    }
  }

  private Comparison cellByCell(int runs) {
    try (Document ours = filledDown("LOGISTIC(A1" + PARAMETERS);
        Document nothing = filledDown("NOTHING(A1" + PARAMETERS);
        Document builtIn = filledDown(BUILT_IN)) {
      double[] times = medianTimes(ours, nothing, runs);
      checkSame(ours.get(results), builtIn.get(results));
      checkSame(nothing.get(results), nothing.get("A1:A" + cells));
      return new Comparison(
          "the same, one call in each cell",
          times[0],
          "an add-in function that does nothing",
          times[1],
          Goal.atMostTimesAsLong(1.2));
    }
  }

  private Document inputs() {
    Document document = calc.create();
    document.set("A1", IntStream.range(0, cells).mapToDouble(i -> 100.0 * i / cells).toArray());
    document.set("D1", new double[] {100, 0.08, 1000});
    return document;
  }

  private Document filledDown(String formula) {
    Document document = inputs();
    document.formula("B1", formula);
    as(XCellSeries.class, document.range(results)).fillAuto(FillDirection.TO_BOTTOM, 1);
    return document;
  }

  /** The median times of full recalculations, taken in turn after one that warms up. */
  private static double[] medianTimes(Document ours, Document peer, int runs) {
    List<Document> documents = List.of(ours, peer);
    documents.forEach(Document::recalculate);
    double[][] times = new double[2][runs];
    for (int run = 0; run < 2 * runs; run++) {
      long start = System.nanoTime();
      documents.get(run % 2).recalculate();
      times[run % 2][run / 2] = BenchmarkContext.secondsSince(start);
    }
    return new double[] {BenchmarkContext.median(times[0]), BenchmarkContext.median(times[1])};
  }

  private void checkSame(Value ours, Value theirs) {
    for (int row = 0; row < cells; row++) {
      BenchmarkContext.checkEqual(
          "B" + (row + 1), number(ours, row), number(theirs, row), TOLERANCE);
    }
  }

  private static double number(Value column, int row) {
    return CellValues.tryNumber(CellValues.grid(column).get(row, 0)).orElse(Double.NaN);
  }
}
