package org.popsheet.workbook.spreadsheet.report;

import java.util.Optional;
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

  /** The cells that say how far a line reaches below and above the top of each bar. */
  public record ErrorBars(Area below, Area above) {}

  /** The bars: their name, and the row or column of cells that give their heights. */
  public record Series(String name, Area cells, Optional<ErrorBars> errorBars) {
    public Series(String name, Area cells) {
      this(name, cells, Optional.empty());
    }

    public Series withErrorBars(Area below, Area above) {
      return new Series(name, cells, Optional.of(new ErrorBars(below, above)));
    }
  }

  /** The vertical axis: its title and its ends, which are NaN if they follow the data. */
  public record ValueAxis(String title, double min, double max) {
    public static ValueAxis automatic(String title) {
      return new ValueAxis(title, Double.NaN, Double.NaN);
    }
  }
}
