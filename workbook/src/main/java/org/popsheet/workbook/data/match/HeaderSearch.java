package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Refusal;

/** Finds the sheet and the row whose headings best fit a template, and checks that they suffice. */
final class HeaderSearch {
  private static final int SAMPLE_ROWS = 20;

  private final List<TemplateInput> slots;
  private final Map<TemplateInput, String> mapped;
  private final @Nullable String by;

  /** For the slots that the file may supply. */
  HeaderSearch(List<TemplateInput> slots, Map<TemplateInput, String> mapped, @Nullable String by) {
    this.slots = slots;
    this.mapped = mapped;
    this.by = by;
  }

  HeaderRow find(DataFile book, List<DataSheet> sheets, List<Message> notes) {
    List<HeaderRow> best = sheets.stream().map(this::bestRow).toList();
    List<HeaderRow> fitting = best.stream().filter(header -> missing(header).isEmpty()).toList();
    if (fitting.size() > 1) {
      throw book.undecided(fitting.stream().map(HeaderRow::sheet).toList());
    }
    HeaderRow header =
        (fitting.isEmpty() ? best : fitting)
            .stream().max(Comparator.comparingInt(HeaderRow::score)).orElseThrow();
    List<Message> problems = new ArrayList<>(missing(header));
    problems.addAll(header.problems());
    if (sheets.size() > 1) {
      (problems.isEmpty() ? notes : problems).add(book.onlyRead(header.sheet(), sheets));
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    notes.addAll(header.notes());
    noteAssumptions(header, notes);
    return header;
  }

  private HeaderRow bestRow(DataSheet sheet) {
    HeaderRow best = new HeaderRow(sheet, 0, slots, mapped, by);
    int end = Math.min(sheet.size(), DataFile.HEADER_SEARCH_ROWS);
    for (int index = 1; index < end; index++) {
      DataRow row = sheet.row(index);
      // Numbers are headings only when the user says so.
      if (!mapped.isEmpty() || row.cells().stream().anyMatch(cell -> !CellReader.isFigure(cell))) {
        HeaderRow header = new HeaderRow(sheet, index, slots, mapped, by);
        boolean afterTitle = best.row().cells().size() == 1 && words(row) > 1;
        if (header.score() > best.score()
            || (afterTitle && header.score() == best.score() && figures(row) == 0)) {
          best = header;
        }
      }
    }
    return best;
  }

  private static long figures(DataRow row) {
    return row.cells().stream().filter(CellReader::isFigure).count();
  }

  private static long words(DataRow row) {
    return row.cells().size() - figures(row);
  }

  private List<Message> missing(HeaderRow header) {
    List<String> unused = unusedFigures(header);
    List<TemplateInput> absent =
        slots.stream()
            .filter(slot -> !header.columns().containsKey(slot))
            .filter(slot -> slot.shape() == TemplateInput.Shape.COLUMN && !mapped.containsKey(slot))
            .filter(slot -> !slot.rules().contains(TemplateInput.Rule.OPTIONAL))
            .filter(
                slot -> !slot.rules().contains(TemplateInput.Rule.NUMBERED) || !unused.isEmpty())
            .toList();
    boolean table = slots.stream().anyMatch(slot -> slot.shape() == TemplateInput.Shape.COLUMN);
    boolean found =
        header.columns().keySet().stream()
            .anyMatch(s -> !table || s.shape() == TemplateInput.Shape.COLUMN);
    if (found) {
      return absent.stream().map(slot -> missingColumn(header, slot)).toList();
    }
    List<String> wanted =
        slots.stream()
            .filter(s -> !table || s.shape() == TemplateInput.Shape.COLUMN)
            .map(TemplateInput::name)
            .toList();
    String key =
        words(header.row()) == 0
            ? "header.absent"
            : header.sheet().isText() && header.row().width() == 1
                ? "header.unsplit"
                : "header.unknown";
    return List.of(TEXTS.get(key, header.place(), MessageLists.plain(wanted), header.listed()));
  }

  private static Message missingColumn(HeaderRow header, TemplateInput slot) {
    return TEXTS.get("column.missing", header.place(), slot.name(), header.listed());
  }

  /** The columns of numbers or dates that nothing reads. */
  private static List<String> unusedFigures(HeaderRow header) {
    DataSheet sheet = header.sheet();
    return IntStream.range(header.index() + 1, sheet.size())
        .limit(SAMPLE_ROWS)
        .mapToObj(sheet::row)
        .flatMapToInt(
            row -> Arrays.stream(row.columns()).filter(c -> CellReader.isFigure(row.get(c))))
        .distinct()
        .filter(column -> !header.uses(column))
        .mapToObj(header::name)
        .toList();
  }

  private void noteAssumptions(HeaderRow header, List<Message> notes) {
    Message file = header.sheet().place();
    List<String> unfilled = new ArrayList<>();
    for (TemplateInput slot : slots) {
      if (header.columns().containsKey(slot)) {
        continue;
      }
      if (slot.rules().contains(TemplateInput.Rule.NUMBERED)) {
        notes.add(TEXTS.get("column.numbered", file, slot.name()));
      } else {
        unfilled.add(slot.name());
      }
    }
    List<String> unused = unusedFigures(header);
    if (!unfilled.isEmpty() && !unused.isEmpty()) {
      notes.add(
          TEXTS.get(
              "column.unused", file, MessageLists.quoted(unused), MessageLists.plain(unfilled)));
    }
    List<Integer> above =
        IntStream.range(0, header.index())
            .mapToObj(header.sheet()::row)
            .filter(row -> row.cells().size() > 1 && figures(row) > 0)
            .map(DataRow::number)
            .toList();
    if (!above.isEmpty()) {
      notes.add(TEXTS.get("left.above", file, MessageLists.plain(above)));
    }
  }
}
