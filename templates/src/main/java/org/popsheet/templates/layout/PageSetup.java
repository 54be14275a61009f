package org.popsheet.templates.layout;

import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Sets a sheet up for A4, and fails the build if its example would run over a page. */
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

  private PageSetup() {}

  /** A sheet that can grow sideways has no print area, and shrinks to the page as it grows. */
  static void setUp(SheetCanvas page, String title, boolean growsSideways) {
    XSSFSheet sheet = page.sheet;
    sheet.setDisplayGridlines(false);
    sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
    sheet.setMargin(PageMargin.BOTTOM, BOTTOM_MARGIN_INCHES);
    sheet.setMargin(PageMargin.FOOTER, FOOTER_INCHES);
    sheet.getFooter().setLeft("&8PopSheet · " + title);
    sheet.getFooter().setRight("&8&P / &N");
    double scale = WIDTH_POINTS / page.widthPoints();
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    if (!growsSideways) {
      int index = page.book.xlsx.getSheetIndex(sheet);
      page.book.xlsx.setPrintArea(index, 0, page.columns - 1, 0, page.rowsUsed() - 1);
    }
    double used = 0;
    for (int row = 0; row < page.rowsUsed(); row++) {
      used += sheet.getRow(row).getHeightInPoints() * scale;
      if (used > HEIGHT_POINTS) {
        throw new IllegalStateException(
            "%s: row %d of %d runs over the page".formatted(title, row + 1, page.rowsUsed()));
      }
      if (sheet.isRowBroken(row)) {
        used = 0;
      }
    }
  }
}
