package org.popsheet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.benchmarks.Comparison.Goal;

/** Logistic fits with intervals for r and K, against R's {@code nls} and {@code confint}. */
final class IntervalComparison {
  /** Relative. R interpolates between a few points of the profile. */
  private static final double TOLERANCE = 5e-3;

  private static final int PLATE_COLUMNS = 12;

  private IntervalComparison() {}

  static List<Comparison> warm(BenchmarkContext context) throws IOException {
    double[][] series = FitBenchmark.series();
    context.time(inR(context, series, context.size(3, 1)));
    List<String> lines = Files.readAllLines(context.file("intervals"));
    int ourFailures = 0;
    int theirFailures = 0;
    for (int i = 0; i < series.length; i++) {
      double[] ours = FitBenchmark.intervals(series[i]);
      double[] theirs = FitComparison.numbers(lines.get(i + 1));
      ourFailures += ours.length == 0 ? 1 : 0;
      theirFailures += theirs.length == 0 ? 1 : 0;
      for (int end = 0; end < Math.min(ours.length, theirs.length); end++) {
        BenchmarkContext.checkEqual("An end in series " + i, ours[end], theirs[end], TOLERANCE);
      }
    }
    return List.of(
        new Comparison(
            "a warm logistic fit with intervals for r and K (%s of %s fail)"
                .formatted(ourFailures, series.length),
            context.warmSeconds(FitBenchmark.class, "withIntervals"),
            "R's `nls` and `confint` (%s fail)".formatted(theirFailures),
            Double.parseDouble(lines.get(0)),
            Goal.timesFaster(20)));
  }

  /** Both are timed from start to exit, in turn. */
  static List<Comparison> plate(BenchmarkContext context) throws IOException {
    double[][] wells = Arrays.copyOf(FitBenchmark.series(), context.size(96, 4));
    Path csv = Files.write(context.file("plate.csv"), wide(wells));
    Path books = context.file("ours");
    Path summary = context.file("summary.xlsx");
    double[][] times = new double[2][context.size(3, 1)];
    for (int run = 0; run < times[0].length; run++) {
      times[0][run] =
          context.time(
              BenchmarkContext.popsheet(
                  "fill",
                  "growth-fit",
                  csv,
                  "--wide",
                  "-o",
                  books,
                  "--results",
                  summary,
                  "--force"));
      times[1][run] = context.time(inR(context, wells, 0));
    }
    SampleLifeTables.checkCount(books, wells.length);
    return List.of(
        new Comparison(
            "a plate of " + wells.length + " wells to workbooks and summary",
            BenchmarkContext.median(times[0]),
            "`Rscript` doing only `nls` and `confint`",
            BenchmarkContext.median(times[1]),
            Goal.atMostTimesAsLong(1)));
  }

  private static ProcessBuilder inR(BenchmarkContext context, double[][] series, int passes)
      throws IOException {
    Path script = Files.write(context.file("confint.R"), BenchmarkContext.resource("confint.R"));
    Path data =
        Files.write(
            context.file("series"), Arrays.stream(series).map(FitComparison::line).toList());
    return BenchmarkContext.command("Rscript", script, data, context.file("intervals"), passes);
  }

  /** A column for each well, as a plate reader saves it. */
  private static List<String> wide(double[][] wells) {
    List<String> lines = new ArrayList<>();
    lines.add(
        IntStream.range(0, wells.length)
            .mapToObj(i -> Character.toString('A' + i / PLATE_COLUMNS) + (i % PLATE_COLUMNS + 1))
            .collect(Collectors.joining(",", "time,", "")));
    for (int time = 0; time < FitBenchmark.TIMES.length; time++) {
      int row = time;
      lines.add(
          Arrays.stream(wells)
              .map(well -> Double.toString(well[row]))
              .collect(Collectors.joining(",", time + ",", "")));
    }
    return lines;
  }
}
