package org.popsheet.workbook.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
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
 * Fills one template from each input. Inputs are read and workbooks named on the calling thread, in
 * order, so that nothing but the time taken depends on the number of threads.
 */
public final class FillBatch {
  static final Texts TEXTS = Texts.of(FillBatch.class, "fill");

  private final FillRequest request;
  private final Language language;
  private final Template blueprint;
  private final InputMatcher binder;
  private final OutputFiles files;
  private final boolean oneFile;
  private final SafeNames names = new SafeNames();
  private int expected;

  /**
   * Throws a {@link InvalidRequestException}, or a {@link Refusal} of the template or the output
   * folder.
   */
  public FillBatch(FillRequest request) {
    this.request = request;
    language = request.template().language();
    oneFile = isWorkbook(request.output());
    expected = Math.max(1, request.sources().size());
    ReadOptions choices = request.choices();
    if (request.sources().isEmpty()
        && (choices.by() != null || choices.sheet() != null || !choices.map().isEmpty())) {
      throw new InvalidRequestException(TEXTS.get("noInput"));
    }
    if (oneFile && expected > 1) {
      throw new InvalidRequestException(
          TEXTS.get("oneFile", FileNames.show(request.output()), expected));
    }
    blueprint = request.template().load();
    if (blueprint.slots().isEmpty() && !request.sources().isEmpty()) {
      Message none = TEXTS.get("template.noInputs", request.template().shown());
      List<Message> faults = blueprint.faults();
      throw new Refusal(faults.isEmpty() ? List.of(none) : faults);
    }
    try {
      binder = new InputMatcher(blueprint.slots(), choices, language);
    } catch (Refusal refusal) {
      throw new InvalidRequestException(refusal);
    }
    Stream<Path> inputs = request.sources().stream().flatMap(source -> source.files().stream());
    files =
        new OutputFiles(
            request.force(), Stream.concat(request.template().files().stream(), inputs).toList());
    OutputFiles.checkFolder(
        oneFile
            ? Objects.requireNonNullElse(request.output().getParent(), Path.of(""))
            : request.output());
  }

  /** Whether the path names an .xlsx file, and not a folder. */
  public static boolean isWorkbook(Path output) {
    return output.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  public List<String> resultNames() {
    return blueprint.resultNames();
  }

  /** Writes under the same rules as the workbooks. */
  public OutputFiles files() {
    return files;
  }

  /** How many reports to expect, which grows as inputs turn out to hold several workbooks. */
  public int expected() {
    return expected;
  }

  /** Does the work, once. The reports arrive on this thread, in the order of the inputs. */
  public void run(int threads, Consumer<FillResult> reports) {
    try (OrderedPool<FillResult> pool = new OrderedPool<>(threads, reports)) {
      if (request.sources().isEmpty()) {
        submit(request.template().name(), binder.example(request.template().shown()), pool);
      }
      for (DataSource source : request.sources()) {
        submit(source.name(), bind(source), pool);
      }
      pool.finish();
    }
  }

  /** An input that is refused counts as one workbook, whose reading repeats the refusal. */
  private MatchedFile bind(DataSource source) {
    return FailureMessages.attempt(
        source.name(),
        () -> {
          MatchedFile binding = binder.bind(source.reader().get());
          if (oneFile && binding.size() > 1) {
            throw new InvalidRequestException(
                TEXTS.get("oneFile", FileNames.show(request.output()), binding.size()));
          }
          return binding;
        },
        MatchedFile::refused);
  }

  private void submit(String source, MatchedFile binding, OrderedPool<FillResult> pool) {
    expected += binding.size() - 1;
    for (int i = 0; i < binding.size(); i++) {
      MatchedFile.Group part = binding.parts().apply(i);
      Path file =
          oneFile
              ? request.output()
              : FileNames.resolve(
                  request.output(), names.claim(name(source, part.label())) + ".xlsx");
      List<Message> notes = new ArrayList<>(i == 0 ? binding.notes() : List.of());
      pool.submit(part.rows(), () -> attempt(part, file, notes));
    }
  }

  private String name(String source, String label) {
    if (label.isEmpty()) {
      return source;
    }
    boolean groupAlone = request.choices().by() != null && request.sources().size() == 1;
    return groupAlone ? label : source + "-" + label;
  }

  private FillResult attempt(MatchedFile.Group part, Path file, List<Message> notes) {
    String name = FileNames.stem(file);
    return FailureMessages.attempt(
        name,
        () -> {
          FilledWorkbook filled =
              blueprint.fill(part.reader().apply(notes::add), request.spelling(), language);
          files.write(file, filled::writeTo);
          notes.addAll(filled.notes());
          List<Message> problems = filled.problems().stream().map(p -> about(file, p)).toList();
          return new FillResult(name, file, filled.results(), problems, notes);
        },
        problems -> new FillResult(name, null, Map.of(), problems, notes));
  }

  private static Message about(Path file, Message problem) {
    return language -> FileNames.show(file) + ": " + problem.in(language);
  }
}
