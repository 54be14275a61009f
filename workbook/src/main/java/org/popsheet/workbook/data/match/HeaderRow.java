package org.popsheet.workbook.data.match;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;

/** One row of a sheet taken as its header, with the column matched to each template input. */
final class HeaderRow {
  /** The weights in {@link #score}: a table's column counts for more than a parameter. */
  private static final int COLUMN_SCORE = 3;

  private static final int PARAMETER_SCORE = 2;
  private static final int GROUP_SCORE = 1;

  /** Enough rows under the header to show which columns hold numbers. */
  private static final int SAMPLE_ROWS = 20;

  private final DataSheet sheet;
  private final int index;
  private final DataRow row;
  private final ColumnAssignment assignment;
  private final Set<TemplateInput> named;
  private final Map<TemplateInput, Heading> columns = new LinkedHashMap<>();
  private final @Nullable Heading by;

  /** Whether the template cannot do without a column of times or ages. */
  private final boolean needsAxis;

  /** Matches a row's cells to {@code inputs}, of which {@code mapped} have their columns named. */
  HeaderRow(
      DataSheet sheet,
      int index,
      List<TemplateInput> inputs,
      Map<TemplateInput, String> mapped,
      @Nullable String by) {
    this.sheet = sheet;
    this.index = index;
    row = sheet.row(index);
    named = mapped.keySet();
    needsAxis =
        inputs.stream().anyMatch(input -> input.isAxis() && !input.is(TemplateInput.Rule.NUMBERED));
    assignment = new ColumnAssignment(sheet, row, inputs, mapped, by);
    this.by = assignment.by;
    for (TemplateInput input : inputs) {
      Optional.ofNullable(assignment.found.get(input))
          .ifPresent(heading -> columns.put(input, heading));
    }
  }

  private HeaderRow(HeaderRow original, Map<TemplateInput, Heading> columns) {
    sheet = original.sheet;
    index = original.index;
    row = original.row;
    named = original.named;
    needsAxis = original.needsAxis;
    assignment = original.assignment;
    by = original.by;
    this.columns.putAll(columns);
  }

  /** The same row with other columns for the inputs. */
  HeaderRow matching(Map<TemplateInput, Heading> other) {
    return new HeaderRow(this, other);
  }

  DataSheet sheet() {
    return sheet;
  }

  /** Its position among the sheet's rows. */
  int index() {
    return index;
  }

  DataRow row() {
    return row;
  }

  /** In the inputs' order. */
  Map<TemplateInput, Heading> columns() {
    return columns;
  }

  Optional<Heading> by() {
    return Optional.ofNullable(by);
  }

  List<Heading> headings() {
    return assignment.headings;
  }

  /** The next best heading for an input. */
  Optional<Heading> rival(TemplateInput input) {
    return columns.containsKey(input)
        ? Optional.ofNullable(assignment.rivals.get(input))
        : Optional.empty();
  }

  /** Whether --map chose the input's column. */
  boolean isNamed(TemplateInput input) {
    return named.contains(input);
  }

  List<Message> problems() {
    return Stream.concat(
            assignment.problems.stream(),
            columns.keySet().stream().map(assignment.doubts::get).filter(Objects::nonNull))
        .toList();
  }

  /**
   * The columns of a table that must hold numbers, dates or times, with the one that orders it
   * first.
   */
  int[] valueColumns() {
    return columns.entrySet().stream()
        .filter(
            entry -> entry.getKey().isColumn() && !CellReader.acceptsText(entry.getKey().kind()))
        .sorted(Comparator.comparing(entry -> !entry.getKey().isAxis()))
        .mapToInt(entry -> entry.getValue().column())
        .toArray();
  }

  /**
   * Whether the sheet has a row at this index, with a value in one of those columns. Never under a
   * line of settings such as "Mode: Absorbance", which names no times.
   */
  boolean hasValuesAt(int position) {
    if (position >= sheet.size()
        || (needsAxis && columns.keySet().stream().noneMatch(TemplateInput::isAxis))) {
      return false;
    }
    DataRow other = sheet.row(position);
    return IntStream.of(valueColumns()).anyMatch(column -> CellReader.isValue(other.get(column)));
  }

  /** Whether values come next, or after a row of units. */
  boolean isFollowedByValues() {
    return hasValuesAt(index + 1)
        || (hasValuesAt(index + 2)
            && sheet.row(index + 1).cells().stream().noneMatch(CellReader::isValue));
  }

  /**
   * The columns that nothing reads, in which the first rows have such cells. R's row names are not
   * among them.
   */
  int[] unusedColumns(Predicate<DataCell> holding) {
    BitSet found = new BitSet();
    for (int i = index + 1; i < Math.min(sheet.size(), index + 1 + SAMPLE_ROWS); i++) {
      DataRow below = sheet.row(i);
      Arrays.stream(below.columns())
          .filter(c -> !found.get(c) && holding.test(below.get(c)))
          .forEach(found::set);
    }
    return found.stream()
        .filter(column -> !uses(column) && !(column == 0 && sheet.hasRowNames()))
        .toArray();
  }

  /** A column as --map and --by take it: by its heading, or by its letter if that is not unique. */
  String reference(int column) {
    String text = row.get(column).shown();
    return headings().stream().filter(h -> h.text().equals(text)).count() == 1
        ? text
        : DataSheet.letters(column);
  }

  /** Whether an input or --by reads this column. */
  boolean uses(int column) {
    return (by != null && by.column() == column)
        || columns.values().stream().anyMatch(heading -> heading.column() == column);
  }

  /** How like the header this row is. */
  int score() {
    int inputScore =
        columns.keySet().stream()
            .filter(s -> !Objects.requireNonNull(columns.get(s)).text().isEmpty())
            .mapToInt(s -> s.shape() == TemplateInput.Shape.CELL ? PARAMETER_SCORE : COLUMN_SCORE)
            .sum();
    return inputScore + (by == null ? 0 : GROUP_SCORE);
  }

  Message place() {
    return sheet.place(row.number());
  }

  /** A cell under this header. A column without a heading goes by its letter. */
  Message place(int rowNumber, int column) {
    return language -> sheet.place(rowNumber, name(column)).in(language);
  }

  String name(int column) {
    return row.get(column).isBlank()
        ? DataSheet.letters(column)
        : MessageLists.shortened(row.get(column).shown());
  }

  /** The headings, for a message. */
  String listedHeadings() {
    return assignment.listedHeadings();
  }
}
