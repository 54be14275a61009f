package org.popsheet.workbook.jobs;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.ResultsCsv;

/**
 * Where a job writes its table of results as CSV: a file, a stream, or nowhere. To an .xlsx file a
 * fill writes its {@link BatchSummary} instead, and marking its class summary.
 */
public final class ResultsTarget {
  /** No table is written. */
  public static final ResultsTarget NONE = stream(OutputStream::nullOutputStream);

  private final @Nullable Path file;
  private final Supplier<OutputStream> stream;

  private ResultsTarget(@Nullable Path file, Supplier<OutputStream> stream) {
    this.file = file;
    this.stream = stream;
  }

  public static ResultsTarget file(Path file) {
    return new ResultsTarget(file, OutputStream::nullOutputStream);
  }

  /** The stream is asked for when the header is ready, and is neither flushed nor closed. */
  public static ResultsTarget stream(Supplier<OutputStream> stream) {
    return new ResultsTarget(null, stream);
  }

  /** The file to be written, or none. */
  List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  /** The file, if it is named as a workbook and so is not for CSV. */
  Optional<Path> workbook() {
    return Optional.ofNullable(file).filter(WorkbookPaths::isWorkbook);
  }

  /**
   * Has {@code work} write the rows. A file is refused before the work starts, and appears once it
   * has ended.
   */
  void write(OutputFiles files, List<String> columns, Consumer<ResultsCsv> work) {
    if (file == null) {
      work.accept(new ResultsCsv(stream.get(), columns));
    } else {
      files.write(file, out -> work.accept(new ResultsCsv(out, columns)));
    }
  }
}
