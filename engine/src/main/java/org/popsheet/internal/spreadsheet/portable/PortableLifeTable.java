package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.ranges.ArgumentColumn;
import org.popsheet.internal.spreadsheet.ranges.LifeTableCells;
import org.popsheet.internal.spreadsheet.ranges.TableColumns;

/**
 * Writes references to a life table's cells, for use in portable formulas. Which column is which is
 * fixed when the formula is written; the numbers, and how many rows there are, may change later.
 * {@link #cohort()} is an error once the layout no longer holds or the data break a rule, and every
 * formula built on this class reads it.
 */
final class PortableLifeTable {

  /** Each header adds a test to one formula, whose length is limited. */
  private static final int MAX_HEADERS = 60;

  final PortableCall call;
  final TableColumns columns;

  /** The number of rows of data today. */
  final int currentRows;

  /** How many cells of each column come before the data. */
  final int above;

  /** How many cells of each column are the Σ row or below it. */
  final int below;

  private final String rows;
  private final String cohort;

  private PortableLifeTable(PortableCall call, LifeTableCells cells) {
    this.call = call;
    this.columns = cells.columns();
    this.currentRows = cells.rows().size();
    this.above = cells.rows().isEmpty() ? columns.header() + 1 : cells.rows().get(0);
    this.below = cells.total() < 0 ? 0 : columns.survivors().length() - cells.total();
    this.rows = call.step("COUNT(" + region(columns.survivors()) + ")");
    LifeTableCheckFormulas checks = new LifeTableCheckFormulas(this, cells);
    this.cohort =
        call.step(
            template("IF({layout},IF({rules},MAX(1,{first}),#NUM!),#VALUE!)")
                .with("layout", call.step(checks.layoutHolds()))
                .with("rules", checks.rulesHold())
                .with("first", cell(columns.survivors(), "1"))
                .fill());
  }

  /** The table at a call, or empty if formulas cannot follow its layout. */
  static Optional<PortableLifeTable> at(PortableCall call) {
    try {
      LifeTableCells cells = LifeTableCells.of(call.arguments());
      return canFollow(cells) ? Optional.of(new PortableLifeTable(call, cells)) : Optional.empty();
    } catch (ArgumentTypeException e) {
      return Optional.empty();
    }
  }

  /** No gap among the rows, no number stored as text, and headers that leave no doubt. */
  private static boolean canFollow(LifeTableCells cells) {
    List<Integer> rows = cells.rows();
    TableColumns columns = cells.columns();
    Predicate<Value> misleadingText =
        cell ->
            cell instanceof Value.Text text
                && !text.value().isEmpty()
                && (CellValues.isEmpty(cell) || CellValues.tryNumber(cell).isPresent());
    int end = cells.total() < 0 ? columns.survivors().length() : cells.total();
    return (rows.isEmpty() || rows.get(rows.size() - 1) - rows.get(0) + 1 == rows.size())
        && end > columns.header() + 1
        && !columns.hasDuplicateHeaders()
        && !columns.survivalToNextAge()
        && (columns.header() < 0 || columns.survivors().beside(0).count() <= MAX_HEADERS)
        && columns.present().stream()
            .flatMap(column -> IntStream.range(0, end).mapToObj(column::get))
            .noneMatch(misleadingText);
  }

  /** The number of rows of data. */
  String rows() {
    return rows;
  }

  /** What divides the survivors to give l(x). */
  String cohort() {
    return cohort;
  }

  /** The cells of a column that may hold data. Those after the data are empty or count for 0. */
  String region(ArgumentColumn column) {
    return above == 0 && below == 0 && column.isWhole()
        ? call.reference(column.argument())
        : between(column, "1", length(column) + (above + below == 0 ? "" : "-" + (above + below)));
  }

  /** The first {@code count} cells of data in a column. */
  String first(ArgumentColumn column, String count) {
    return between(column, "1", count);
  }

  /** Cells of a column as a column, even if they lie in a row. */
  static String asColumn(ArgumentColumn column, String cells) {
    return column.column() == ArgumentColumn.IN_ROW ? "TRANSPOSE(" + cells + ")" : cells;
  }

  /** 0, 1, 2… down a column as long as the given cells of the table. */
  static String positions(ArgumentColumn column, String cells) {
    String place = (column.column() == ArgumentColumn.IN_ROW ? "COLUMN(" : "ROW(") + cells + ")";
    return "(" + asColumn(column, place) + "-MIN(" + place + "))";
  }

  /** Cells with 0 for each empty one. */
  static String orZero(String cells) {
    return "IF(" + cells + "=\"\",0," + cells + ")";
  }

  String between(ArgumentColumn column, String from, String to) {
    return cell(column, from) + ":" + cell(column, to);
  }

  /** One cell of a column, counting from 1 at the first row of data. */
  String cell(ArgumentColumn column, String position) {
    return index(column, above == 0 ? position : position + "+" + above);
  }

  String index(ArgumentColumn column, String position) {
    String place =
        column.column() == ArgumentColumn.IN_ROW
            ? "1," + position
            : position + "," + (column.column() + 1);
    return "INDEX(" + call.reference(column.argument()) + "," + place + ")";
  }

  String length(ArgumentColumn column) {
    return (column.column() == ArgumentColumn.IN_ROW ? "COLUMNS(" : "ROWS(")
        + call.reference(column.argument())
        + ")";
  }
}
