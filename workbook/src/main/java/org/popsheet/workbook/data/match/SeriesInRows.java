package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.NumberAndDateReader;

/** A wide table with the times along its header, and a well, a site or a country in each row. */
final class SeriesInRows implements WideTable {
  private final HeaderRow header;
  private final DataSheet sheet;
  private final WideInputs inputs;
  private final int[] times;
  private final int[] labelColumns;

  /** Rows, by their index in the sheet. */
  private final List<Integer> series = new ArrayList<>();

  private final Map<TemplateInput, Integer> sharedRows = new LinkedHashMap<>();
  private final Map<TemplateInput, List<DataRow>> replicates = new LinkedHashMap<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<Integer> below = new ArrayList<>();
  private final List<String> names;

  SeriesInRows(HeaderRow header, WideInputs inputs, HeaderSearch search) {
    this.header = header;
    this.inputs = inputs;
    sheet = header.sheet();
    times = HeaderTimes.columns(header.row());
    labelColumns = HeaderTimes.labelColumns(header.row());
    int previous = header.row().number();
    for (int index = header.index() + 1; index < sheet.size(); index++) {
      DataRow row = sheet.row(index);
      long numbers =
          IntStream.of(times).filter(c -> CellReader.isNumber(row.get(c))).limit(2).count();
      if (!below.isEmpty()
          || (row.number() > previous + 1
              && numbers < 2
              && row.cells().size() <= 2
              && !series.isEmpty())) {
        below.add(row.number());
      } else {
        sort(index, label(row), numbers > 0, search);
      }
      previous = row.number();
    }
    names = labels();
  }

  private Heading label(DataRow row) {
    int column =
        IntStream.of(labelColumns)
            .filter(c -> !row.get(c).isBlank())
            .findFirst()
            .orElse(row.firstColumn());
    return Heading.of(column, row.get(column).shown());
  }

  private void sort(int index, Heading label, boolean hasNumbers, HeaderSearch search) {
    Optional<TemplateInput> shared =
        search.inputs().stream()
            .filter(
                input ->
                    input.isColumn()
                        && !input.equals(inputs.axis())
                        && !sharedRows.containsKey(input))
            .filter(
                input ->
                    search.mapped().containsKey(input)
                        ? label.rank(search.mapped().get(input)) != Heading.NO_MATCH
                        : inputs.isShared(input, label)
                            && label.rank(Heading.namesOf(input)) != Heading.NO_MATCH)
            .findFirst();
    Optional<TemplateInput> replicated = inputs.replicatedBy(label);
    if (!hasNumbers || inputs.isBeside(label)) {
      leftOut.add(label.text());
    } else if (replicated.isPresent() && !search.mapped().containsKey(replicated.get())) {
      replicates
          .computeIfAbsent(replicated.get(), unused -> new ArrayList<>())
          .add(sheet.row(index));
    } else if (shared.isPresent()) {
      sharedRows.put(shared.get(), index);
    } else if (replicated.isPresent()) {
      leftOut.add(label.text());
    } else {
      series.add(index);
    }
  }

  /** The first column of labels that tells the rows apart; else all of them together. */
  private List<String> labels() {
    List<List<String>> labels =
        series.stream()
            .map(sheet::row)
            .map(row -> IntStream.of(labelColumns).mapToObj(c -> row.get(c).shown()).toList())
            .toList();
    for (int column = 0; column < labelColumns.length; column++) {
      int at = column;
      List<String> own = labels.stream().map(row -> row.get(at)).toList();
      if (!own.contains("") && new HashSet<>(own).size() == own.size()) {
        return own;
      }
    }
    return IntStream.range(0, series.size())
        .mapToObj(
            i -> {
              String joined = String.join(" ", labels.get(i)).strip();
              return joined.isEmpty()
                  ? Integer.toString(sheet.row(series.get(i)).number())
                  : joined;
            })
        .toList();
  }

