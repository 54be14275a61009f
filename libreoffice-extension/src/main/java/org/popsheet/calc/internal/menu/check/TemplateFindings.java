package org.popsheet.calc.internal.menu.check;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.menu.check.CheckCommand.TEXTS;

import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSpreadsheetDocument;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.menu.jobs.DocumentSnapshot;
import org.popsheet.calc.internal.menu.jobs.JobThread;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.FailureMessages;
import org.popsheet.workbook.jobs.InspectJob;
import org.popsheet.workbook.jobs.InspectReport;
import org.popsheet.workbook.jobs.InspectRequest;
import org.popsheet.workbook.jobs.JobMonitor;
import org.popsheet.workbook.jobs.TemplateSource;
import org.popsheet.workbook.template.NamePrefix;

/**
 * What the inspect job says of a document that is a template.
 *
 * @param description its inputs, results and questions, unless it could not be read
 */
record TemplateFindings(List<Finding> faults, Optional<Finding> description) {
  private static final List<NamePrefix> SIGNS =
      List.of(NamePrefix.IN, NamePrefix.OUT, NamePrefix.ASK);

  private static final Pattern WORD =
      Pattern.compile("\\w+(?:\\.\\w+)*", Pattern.UNICODE_CHARACTER_CLASS);
  private static final String AREA = "'?!(\\$?[A-Z]{1,3}\\$?\\d+(?::\\$?[A-Z]{1,3}\\$?\\d+)?)";

  static boolean isTemplate(XSpreadsheetDocument document) {
    return Arrays.stream(names(document).getElementNames())
        .map(name -> name.toLowerCase(Locale.ROOT))
        .anyMatch(name -> SIGNS.stream().anyMatch(prefix -> name.startsWith(prefix.of(""))));
  }

  /** Inspects the document as it now is, on another thread, and answers on the interface's. */
  static void find(CalcWindow window, Consumer<TemplateFindings> found) {
    DocumentSnapshot snapshot = DocumentSnapshot.of(window.model());
    TemplateSource template = TemplateSource.file(snapshot.file(), window.language());
    JobThread.start(
        () -> {
          try (snapshot) {
            InspectReport report =
                FailureMessages.attempt(
                    template.name(),
                    () ->
                        new InspectJob(InspectRequest.builder(template).build())
                            .run(JobMonitor.NONE),
                    problems -> new InspectReport(List.of(), problems));
            window.runLater(() -> found.accept(of(window, snapshot, report)));
          }
        });
  }

  private static TemplateFindings of(
      CalcWindow window, DocumentSnapshot snapshot, InspectReport report) {
    List<Finding> faults =
        report.faults().stream()
            .map(snapshot::withoutTemporaryFolder)
            .map(
                fault ->
                    new Finding(
                        fault,
                        () -> fault,
                        () -> cellsNamedIn(fault.in(window.language()), window.document())))
            .toList();
    Message lines =
        language ->
            report.description().stream()
                .map(line -> line.in(language))
                .collect(Collectors.joining("\n"));
    return new TemplateFindings(
        faults,
        report.description().isEmpty()
            ? Optional.empty()
            : Optional.of(new Finding(TEXTS.get("template"), () -> lines, Optional::empty)));
  }

  /** Cells, and how far into a text they are mentioned. */
  private record Mention(int position, CellRange cells) {}

  /** The first cells that a text mentions, as Sheet!A1 or by a template's name for them. */
  private static Optional<CellRange> cellsNamedIn(String text, XSpreadsheetDocument document) {
    Stream<Mention> addresses =
        CellRange.sheetsOf(document).stream()
            .flatMap(
                sheet ->
                    Pattern.compile(Pattern.quote(sheet.sheetName()) + AREA)
                        .matcher(text)
                        .results()
                        .map(found -> address(found, sheet)));
    Stream<Mention> names =
        WORD.matcher(text).results().flatMap(word -> name(word, document).stream());
    return Stream.concat(addresses, names)
        .min(Comparator.comparingInt(Mention::position))
        .map(Mention::cells);
  }

  private static Mention address(MatchResult found, CellRange sheet) {
    Object cells = sheet.range().getCellRangeByName(found.group(1));
    return new Mention(found.start(), CellRange.of(sheet.document(), cells));
  }

  private static Optional<Mention> name(MatchResult word, XSpreadsheetDocument document) {
    XNamedRanges names = names(document);
    // Without a prefix's underscore it may be an ordinary word of the sentence.
    if (!word.group().contains("_") || !names.hasByName(word.group())) {
      return Optional.empty();
    }
    Object name = call(() -> names.getByName(word.group()));
    return Optional.ofNullable(as(XCellRangeReferrer.class, name).getReferredCells())
        .map(cells -> new Mention(word.start(), CellRange.of(document, cells)));
  }

  private static XNamedRanges names(XSpreadsheetDocument document) {
    return as(XNamedRanges.class, Uno.property(document, "NamedRanges"));
  }
}
