package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Columns with the same formula in every row, such as a life table. A table with input columns has
 * as many rows as the data, and shows beside each row what is wrong with it. The symbols that it
 * defines are in {@code docs/writing-worksheets.md}.
 */
public final class Table {
  final String key;
  final int rows;
  final List<Field> columns;
  String rowCountFormula = "";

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
    rowCountFormula = formula;
    return this;
  }

  /**
   * Adds hidden columns {@code KEY.x} and {@code KEY.y} for a chart. A row with no y repeats the
   * point before it, since Excel would plot empty text as 0.
   */
  public Table plotting(String name, String x, String y, String hasPoint) {
    Map<String, String> values = Map.of("name", name, "x", x, "y", y, "hasPoint", hasPoint);
    String xFormula = "IF(${hasPoint},${x},IF(ISNUMBER([${name}.y-]),[${name}.x-],N(${x})))";
    String yFormula = "IF(${hasPoint},${y},IF(ISNUMBER([${name}.y-]),[${name}.y-],\"\"))";
    columns.add(Field.helper(name + ".x", Placeholders.fill(xFormula, values)));
    columns.add(Field.helper(name + ".y", Placeholders.fill(yFormula, values)));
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
