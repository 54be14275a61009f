package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Message;

/**
 * Fills a template from each input. A bad input is reported, and the rest go on. If the job is
 * cancelled, the workbooks that it has reported stay, and no results file is written.
 */
public final class FillJob implements Job<FillReport> {

  private final FillRequest request;

  public FillJob(FillRequest request) {
    this.request = request;
  }

  @Override
  public FillReport run(JobMonitor monitor) {
    return run(monitor, result -> {});
  }

  /** Also hands over each workbook's results as it is done: in order, and on this thread. */
  public FillReport run(JobMonitor monitor, Consumer<FillResult> eachResult) {
    monitor.checkCancelled();
    List<Message> notes = new ArrayList<>();
    FillBatch batch = new FillBatch(request, sources(notes));
    notes.forEach(monitor::note);
    List<Path> written = new ArrayList<>();
    AtomicInteger done = new AtomicInteger();
    new FillResultsWriter(
            request.results(), batch.template(), batch.files(), request.template().language())
        .write(
            results ->
                batch.run(
                    monitor,
                    result -> {
                      eachResult.accept(result);
                      if (result.file() != null) {
                        written.add(result.file());
                      }
                      results.accept(result);
                      result.notes().forEach(monitor::note);
                      result.problems().forEach(monitor::problem);
                      monitor.progress(done.incrementAndGet(), batch.expected());
                    }));
    return new FillReport(List.copyOf(written), done.get() - written.size());
  }

  /** What the job would make of its first input. Bad data is reported in it, and never thrown. */
  public FillPreview preview() {
    return new FillPreviewer(request).of(sources(new ArrayList<>()));
  }

  /** The template and the results file are no data, though they may lie in a folder of it. */
  private List<DataSource> sources(List<Message> notes) {
    List<Path> except =
        Stream.concat(request.template().files().stream(), request.results().files().stream())
            .toList();
    List<DataSource> sources = new ArrayList<>();
    request.inputs().forEach(input -> sources.addAll(input.sources(except, notes)));
    return sources;
  }
}
