package org.popsheet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** Runs the named benchmarks, and prints a Markdown table. It fails if any results differ. */
public final class Benchmarks {
  private interface Benchmark {
    List<Comparison> run(BenchmarkContext context) throws IOException;
  }

  private static final Map<String, Benchmark> ALL =
      Map.of(
          "calc-batch", FillBenchmark::againstCalc,
          "java-batch", FillBenchmark::againstJava,
          "cold", FillBenchmark::fromCold,
          "cells", RecalculationBenchmark::run,
          "fit", FitComparison::run,
          "zip", FillBenchmark::againstZipping,
          "intervals", IntervalComparison::warm,
          "plate", IntervalComparison::plate,
          "chance", SimulationBenchmark::run,
          "scaling", ScalingBenchmark::run);

  private Benchmarks() {}

  public static void main(String[] names) throws IOException {
    boolean quick = Boolean.getBoolean("quick");
    System.out.printf(
        "%s cores, %s %s, Java %s%s%n%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.version(),
        quick ? ". Quick mode: the work is too small for the figures to mean anything." : "");
    System.out.println(Comparison.HEADER);
    for (String name : names) {
      try (BenchmarkContext context =
          new BenchmarkContext(Files.createTempDirectory("popsheet-benchmark"), quick)) {
        Benchmark benchmark = ALL.get(name);
        if (benchmark == null) {
          throw new IllegalArgumentException(name + " is not one of " + ALL.keySet());
        }
        benchmark.run(context).forEach(System.out::println);
      }
    }
  }
}
