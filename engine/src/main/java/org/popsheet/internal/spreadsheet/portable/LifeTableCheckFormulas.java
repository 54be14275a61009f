package org.popsheet.internal.spreadsheet.portable;

import static org.popsheet.internal.spreadsheet.portable.FormulaText.template;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.ranges.ArgumentColumn;
import org.popsheet.internal.spreadsheet.ranges.LifeTableCells;
import org.popsheet.internal.spreadsheet.ranges.TableColumns;

/**
 * Formulas that test whether a {@link PortableLifeTable} is still valid: that its headers have not
 * moved, for example, and that its survivors never rise.
 */
final class LifeTableCheckFormulas {

  /** A formula holds no text longer than 255 characters, and no header that counts is so long. */
  static final int MAX_TEXT_LENGTH = 250;

  private final PortableLifeTable table;
  private final LifeTableCells cells;
  private final TableColumns columns;
  private final String rows;

  LifeTableCheckFormulas(PortableLifeTable table, LifeTableCells cells) {
    this.table = table;
    this.cells = cells;
    this.columns = cells.columns();
    this.rows = table.rows();
  }

  /** Whether the cells still read as they do today, and hold only numbers, with no gap. */
  String layoutHolds() {
    List<String> tests = new ArrayList<>(List.of(rows + ">0"));
    ArgumentColumn survivors = columns.survivors();
    for (ArgumentColumn column : columns.present()) {
      String whole = table.call.reference(column.argument());
      tests.add("SUM(0*(" + whole + "=\"\"))=0"); // Passes on an error, in any column.
      tests.add(
          column.column() == ArgumentColumn.IN_ROW
              ? "ROWS(" + whole + ")=1"
              : "COLUMNS(" + whole + ")=" + column.grid().columns());
      if (column.argument() > 0) {
        tests.add(table.length(column) + "=" + table.length(survivors));
      }
      tests.add("COUNT(" + table.region(column) + ")=" + filled(table.region(column)));
      edgesHold(column, tests);
    }
    String count = "IF(" + rows + ">0," + rows + ",1)";
    tests.add("COUNT(" + table.first(survivors, count) + ")=" + rows);
    columns.ages().ifPresent(x -> tests.add("COUNT(" + table.first(x, count) + ")=" + rows));
    columns
        .fecundity()
        .ifPresent(
            b -> tests.add("SUMSQ(" + table.region(b) + ")=SUMSQ(" + table.first(b, count) + ")"));
    if (columns.header() < 0 && !survivors.isWhole()) {
      // Of two bare columns, or of one bare row, the first holds an age only if that age is 0.
      String lone = survivors.grid().columns() == 2 ? rows : table.length(survivors);
      tests.add(
          columns
              .ages()
              .map(x -> "OR(" + lone + ">1," + table.cell(x, "1") + "=0)")
              .orElse(table.length(survivors) + ">1"));
    }
    return "AND(" + String.join(",", tests.stream().distinct().toList()) + ")";
  }

  /** The headers and the Σ label are as they were, and the empty rows beside them are empty. */
  private void edgesHold(ArgumentColumn column, List<String> tests) {
    int header = columns.header();
    String end = table.length(column);
    for (ArgumentColumn other : column.allColumns()) {
      if (header >= 0) {
        tests.add(same(table.index(other, Integer.toString(header + 1)), other.get(header)));
      }
      if (table.below > 0 && LifeTableCells.saysTotal(other.get(cells.total()))) {
        tests.add(
            same(table.index(other, end + "-" + (table.below - 1)), other.get(cells.total())));
      }
    }
    if (table.above > (header < 0 ? 0 : 1)) {
      tests.add(
          filled(table.index(column, "1") + ":" + table.cell(column, "0"))
              + (header < 0 ? "=0" : "=1"));
    }
    if (table.below > 1) {
      tests.add(
          filled(
                  table.index(column, end + "-" + (table.below - 2))
                      + ":"
                      + table.index(column, end))
              + "=0");
    }
  }

  private static String same(String cell, Value now) {

    return now instanceof Value.Text text && !text.value().isEmpty()
        ? text.value().length() > MAX_TEXT_LENGTH
            ? "LEN(" + cell + ")>" + MAX_TEXT_LENGTH
            : cell + "=" + text
        : "OR(ISNUMBER(" + cell + ")," + cell + "=\"\")";
  }

  private static String filled(String cells) {
    return "SUM(1*(" + cells + "<>\"\"))";
  }

  /** Whether the numbers are those of a life table. */
  String rulesHold() {
    ArgumentColumn survivors = columns.survivors();
    List<String> tests = new ArrayList<>();
    tests.add(table.cell(survivors, "1") + ">0");
    tests.add(table.cell(survivors, rows) + ">=0");
    tests.add(never(survivors, ">"));
    columns
        .ages()
        .ifPresent(x -> tests.addAll(List.of(table.cell(x, "1") + ">=0", never(x, "<="))));
    columns.fecundity().ifPresent(b -> tests.add("MIN(0," + table.region(b) + ")=0"));
    if (columns.isAmbiguous(survivors)) {
      tests.add(table.cell(survivors, "1") + ">=1");
    }
    columns.fecundity().filter(columns::isAmbiguous).ifPresent(mx -> tests.add(isNoDeathRate(mx)));
    return "AND(" + String.join(",", tests) + ")";
  }

  /** That mx is 0 where some die, or is mostly far from any death rate that the survivors allow. */
  private String isNoDeathRate(ArgumentColumn mx) {
    return table.call.step(
        template(
                "IF({rows}=1,TRUE,OR(SUM({die}*({m}=0)*({now}-{next}>0.005*{width}*{now}))>0,"
                    + "2*SUM({die}*({m}*{width}*{now}>=0.95*({now}-{next}))"
                    + "*({m}*{width}*{next}<=1.05*({now}-{next})))<=SUM({die})))")
            .with("rows", rows)
            .with("die", dying(mx))
            .with("m", PortableLifeTable.orZero(earlier(mx)))
            .with("now", earlier(columns.survivors()))
            .with("next", later(columns.survivors()))
            .with(
                "width",
                columns.ages().map(x -> "(" + later(x) + "-" + earlier(x) + ")").orElse("1"))
            .fill());
  }

  private String dying(ArgumentColumn mx) {
    return template("({now}>{next})*({next}>0)*ISNUMBER({m})")
        .with("now", earlier(columns.survivors()))
        .with("next", later(columns.survivors()))
        .with("m", earlier(mx))
        .fill();
  }

  /** All of a column's data but the last. */
  private String earlier(ArgumentColumn column) {
    return PortableLifeTable.asColumn(column, table.first(column, rows + "-1"));
  }

  /** All of a column's data but the first. */
  private String later(ArgumentColumn column) {
    return PortableLifeTable.asColumn(column, table.between(column, "2", rows));
  }

  /** That no cell of data compares in this way with the one before it. */
  private String never(ArgumentColumn column, String comparison) {
    return template("IF({rows}=1,TRUE,SUM(1*({later}{comparison}{earlier}))=0)")
        .with("rows", rows)
        .with("later", table.between(column, "2", rows))
        .with("comparison", comparison)
        .with("earlier", table.first(column, rows + "-1"))
        .fill();
  }
}
