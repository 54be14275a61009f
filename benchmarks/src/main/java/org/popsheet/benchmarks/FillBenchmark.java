package org.popsheet.benchmarks;

import static org.popsheet.benchmarks.Comparison.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.popsheet.benchmarks.Comparison.Goal;
import org.popsheet.benchmarks.peers.JxlsLoop;
import org.popsheet.benchmarks.peers.PlainTemplate;
import org.popsheet.benchmarks.peers.PoiLoop;
import org.popsheet.benchmarks.peers.ZipLoop;
import org.popsheet.system.calc.BuildOutputs;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.CalcSetup;
import org.popsheet.system.calc.Document;

/** Filling life-table workbooks, timed as whole processes. */
final class FillBenchmark {
  static final int AGES = 30;

  private FillBenchmark() {}

  /** Calc is already running and warm, and its template already has the right number of rows. */
  static List<Comparison> againstCalc(BenchmarkContext context) throws IOException {
    int sites = context.size(1000, 10);
    int timed = context.size(40, 2);
    double ours = fill(context, "life-table", sites);
    Path template = context.file("ours").resolve(SampleLifeTables.fileName(sites - 1));
    Path saved = Files.createDirectory(context.file("calc"));
    double theirs;
    try (Calc calc = Calc.start(CalcSetup.plain())) {
      for (int site = 0; site < context.size(3, 1); site++) {
        fillInCalc(calc, template, site, context.folder());
      }
      long start = System.nanoTime();
      for (int site = 0; site < timed; site++) {
        fillInCalc(calc, template, site, saved);
      }
      theirs = BenchmarkContext.secondsSince(start) * sites / timed;
    }
    SampleLifeTables.checkSame(context.file("ours"), saved, timed);
    return List.of(
        new Comparison(
            count(sites) + " `life-table` workbooks of " + AGES + " ages",
            ours,
            "a running Calc, timed on " + timed + " and scaled",
            theirs,
            Goal.timesFaster(60)));
  }

  /** POI cannot compute the built-in worksheet, so all three fill a plainer one. */
  static List<Comparison> againstJava(BenchmarkContext context) throws IOException {
    int sites = context.size(1000, 10);
    Path plain = PlainTemplate.withNames(context.file("plain.xlsx"), AGES);
    Path marked = PlainTemplate.forJxls(context.file("marked.xlsx"));
    double ours = fill(context, plain.toString(), sites);
    double poi = peer(context, PoiLoop.class, plain, sites);
    double jxls = peer(context, JxlsLoop.class, marked, sites);
    String work = count(sites) + " plain life tables of " + AGES + " ages";
    return List.of(
        new Comparison(work, ours, "a plain POI loop", poi, Goal.timesFaster(2)),
        new Comparison("the same", ours, "JXLS", jxls, Goal.timesFaster(2)));
  }

  static List<Comparison> againstZipping(BenchmarkContext context) throws IOException {
    int sites = context.size(2000, 10);
    double ours = fill(context, "life-table", sites);
    Path one = context.file("ours").resolve(SampleLifeTables.fileName(0));
    Path saved = Files.createDirectory(context.file("zipped"));
    String classes = System.getProperty("java.class.path");
    double theirs =
        context.time(
            BenchmarkContext.java("-cp", classes, ZipLoop.class.getName(), one, sites, saved));
    SampleLifeTables.checkCount(saved, sites);
    return List.of(
        new Comparison(
            count(sites) + " `life-table` workbooks of " + AGES + " ages",
            ours,
            "only zipping and writing as many",
            theirs,
            Goal.atMostTimesAsLong(2)));
  }

  static List<Comparison> fromCold(BenchmarkContext context) throws IOException {
    Path csv = SampleLifeTables.write(context.file("site0.csv"), 1, AGES);
    Path ours = context.file("ours");
    Path bare = context.file("bare");
    double[][] times = new double[2][context.size(9, 1)];
    for (int run = 0; run < times[0].length; run++) {
      times[0][run] =
          context.time(BenchmarkContext.popsheet("fill", "life-table", csv, "-o", ours, "--force"));
      times[1][run] =
          context.time(
              BenchmarkContext.java(
                  "-jar", BuildOutputs.jar(), "fill", "life-table", csv, "-o", bare, "--force"));
    }
    SampleLifeTables.checkSame(ours, bare, 1);
    return List.of(
        new Comparison(
            "one workbook from cold through `./popsheet`",
            BenchmarkContext.median(times[0]),
            "`java -jar` with no tuning",
            BenchmarkContext.median(times[1]),
            Goal.atMostTimesAsLong(0.5)));
  }

  private static double fill(BenchmarkContext context, String template, int sites)
      throws IOException {
    Path csv = SampleLifeTables.write(context.file("sites.csv"), sites, AGES);
    double seconds =
        context.time(
            BenchmarkContext.popsheet(
                "fill", template, csv, "--by", "site", "-o", context.file("ours")));
    SampleLifeTables.checkCount(context.file("ours"), sites);
    return seconds;
  }

  private static double peer(BenchmarkContext context, Class<?> main, Path template, int sites)
      throws IOException {
    Path saved = Files.createDirectory(context.file(main.getSimpleName()));
    String classes = System.getProperty("java.class.path");
    double seconds =
        context.time(
            BenchmarkContext.java(
                "-cp", classes, main.getName(), template, context.file("sites.csv"), saved));
    SampleLifeTables.checkSame(context.file("ours"), saved, sites);
    return seconds;
  }

  private static void fillInCalc(Calc calc, Path template, int site, Path folder) {
    double[][] table = SampleLifeTables.of(site, AGES);
    try (Document document = calc.open(template)) {
      document.set("in_age", table[0]);
      document.set("in_survivors", table[1]);
      document.set("in_fecundity", table[2]);
      document.recalculate();
      document.save(folder.resolve(SampleLifeTables.fileName(site)));
    }
  }
}
