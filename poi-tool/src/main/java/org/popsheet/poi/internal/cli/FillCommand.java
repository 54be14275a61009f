package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.FillInput;
import org.popsheet.workbook.jobs.FillJob;
import org.popsheet.workbook.jobs.FillRequest;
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

  @Option(names = "--wide")
  boolean wide;

  @Option(names = "--block", paramLabel = "N")
  @Nullable Integer block;

  @Option(names = "--set", paramLabel = "NAME=VALUE")
  List<String> set = new ArrayList<>();

  @Option(names = "--map", paramLabel = "NAME=COLUMN")
  List<String> map = new ArrayList<>();

  @Option(names = "--formulas", paramLabel = "portable|addin|values")
  FormulaMode formulas = FormulaMode.PORTABLE;

  @Option(names = "--force")
  boolean force;

  @Mixin ReadingOptions reading = new ReadingOptions();
  @Mixin ResultsOption results = new ResultsOption();

  @Override
  public void run(Terminal terminal) {
    FillRequest.Builder request =
        FillRequest.builder(TemplateSource.named(template, terminal.language()), output)
            .readOptions(readOptions())
            .formulas(formulas)
            .results(results.target(terminal))
            .replaceExisting(force);
    inputs.forEach(input -> request.input(FillInput.at(input)));
    FillPrinter printer = new FillPrinter(terminal, output, results);
    printer.finish(new FillJob(request.build()).run(new TerminalMonitor(terminal), printer::add));
  }

  private ReadOptions readOptions() {
    return new ReadOptions(
        by,
        CommandLineParser.pairs("--set", set, DataCell::of),
        CommandLineParser.pairs("--map", map, String::strip),
        reading.sheet,
        reading.decimal,
        reading.dates,
        wide,
        block);
  }
}
