package org.popsheet.workbook.jobs;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.spreadsheet.report.ReportSheet;
import org.popsheet.workbook.spreadsheet.report.ReportStyle;
import org.popsheet.workbook.spreadsheet.report.ReportWorkbook;

/**
 * One workbook that compares the workbooks of a batch: a row for each, with its results and a link
 * to it, or the reason why it was refused; charts of the main results; and plates, if the names are
 * those of wells.
 */
final class BatchSummary {
  static final Texts TEXTS = Texts.of(BatchSummary.class, "summary");

  /** The first row has the template's labels, and the second the names that the CSV has. */
  private static final int HEADER_ROWS = 2;

  // Widths in characters.
  private static final int MIN_NAME_WIDTH = 14;
  private static final int MAX_NAME_WIDTH = 40;
  private static final int RESULT_WIDTH = 14;
  private static final int REMARKS_WIDTH = 60;

  /** Excel's limit on the text of a cell is 32,767 characters. */
  private static final int MAX_REMARK_LENGTH = 2000;

  private static final ReportStyle LABEL = ReportStyle.PLAIN.withBold().withWrap();
  private static final ReportStyle KEY = ReportStyle.HEADING;
  private static final ReportStyle REFUSED = ReportStyle.PLAIN.withFill("FDE3CF");

  private final ResultColumns columns;
  private final Language language;
  private final Path file;
  private final List<FillResult> results = new ArrayList<>();

  /** Takes the file that the summary will be, from which its links start. */
  BatchSummary(ResultColumns columns, Language language, Path file) {
    this.columns = columns;
    this.language = language;
    this.file = file;
  }

  void add(FillResult result) {
    results.add(result);
  }

  void writeTo(OutputStream out) throws IOException {
    ReportWorkbook report = new ReportWorkbook();
    ResultColumns labelled = columns.withUnitsOf(results);
    table(report.addSheet(text("sheet.results")), labelled);
    List<FillResult> saved = results.stream().filter(result -> result.file() != null).toList();
    List<String> main = columns.main(saved);
    if (!main.isEmpty()) {
      SummaryCharts.write(report.addSheet(text("sheet.charts")), saved, main, labelled, language);
      PlateLayout.of(results)
          .ifPresent(
              plates ->
                  plates.write(report.addSheet(text("sheet.plate")), main, labelled, language));
    }
    report.writeTo(out);
  }

