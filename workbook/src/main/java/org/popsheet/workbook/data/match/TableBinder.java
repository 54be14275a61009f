package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.Binder.TEXTS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.Counts;
import org.popsheet.workbook.data.read.Notation;
import org.popsheet.workbook.data.read.Row;
import org.popsheet.workbook.data.read.Sheet;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/** Divides the rows under a header among workbooks, and reads the values of each. */
final class TableBinder {
  private final List<Slot> slots;
  private final Map<String, Datum> settings;
  private final Header header;
  private final Sheet sheet;
  private final Notation notation;
  private final int[] data;
  private final Overruns overruns;
  private final List<Message> notes;

  /** For the slots that are not among the settings. Adds to the notes on the file. */
  TableBinder(
      List<Slot> slots,
      Map<String, Datum> settings,
      Header header,
      Choices choices,
      List<Message> notes) {
    this.slots = slots;
    this.settings = settings;
    this.header = header;
    this.notes = notes;
    sheet = header.sheet();
    Set<Integer> numeric =
        header.columns().entrySet().stream()
            .filter(column -> column.getKey().kind() != Slot.Kind.TEXT)
            .map(column -> column.getValue().column())
            .collect(Collectors.toSet());
    notation = new Notation(sheet, header.index() + 1, numeric, choices.decimal(), choices.dates());
    boolean counted =
        slots.stream()
            .anyMatch(
                s -> s.rules().contains(Slot.Rule.NUMBERED) && !header.columns().containsKey(s));
    data = new DataRows(header, counted).find(notes);
    overruns = new Overruns(header, data);
  }

  Binding bind() {
    Binder.noteExamples(
        slots.stream().filter(s -> !header.columns().containsKey(s)).toList(), notes);
    if (header.by().isPresent()) {
      int column = header.by().get().column();
      Groups groups = new Groups(header, column, data, overruns);
      Lookalikes.among(groups.labels(), header, column).ifPresent(notes::add);
      return new Binding(
          notes,
          groups.labels().size(),
          i -> {
            String label = groups.labels().get(i);
            Message source =
                TEXTS.get("group", sheet.place(), header.name(column), Lists.brief(label));
            return part(label, source, groups.rows(i));
          });
    }
    if (data.length == 1 || slots.stream().anyMatch(slot -> slot.shape() == Slot.Shape.COLUMN)) {
      return new Binding(notes, 1, i -> part("", sheet.place(), data));
    }
    int digits = Integer.toString(data.length).length();
    return new Binding(
        notes,
        data.length,
        i -> {
          String number = Integer.toString(i + 1);
          String label = "0".repeat(digits - number.length()) + number;
          return part(label, sheet.place(sheet.row(data[i]).number()), new int[] {data[i]});
        });
  }

  private Binding.Part part(String label, Message source, int[] rows) {
    return new Binding.Part(label, rows.length, partNotes -> read(source, rows, partNotes));
  }

  private Dataset read(Message source, int[] indexes, Consumer<Message> partNotes) {
    if (indexes.length > Limits.WORKBOOK_ROWS) {
      throw new Refusal(
          TEXTS.get(
              "limit.rows",
              source,
              Counts.show(indexes.length),
              Counts.show(Limits.WORKBOOK_ROWS)));
    }
    Problems problems = new Problems(source);
    List<Row> rows = new ArrayList<>();
    for (int index : indexes) {
      Row row = sheet.row(index);
      overruns.check(row).ifPresentOrElse(problems::add, () -> rows.add(row));
    }
    if (rows.isEmpty()) {
      problems.refuseIfAny();
    }
    Columns reader = new Columns(header, new CellReader(notation, partNotes), problems, partNotes);
    Map<String, Datum> cells = new HashMap<>(settings);
    Map<Slot, List<Datum>> columns = new LinkedHashMap<>();
    for (Slot slot : slots) {
      Heading heading = header.columns().get(slot);
      if (slot.shape() == Slot.Shape.COLUMN) {
        columns.put(
            slot,
            heading == null ? absent(slot, rows) : reader.column(slot, heading.column(), rows));
      } else if (heading != null) {
        cells.put(slot.name(), reader.constant(slot, heading.column(), rows));
      } else if (slot.rules().contains(Slot.Rule.CLEARED)) {
        cells.put(slot.name(), new Datum(Value.EMPTY, source));
      }
    }
    problems.refuseIfAny();
    Keys.sort(columns, rows.stream().mapToInt(Row::number).toArray(), problems);
    Map<String, List<Datum>> named = new LinkedHashMap<>();
    columns.forEach((slot, values) -> named.put(slot.name(), values));
    return new Dataset(source, cells, named, Map.of());
  }

  /** A column that the file does not have: 0, 1, 2… or empty. */
  private List<Datum> absent(Slot slot, List<Row> rows) {
    boolean numbered = slot.rules().contains(Slot.Rule.NUMBERED);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new Datum(
                    numbered ? new Value.Num(i) : Value.EMPTY, sheet.place(rows.get(i).number())))
        .toList();
  }
}
