package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.io.Advice;
import org.popsheet.workbook.io.Refusal;

/**
 * Reads the columns of one workbook's data. A cell that cannot be used is recorded as a problem and
 * read as empty, so that all the faults are reported together.
 */
final class ColumnReader {
  /** Years from here on are dates that lost their format: 39845, or 20090201. */
  private static final int MIN_IMPLAUSIBLE_YEAR = 10_000;

  /** Days that all lie between these two are dates typed as yyyymmdd. */
  private static final int FIRST_COMPACT_DATE = 1900_01_01;

  private static final int LAST_COMPACT_DATE = 2099_12_31;

  private final Message file;
  private final ProblemCollector problems;
  private final Consumer<Message> notes;

  ColumnReader(Message file, ProblemCollector problems, Consumer<Message> notes) {
    this.file = file;
    this.problems = problems;
    this.notes = notes;
  }

  static boolean mayBeEmpty(TemplateInput input) {
    return input.rules().contains(TemplateInput.Rule.OPTIONAL)
        || input.rules().contains(TemplateInput.Rule.GAPS)
        || input.rules().contains(TemplateInput.Rule.CLEARED);
  }

  List<InputValue> column(TemplateInput input, RawColumn column) {
    CellReader reader = new CellReader(column.reader(), notes);
    List<DataCell> cells = new ArrayList<>();
    List<Message> places = new ArrayList<>();
    Set<String> missingValueMarks = new HashSet<>();
    int empty = 0;
    boolean needed = input.shape() == TemplateInput.Shape.COLUMN && !mayBeEmpty(input);
    for (RawColumn.Cell raw : column.cells()) {
      Message place = raw.place();
      DataCell cell = raw.content();
      if (mayBeEmpty(input)
          && input.kind() != TemplateInput.Kind.TEXT
          && CellReader.isMissingValueMark(cell)) {
        if (missingValueMarks.add(cell.shown())) {
          notes.accept(note("cell.placeholder", column, cell.shown()));
        }
        cell = new DataCell.Blank();
      }
      if (cell.isBlank() && needed) {
        problems.add(input, TEXTS.get("cell.empty", place, input.name()));
      }
      empty += cell.isBlank() ? 1 : 0;
      places.add(place);
      cells.add(read(reader, raw.holding(cell), input));
    }
    checkWholeColumn(input, column, cells, empty);
    double earliestDate = earliestDate(input, cells, places);
    List<InputValue> data = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      data.add(
          new InputValue(
              CellReader.value(cells.get(i), input.kind(), earliestDate), places.get(i)));
    }
    return data;
  }

  /** What only the column as a whole shows. */
  private void checkWholeColumn(
      TemplateInput input, RawColumn column, List<DataCell> cells, int empty) {
    if (column.heading().text().contains("%")
        && input.kind() == TemplateInput.Kind.NUMBER
        && cells.stream()
            .anyMatch(cell -> cell instanceof DataCell.Num n && Math.abs(n.value()) > 1)) {
      notes.accept(note("column.percent", column, ""));
    }
    if (input.shape() == TemplateInput.Shape.COLUMN
        && input.rules().contains(TemplateInput.Rule.GAPS)
        && empty > 0) {
      if (empty == cells.size()) {
        problems.add(TEXTS.get("column.empty", problems.source(), column.name(), input.name()));
      } else {
        notes.accept(note("column.gaps", column, ""));
      }
    }
    if (input.rules().contains(TemplateInput.Rule.KEY) && CellReader.acceptsText(input.kind())) {
      // Spreadsheets ignore case, so names that differ only in that are one name.
      Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      cells.forEach(cell -> names.add(cell.shown()));
      SimilarNames.among(names, file, column.name()).ifPresent(notes);
    }
  }

  private Message note(String key, RawColumn column, String detail) {
    return TEXTS.get(key, file, column.name(), detail);
  }

  private DataCell read(CellReader reader, RawColumn.Cell cell, TemplateInput input) {
    try {
      return reader.read(cell.content(), input.kind(), cell.column(), cell.place());
    } catch (Refusal refusal) {
      boolean isWord =
          cell.content() instanceof DataCell.Text && !CellReader.hasDigit(cell.content().shown());
      for (Message problem : refusal.problems()) {
        problems.add(
            input,
            isWord && input.is(TemplateInput.Rule.GAPS)
                ? TEXTS.get("cell.orEmpty", problem)
                : problem);
      }
      return new DataCell.Blank();
    }
  }

  /** The earliest date, once the column's dates and numbers are seen to make sense together. */
  private double earliestDate(TemplateInput input, List<DataCell> cells, List<Message> places) {
    DoubleSummaryStatistics dates = new DoubleSummaryStatistics();
    DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    int number = 0;
    int date = 0;
    for (int i = cells.size() - 1; i >= 0; i--) {
      if (cells.get(i) instanceof DataCell.Date cell) {
        dates.accept(cell.serial());
        date = i;
      } else if (cells.get(i) instanceof DataCell.Num cell) {
        numbers.accept(cell.value());
        number = i;
      }
    }
    boolean days = input.kind() == TemplateInput.Kind.DAYS;
    if (days
        && dates.getCount() > 0
        && (numbers.getCount() > 0 || input.shape() == TemplateInput.Shape.CELL)) {
      problems.add(TEXTS.get("cell.date", places.get(date), cells.get(date).shown()));
    } else if (numbers.getCount() > 0 && areUnformattedDates(input.kind(), numbers)) {
      problems.add(TEXTS.get("cell.bareDate", places.get(number), cells.get(number).shown()));
    }
    return dates.getMin();
  }

  private static boolean areUnformattedDates(
      TemplateInput.Kind kind, DoubleSummaryStatistics numbers) {
    return switch (kind) {
      case YEAR -> numbers.getMin() >= MIN_IMPLAUSIBLE_YEAR;
      case DAYS -> numbers.getMin() >= FIRST_COMPACT_DATE && numbers.getMax() <= LAST_COMPACT_DATE;
      default -> false;
    };
  }

  /** The one value that a parameter's column has. It need not be repeated on every row. */
  InputValue constant(TemplateInput input, RawColumn column) {
    List<InputValue> all = column(input, column);
    List<InputValue> given =
        all.stream().filter(entry -> !entry.value().equals(Value.EMPTY)).toList();
    if (!mayBeEmpty(input) && column.cells().stream().allMatch(cell -> cell.content().isBlank())) {
      problems.add(TEXTS.get("cell.empty", all.get(0).place(), input.name()));
    }
    InputValue first = (given.isEmpty() ? all : given).get(0);
    given.stream()
        .filter(other -> !isSame(other.value(), first.value()))
        .findFirst()
        .ifPresent(
            other ->
                problems.add(
                    Advice.of(
                        new Advice.Choice(Advice.Option.BY, List.of(column.heading().text())),
                        TEXTS,
                        "parameter.varies",
                        other.place(),
                        input.name(),
                        RowSorter.show(first.value()),
                        RowSorter.show(other.value()),
                        column.name())));
    return first;
  }

  private static boolean isSame(Value a, Value b) {
    if (a instanceof Value.Text x && b instanceof Value.Text y && !CellReader.hasDigit(x.value())) {
      return Words.fold(x.value()).equals(Words.fold(y.value()));
    }
    return a.equals(b);
  }
}
