package org.popsheet.internal.spreadsheet.ranges;

import static org.popsheet.internal.spreadsheet.ranges.TableColumns.TEXTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.lifetable.LifeTable;

/**
 * A life table as it lies in cells, in any of the forms that the functions take. Cells of the wrong
 * kind or shape throw {@link ArgumentTypeException}.
 *
 * @param rows the positions, within the columns, of the rows that hold data
 * @param total the position of the closing Σ row, or -1 if there is none
 */
public record LifeTableCells(TableColumns columns, List<Integer> rows, int total) {
  private static final Set<String> TOTALS = Set.of("σ", "total", "totals", "totais", "sum", "soma");

  /** From the arguments {@code (table,[fecundity],[ages])}. */
  public static LifeTableCells of(Arguments arguments) {
    TableColumns columns = TableColumns.of(arguments);
    List<ArgumentColumn> dataColumns = columns.present();
    int first = columns.header() + 1;
    int last = columns.survivors().length() - 1;
    while (last >= first && isBlank(dataColumns, last) && !isTotal(columns, last)) {
      last--;
    }
    int total = last >= first && isTotal(columns, last) ? last-- : -1;
    while (last >= first && isUnused(columns, last)) {
      last--;
    }
    List<Integer> rows = new ArrayList<>();
    for (int row = first; row <= last; row++) {
      if (!isBlank(dataColumns, row) || (!rows.isEmpty() && isMissingAge(columns, row))) {
        rows.add(row);
      }
    }

    return new LifeTableCells(columns, List.copyOf(rows), total);
  }

  /** From one range that holds the whole table. */
  public static LifeTableCells of(Value.Grid table) {
    return of(Arguments.of(table));
  }

  /** The table, for a question about reproduction: it must have a column of fecundity. */
  public LifeTable withFecundity() {
    if (columns.fecundity().isEmpty()) {
      throw new ArgumentTypeException(
          TEXTS.get(columns.header() >= 0 && hasMx() ? "deathRate" : "noFecundity"));
    }
    return table();
  }

  private boolean hasMx() {
    return columns
        .survivors()
        .beside(columns.header())
        .anyMatch(header -> ColumnRole.FECUNDITY.matchScore(header) > 0);
  }

  /** The table, whose fecundity is 0 if it has no such column. */
  public LifeTable table() {
    if (rows.isEmpty()) {
      throw new ArgumentTypeException(TEXTS.get("noRows"));
    }
    double[] ages = new double[rows.size()];
    double[] survivors = new double[rows.size()];
    double[] fecundity = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      ages[i] = columns.ages().isPresent() ? number("age", columns.ages().get(), row) : i;
      if (!columns.survivalToNextAge()) {
        survivors[i] = number("survivors", columns.survivors(), row);
      } else if (i == 0) {
        survivors[i] = 1;
      } else {
        survivors[i] = survivors[i - 1] * number("survivors", columns.survivors(), rows.get(i - 1));
      }
      if (columns.fecundity().isPresent() && !columns.fecundity().get().isEmpty(row)) {
        fecundity[i] = number("fecundity", columns.fecundity().get(), row);
      }
    }
    return LifeTable.of(ages, survivors, fecundity);
  }

  private static double number(String key, ArgumentColumn column, int row) {
    if (column.get(row) instanceof Value.Num number) {
      return number.value();
    }
    Message place = TEXTS.get(column.column() == ArgumentColumn.IN_ROW ? "column" : "row", row + 1);
    return CellValues.number(TEXTS.get(key, place), column.get(row));
  }

  private static boolean isBlank(List<ArgumentColumn> dataColumns, int row) {
    return dataColumns.stream().allMatch(column -> column.isEmpty(row));
  }

  /** Where ages are only counted, leaving out what is not plainly an empty row would shift them. */
  private static boolean isMissingAge(TableColumns columns, int row) {
    List<Value> cells = columns.present().stream().flatMap(column -> column.beside(row)).toList();
    return columns.ages().isEmpty()
        && (cells.size() == 1 || !cells.stream().allMatch(CellValues::isEmpty));
  }

  /** A row at the end that has at most its age filled in. */
  private static boolean isUnused(TableColumns columns, int row) {
    return columns.survivors().isEmpty(row)
        && columns.ages().stream().allMatch(ages -> ages.isEmpty(row) || ages.isNumber(row))
        && columns.fecundity().stream()
            .allMatch(b -> b.isEmpty(row) || b.get(row).equals(new Value.Num(0)));
  }

  private static boolean isTotal(TableColumns columns, int row) {
    return columns.ages().stream().noneMatch(ages -> ages.isNumber(row))
        && columns.present().stream()
            .flatMap(column -> column.beside(row))
            .anyMatch(LifeTableCells::saysTotal);
  }

  public static boolean saysTotal(Value cell) {
    return cell instanceof Value.Text text
        && !text.value().isEmpty()
        && TOTALS.contains(Words.fold(text.value().replace('∑', 'Σ')));
  }
}
