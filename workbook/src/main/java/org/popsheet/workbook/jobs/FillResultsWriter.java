package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.template.Template;

/** Writes the results of a batch: as a {@link BatchSummary} to an .xlsx, and otherwise as CSV. */
record FillResultsWriter(
    ResultsTarget target, Template template, OutputFiles files, Language language) {
  /** Runs {@code batch}, which hands each result to the consumer that it is given. */
  void write(Consumer<Consumer<FillResult>> batch) {
    for (Path file : target.files()) {
      if (WorkbookPaths.isWorkbook(file)) {
        BatchSummary summary = new BatchSummary(ResultColumns.of(template), language, file);
        files.write(
            file,
            out -> {
              batch.accept(summary::add);
              summary.writeTo(out);
            });
        return;
      }
    }
    List<String> columns =
        Stream.concat(Stream.of("workbook"), template.resultNames().stream()).toList();
    target.write(
        files,
        columns,
        csv ->
            batch.accept(
                result -> {
                  if (result.file() != null) {
                    csv.row(row(result));
                  }
                }));
  }

  private List<Value> row(FillResult result) {
    List<Value> row = new ArrayList<>(List.of(new Value.Text(result.name())));
    template
        .resultNames()
        .forEach(name -> row.add(result.results().getOrDefault(name, Value.EMPTY)));
    return row;
  }
}
