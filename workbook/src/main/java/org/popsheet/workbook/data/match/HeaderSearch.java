package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.match.TemplateInput.Rule;
import org.popsheet.workbook.data.read.DataFile;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Advice;

/**
 * Finds the row of a sheet whose headings best fit a template, and checks that they suffice.
 *
 * @param inputs those that the file may supply
 */
record HeaderSearch(
    List<TemplateInput> inputs, Map<TemplateInput, String> mapped, @Nullable String by) {
  HeaderRow at(DataSheet sheet, int index) {
    return new HeaderRow(sheet, index, inputs, mapped, by);
  }

  /** A line of settings may say "Date" or "Time" too, but no column of values follows it. */
  HeaderRow bestRow(DataSheet sheet) {
    HeaderRow best = at(sheet, 0);
    int end = Math.min(sheet.size(), DataFile.HEADER_SEARCH_ROWS);
    for (int index = 1; index < end; index++) {
      DataRow row = sheet.row(index);
      // Numbers are headings only when the user says so.
      if (countOtherCells(row) > 0 || (!mapped.isEmpty() && !best.isFollowedByValues())) {
        HeaderRow header = at(sheet, index);
        best = isBetter(header, best) ? header : best;
      }
    }
    return best;
  }

  private boolean isBetter(HeaderRow later, HeaderRow best) {
    boolean followed = later.isFollowedByValues();
    if (followed != best.isFollowedByValues()) {
      return followed;
    }
    if (later.score() != best.score()) {
      return later.score() > best.score();
    }
    boolean afterTitle = best.row().cells().size() == 1 && countOtherCells(later.row()) > 1;
    boolean afterSetting =
        followed && countValues(best.row()) > 0 && !best.hasValuesAt(best.index() + 1);
    return afterSetting || (afterTitle && countValues(later.row()) == 0);
  }

  static long countValues(DataRow row) {
    return row.cells().stream().filter(CellReader::isValue).count();
  }

  private static long countOtherCells(DataRow row) {
    return row.cells().size() - countValues(row);
  }

  /** The columns that the template needs and the header lacks. */
  List<TemplateInput> absent(HeaderRow header) {
    Optional<TemplateInput> firstAlternative =
        inputs.stream().filter(input -> input.is(Rule.EITHER)).findFirst();
    boolean hasAlternative =
        header.columns().keySet().stream().anyMatch(input -> input.is(Rule.EITHER));
    return inputs.stream()
        .filter(
            input ->
                input.isColumn()
                    && !header.columns().containsKey(input)
                    && !mapped.containsKey(input))
        .filter(
            input ->
                input.is(Rule.EITHER)
                    ? !hasAlternative && firstAlternative.equals(Optional.of(input))
                    : !input.is(Rule.OPTIONAL))
        .filter(
            input ->
                !input.is(Rule.NUMBERED) || header.unusedColumns(CellReader::isValue).length > 0)
        .toList();
  }

  List<Message> missingColumnProblems(HeaderRow header) {
    boolean hasColumnInputs = inputs.stream().anyMatch(TemplateInput::isColumn);
    if (header.columns().keySet().stream().anyMatch(s -> !hasColumnInputs || s.isColumn())) {
      return absent(header).stream().map(input -> missingOrAlternative(header, input)).toList();
    }
    List<String> wanted =
        inputs.stream()
            .filter(
                s ->
                    !hasColumnInputs
                        || (s.isColumn() && (!s.is(Rule.OPTIONAL) || absent(header).contains(s))))
            .map(TemplateInput::name)
            .toList();
    Object[] details = {header.place(), MessageLists.plain(wanted), header.listedHeadings()};
    if (countOtherCells(header.row()) == 0) {
      return List.of(TEXTS.get("header.absent", details));
    }
    boolean unsplit = header.sheet().isText() && header.row().width() == 1;
    return List.of(
        Advice.of(
            mapping(header, ""), TEXTS, unsplit ? "header.unsplit" : "header.unknown", details));
  }

  /** A column of deaths must not be offered as the survivors alone. */
  private Message missingOrAlternative(HeaderRow header, TemplateInput input) {
    List<String> others =
        inputs.stream()
            .filter(other -> other.is(Rule.EITHER) && !other.equals(input))
            .map(TemplateInput::name)
            .toList();
    return input.is(Rule.EITHER) && !others.isEmpty()
        ? Advice.of(
            mapping(header, input.name()),
            TEXTS,
            "column.missingEither",
            header.place(),
            input.name(),
            header.listedHeadings(),
            MessageLists.plain(others))
        : missingColumn(header, input);
  }

  static Message missingColumn(HeaderRow header, TemplateInput input) {
    return Advice.of(
        mapping(header, input.name()),
        TEXTS,
        "column.missing",
        header.place(),
        input.name(),
        header.listedHeadings());
  }

  private static Advice.Choice mapping(HeaderRow header, String input) {
    return new Advice.Choice(
        Advice.Option.MAP,
        input,
        header.headings().stream()
            .filter(h -> !header.uses(h.column()))
            .map(Heading::text)
            .toList());
  }

  /** Notes which columns were numbered, preferred or passed over. */
  void noteColumns(HeaderRow header, List<Message> notes) {
    Message file = header.sheet().place();
    Set<Integer> explained = new HashSet<>();
    List<String> unfilled = new ArrayList<>();
    for (TemplateInput input : inputs) {
      Heading heading = header.columns().get(input);
      if (heading == null && input.is(Rule.NUMBERED)) {
        notes.add(TEXTS.get("column.numbered", file, input.name()));
      } else if (heading == null) {
        if (!input.is(Rule.UNIT)
            && !input.is(Rule.EITHER)
            && !input.is(Rule.EXPECTANCY)
            && couldTakeUnusedColumn(input, header)) {
          unfilled.add(input.name());
        }
      } else {
        header
            .rival(input)
            .ifPresent(
                rival -> {
                  explained.add(rival.column());
                  if (!LifeTableHeadings.isInDoubt(input, heading)
                      && !isDateOfTime(header, heading, rival)) {
                    notes.add(
                        Advice.of(
                            mapping(header, input.name()),
                            TEXTS,
                            "column.preferred",
                            file,
                            input.name(),
                            heading.shown(),
                            rival.shown()));
                  }
                });
      }
    }
    LifeTableColumn.noteUnused(header, explained, notes);
    List<String> unused =
        IntStream.of(header.unusedColumns(CellReader::isNumberOrDate))
            .filter(column -> !explained.contains(column))
            .mapToObj(header::name)
            .toList();
    if (!unused.isEmpty()) {
      notes.add(
          unfilled.isEmpty()
              ? TEXTS.get("column.unused", file, MessageLists.quoted(unused))
              : Advice.of(
                  mapping(header, ""),
                  TEXTS,
                  "column.unused",
                  file,
                  MessageLists.quoted(unused),
                  MessageLists.plain(unfilled)));
    }
  }

  /** Beside a table, an input of one cell takes no column that changes from row to row. */
  private boolean couldTakeUnusedColumn(TemplateInput input, HeaderRow header) {
    DataSheet sheet = header.sheet();
    if (input.isColumn()
        || inputs.stream().noneMatch(TemplateInput::isColumn)
        || header.index() + 2 >= sheet.size()) {
      return true;
    }
    DataRow first = sheet.row(header.index() + 1);
    DataRow second = sheet.row(header.index() + 2);
    return IntStream.of(header.unusedColumns(CellReader::isNumberOrDate))
        .anyMatch(
            c -> second.get(c).isBlank() || second.get(c).shown().equals(first.get(c).shown()));
  }

  /** Such a pair is read together, by {@link ClockTimes}. */
  private static boolean isDateOfTime(HeaderRow header, Heading time, Heading date) {
    DataRow first = header.sheet().row(Math.min(header.index() + 1, header.sheet().size() - 1));
    return ClockTimes.isTime(first.get(time.column()))
        && ClockTimes.isDate(first.get(date.column()));
  }

  static void noteRowsAbove(HeaderRow header, List<Message> notes) {
    List<Integer> above =
        IntStream.range(0, header.index())
            .mapToObj(header.sheet()::row)
            .filter(row -> row.cells().size() > 1 && countValues(row) > 0)
            .map(DataRow::number)
            .toList();
    if (!above.isEmpty()) {
      notes.add(TEXTS.get("left.above", header.sheet().place(), MessageLists.plain(above)));
    }
  }
}
