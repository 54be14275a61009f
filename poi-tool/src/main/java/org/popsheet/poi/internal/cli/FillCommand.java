package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.DataSource;
import org.popsheet.workbook.jobs.FillBatch;
import org.popsheet.workbook.jobs.FillRequest;
import org.popsheet.workbook.jobs.FillResult;
import org.popsheet.workbook.jobs.OrderedPool;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.FormulaMode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** popsheet fill */
final class FillCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "TEMPLATE")
  String template = "";

  @Parameters(index = "1..*", paramLabel = "INPUT")
  List<Path> inputs = new ArrayList<>();

  @Option(names = "-o", paramLabel = "PATH")
  Path output = FileNames.path("out");

  @Option(names = "--by", paramLabel = "COLUMN")
  @Nullable String by;

  @Option(names = "--set", paramLabel = "NAME=VALUE")
  List<String> set = new ArrayList<>();

  @Option(names = "--map", paramLabel = "NAME=COLUMN")
  List<String> map = new ArrayList<>();

  @Option(names = "--formulas", paramLabel = "portable|addin|values")
  FormulaMode spelling = FormulaMode.PORTABLE;

  @Option(names = "--force")
  boolean force;

  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin ResultsOption results = new ResultsOption();

  @Override
  public void run(Terminal terminal) {
    List<Message> notes = new ArrayList<>();
    FillBatch batch =
        new FillBatch(request(TemplateSource.named(template, terminal.language()), notes));
    terminal.notes(notes);
    FillPrinter summary = new FillPrinter(terminal, output, results);
    Consumer<FillResult> show = report -> summary.add(report, batch.expected());
    int threads = OrderedPool.defaultThreads();
    if (results.isGiven()) {
      results.write(
          terminal,
          batch.files(),
          Stream.concat(Stream.of("workbook"), batch.resultNames().stream()).toList(),
          csv ->
              batch.run(
                  threads,
                  report -> {
                    if (report.file() != null) {
                      terminal.clearProgress();
                      csv.row(row(report, batch.resultNames()));
                    }
                    show.accept(report);
                  }));
    } else {
      batch.run(threads, show);
    }
    summary.finish();
  }

  private FillRequest request(TemplateSource chosen, List<Message> notes) {
    List<Path> own = Stream.concat(chosen.files().stream(), results.files().stream()).toList();
    List<DataSource> sources = new ArrayList<>();
    inputs.forEach(input -> sources.addAll(DataSource.at(input, own, notes)));
    ReadOptions choices =
        new ReadOptions(
            by,
            CommandLineParser.pairs("--set", set, DataCell::of),
            CommandLineParser.pairs("--map", map, String::strip),
            reading.sheet,
            reading.decimal,
            reading.dates);
    return new FillRequest(chosen, sources, choices, output, spelling, force);
  }

  private static List<Value> row(FillResult report, List<String> names) {
    List<Value> row = new ArrayList<>(List.of(new Value.Text(report.name())));
    names.forEach(name -> row.add(report.results().getOrDefault(name, Value.EMPTY)));
    return row;
  }
}
