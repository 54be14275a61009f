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
 * @param survivalToNextAge whether the column of survivors holds l(next)/l(x) instead
 */
public record TableColumns(
    Optional<ArgumentColumn> ages,
    ArgumentColumn survivors,
    Optional<ArgumentColumn> fecundity,
    int header,
    boolean survivalToNextAge) {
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
    Optional<TableColumns> headed = new HeadedColumns(first.allColumns(), top).find();
    if (headed.isPresent()) {
      return headed.get();
    }
    if (first.beside(top).allMatch(cell -> CellValues.tryNumber(cell).isEmpty())) {
      List<String> headers =
          first.beside(top).limit(MAX_HEADERS_SHOWN).map(Value::toString).toList();
      throw new ArgumentTypeException(TEXTS.get("noSurvivors", String.join(", ", headers)));
    }
    return withoutHeaders(first);
  }

  /** Whether a column is headed sx or mx, so that its numbers say what it holds. */
  public boolean isAmbiguous(ArgumentColumn column) {
    return header >= 0 && ColumnRole.hasTwoMeanings(column.get(header));
  }

  /** Those of the three that are there. */
  public List<ArgumentColumn> present() {
    return Stream.of(ages, Optional.of(survivors), fecundity).flatMap(Optional::stream).toList();
  }

  private static TableColumns withoutHeaders(ArgumentColumn first) {
    Value.Grid table = first.grid();
    ArgumentColumn second = new ArgumentColumn(TABLE, table, 1);
    return switch (table.columns()) {
      case 1 -> new TableColumns(Optional.empty(), first, Optional.empty(), -1, false);
      case 2 ->
          holdsAges(first)
              ? new TableColumns(Optional.of(first), second, Optional.empty(), -1, false)
              : new TableColumns(Optional.empty(), first, Optional.of(second), -1, false);
      case 3 ->
          new TableColumns(
              Optional.of(first),
              second,
              Optional.of(new ArgumentColumn(TABLE, table, 2)),
              -1,
              false);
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
            .anyMatch(
                role ->
                    new HeadedColumns(survivors.allColumns(), header).candidates(role).size() > 1);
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
    TableColumns columns = new TableColumns(ages, survivors, fecundity, -1, false);
    return headed ? new HeadedColumns(columns.present(), 0).find().orElseThrow() : columns;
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
