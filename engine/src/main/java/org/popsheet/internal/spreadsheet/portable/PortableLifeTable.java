package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.fill;

import java.util.List;
import java.util.Map;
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
 * A life table's cells in a portable formula. The layout is that of today's values; the number of
 * rows and all the numbers stay live. {@link #cohort()} is an error once the layout no longer holds
 * or the data break a rule, and every formula built on this class reads it.
 */
final class PortableLifeTable {
  private static final int MOST_HEADERS = 60;

  final PortableCall site;
  final TableColumns columns;

  /** The number of rows of data today. */
  final int rowsNow;

  /** How many cells of each column come before the data. */
  final int above;

  /** How many cells of each column are the Σ row or below it. */
  final int below;

  private final String rows;
  private final String cohort;

  private PortableLifeTable(PortableCall site, LifeTableCells cells) {
    this.site = site;
    this.columns = cells.columns();
    this.rowsNow = cells.rows().size();
    this.above = cells.rows().isEmpty() ? columns.header() + 1 : cells.rows().get(0);
    this.below = cells.total() < 0 ? 0 : columns.survivors().length() - cells.total();
    this.rows = site.step("COUNT(" + region(columns.survivors()) + ")");
    LifeTableCheckFormulas checks = new LifeTableCheckFormulas(this, cells);
    this.cohort =
        site.step(
            fill(
                "IF({layout},IF({rules},MAX(1,{first}),#NUM!),#VALUE!)",
                Map.of(
                    "layout",
                    site.step(checks.layoutHolds()),
                    "rules",
                    checks.rulesHold(),
                    "first",
                    cell(columns.survivors(), "1"))));
  }

  /** The table at a call, or empty if formulas cannot follow its layout. */
  static Optional<PortableLifeTable> at(PortableCall site) {
    try {
      LifeTableCells cells = LifeTableCells.of(site.arguments());
      return canFollow(cells) ? Optional.of(new PortableLifeTable(site, cells)) : Optional.empty();
    } catch (ArgumentTypeException e) {
      return Optional.empty();
    }
  }

  /** No gap among the rows, no number stored as text, and headers that leave no doubt. */
  private static boolean canFollow(LifeTableCells cells) {
    List<Integer> rows = cells.rows();
    TableColumns columns = cells.columns();
    Predicate<Value> disguised =
        cell ->
            cell instanceof Value.Text text
                && !text.value().isEmpty()
                && (CellValues.isEmpty(cell) || CellValues.tryNumber(cell).isPresent());
    int end = cells.total() < 0 ? columns.survivors().length() : cells.total();
    return (rows.isEmpty() || rows.get(rows.size() - 1) - rows.get(0) + 1 == rows.size())
        && end > columns.header() + 1
        && !columns.hasTwins()
        && (columns.header() < 0 || columns.survivors().beside(0).count() <= MOST_HEADERS)
        && columns.strips().stream()
            .flatMap(strip -> IntStream.range(0, end).mapToObj(strip::get))
            .noneMatch(disguised);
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
  String region(ArgumentColumn strip) {
    return above == 0 && below == 0 && strip.isWhole()
        ? site.reference(strip.argument())
        : between(strip, "1", length(strip) + (above + below == 0 ? "" : "-" + (above + below)));
  }

  /** The first {@code count} cells of data in a column. */
  String first(ArgumentColumn strip, String count) {
    return between(strip, "1", count);
  }

  /** Cells of a column as a column, even if they lie in a row. */
  static String upright(ArgumentColumn strip, String cells) {
    return strip.column() == ArgumentColumn.ACROSS ? "TRANSPOSE(" + cells + ")" : cells;
  }

  /** 0, 1, 2… down a column as long as the given cells of a strip. */
  static String positions(ArgumentColumn strip, String cells) {
    String place = (strip.column() == ArgumentColumn.ACROSS ? "COLUMN(" : "ROW(") + cells + ")";
    return "(" + upright(strip, place) + "-MIN(" + place + "))";
  }

  /** Cells with 0 for each empty one. */
  static String orZero(String cells) {
    return "IF(" + cells + "=\"\",0," + cells + ")";
  }

  String between(ArgumentColumn strip, String from, String to) {
    return cell(strip, from) + ":" + cell(strip, to);
  }

  /** One cell of a column, counting from 1 at the first row of data. */
  String cell(ArgumentColumn strip, String position) {
    return index(strip, above == 0 ? position : position + "+" + above);
  }

  String index(ArgumentColumn strip, String position) {
    String place =
        strip.column() == ArgumentColumn.ACROSS
            ? "1," + position
            : position + "," + (strip.column() + 1);
    return "INDEX(" + site.reference(strip.argument()) + "," + place + ")";
  }

  String length(ArgumentColumn strip) {
    return (strip.column() == ArgumentColumn.ACROSS ? "COLUMNS(" : "ROWS(")
        + site.reference(strip.argument())
        + ")";
  }
}
