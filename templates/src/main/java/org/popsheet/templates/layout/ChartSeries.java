package org.popsheet.templates.layout;

/** Two columns drawn against each other, named by their keys. */
public record ChartSeries(String x, String y, Style style) {
  /**
   * How a series is drawn. The colours are Okabe and Ito's, which colour-blind readers can tell
   * apart, and each style differs in dash or marker too, for pages printed in grey.
   */
  public enum Style {
    SOLID("0072B2", 2.25, "solid", ""),
    DASHED("D55E00", 1.75, "dash", ""),
    DOTTED("009E73", 2, "sysDot", ""),
    DASH_DOT("CC79A7", 1.75, "dashDot", ""),
    GUIDE("555555", 1, "sysDash", ""),
    FAINT("8C939C", 0.75, "solid", ""),
    THIN("0072B2", 1, "solid", ""),
    JOINED("0072B2", 2.25, "solid", "circle"),
    DOTS("0072B2", 0, "", "circle"),
    DATA("000000", 0, "", "circle"),
    /** For thousands of points. */
    SPECKS("0072B2", 0, "", "circle"),
    DIAMOND("D55E00", 0, "", "diamond"),
    SQUARE("000000", 0, "", "square");

    final String colour;
    final double widthPoints;
    final String dash;
    final String marker;

    Style(String colour, double widthPoints, String dash, String marker) {
      this.colour = colour;
      this.widthPoints = widthPoints;
      this.dash = dash;
      this.marker = marker;
    }

    int markerPoints() {
      return switch (this) {
        case DIAMOND -> 9;
        case SQUARE -> 7;
        case SPECKS -> 2;
        default -> 5;
      };
    }

    public ChartSeries of(String x, String y) {
      return new ChartSeries(x, y, this);
    }

    /** The series of {@link Table#plotting} or {@link Worksheet#points}. */
    public ChartSeries of(String key) {
      return of(key + ".x", key + ".y");
    }
  }
}
