package org.popsheet.benchmarks;

import static org.popsheet.benchmarks.Comparison.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.popsheet.benchmarks.Comparison.Goal;

/** Times {@code fill} on some work and on a tenth of it, such as 20,000 rows and 2,000. */
final class ScalingBenchmark {
  private ScalingBenchmark() {}

  static List<Comparison> run(BenchmarkContext context) throws IOException {
    int rows = context.size(20_000, 300);
    int sites = context.size(5000, 20);
    Goal goal = Goal.atMostTimesAsLong(12);
    return List.of(
        new Comparison(
            "one `life-table` of " + count(rows) + " rows",
            fill(context, 1, rows, ""),
            count(rows / 10) + " rows",
            fill(context, 1, rows / 10, ""),
            goal),
        new Comparison(
            count(sites) + " workbooks in a 256 MB heap",
            fill(context, sites, FillBenchmark.AGES, "-Xmx256m"),
            count(sites / 10) + " workbooks",
            fill(context, sites / 10, FillBenchmark.AGES, "-Xmx256m"),
            goal));
  }

  /** Times one batch, and checks every R0 against the sum that defines it. */
  private static double fill(BenchmarkContext context, int sites, int ages, String heap)
      throws IOException {
    String name = sites + "x" + ages;
    Path csv = SampleLifeTables.write(context.file(name + ".csv"), sites, ages);
    Path results = context.file(name + "-results.csv");
    Path saved = context.file(name);
    ProcessBuilder command =
        BenchmarkContext.popsheet(
            "fill", "life-table", csv, "--by", "site", "-o", saved, "--results", results);
    command.environment().put("JAVA_OPTS", heap);
    double seconds = context.time(command);
    SampleLifeTables.checkCount(saved, sites);
    List<String[]> records =
        Files.readAllLines(results).stream().map(s -> s.split(",", -1)).toList();
    int column = Arrays.asList(records.get(0)).indexOf("R0");
    BenchmarkContext.checkEqual("The number of results", records.size() - 1, sites, 0);
    for (String[] fields : records.subList(1, records.size())) {
      double[][] table =
          SampleLifeTables.of(Integer.parseInt(fields[0].replaceAll("\\D", "")), ages);
      double sum = IntStream.range(0, ages).mapToDouble(x -> table[1][x] * table[2][x]).sum();
      BenchmarkContext.checkEqual(
          "R0 of " + fields[0],
          Double.parseDouble(fields[column]),
          sum / table[1][0],
          SampleLifeTables.TOLERANCE);
    }
    return seconds;
  }
}
