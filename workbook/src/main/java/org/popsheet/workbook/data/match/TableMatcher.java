package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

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
import org.popsheet.workbook.data.read.CountFormat;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.NumberAndDateReader;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/** Divides the rows under a header among workbooks, and reads the values of each. */
final class TableMatcher {
  private final List<TemplateInput> slots;
  private final Map<String, InputValue> settings;
  private final HeaderRow header;
  private final DataSheet sheet;
  private final NumberAndDateReader notation;
  private final int[] data;
  private final ShiftedCellFinder overruns;
  private final List<Message> notes;

  /** For the slots that are not among the settings. Adds to the notes on the file. */
  TableMatcher(
      List<TemplateInput> slots,
      Map<String, InputValue> settings,
      HeaderRow header,
      ReadOptions choices,
      List<Message> notes) {
    this.slots = slots;
    this.settings = settings;
    this.header = header;
    this.notes = notes;
    sheet = header.sheet();
    Set<Integer> numeric =
        header.columns().entrySet().stream()
            .filter(column -> column.getKey().kind() != TemplateInput.Kind.TEXT)
            .map(column -> column.getValue().column())
            .collect(Collectors.toSet());
    notation =
        new NumberAndDateReader(
            sheet, header.index() + 1, numeric, choices.decimal(), choices.dates());
    boolean counted =
        slots.stream()
            .anyMatch(
                s ->
                    s.rules().contains(TemplateInput.Rule.NUMBERED)
                        && !header.columns().containsKey(s));
    data = new DataRows(header, counted).find(notes);
    overruns = new ShiftedCellFinder(header, data);
  }

  MatchedFile bind() {
    InputMatcher.noteExamples(
        slots.stream().filter(s -> !header.columns().containsKey(s)).toList(), notes);
    if (header.by().isPresent()) {
      int column = header.by().get().column();
      RowGroups groups = new RowGroups(header, column, data, overruns);
      SimilarNames.among(groups.labels(), header, column).ifPresent(notes::add);
      return new MatchedFile(
          notes,
          groups.labels().size(),
          i -> {
            String label = groups.labels().get(i);
            Message source =
                TEXTS.get("group", sheet.place(), header.name(column), MessageLists.brief(label));
            return part(label, source, groups.rows(i));
          });
    }
    if (data.length == 1
        || slots.stream().anyMatch(slot -> slot.shape() == TemplateInput.Shape.COLUMN)) {
      return new MatchedFile(notes, 1, i -> part("", sheet.place(), data));
    }
    int digits = Integer.toString(data.length).length();
    return new MatchedFile(
        notes,
        data.length,
        i -> {
          String number = Integer.toString(i + 1);
          String label = "0".repeat(digits - number.length()) + number;
          return part(label, sheet.place(sheet.row(data[i]).number()), new int[] {data[i]});
        });
  }

  private MatchedFile.Group part(String label, Message source, int[] rows) {
    return new MatchedFile.Group(label, rows.length, partNotes -> read(source, rows, partNotes));
  }

  private Dataset read(Message source, int[] indexes, Consumer<Message> partNotes) {
    if (indexes.length > Limits.WORKBOOK_ROWS) {
      throw new Refusal(
          TEXTS.get(
              "limit.rows",
              source,
              CountFormat.show(indexes.length),
              CountFormat.show(Limits.WORKBOOK_ROWS)));
    }
    ProblemCollector problems = new ProblemCollector(source);
    List<DataRow> rows = new ArrayList<>();
    for (int index : indexes) {
      DataRow row = sheet.row(index);
      overruns.check(row).ifPresentOrElse(problems::add, () -> rows.add(row));
    }
    if (rows.isEmpty()) {
      problems.refuseIfAny();
    }
    ColumnReader reader =
        new ColumnReader(header, new CellReader(notation, partNotes), problems, partNotes);
    Map<String, InputValue> cells = new HashMap<>(settings);
    Map<TemplateInput, List<InputValue>> columns = new LinkedHashMap<>();
    for (TemplateInput slot : slots) {
      Heading heading = header.columns().get(slot);
      if (slot.shape() == TemplateInput.Shape.COLUMN) {
        columns.put(
            slot,
            heading == null ? absent(slot, rows) : reader.column(slot, heading.column(), rows));
      } else if (heading != null) {
        cells.put(slot.name(), reader.constant(slot, heading.column(), rows));
      } else if (slot.rules().contains(TemplateInput.Rule.CLEARED)) {
        cells.put(slot.name(), new InputValue(Value.EMPTY, source));
      }
    }
    problems.refuseIfAny();
    RowSorter.sort(columns, rows.stream().mapToInt(DataRow::number).toArray(), problems);
    Map<String, List<InputValue>> named = new LinkedHashMap<>();
    columns.forEach((slot, values) -> named.put(slot.name(), values));
    return new Dataset(source, cells, named, Map.of());
  }

  /** A column that the file does not have: 0, 1, 2… or empty. */
  private List<InputValue> absent(TemplateInput slot, List<DataRow> rows) {
    boolean numbered = slot.rules().contains(TemplateInput.Rule.NUMBERED);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new InputValue(
                    numbered ? new Value.Num(i) : Value.EMPTY, sheet.place(rows.get(i).number())))
        .toList();
  }
}
