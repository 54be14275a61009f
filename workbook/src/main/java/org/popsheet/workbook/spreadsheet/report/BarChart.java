package org.popsheet.workbook.spreadsheet.report;

import org.popsheet.workbook.spreadsheet.formula.Area;

/**
 * A chart of upright bars, drawn from cells of the sheet that it is on.
 *
 * @param position the cells that the chart covers
 */
public record BarChart(
    String title, Area position, Categories categories, Series series, ValueAxis axis) {
  /** The horizontal axis: its title, and the row or column of cells that label the bars. */
  public record Categories(String title, Area cells) {}

  /** The bars: their name, and the row or column of cells that give their heights. */
  public record Series(String name, Area cells) {}

  /** The vertical axis: its title and its ends. */
  public record ValueAxis(String title, double min, double max) {}
}
