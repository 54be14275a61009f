package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.Binder.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.Book;
import org.popsheet.workbook.data.read.Row;
import org.popsheet.workbook.data.read.Sheet;
import org.popsheet.workbook.io.Refusal;

/** Finds the sheet and the row whose headings best fit a template, and checks that they suffice. */
final class HeaderSearch {
  private static final int SAMPLE_ROWS = 20;

  private final List<Slot> slots;
  private final Map<Slot, String> mapped;
  private final @Nullable String by;

  /** For the slots that the file may supply. */
  HeaderSearch(List<Slot> slots, Map<Slot, String> mapped, @Nullable String by) {
    this.slots = slots;
    this.mapped = mapped;
    this.by = by;
  }

  Header find(Book book, List<Sheet> sheets, List<Message> notes) {
    List<Header> best = sheets.stream().map(this::bestRow).toList();
    List<Header> fitting = best.stream().filter(header -> missing(header).isEmpty()).toList();
    if (fitting.size() > 1) {
      throw book.undecided(fitting.stream().map(Header::sheet).toList());
    }
    Header header =
        (fitting.isEmpty() ? best : fitting)
            .stream().max(Comparator.comparingInt(Header::score)).orElseThrow();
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

  private Header bestRow(Sheet sheet) {
    Header best = new Header(sheet, 0, slots, mapped, by);
    int end = Math.min(sheet.size(), Book.HEADER_SEARCH_ROWS);
    for (int index = 1; index < end; index++) {
      Row row = sheet.row(index);
      // Numbers are headings only when the user says so.
      if (!mapped.isEmpty() || row.cells().stream().anyMatch(cell -> !CellReader.isFigure(cell))) {
        Header header = new Header(sheet, index, slots, mapped, by);
        boolean afterTitle = best.row().cells().size() == 1 && words(row) > 1;
        if (header.score() > best.score()
            || (afterTitle && header.score() == best.score() && figures(row) == 0)) {
          best = header;
        }
      }
    }
    return best;
  }

  private static long figures(Row row) {
    return row.cells().stream().filter(CellReader::isFigure).count();
  }

  private static long words(Row row) {
    return row.cells().size() - figures(row);
  }

  private List<Message> missing(Header header) {
    List<String> unused = unusedFigures(header);
    List<Slot> absent =
        slots.stream()
            .filter(slot -> !header.columns().containsKey(slot))
            .filter(slot -> slot.shape() == Slot.Shape.COLUMN && !mapped.containsKey(slot))
            .filter(slot -> !slot.rules().contains(Slot.Rule.OPTIONAL))
            .filter(slot -> !slot.rules().contains(Slot.Rule.NUMBERED) || !unused.isEmpty())
            .toList();
    boolean table = slots.stream().anyMatch(slot -> slot.shape() == Slot.Shape.COLUMN);
    boolean found =
        header.columns().keySet().stream().anyMatch(s -> !table || s.shape() == Slot.Shape.COLUMN);
    if (found) {
      return absent.stream().map(slot -> missingColumn(header, slot)).toList();
    }
    List<String> wanted =
        slots.stream()
            .filter(s -> !table || s.shape() == Slot.Shape.COLUMN)
            .map(Slot::name)
            .toList();
    String key =
        words(header.row()) == 0
            ? "header.absent"
            : header.sheet().isText() && header.row().width() == 1
                ? "header.unsplit"
                : "header.unknown";
    return List.of(TEXTS.get(key, header.place(), Lists.plain(wanted), header.listed()));
  }

  private static Message missingColumn(Header header, Slot slot) {
    return TEXTS.get("column.missing", header.place(), slot.name(), header.listed());
  }

  /** The columns of numbers or dates that nothing reads. */
  private static List<String> unusedFigures(Header header) {
    Sheet sheet = header.sheet();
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

  private void noteAssumptions(Header header, List<Message> notes) {
    Message file = header.sheet().place();
    List<String> unfilled = new ArrayList<>();
    for (Slot slot : slots) {
      if (header.columns().containsKey(slot)) {
        continue;
      }
      if (slot.rules().contains(Slot.Rule.NUMBERED)) {
        notes.add(TEXTS.get("column.numbered", file, slot.name()));
      } else {
        unfilled.add(slot.name());
      }
    }
    List<String> unused = unusedFigures(header);
    if (!unfilled.isEmpty() && !unused.isEmpty()) {
      notes.add(TEXTS.get("column.unused", file, Lists.quoted(unused), Lists.plain(unfilled)));
    }
    List<Integer> above =
        IntStream.range(0, header.index())
            .mapToObj(header.sheet()::row)
            .filter(row -> row.cells().size() > 1 && figures(row) > 0)
            .map(Row::number)
            .toList();
    if (!above.isEmpty()) {
      notes.add(TEXTS.get("left.above", file, Lists.plain(above)));
    }
  }
}
