package org.popsheet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.popsheet.benchmarks.Comparison.Goal;
import org.popsheet.stochastic.Simulation;

/** 10,000 runs of 100 good and bad years with their extinction curve, against vectorised R. */
public class SimulationBenchmark {
  private static final int RUNS = 10_000;
  private static final int YEARS = 100;

  /** The two draw different numbers, so their risks agree only within so many standard errors. */
  private static final double STANDARD_ERRORS = 4.5;

  @Benchmark
  public double[] curve() {
    return Simulation.quasiExtinction(
        Simulation.environmental(100, 0.05, 0.2, 500).paths(YEARS, RUNS, 1), 20);
  }

  static List<Comparison> run(BenchmarkContext context) throws IOException {
    Path script = Files.write(context.file("paths.R"), BenchmarkContext.resource("paths.R"));
    Path results = context.file("results");
    context.time(BenchmarkContext.command("Rscript", script, results, context.size(15, 1)));
    List<String> lines = Files.readAllLines(results);
    double risk = Double.parseDouble(lines.get(1));
    BenchmarkContext.checkEqual(
        "The risk",
        new SimulationBenchmark().curve()[YEARS],
        risk,
        STANDARD_ERRORS * Math.sqrt(2 * (1 - risk) / risk / RUNS));
    return List.of(
        new Comparison(
            "10,000 runs of 100 years with their extinction curve, warm",
            context.warmSeconds(SimulationBenchmark.class, "curve"),
            "vectorised R",
            Double.parseDouble(lines.get(0)),
            Goal.timesFaster(2)));
  }
}
