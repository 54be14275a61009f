package org.popsheet.poi.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.ResultsCsv;
import org.popsheet.workbook.jobs.FillBatch;
import picocli.CommandLine.Option;

/** --results FILE|- */
final class ResultsOption {
  @Option(names = "--results", paramLabel = "FILE|-")
  @Nullable String target;

  boolean isGiven() {
    return target != null;
  }

  /** Whether standard output is for the CSV alone. */
  boolean takesStandardOutput() {
    return "-".equals(target);
  }

  /** The file to be written, or none. */
  List<Path> files() {
    return target == null || takesStandardOutput() ? List.of() : List.of(FileNames.path(target));
  }

  /**
   * Has {@code work} write the rows. A file is refused before the work starts, and appears once it
   * has ended.
   */
  void write(
      Terminal terminal, OutputFiles files, List<String> columns, Consumer<ResultsCsv> work) {
    if (files().isEmpty()) {
      work.accept(new ResultsCsv(terminal.out(), columns));
    } else if (FillBatch.isWorkbook(files().get(0))) {
      throw new InvalidRequestException(Main.TEXTS.get("usage.results"));
    } else {
      files.write(files().get(0), out -> work.accept(new ResultsCsv(out, columns)));
    }
  }
}
