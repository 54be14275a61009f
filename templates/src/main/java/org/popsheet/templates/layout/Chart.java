package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A native chart. The text {@code chart.KEY} has its title, the titles of its two axes, and a name
 * for each series. A series with an empty name is left out of the legend.
 */
public final class Chart {
  /** In a chart's text, the series' names follow its title and those of its two axes. */
  static final int FIRST_SERIES_LABEL = 3;

  /** The ends of an axis that does not follow the data. */
  record Limits(double min, double max) {}

  final String key;
  final List<ChartSeries> series;
  final boolean bars;
  boolean logarithmic;
  boolean fromZero;
  boolean percent;
  boolean wide;
  @Nullable Limits xLimits;
  @Nullable Limits yLimits;
  String namedBy = "";

  /** Any further series are named at their last point, so that an unused one shows nowhere. */
  int seriesInLegend;

  private Chart(String key, boolean bars, ChartSeries... series) {
    this.key = key;
    this.bars = bars;
    this.series = new ArrayList<>(List.of(series));
    this.seriesInLegend = series.length;
  }

  public static Chart chart(String key, ChartSeries... series) {
    return new Chart(key, false, series);
  }

  public static Chart bars(String key, ChartSeries... series) {
    return new Chart(key, true, series);
  }

  public Chart logarithmic() {
    logarithmic = true;
    return this;
  }

  public Chart fromZero() {
    fromZero = true;
    return this;
  }

  public Chart xBetween(double min, double max) {
    xLimits = new Limits(min, max);
    return this;
  }

  public Chart yBetween(double min, double max) {
    yLimits = new Limits(min, max);
    return this;
  }

  /** It takes more of the page than the chart on its right. */
  public Chart wide() {
    wide = true;
    return this;
  }

  public Chart percent() {
    percent = true;
    return this;
  }

  /**
   * The series are the columns of a {@link MatrixBlock}, and take their names from its top. More
   * are added if it gains columns.
   */
  public Chart namedBy(String blockKey) {
    namedBy = blockKey;
    return this;
  }
}
