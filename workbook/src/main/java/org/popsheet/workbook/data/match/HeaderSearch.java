package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/** Finds the sheet and the row whose headings best fit a template, and checks that they suffice. */
final class HeaderSearch {

  /** Enough rows under the header to show which columns hold numbers. */
  private static final int SAMPLE_ROWS = 20;

  private final List<TemplateInput> inputs;
  private final Map<TemplateInput, String> mapped;
  private final @Nullable String by;

  /** For the inputs that the file may supply. */
  HeaderSearch(List<TemplateInput> inputs, Map<TemplateInput, String> mapped, @Nullable String by) {
    this.inputs = inputs;
    this.mapped = mapped;
    this.by = by;
  }

  HeaderRow find(DataFile file, List<DataSheet> sheets, List<Message> notes) {
    List<HeaderRow> best = sheets.stream().map(this::bestRow).toList();
    List<HeaderRow> fitting =
        best.stream().filter(header -> missingColumnProblems(header).isEmpty()).toList();
    if (fitting.size() > 1) {
      throw file.undecided(fitting.stream().map(HeaderRow::sheet).toList());
    }
    HeaderRow header =
        (fitting.isEmpty() ? best : fitting)
            .stream().max(Comparator.comparingInt(HeaderRow::score)).orElseThrow();
    List<Message> problems = new ArrayList<>(missingColumnProblems(header));
    problems.addAll(header.problems());
    if (sheets.size() > 1) {
      (problems.isEmpty() ? notes : problems).add(file.onlyRead(header.sheet(), sheets));
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    notes.addAll(header.notes());
    noteAssumptions(header, notes);
    return header;
  }

  FileOutline outline(List<DataSheet> sheets) {
    HeaderRow header =
        sheets.stream()
            .map(this::bestRow)
            .max(Comparator.comparingInt(HeaderRow::score))
            .orElseThrow();
    Map<String, String> columns = new LinkedHashMap<>();
    header.columns().forEach((input, heading) -> columns.put(input.name(), heading.text()));
    int[] all = header.row().columns();
    return new FileOutline(
        columns,
        IntStream.of(all).mapToObj(header::name).toList(),
        IntStream.of(all).filter(c -> !header.uses(c)).mapToObj(header::name).toList(),
        List.of(),
        List.of());
  }

  private HeaderRow bestRow(DataSheet sheet) {
    HeaderRow best = new HeaderRow(sheet, 0, inputs, mapped, by);
    int end = Math.min(sheet.size(), DataFile.HEADER_SEARCH_ROWS);
    for (int index = 1; index < end; index++) {
      DataRow row = sheet.row(index);
      // Numbers are headings only when the user says so.
      if (!mapped.isEmpty()
          || row.cells().stream().anyMatch(cell -> !CellReader.isNumberOrDate(cell))) {
        HeaderRow header = new HeaderRow(sheet, index, inputs, mapped, by);
        boolean afterTitle = best.row().cells().size() == 1 && countOtherCells(row) > 1;
        if (header.score() > best.score()
            || (afterTitle && header.score() == best.score() && countNumbersAndDates(row) == 0)) {
          best = header;
        }
      }
    }
    return best;
  }

  private static long countNumbersAndDates(DataRow row) {
    return row.cells().stream().filter(CellReader::isNumberOrDate).count();
  }

  private static long countOtherCells(DataRow row) {
    return row.cells().size() - countNumbersAndDates(row);
  }

  private List<Message> missingColumnProblems(HeaderRow header) {
    List<String> unused = unusedNumericColumns(header);
    List<TemplateInput> absent =
        inputs.stream()
            .filter(input -> !header.columns().containsKey(input))
            .filter(
                input -> input.shape() == TemplateInput.Shape.COLUMN && !mapped.containsKey(input))
            .filter(input -> !input.rules().contains(TemplateInput.Rule.OPTIONAL))
            .filter(
                input -> !input.rules().contains(TemplateInput.Rule.NUMBERED) || !unused.isEmpty())
            .toList();
    boolean hasColumnInputs =
        inputs.stream().anyMatch(input -> input.shape() == TemplateInput.Shape.COLUMN);
    boolean found =
        header.columns().keySet().stream()
            .anyMatch(s -> !hasColumnInputs || s.shape() == TemplateInput.Shape.COLUMN);
    if (found) {
      return absent.stream().map(input -> missingColumn(header, input)).toList();
    }
    List<String> wanted =
        inputs.stream()
            .filter(s -> !hasColumnInputs || s.shape() == TemplateInput.Shape.COLUMN)
            .map(TemplateInput::name)
            .toList();
    String key =
        countOtherCells(header.row()) == 0
            ? "header.absent"
            : header.sheet().isText() && header.row().width() == 1
                ? "header.unsplit"
                : "header.unknown";
    Object[] details = {header.place(), MessageLists.plain(wanted), header.listedHeadings()};
    return List.of(
        key.equals("header.absent")
            ? TEXTS.get(key, details)
            : Advice.of(List.of(), TEXTS, key, details));
  }

  private static Message missingColumn(HeaderRow header, TemplateInput input) {
    return Advice.of(
        List.of(), TEXTS, "column.missing", header.place(), input.name(), header.listedHeadings());
  }

  /** The columns of numbers or dates that nothing reads. */
  private static List<String> unusedNumericColumns(HeaderRow header) {
    DataSheet sheet = header.sheet();
    return IntStream.range(header.index() + 1, sheet.size())
        .limit(SAMPLE_ROWS)
        .mapToObj(sheet::row)
        .flatMapToInt(
            row -> Arrays.stream(row.columns()).filter(c -> CellReader.isNumberOrDate(row.get(c))))
        .distinct()
        .filter(column -> !header.uses(column))
        .mapToObj(header::name)
        .toList();
  }

  private void noteAssumptions(HeaderRow header, List<Message> notes) {
    Message file = header.sheet().place();
    List<String> unfilled = new ArrayList<>();
    for (TemplateInput input : inputs) {
      if (header.columns().containsKey(input)) {
        continue;
      }
      if (input.rules().contains(TemplateInput.Rule.NUMBERED)) {
        notes.add(TEXTS.get("column.numbered", file, input.name()));
      } else {
        unfilled.add(input.name());
      }
    }
    List<String> unused = unusedNumericColumns(header);
    if (!unfilled.isEmpty() && !unused.isEmpty()) {
      notes.add(
          Advice.of(
              List.of(),
              TEXTS,
              "column.unused",
              file,
              MessageLists.quoted(unused),
              MessageLists.plain(unfilled)));
    }
    List<Integer> above =
        IntStream.range(0, header.index())
            .mapToObj(header.sheet()::row)
            .filter(row -> row.cells().size() > 1 && countNumbersAndDates(row) > 0)
            .map(DataRow::number)
            .toList();
    if (!above.isEmpty()) {
      notes.add(TEXTS.get("left.above", file, MessageLists.plain(above)));
    }
  }
}
