package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Columns with the same formula in every row. {@code [KEY.row]} is a row's number, from 0. A table
 * with input columns follows the data, and has each row's fault written beside it.
 */
public final class Table {
  final String key;
  final int rows;
  final List<Field> columns;
  String size = "";

  private Table(String key, int rows, Field... columns) {
    this.key = key;
    this.rows = rows;
    this.columns = new ArrayList<>(List.of(columns));
  }

  /** A table of data, whose first column is an input. */
  public static Table table(String key, Field... columns) {
    return new Table(key, columns[0].example.size(), columns);
  }

  public static Table table(String key, int rows, Field... columns) {
    return new Table(key, rows, columns);
  }

  /** The batch tool gives the table as many rows as this formula says. */
  public Table stretchedTo(String formula) {
    size = formula;
    return this;
  }

  /**
   * Adds hidden columns {@code KEY.x} and {@code KEY.y} for a chart. A row with no y repeats the
   * point before it, since Excel would plot empty text as 0.
   */
  public Table plotting(String name, String x, String y, String hasPoint) {
    String repeat = "IF(%s,%s,IF(ISNUMBER([%s.y-]),[%s.%s-],%s))";
    columns.add(
        Field.helper(name + ".x", repeat.formatted(hasPoint, x, name, name, "x", "N(" + x + ")")));
    columns.add(Field.helper(name + ".y", repeat.formatted(hasPoint, y, name, name, "y", "\"\"")));
    return this;
  }

  /** As {@link #plotting}, for a logarithmic axis, which cannot show 0. */
  public Table plottingPositive(String name, String x, String y) {
    return plotting(name, x, y, "N(" + y + ")>0");
  }

  boolean holdsData() {
    return columns.get(0).kind == Field.Kind.INPUT;
  }
}
