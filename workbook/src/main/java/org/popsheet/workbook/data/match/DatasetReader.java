package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.data.read.CountFormat;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/**
 * Reads one workbook's values from the cells that were matched to its inputs, whatever the shape of
 * the file.
 *
 * @param inputs all the template's inputs
 * @param setValues those given by --set
 * @param language of the unit that is written on the sheet
 */
record DatasetReader(
    List<TemplateInput> inputs, Map<String, InputValue> setValues, Language language) {
  /**
   * What the reader needs to know of the file.
   *
   * @param notes on the whole file, which each of its workbooks shows
   * @param splitColumns those that --by might name, the likeliest first; found only if needed
   */
  record Origin(Message file, List<Message> notes, Supplier<List<String>> splitColumns) {}

  static void checkSize(Message source, int rows) {
    if (rows > Limits.WORKBOOK_ROWS) {
      throw new Refusal(
          Advice.of(
              List.of(),
              TEXTS,
              "limit.rows",
              source,
              CountFormat.show(rows),
              CountFormat.show(Limits.WORKBOOK_ROWS)));
    }
  }

  /**
   * Throws a {@link Refusal} with {@code problems} and any more that it finds.
   *
   * @param unused the columns of a life table that no input takes
   */
  Dataset read(
      Map<TemplateInput, RawColumn> matched,
      List<RawColumn> unused,
      Origin origin,
      ProblemCollector problems,
      Consumer<Message> monitor) {
    List<Message> all = new ArrayList<>(origin.notes());
    Consumer<Message> notes = monitor.andThen(all::add);
    Message source = problems.source();
    Map<TemplateInput, RawColumn> raw = new LinkedHashMap<>(matched);
    Optional<UnitOfTime> unit = unitOf(raw);
    raw.replaceAll(
        (input, column) -> inPlainNumbers(input, column, origin.file(), problems, notes));
    LifeTableHeadings.settle(raw, source, origin.file(), notes);
    List<RawColumn.Cell> rows =
        raw.entrySet().stream()
            .filter(c -> c.getKey().isColumn())
            .findFirst()
            .map(c -> c.getValue().cells())
            .orElse(List.of());
    ColumnReader reader = new ColumnReader(origin.file(), problems, notes);
    Map<String, InputValue> cells = new HashMap<>(setValues);
    if (inputs.stream().anyMatch(input -> input.is(Rule.SURVIVORS))) {
      AgeClassWidths widths =
          new AgeClassWidths(
              new LifeTableHeadings(raw, source, origin.file(), notes), matched, unused);
      for (TemplateInput input : inputs) {
        RawColumn column = raw.get(input);
        if (input.is(Rule.FECUNDITY) && input.isColumn() && column != null) {
          widths.checkFecundity(input, column, source);
        } else if (input.is(Rule.EXPECTANCY) && !input.isColumn() && column == null) {
          cells.computeIfAbsent(
              input.name(),
              name -> new InputValue(widths.lastExpectancy(origin.file(), notes), source));
        }
      }
    }
    Map<TemplateInput, List<InputValue>> columns = new LinkedHashMap<>();
    for (TemplateInput input : inputs) {
      RawColumn column = raw.get(input);
      if (input.isColumn()) {
        InputValue set = cells.remove(input.name());
        columns.put(
            input,
            column != null
                ? reader.column(input, column)
                : set != null
                    ? Collections.nCopies(rows.size(), set)
                    : absentColumn(input, rows, origin.file()));
      } else if (column != null) {
        cells.put(input.name(), reader.constant(input, column));
      } else if (input.is(Rule.UNIT) && unit.isPresent()) {
        cells.putIfAbsent(
            input.name(), new InputValue(new Value.Text(unit.get().word().in(language)), source));
      } else if (input.is(Rule.CLEARED)) {
        cells.putIfAbsent(input.name(), new InputValue(Value.EMPTY, source));
      }
    }
    problems.refuseIfAny();
    RowSorter.sort(
        columns,
        rows.stream().mapToInt(RawColumn.Cell::row).toArray(),
        problems,
        origin.splitColumns());
    notePooling(columns, origin, notes);
    Map<String, List<InputValue>> named = new LinkedHashMap<>();
    columns.forEach((input, values) -> named.put(input.name(), values));
    return new Dataset(
        source, cells, named, Map.of(), all.stream().map(Advice::withoutRemedy).toList());
  }

  private static RawColumn inPlainNumbers(
      TemplateInput input,
      RawColumn column,
      Message file,
      ProblemCollector problems,
      Consumer<Message> notes) {
    if (input.is(Rule.AGES)) {
      return AgeClasses.read(column, file, notes);
    }
    return input.kind() == TemplateInput.Kind.DAYS && ClockTimes.areIn(column)
        ? ClockTimes.inHours(column, file, problems, notes)
        : column;
  }

  /** The cells come before the heading: dates count in days even under "Year". */
  private Optional<UnitOfTime> unitOf(Map<TemplateInput, RawColumn> raw) {
    if (inputs.stream().noneMatch(input -> input.is(Rule.UNIT))) {
      return Optional.empty();
    }
    for (TemplateInput input : inputs) {
      RawColumn times = raw.get(input);
      if (times != null && input.kind() == TemplateInput.Kind.YEAR) {
        return Optional.of(UnitOfTime.YEAR);
      } else if (times != null && input.kind() == TemplateInput.Kind.DAYS) {
        if (ClockTimes.areIn(times)) {
          return Optional.of(UnitOfTime.HOUR);
        }
        return ClockTimes.isDate(times.cells().get(0).content())
            ? Optional.of(UnitOfTime.DAY)
            : UnitOfTime.statedBy(times.heading().text());
      }
    }
    return Optional.empty();
  }

  /** A column that the file does not have: 0, 1, 2… or empty. */
  private static List<InputValue> absentColumn(
      TemplateInput input, List<RawColumn.Cell> rows, Message file) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                new InputValue(
                    input.is(Rule.NUMBERED) ? new Value.Num(i) : Value.EMPTY,
                    TEXTS.get("row", file, rows.get(i).row())))
        .toList();
  }

  /** Where a template lets times repeat, they may be replicates, or wells that were not divided. */
  private static void notePooling(
      Map<TemplateInput, List<InputValue>> sorted, Origin origin, Consumer<Message> notes) {
    sorted.forEach(
        (input, values) -> {
          if (input.is(Rule.SORT)
              && sorted.keySet().stream().noneMatch(other -> other.is(Rule.KEY))
              && values.stream().map(InputValue::value).distinct().count() < values.size()) {
            List<String> labels = origin.splitColumns().get();
            if (!labels.isEmpty()) {
              notes.accept(
                  Advice.of(
                      new Advice.Choice(Advice.Option.BY, labels),
                      TEXTS,
                      "pooled",
                      origin.file(),
                      input.name(),
                      labels.get(0),
                      MessageLists.typed(labels.get(0))));
            }
          }
        });
  }
}
