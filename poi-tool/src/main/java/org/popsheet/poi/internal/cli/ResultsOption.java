package org.popsheet.poi.internal.cli;

import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.jobs.ResultsTarget;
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

  ResultsTarget target(Terminal terminal) {
    if (target == null) {
      return ResultsTarget.NONE;
    }
    return takesStandardOutput()
        ? ResultsTarget.stream(terminal::out)
        : ResultsTarget.file(FileNames.path(target));
  }
}
