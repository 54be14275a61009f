package org.popsheet.workbook.spreadsheet.report;

/**
 * How a cell of a report looks, such as {@code ReportStyle.PLAIN.withFormat("0.00")}.
 *
 * @param format a number format as a file stores it, or "" for the general one
 * @param fill the background as RRGGBB, or "" for none
 * @param bottomBorder whether a thin line runs under the cell
 * @param alignment "left", "right", or "" for texts on the left and numbers on the right
 */
public record ReportStyle(
    boolean bold,
    String format,
    String fill,
    boolean bottomBorder,
    String alignment,
    boolean wrap,
    boolean link) {
  public static final ReportStyle PLAIN = new ReportStyle(false, "", "", false, "", false, false);
  public static final ReportStyle HEADING = new ReportStyle(true, "", "", true, "", false, false);

  public ReportStyle withBold() {
    return new ReportStyle(true, format, fill, bottomBorder, alignment, wrap, link);
  }

  public ReportStyle withFormat(String numberFormat) {
    return new ReportStyle(bold, numberFormat, fill, bottomBorder, alignment, wrap, link);
  }

  public ReportStyle withFill(String rgb) {
    return new ReportStyle(bold, format, rgb, bottomBorder, alignment, wrap, link);
  }

  public ReportStyle withLeftAlignment() {
    return new ReportStyle(bold, format, fill, bottomBorder, "left", wrap, link);
  }

  /** For a heading over numbers. */
  public ReportStyle withRightAlignment() {
    return new ReportStyle(bold, format, fill, bottomBorder, "right", wrap, link);
  }

  public ReportStyle withWrap() {
    return new ReportStyle(bold, format, fill, bottomBorder, alignment, true, link);
  }

  /** Blue and underlined. */
  ReportStyle asLink() {
    return new ReportStyle(bold, format, fill, bottomBorder, alignment, wrap, true);
  }
}
