package org.popsheet.internal.spreadsheet.ranges;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Texts;

/**
 * Which cells are a life table's ages, survivors and fecundity.
 *
 * @param header the position of the header row, or -1 if there is none
 */
public record TableColumns(
    Optional<ArgumentColumn> ages,
    ArgumentColumn survivors,
    Optional<ArgumentColumn> fecundity,
    int header) {
  static final Texts TEXTS = Texts.of(TableColumns.class, "table");

  // The positions of the arguments.
  private static final int TABLE = 0;
  private static final int FECUNDITY = 1;
  private static final int AGES = 2;

  /** Keeps the message about a wide table short. */
  private static final int MAX_HEADERS_SHOWN = 10;

  /** From the arguments {@code (table,[fecundity],[ages])}. */
  static TableColumns of(Arguments arguments) {
    Value.Grid table = CellValues.grid(arguments.get(TABLE));
    if (arguments.count() > 1) {
      return fromSeparateRanges(arguments);
    }
    ArgumentColumn first = new ArgumentColumn(TABLE, table, 0);
    int top =
        IntStream.range(0, table.rows())
            .filter(row -> !first.beside(row).allMatch(CellValues::isEmpty))
            .findFirst()
            .orElseThrow(() -> new ArgumentTypeException(TEXTS.get("noRows")));
    // Survivors cannot start at 0, so such a row is the one age of a three-column table.
    boolean oneAge = table.columns() == 3 && first.get(0).equals(new Value.Num(0));
    if (table.rows() == 1 && !oneAge) {
      return fromSeparateRanges(arguments);
    }
    Optional<ArgumentColumn> survivors =
        named(table, top, ColumnRole.SURVIVORS)
            .or(() -> named(table, top, ColumnRole.SURVIVORSHIP));
    if (survivors.isPresent()) {
      return new TableColumns(
          named(table, top, ColumnRole.AGE),
          survivors.get(),
          named(table, top, ColumnRole.FECUNDITY),
          top);
    }
    if (first.beside(top).allMatch(cell -> CellValues.tryNumber(cell).isEmpty())) {
      List<String> headers =
          first.beside(top).limit(MAX_HEADERS_SHOWN).map(Value::toString).toList();
      throw new ArgumentTypeException(TEXTS.get("noSurvivors", String.join(", ", headers)));
    }
    return withoutHeaders(first);
  }

  /** Those of the three that are there. */
  public List<ArgumentColumn> present() {
    return Stream.of(ages, Optional.of(survivors), fecundity).flatMap(Optional::stream).toList();
  }

  private static TableColumns withoutHeaders(ArgumentColumn first) {
    Value.Grid table = first.grid();
    ArgumentColumn second = new ArgumentColumn(TABLE, table, 1);
    return switch (table.columns()) {
      case 1 -> new TableColumns(Optional.empty(), first, Optional.empty(), -1);
      case 2 ->
          holdsAges(first)
              ? new TableColumns(Optional.of(first), second, Optional.empty(), -1)
              : new TableColumns(Optional.empty(), first, Optional.of(second), -1);
      case 3 ->
          new TableColumns(
              Optional.of(first), second, Optional.of(new ArgumentColumn(TABLE, table, 2)), -1);
      default -> throw new ArgumentTypeException(TEXTS.get("tooWide", table.columns()));
    };
  }

  private static boolean holdsAges(ArgumentColumn column) {
    double[] numbers =
        IntStream.range(0, column.length())
            .mapToObj(i -> CellValues.tryNumber(column.get(i)))
            .flatMapToDouble(OptionalDouble::stream)
            .toArray();
    return numbers.length == 1
        ? numbers[0] == 0
        : IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
  }

  /** Whether two headers name one column equally well, so that they must go on agreeing. */
  public boolean hasDuplicateHeaders() {
    return header >= 0
        && !survivors.isWhole()
        && Arrays.stream(ColumnRole.values())
            .anyMatch(role -> candidates(survivors.grid(), header, role).size() > 1);
  }

  private static List<ArgumentColumn> candidates(Value.Grid table, int header, ColumnRole role) {
    int[] scores =
        new ArgumentColumn(TABLE, table, 0).beside(header).mapToInt(role::matchScore).toArray();
    int best = Math.max(1, Arrays.stream(scores).max().orElse(0));
    return IntStream.range(0, scores.length)
        .filter(column -> scores[column] == best)
        .mapToObj(column -> new ArgumentColumn(TABLE, table, column))
        .toList();
  }

  private static Optional<ArgumentColumn> named(Value.Grid table, int header, ColumnRole role) {
    List<ArgumentColumn> found = candidates(table, header, role);
    for (ArgumentColumn other : found) {
      ArgumentColumn first = found.get(0);
      if (IntStream.range(header + 1, table.rows())
          .anyMatch(row -> first.isNumber(row) && !first.get(row).equals(other.get(row)))) {
        throw new ArgumentTypeException(TEXTS.get("twice", first.get(header), other.get(header)));
      }
    }
    return found.stream().findFirst();
  }

  private static TableColumns fromSeparateRanges(Arguments arguments) {
    ArgumentColumn survivors = vector(arguments, TABLE, "table");
    Optional<ArgumentColumn> fecundity = beside(survivors, arguments, FECUNDITY, "fecundity");
    Optional<ArgumentColumn> ages = beside(survivors, arguments, AGES, "ages");
    boolean headed =
        ColumnRole.SURVIVORS.matchScore(survivors.get(0))
                    + ColumnRole.SURVIVORSHIP.matchScore(survivors.get(0))
                > 0
            && fecundity.stream()
                .allMatch(column -> ColumnRole.FECUNDITY.matchScore(column.get(0)) > 0)
            && ages.stream().allMatch(column -> ColumnRole.AGE.matchScore(column.get(0)) > 0);
    return new TableColumns(ages, survivors, fecundity, headed ? 0 : -1);
  }

  private static Optional<ArgumentColumn> beside(
      ArgumentColumn survivors, Arguments arguments, int index, String name) {
    if (!arguments.given(index)) {
      return Optional.empty();
    }
    ArgumentColumn column = vector(arguments, index, name);
    if (column.length() != survivors.length()) {
      throw new ArgumentTypeException(
          TEXTS.get("length", name, column.length(), survivors.length()));
    }
    return Optional.of(column);
  }

  private static ArgumentColumn vector(Arguments arguments, int index, String name) {
    Value.Grid grid = CellValues.grid(arguments.get(index));
    if (grid.rows() > 1 && grid.columns() > 1) {
      throw new ArgumentTypeException(TEXTS.get("notVector", name, grid.rows(), grid.columns()));
    }
    return ArgumentColumn.whole(index, grid);
  }
}
