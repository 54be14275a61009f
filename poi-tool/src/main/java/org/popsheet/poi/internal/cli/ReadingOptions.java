package org.popsheet.poi.internal.cli;

import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.DecimalMark;
import picocli.CommandLine.Option;

/** The options that settle how a data file is read. */
final class ReadingOptions {
  @Option(names = "--sheet", paramLabel = "NAME")
  @Nullable String sheet;

  @Option(names = "--decimal", paramLabel = "point|comma")
  @Nullable DecimalMark decimal;

  @Option(names = "--dates", paramLabel = "dmy|mdy")
  @Nullable DateOrder dates;
}
