package org.popsheet.benchmarks;

import static org.popsheet.benchmarks.Comparison.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popsheet.benchmarks.Comparison.Goal;

/** What ten times the work costs. */
final class ScalingBenchmark {
  private ScalingBenchmark() {}

  static List<Comparison> run(BenchmarkContext bench) throws IOException {
    int rows = bench.size(20_000, 300);
    int sites = bench.size(5000, 20);
    Goal goal = Goal.atMostTimesAsLong(12);
    return List.of(
        new Comparison(
            "one `life-table` of " + count(rows) + " rows",
            fill(bench, 1, rows, ""),
            count(rows / 10) + " rows",
            fill(bench, 1, rows / 10, ""),
            goal),
        new Comparison(
            count(sites) + " workbooks in a 256 MB heap",
            fill(bench, sites, FillBenchmark.AGES, "-Xmx256m"),
            count(sites / 10) + " workbooks",
            fill(bench, sites / 10, FillBenchmark.AGES, "-Xmx256m"),
            goal));
  }

  /** Times one batch, and checks every R0 against the sum that defines it. */
  private static double fill(BenchmarkContext bench, int sites, int ages, String heap)
      throws IOException {
    String name = sites + "x" + ages;
    Path csv = SampleLifeTables.write(bench.file(name + ".csv"), sites, ages);
    Path results = bench.file(name + "-results.csv");
    Path saved = bench.file(name);
    ProcessBuilder command =
        BenchmarkContext.popsheet(
            "fill", "life-table", csv, "--by", "site", "-o", saved, "--results", results);
    command.environment().put("JAVA_OPTS", heap);
    double seconds = bench.time(command);
    SampleLifeTables.checkCount(saved, sites);
    List<String[]> lines = Files.readAllLines(results).stream().map(s -> s.split(",", -1)).toList();
    int column = Arrays.asList(lines.get(0)).indexOf("R0");
    BenchmarkContext.checkEqual("The number of results", lines.size() - 1, sites, 0);
    for (String[] line : lines.subList(1, lines.size())) {
      double[][] table = SampleLifeTables.of(Integer.parseInt(line[0].replaceAll("\\D", "")), ages);
      double sum = IntStream.range(0, ages).mapToDouble(x -> table[1][x] * table[2][x]).sum();
      BenchmarkContext.checkEqual(
          "R0 of " + line[0], Double.parseDouble(line[column]), sum / table[1][0], 1e-9);
    }
    return seconds;
  }
}
