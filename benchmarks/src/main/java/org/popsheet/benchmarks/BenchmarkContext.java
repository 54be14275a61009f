package org.popsheet.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What one benchmark works with: a folder that is deleted afterwards, and a stopwatch. */
record BenchmarkContext(Path folder, boolean quick) implements AutoCloseable {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** The size of some work, in a full run and in a quick one. */
  int size(int full, int small) {
    return quick ? small : full;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  static ProcessBuilder popsheet(Object... arguments) {
    return command("./popsheet", arguments);
  }

  static ProcessBuilder java(Object... arguments) {
    return command(JAVA.toString(), arguments);
  }

  static ProcessBuilder command(String program, Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(Stream.of(program), Arrays.stream(arguments).map(Object::toString)).toList());
  }

  /** The seconds from a process's start to its end. It must succeed. */
  double time(ProcessBuilder command) throws IOException {
    Path log = file("log");
    command.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    try {
      int status = command.start().waitFor();
      double seconds = secondsSince(start);
      if (status != 0) {
        throw new IOException(command.command() + " failed:\n" + Files.readString(log));
      }
      return seconds;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(command.command().toString());
    }
  }

  /** The seconds for one call of a JMH benchmark, once it is warm. */
  double warmSeconds(Class<?> benchmarks, String method) throws IOException {
    TimeValue iteration = TimeValue.milliseconds(size(1000, 200));
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(benchmarks.getName() + "." + method + "$")
                  .mode(Mode.AverageTime)
                  .timeUnit(TimeUnit.SECONDS)
                  .forks(size(2, 1))
                  .warmupIterations(size(5, 1))
                  .warmupTime(iteration)
                  .measurementIterations(size(5, 1))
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

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }

  static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  static void checkEqual(String what, double ours, double theirs, double tolerance) {
    if (!(Math.abs(ours - theirs) <= tolerance * Math.abs(theirs))) {
      throw new IllegalStateException(what + " is " + ours + ", but the peer has " + theirs);
    }
  }

  static byte[] resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(BenchmarkContext.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    }
  }

  @Override
  public void close() throws IOException {
    PathUtils.deleteDirectory(folder);
  }
}