  private void table(ReportSheet sheet, ResultColumns labelled) {
    List<String> names = columns.names();
    int remarks = names.size() + 1;
    sheet.text(0, 0, text("workbook"), LABEL);
    sheet.text(1, 0, "", KEY);
    sheet.text(0, remarks, text("remarks"), LABEL);
    sheet.text(1, remarks, "", KEY);
    int longest = results.stream().mapToInt(result -> result.name().length()).max().orElse(0);
    sheet.setWidth(0, Math.max(MIN_NAME_WIDTH, Math.min(longest + 2, MAX_NAME_WIDTH)));
    sheet.setWidth(remarks, REMARKS_WIDTH);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      sheet.text(0, i + 1, labelled.label(name), LABEL.withRightAlignment());
      sheet.text(1, i + 1, name, KEY.withRightAlignment());
      sheet.setWidth(i + 1, RESULT_WIDTH);
      ReportStyle style = ReportStyle.PLAIN.withFormat(ResultColumns.format(results, name));
      for (int row = 0; row < results.size(); row++) {
        Value value = results.get(row).results().getOrDefault(name, Value.EMPTY);
        if (value instanceof Value.Num number) {
          sheet.number(HEADER_ROWS + row, i + 1, number.value(), style);
        } else if (value instanceof Value.Text words) {
          sheet.text(HEADER_ROWS + row, i + 1, words.value(), ReportStyle.PLAIN);
        }
      }
    }
    List<String> common = commonNotes();
    List<String> mixed =
        names.stream().filter(name -> ResultColumns.units(results, name).size() > 1).toList();
    for (int row = 0; row < results.size(); row++) {
      FillResult result = results.get(row);
      Stream<String> notes =
          Stream.concat(
              units(result, mixed), ownNotes(result).filter(note -> !common.contains(note)));
      nameAndRemarks(sheet, HEADER_ROWS + row, remarks, result, notes);
    }
    Set<String> written = new HashSet<>();
    int below = HEADER_ROWS + results.size() + 1;
    for (String note : common) {
      sheet.text(below++, 0, TEXTS.get("everyWorkbook", note).in(language), ReportStyle.PLAIN);
    }
    for (FillResult result : results) {
      for (String note : sentences(result.context().inputNotes()).toList()) {
        if (written.add(note)) {
          sheet.text(below++, 0, note, ReportStyle.PLAIN);
        }
      }
    }
    sheet.freezeRows(HEADER_ROWS);
    sheet.repeatWhenPrinting(0);
  }

  /** The notes that all the saved workbooks have, which would hide the others if repeated. */
  private List<String> commonNotes() {
    List<List<String>> notes =
        results.stream()
            .filter(result -> result.file() != null)
            .map(result -> ownNotes(result).toList())
            .toList();
    return notes.size() < 2
        ? List.of()
        : notes.get(0).stream()
            .filter(note -> notes.stream().allMatch(own -> own.contains(note)))
            .toList();
  }

  /**
   * Without the name of its group, which its row shows, so that like notes are seen to be alike.
   */
  private Stream<String> ownNotes(FillResult result) {
    String start = result.context().source().in(language) + ": ";
    return sentences(result.notes())
        .skip(result.context().inputNotes().size())
        .map(note -> note.startsWith(start) ? note.substring(start.length()) : note);
  }

  /** The units that no column's label can state, as they differ between workbooks. */
  private Stream<String> units(FillResult result, List<String> names) {
    Map<String, String> units = result.context().units();
    return names.stream()
        .filter(units::containsKey)
        .map(name -> name + ": " + units.get(name) + ".");
  }

  private Stream<String> sentences(List<Message> messages) {
    return messages.stream().map(message -> Advice.withoutRemedy(message).in(language));
  }

  /** The reason for a refusal stands in the empty cells of the results, where it is seen. */
  private void nameAndRemarks(
      ReportSheet sheet, int row, int column, FillResult result, Stream<String> notes) {
    String remarks =
        Stream.concat(sentences(result.problems()), notes).collect(Collectors.joining(" "));
    if (remarks.length() > MAX_REMARK_LENGTH) {
      remarks = remarks.substring(0, remarks.offsetByCodePoints(0, MAX_REMARK_LENGTH / 2)) + "…";
    }
    Path workbook = result.file();
    if (workbook == null) {
      sheet.text(row, 0, result.name(), REFUSED);
      sheet.text(row, 1, text("refused") + " " + remarks, ReportStyle.PLAIN);
      return;
    }
    ReportStyle style = result.problems().isEmpty() ? ReportStyle.PLAIN : REFUSED;
    sheet.link(row, 0, result.name(), address(workbook), style);
    if (!remarks.isEmpty()) {
      sheet.text(row, column, remarks, ReportStyle.PLAIN.withWrap());
    }
  }

  /** Relative, so that the links still work when the folder is moved or sent. */
  private String address(Path workbook) {
    URI target = workbook.toAbsolutePath().normalize().toUri();
    URI folder = file.toAbsolutePath().normalize().toUri().resolve(".");
    StringBuilder up = new StringBuilder();
    while (folder.relativize(target).isAbsolute() && folder.getPath().length() > 1) {
      folder = folder.resolve("..");
      up.append("../");
    }
    URI relative = folder.relativize(target);
    return relative.isAbsolute() ? target.toASCIIString() : up + relative.toASCIIString();
  }

  private String text(String key) {
    return TEXTS.get(key).in(language);
  }
}
