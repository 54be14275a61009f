package org.popsheet.templates.layout;

import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Sets a sheet up for A4, breaks its pages between parts, and keeps unused room off the paper. */
final class PageSetup {
  private static final double A4_WIDTH_POINTS = 595;
  private static final double A4_HEIGHT_POINTS = 842;
  private static final double POINTS_PER_INCH = 72;
  private static final double FOOTER_INCHES = 0.35;
  private static final double MARGIN_INCHES = 0.5;
  private static final double BOTTOM_MARGIN_INCHES = 0.65;
  private static final double WIDTH_POINTS = A4_WIDTH_POINTS - 2 * MARGIN_INCHES * POINTS_PER_INCH;
  private static final double HEIGHT_POINTS =
      A4_HEIGHT_POINTS - (MARGIN_INCHES + BOTTOM_MARGIN_INCHES) * POINTS_PER_INCH;

  /** Programs scale a page a little differently, and one row too many would print a blank page. */
  private static final double SAFE_SHARE_OF_PAGE = 0.95;

  private PageSetup() {}

  /**
   * A sheet that can grow sideways has no print area, and shrinks to the page as it grows.
   *
   * @return the number of rows that are printed
   */
  static int setUp(SheetCanvas page, String title, boolean growsSideways) {
    XSSFSheet sheet = page.sheet;
    sheet.setDisplayGridlines(false);
    sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
    sheet.setMargin(PageMargin.BOTTOM, BOTTOM_MARGIN_INCHES);
    sheet.setMargin(PageMargin.FOOTER, FOOTER_INCHES);
    sheet.getFooter().setLeft("&8PopSheet · " + title);
    sheet.getFooter().setRight("&8&P / &N");
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    int printed = page.rowsUsed() - page.unusedLastRows;
    int lastPageStart = breakPages(page, printed, title);
    // Formulas that give "" would print as blank pages, so the area ends with the example's page.
    while (printed < page.rowsUsed()
        && points(page, lastPageStart, printed + 1) < SAFE_SHARE_OF_PAGE * HEIGHT_POINTS) {
      printed++;
    }
    if (growsSideways) {
      return page.rowsUsed();
    }
    page.book.xlsx.setPrintArea(
        page.book.xlsx.getSheetIndex(sheet), 0, page.sheetColumn(page.columns - 1), 0, printed - 1);
    return printed;
  }

  /** Breaks before each part that would run over its page, and gives the last page's first row. */
  private static int breakPages(SheetCanvas page, int rows, String title) {
    int pageStart = 0;
    for (int row = 0; row < rows; row++) {
      if (points(page, pageStart, row + 1) > HEIGHT_POINTS) {
        Integer partStart = page.partStarts.floor(row);
        if (partStart == null || partStart <= pageStart) {
          throw new IllegalStateException(
              "%s: the part with row %d is longer than a page".formatted(title, row + 1));
        }
        page.sheet.setRowBreak(partStart - 1);
        pageStart = partStart;
      }
      if (page.sheet.isRowBroken(row)) {
        pageStart = row + 1;
      }
    }
    return pageStart;
  }

  /** The printed height of the rows from one up to, but without, another. */
  private static double points(SheetCanvas page, int from, int to) {
    return IntStream.range(from, to)
            .mapToDouble(row -> page.sheet.getRow(row).getHeightInPoints())
            .sum()
        * WIDTH_POINTS
        / page.widthPoints();
  }
}