  /** Whether a row of its own supplies this input to every series. */
  boolean supplies(TemplateInput input) {
    return input.equals(inputs.axis())
        || input.equals(inputs.target())
        || sharedRows.containsKey(input)
        || replicates.containsKey(input);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public Cells open(ReadOptions options, List<Message> notes) {
    WideTable.checkSize(sheet.place(), series.size(), times.length);
    noteOmissions(notes);
    NumberAndDateReader reader =
        new NumberAndDateReader(
            sheet,
            header.index() + 1,
            IntStream.of(times).boxed().collect(Collectors.toSet()),
            options.decimal(),
            options.dates());
    Map<TemplateInput, RawColumn> shared = new LinkedHashMap<>();
    shared.put(inputs.axis(), axis(options));
    sharedRows.forEach(
        (input, index) ->
            shared.put(input, along(sheet.row(index), label(sheet.row(index)), reader)));
    replicates.forEach(
        (input, rows) ->
            shared.put(
                input,
                WideTable.averaged(
                    input,
                    rows.stream().map(row -> along(row, label(row), reader)).toList(),
                    sheet.place(),
                    notes)));
    ShiftedCellFinder shifted =
        new ShiftedCellFinder(header, series.stream().mapToInt(i -> i).toArray());
    ProblemCollector problems = new ProblemCollector(sheet.place());
    series.forEach(index -> shifted.check(sheet.row(index)).ifPresent(problems::add));
    problems.refuseIfAny();
    return new Cells(
        times.length,
        shared,
        i -> {
          DataRow row = sheet.row(series.get(i));
          Map<TemplateInput, RawColumn> own = new HashMap<>();
          own.put(inputs.target(), along(row, Heading.of(0, names.get(i)), reader));
          header.columns().keySet().stream()
              .filter(input -> !input.isColumn())
              .forEach(
                  input -> own.put(input, RawColumn.under(header, input, List.of(row), reader)));
          return own;
        });
  }

  private void noteOmissions(List<Message> notes) {
    if (!leftOut.isEmpty()) {
      notes.add(TEXTS.get("wide.leftRows", sheet.place(), MessageLists.quoted(leftOut)));
    }
    if (!below.isEmpty()) {
      notes.add(TEXTS.get("left.BELOW", sheet.place(), MessageLists.plain(below)));
    }
    List<String> unused =
        IntStream.of(header.unusedColumns(CellReader::isNumber))
            .filter(column -> column > times[0] && Arrays.binarySearch(times, column) < 0)
            .mapToObj(header::name)
            .toList();
    if (!unused.isEmpty()) {
      notes.add(TEXTS.get("column.unused", sheet.place(), MessageLists.quoted(unused)));
    }
  }

  private RawColumn along(DataRow row, Heading name, NumberAndDateReader reader) {
    List<RawColumn.Cell> cells =
        IntStream.of(times)
            .mapToObj(
                c -> new RawColumn.Cell(row.get(c), row.number(), c, header.place(row.number(), c)))
            .toList();
    return new RawColumn(name, cells, reader, true, null);
  }

  /**
   * The times are stood in a column, where one such as 13/02/2024 settles how the rest are read.
   */
  private RawColumn axis(ReadOptions options) {
    DataRow row = header.row();
    List<RawColumn.Cell> cells =
        IntStream.of(times)
            .mapToObj(
                c ->
                    new RawColumn.Cell(
                        HeaderTimes.time(row.get(c)),
                        row.number(),
                        0,
                        sheet.place(row.number(), DataSheet.letters(c))))
            .toList();
    DataSheet column =
        DataFile.of(sheet.file(), cells.stream().map(cell -> List.of(cell.content())).toList())
            .sheets()
            .get(0);
    NumberAndDateReader reader =
        new NumberAndDateReader(column, 0, Set.of(0), options.decimal(), options.dates());
    Heading label = HeaderTimes.label(row);
    return new RawColumn(
        inputs.namesAxis(label) ? label : Heading.of(0, inputs.axis().name()),
        cells,
        reader,
        true,
        null);
  }
}
