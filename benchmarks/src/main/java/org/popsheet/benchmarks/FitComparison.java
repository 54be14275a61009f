package org.popsheet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.popsheet.benchmarks.Comparison.Goal;

/**
 * Times the logistic fit of {@link FitBenchmark} against R's {@code nls} on the same series, and
 * checks that they agree.
 */
final class FitComparison {
  /** Relative. R's nls stops at a relative offset of 1e-5. */
  private static final double K_TOLERANCE = 1e-4;

  /** The square of that, since the sum of squares is flat at its minimum. */
  private static final double RSS_TOLERANCE = 1e-8;

  private FitComparison() {}

  static List<Comparison> run(BenchmarkContext context) throws IOException {
    double[][] series = FitBenchmark.series();
    Path script = Files.write(context.file("nls.R"), BenchmarkContext.resource("nls.R"));
    Path data =
        Files.write(
            context.file("series"), Arrays.stream(series).map(FitComparison::line).toList());
    Path fits = context.file("fits");
    context.time(BenchmarkContext.command("Rscript", script, data, fits, context.size(5, 1)));
    List<String> lines = Files.readAllLines(fits);
    int ourFailures = 0;
    int theirFailures = 0;
    for (int i = 0; i < series.length; i++) {
      double[] ours = FitBenchmark.fit(series[i]);
      double[] theirs = numbers(lines.get(i + 1));
      ourFailures += ours.length == 0 ? 1 : 0;
      theirFailures += theirs.length == 0 ? 1 : 0;
      if (ours.length > 0 && theirs.length > 0) {

        BenchmarkContext.checkEqual("K of series " + i, ours[0], theirs[0], K_TOLERANCE);
        BenchmarkContext.checkEqual("RSS of series " + i, ours[2], theirs[1], RSS_TOLERANCE);
      }
    }
    if (ourFailures > theirFailures) {
      throw new IllegalStateException(ourFailures + " fits failed, and in R " + theirFailures);
    }
    return List.of(
        new Comparison(
            "a warm logistic fit of 31 points (%s of %s fail)"
                .formatted(ourFailures, series.length),
            context.warmSeconds(FitBenchmark.class, "logistic"),
            "R's `nls` with `SSlogis` (%s fail)".formatted(theirFailures),
            Double.parseDouble(lines.get(0)),
            Goal.timesFaster(10)));
  }

  static String line(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  static double[] numbers(String line) {
    return line.isEmpty()
        ? new double[0]
        : Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
