package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.Locale;

/** Tells an output path that names one workbook from one that names a folder. */
final class WorkbookPaths {
  private WorkbookPaths() {}

  static boolean isWorkbook(Path output) {
    return output.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }
}
