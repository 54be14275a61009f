package org.popsheet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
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
            secondsForOne(context),
            "R's `nls` with `SSlogis` (%s fail)".formatted(theirFailures),
            Double.parseDouble(lines.get(0)),
            Goal.timesFaster(10)));
  }

  private static double secondsForOne(BenchmarkContext context) throws IOException {
    TimeValue iteration = TimeValue.milliseconds(context.size(1000, 200));
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(FitBenchmark.class.getName())
                  .mode(Mode.AverageTime)
                  .timeUnit(TimeUnit.SECONDS)
                  .forks(context.size(2, 1))
                  .warmupIterations(context.size(5, 1))
                  .warmupTime(iteration)
                  .measurementIterations(context.size(5, 1))
                  .measurementTime(iteration)
                  .shouldFailOnError(true)
                  .verbosity(VerboseMode.SILENT)
                  .build())
          .runSingle()
          .getPrimaryResult()
          .getScore();
    } catch (RunnerException e) {
      throw new IOException("JMH failed", e);
    }
  }

  private static String line(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private static double[] numbers(String line) {
    return line.isEmpty()
        ? new double[0]
        : Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
