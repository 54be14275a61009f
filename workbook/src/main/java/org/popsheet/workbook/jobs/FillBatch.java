package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputMatcher;
import org.popsheet.workbook.data.match.MatchedFile;
import org.popsheet.workbook.data.match.ReadOptions;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.InvalidRequestException;
import org.popsheet.workbook.io.OutputFiles;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.SafeNames;
import org.popsheet.workbook.template.FilledWorkbook;
import org.popsheet.workbook.template.Template;

/**
 * The workbooks of one run of a {@link FillJob}. Inputs are read and workbooks named on the calling
 * thread, in order, so that nothing but the time taken depends on the number of threads.
 */
final class FillBatch {
  static final Texts TEXTS = Texts.of(FillBatch.class, "fill");

  private final FillRequest request;
  private final List<DataSource> sources;
  private final Language language;
  private final Template template;
  private final InputMatcher matcher;
  private final OutputFiles files;
  private final boolean oneFile;
  private final SafeNames names = new SafeNames();
  private int expected;

  /**
   * Throws an {@link InvalidRequestException}, or a {@link Refusal} of the template or the output
   * folder.
   */
  FillBatch(FillRequest request, List<DataSource> sources) {
    this.sources = sources;
    this.request = request;
    language = request.template().language();
    oneFile = WorkbookPaths.isWorkbook(request.output());
    expected = Math.max(1, sources.size());
    ReadOptions options = request.readOptions();
    if (sources.isEmpty()
        && (options.by() != null
            || options.sheet() != null
            || !options.map().isEmpty()
            || options.wide()
            || options.block() != null)) {
      throw new InvalidRequestException(TEXTS.get("noInput"));
    }
    if (oneFile && expected > 1) {
      throw new InvalidRequestException(
          TEXTS.get("oneFile", FileNames.show(request.output()), expected));
    }
    template = request.template().load();
    if (template.inputs().isEmpty() && !sources.isEmpty()) {
      Message none = TEXTS.get("template.noInputs", request.template().shown());
      List<Message> faults = template.faults();
      throw new Refusal(faults.isEmpty() ? List.of(none) : faults);
    }
    try {
      matcher = new InputMatcher(template.inputs(), options, language);
    } catch (Refusal refusal) {
      throw new InvalidRequestException(refusal);
    }
    Stream<Path> inputs = sources.stream().flatMap(source -> source.files().stream());
    files =
        new OutputFiles(
            request.replaceExisting(),
            Stream.concat(request.template().files().stream(), inputs).toList());
    OutputFiles.checkFolder(
        oneFile
            ? Objects.requireNonNullElse(request.output().getParent(), Path.of(""))
            : request.output());
  }

  Template template() {
    return template;
  }

  /** Writes under the same rules as the workbooks. */
  OutputFiles files() {
    return files;
  }

  /** How many results to expect, which grows as inputs turn out to hold several workbooks. */
  int expected() {
    return expected;
  }

  /**
   * Does the work, once. The results arrive on this thread, in the order of the inputs. When it is
   * cancelled, the workbooks under way are finished and reported, so that no file goes unmentioned.
   */
  void run(JobMonitor monitor, Consumer<FillResult> results) {
    try (OrderedPool<FillResult> pool = new OrderedPool<>(request.threads(), results)) {
      if (sources.isEmpty()) {
        submit(
            request.template().name(), matcher.example(request.template().shown()), pool, monitor);
      }
      for (DataSource source : sources) {
        stopIfCancelled(pool, monitor);
        submit(source.name(), match(source), pool, monitor);
      }
      pool.finish();
    }
  }

  private static void stopIfCancelled(OrderedPool<FillResult> pool, JobMonitor monitor) {
    if (monitor.isCancelled()) {
      pool.finish();
      throw new CancellationException();
    }
  }

  /** An input that is refused counts as one workbook, whose reading repeats the refusal. */
  private MatchedFile match(DataSource source) {
    return FailureMessages.attempt(
        source.name(),
        () -> {
          MatchedFile matched = matcher.bind(source.reader().get());
          if (oneFile && matched.size() > 1) {
            throw new InvalidRequestException(
                TEXTS.get("oneFile", FileNames.show(request.output()), matched.size()));
          }
          return matched;
        },
        MatchedFile::refused);
  }

  private void submit(
      String source, MatchedFile matched, OrderedPool<FillResult> pool, JobMonitor monitor) {
    expected += matched.size() - 1;
    for (int i = 0; i < matched.size(); i++) {
      stopIfCancelled(pool, monitor);
      MatchedFile.Group group = matched.parts().apply(i);
      Path file =
          oneFile
              ? request.output()
              : FileNames.resolve(
                  request.output(), names.claim(name(source, group.label())) + ".xlsx");
      List<Message> notes = i == 0 ? List.copyOf(matched.notes()) : List.of();
      pool.submit(group.rows(), () -> fill(group, file, notes));
    }
  }

  private String name(String source, String label) {
    if (label.isEmpty()) {
      return source;
    }
    boolean groupAlone =
        (request.readOptions().by() != null || request.readOptions().wide()) && sources.size() == 1;
    return groupAlone ? label : source + "-" + label;
  }

  private FillResult fill(MatchedFile.Group group, Path file, List<Message> inputNotes) {
    List<Message> notes = new ArrayList<>(inputNotes);
    String name = FileNames.stem(file);
    return FailureMessages.attempt(
        name,
        () -> {
          Dataset data = group.reader().apply(notes::add);
          FilledWorkbook filled = template.fill(data, request.formulas(), language);
          files.write(file, filled::writeTo);
          notes.addAll(filled.notes());
          List<Message> problems = filled.problems().stream().map(p -> about(file, p)).toList();
          return new FillResult(
              name,
              file,
              filled.results(),
              problems,
              notes,
              new FillResult.Context(data.source(), inputNotes, filled.units()));
        },
        problems ->
            new FillResult(
                name,
                null,
                Map.of(),
                problems,
                notes,
                new FillResult.Context(unused -> name, inputNotes, Map.of())));
  }

  private static Message about(Path file, Message problem) {
    return language -> FileNames.show(file) + ": " + problem.in(language);
  }
}
