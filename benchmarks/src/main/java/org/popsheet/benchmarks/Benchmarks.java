package org.popsheet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** Runs the named benchmarks, and prints a Markdown table. It fails if any results differ. */
public final class Benchmarks {
  private interface Benchmark {
    List<Row> run(Bench bench) throws IOException;
  }

  private static final Map<String, Benchmark> ALL =
      Map.of(
          "calc-batch", Batches::againstCalc,
          "java-batch", Batches::againstJava,
          "cold", Batches::fromCold,
          "cells", CalcCells::run,
          "fit", Fits::run,
          "scaling", Scaling::run);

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
    System.out.println(Row.HEADER);
    for (String name : names) {
      try (Bench bench = new Bench(Files.createTempDirectory("popsheet-benchmark"), quick)) {
        Benchmark benchmark = ALL.get(name);
        if (benchmark == null) {
          throw new IllegalArgumentException(name + " is not one of " + ALL.keySet());
        }
        benchmark.run(bench).forEach(System.out::println);
      }
    }
  }
}
