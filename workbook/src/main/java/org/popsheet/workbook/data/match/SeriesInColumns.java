package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.CellIndex;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.NumberAndDateReader;
import org.popsheet.workbook.io.Refusal;

/** A wide table with the times down one column, and a well or a site in each of the others. */
final class SeriesInColumns implements WideTable {
  private final HeaderRow header;
  private final WideInputs inputs;
  private final List<Heading> series = new ArrayList<>();
  private final Map<TemplateInput, List<Heading>> replicates = new LinkedHashMap<>();
  private final List<String> leftOut = new ArrayList<>();

  SeriesInColumns(HeaderRow matched, WideInputs inputs) {
    this.inputs = inputs;
    Map<TemplateInput, Heading> shared = new LinkedHashMap<>(matched.columns());
    shared
        .entrySet()
        .removeIf(c -> !matched.isNamed(c.getKey()) && !inputs.isShared(c.getKey(), c.getValue()));
    for (Heading heading : matched.headings()) {
      inputs
          .replicatedBy(heading)
          .filter(input -> !matched.isNamed(input))
          .ifPresent(
              input -> replicates.computeIfAbsent(input, unused -> new ArrayList<>()).add(heading));
    }
    // One column that answers to its input as it stands is simply that input's.
    replicates
        .entrySet()
        .removeIf(
            r -> r.getValue().size() == 1 && r.getValue().get(0).equals(shared.get(r.getKey())));
    shared.keySet().removeAll(replicates.keySet());
    header = matched.matching(shared);
    Heading axis = shared.get(inputs.axis());
    if (axis == null) {
      return;
    }
    int[] numeric = numericColumns();
    List<Heading> others =
        header.headings().stream().filter(h -> !header.uses(h.column())).toList();
    for (Heading heading : others) {
      Optional<TemplateInput> replicated = inputs.replicatedBy(heading);
      if (replicated.filter(replicates::containsKey).isPresent()) {
        continue;
      }
      if (replicated.isEmpty()
          && !inputs.isBeside(heading)
          && hasNumbers(heading.column(), numeric)) {
        series.add(heading);
      } else {
        leftOut.add(heading.text());
      }
    }
    IntStream.of(header.unusedColumns(CellReader::isNumber))
        .filter(column -> header.row().get(column).isBlank())
        .mapToObj(DataSheet::letters)
        .forEach(leftOut::add);
  }

  /** The columns with a number beside any time. A site may have been counted only late. */
  private int[] numericColumns() {
    BitSet numeric = new BitSet();
    int axis = header.valueColumns()[0];
    for (int index = header.index() + 1; index < header.sheet().size(); index++) {
      DataRow row = header.sheet().row(index);
      if (CellReader.isValue(row.get(axis))) {
        IntStream.of(row.columns())
            .filter(c -> !numeric.get(c) && CellReader.isNumber(row.get(c)))
            .forEach(numeric::set);
      }
    }
    return numeric.stream().toArray();
  }

  private static boolean hasNumbers(int column, int[] numeric) {
    return Arrays.binarySearch(numeric, column) >= 0;
  }

  /** The header with what the series share, and the first of them standing for all. */
  HeaderRow header() {
    Map<TemplateInput, Heading> columns = new LinkedHashMap<>(header.columns());
    series.stream().findFirst().ifPresent(first -> columns.put(inputs.target(), first));
    return header.matching(columns);
  }

  /** The header with only what the series share. */
  HeaderRow shared() {
    return header;
  }

  @Override
  public List<String> names() {
    return series.stream().map(Heading::text).toList();
  }

  @Override
  public Cells open(ReadOptions options, List<Message> notes) {
    DataSheet sheet = header.sheet();
    int[] columns = series.stream().mapToInt(Heading::column).toArray();
    // A run that was stopped early leaves rows with a time and no readings.
    int[] indexes =
        IntStream.of(new DataRows(header(), false).find(notes))
            .filter(
                index -> {
                  DataRow row = sheet.row(index);
                  return IntStream.of(columns).anyMatch(column -> !row.get(column).isBlank());
                })
            .toArray();
    if (indexes.length == 0) {
      throw Refusal.of(TEXTS, "noData", header.place());
    }
    WideTable.checkSize(sheet.place(), columns.length, indexes.length);
    if (!leftOut.isEmpty()) {
      notes.add(TEXTS.get("wide.leftColumns", sheet.place(), MessageLists.quoted(leftOut)));
    }
    Set<Integer> used =
        IntStream.concat(IntStream.of(columns), IntStream.of(header.valueColumns()))
            .boxed()
            .collect(Collectors.toSet());
    NumberAndDateReader reader =
        new NumberAndDateReader(
            sheet, header.index() + 1, used, options.decimal(), options.dates());
    List<DataRow> rows = sharedCells(indexes);
    Map<TemplateInput, RawColumn> shared = new LinkedHashMap<>();
    header
        .columns()
        .keySet()
        .forEach(input -> shared.put(input, RawColumn.under(header, input, rows, reader)));
    replicates.forEach(
        (input, headings) ->
            shared.put(
                input,
                WideTable.averaged(
                    input,
                    headings.stream().map(h -> RawColumn.under(header, h, rows, reader)).toList(),
                    sheet.place(),
                    notes)));
    CellIndex index = sheet.index(indexes, columns);
    return new Cells(
        indexes.length,
        shared,
        i -> {
          int column = columns[i];
          List<RawColumn.Cell> cells =
              IntStream.range(0, indexes.length)
                  .mapToObj(
                      position -> {
                        int row = rows.get(position).number();
                        return new RawColumn.Cell(
                            index.get(position, column), row, column, header.place(row, column));
                      })
                  .toList();
          return Map.of(inputs.target(), new RawColumn(series.get(i), cells, reader, true, null));
        });
  }

  /** The rows without their series, which stay out of memory until each is wanted. */
  private List<DataRow> sharedCells(int[] indexes) {
    ShiftedCellFinder shifted = new ShiftedCellFinder(header, indexes);
    ProblemCollector problems = new ProblemCollector(header.sheet().place());
    int[] kept =
        Stream.of(
                header.columns().values().stream(),
                replicates.values().stream().flatMap(List::stream),
                header.columns().keySet().stream().flatMap(input -> header.rival(input).stream()))
            .flatMap(headings -> headings)
            .mapToInt(Heading::column)
            .sorted()
            .distinct()
            .toArray();
    List<DataRow> rows = new ArrayList<>();
    for (int index : indexes) {
      DataRow row = header.sheet().row(index);
      shifted.check(row).ifPresent(problems::add);
      rows.add(row.only(kept));
    }
    problems.refuseIfAny();
    return rows;
  }
}
