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
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/** Divides the rows under a header among workbooks, and reads the values of each. */
final class TableMatcher {
  private final List<TemplateInput> inputs;
  private final Map<String, InputValue> setValues;
  private final HeaderRow header;
  private final DataSheet sheet;
  private final NumberAndDateReader textReader;
  private final int[] dataRows;
  private final ShiftedCellFinder shiftedCells;
  private final List<Message> notes;

  /** For the inputs that have no value from --set. Adds to the notes on the file. */
  TableMatcher(
      List<TemplateInput> inputs,
      Map<String, InputValue> setValues,
      HeaderRow header,
      ReadOptions options,
      List<Message> notes) {
    this.inputs = inputs;
    this.setValues = setValues;
    this.header = header;
    this.notes = notes;
    sheet = header.sheet();
    Set<Integer> numeric =
        header.columns().entrySet().stream()
            .filter(column -> column.getKey().kind() != TemplateInput.Kind.TEXT)
            .map(column -> column.getValue().column())
            .collect(Collectors.toSet());
    textReader =
        new NumberAndDateReader(
            sheet, header.index() + 1, numeric, options.decimal(), options.dates());
    boolean numberedByPosition =
        inputs.stream()
            .anyMatch(
                s ->
                    s.rules().contains(TemplateInput.Rule.NUMBERED)
                        && !header.columns().containsKey(s));
    dataRows = new DataRows(header, numberedByPosition).find(notes);
    shiftedCells = new ShiftedCellFinder(header, dataRows);
  }

  MatchedFile match() {
    InputMatcher.noteExamples(
        inputs.stream().filter(s -> !header.columns().containsKey(s)).toList(), notes);
    if (header.by().isPresent()) {
      int column = header.by().get().column();
      RowGroups groups = new RowGroups(header, column, dataRows, shiftedCells);
      SimilarNames.among(groups.labels(), header, column).ifPresent(notes::add);
      return new MatchedFile(
          notes,
          groups.labels().size(),
          i -> {
            String label = groups.labels().get(i);
            Message source =
                TEXTS.get(
                    "group", sheet.place(), header.name(column), MessageLists.shortened(label));
            return group(label, source, groups.rows(i));
          });
    }
    if (dataRows.length == 1
        || inputs.stream().anyMatch(input -> input.shape() == TemplateInput.Shape.COLUMN)) {
      return new MatchedFile(notes, 1, i -> group("", sheet.place(), dataRows));
    }
    int digits = Integer.toString(dataRows.length).length();
    return new MatchedFile(
        notes,
        dataRows.length,
        i -> {
          String number = Integer.toString(i + 1);
          String label = "0".repeat(digits - number.length()) + number;
          return group(
              label, sheet.place(sheet.row(dataRows[i]).number()), new int[] {dataRows[i]});
        });
  }

  private MatchedFile.Group group(String label, Message source, int[] rows) {
    return new MatchedFile.Group(label, rows.length, groupNotes -> read(source, rows, groupNotes));
  }

  private Dataset read(Message source, int[] indexes, Consumer<Message> groupNotes) {
    if (indexes.length > Limits.WORKBOOK_ROWS) {
      throw new Refusal(
          Advice.of(
              List.of(),
              TEXTS,
              "limit.rows",
              source,
              CountFormat.show(indexes.length),
              CountFormat.show(Limits.WORKBOOK_ROWS)));
    }
    ProblemCollector problems = new ProblemCollector(source);
    List<DataRow> rows = new ArrayList<>();
    for (int index : indexes) {
      DataRow row = sheet.row(index);
      shiftedCells.check(row).ifPresentOrElse(problems::add, () -> rows.add(row));
    }
    if (rows.isEmpty()) {
      problems.refuseIfAny();
    }
    ColumnReader reader =
        new ColumnReader(header, new CellReader(textReader, groupNotes), problems, groupNotes);
    Map<String, InputValue> cells = new HashMap<>(setValues);
    Map<TemplateInput, List<InputValue>> columns = new LinkedHashMap<>();
    for (TemplateInput input : inputs) {
      Heading heading = header.columns().get(input);
      if (input.shape() == TemplateInput.Shape.COLUMN) {
        columns.put(
            input,
            heading == null
                ? absentColumn(input, rows)
                : reader.column(input, heading.column(), rows));
      } else if (heading != null) {
        cells.put(input.name(), reader.constant(input, heading.column(), rows));
      } else if (input.rules().contains(TemplateInput.Rule.CLEARED)) {
        cells.put(input.name(), new InputValue(Value.EMPTY, source));
      }
    }
    problems.refuseIfAny();
    RowSorter.sort(columns, rows.stream().mapToInt(DataRow::number).toArray(), problems);
    Map<String, List<InputValue>> named = new LinkedHashMap<>();
    columns.forEach((input, values) -> named.put(input.name(), values));
    return new Dataset(source, cells, named, Map.of());
  }

  /** A column that the file does not have: 0, 1, 2… or empty. */
  private List<InputValue> absentColumn(TemplateInput input, List<DataRow> rows) {
    boolean numbered = input.rules().contains(TemplateInput.Rule.NUMBERED);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new InputValue(
                    numbered ? new Value.Num(i) : Value.EMPTY, sheet.place(rows.get(i).number())))
        .toList();
  }
}
