package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.Choices;
import org.popsheet.workbook.data.read.Cell;
import org.popsheet.workbook.data.read.FileNames;
import org.popsheet.workbook.jobs.Batch;
import org.popsheet.workbook.jobs.OrderedPool;
import org.popsheet.workbook.jobs.Report;
import org.popsheet.workbook.jobs.Request;
import org.popsheet.workbook.jobs.Source;
import org.popsheet.workbook.jobs.Template;
import org.popsheet.workbook.template.Spelling;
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
  Spelling spelling = Spelling.PORTABLE;

  @Option(names = "--force")
  boolean force;

  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin ResultsOption results = new ResultsOption();

  @Override
  public void run(Terminal terminal) {
    List<Message> notes = new ArrayList<>();
    Batch batch = new Batch(request(Template.named(template, terminal.language()), notes));
    terminal.notes(notes);
    Summary summary = new Summary(terminal, output, results);
    Consumer<Report> show = report -> summary.add(report, batch.expected());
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

  private Request request(Template chosen, List<Message> notes) {
    List<Path> own = Stream.concat(chosen.files().stream(), results.files().stream()).toList();
    List<Source> sources = new ArrayList<>();
    inputs.forEach(input -> sources.addAll(Source.at(input, own, notes)));
    Choices choices =
        new Choices(
            by,
            Arguments.pairs("--set", set, Cell::of),
            Arguments.pairs("--map", map, String::strip),
            reading.sheet,
            reading.decimal,
            reading.dates);
    return new Request(chosen, sources, choices, output, spelling, force);
  }

  private static List<Value> row(Report report, List<String> names) {
    List<Value> row = new ArrayList<>(List.of(new Value.Text(report.name())));
    names.forEach(name -> row.add(report.results().getOrDefault(name, Value.EMPTY)));
    return row;
  }
}
