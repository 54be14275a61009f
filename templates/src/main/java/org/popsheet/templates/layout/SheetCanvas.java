package org.popsheet.templates.layout;

import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** One sheet, written from the top down on a grid of equal columns. */
final class SheetCanvas {
  static final float ROW_POINTS = 14.25f;

  /** Arial's widths at 10 points: a digit's, which is the unit of column width, and a letter's. */
  private static final double DIGIT_PIXELS = 7;

  private static final double LETTER_PIXELS = 6;

  final WorkbookBuilder book;
  final XSSFSheet sheet;
  final int columns;
  final int columnPixels;
  private int row;

  SheetCanvas(WorkbookBuilder book, String name, int columns) {
    this.book = book;
    this.sheet = book.xlsx.createSheet(name);
    this.columns = columns;
    this.columnPixels = Math.max(824 / columns, 62);
    sheet.setDefaultRowHeightInPoints(ROW_POINTS);
    sheet.setDefaultColumnWidth((int) (columnPixels / DIGIT_PIXELS));
    for (int column = 0; column < columns; column++) {
      sheet.setColumnWidth(column, (int) (columnPixels / DIGIT_PIXELS * 256));
    }
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
  }

  double widthPoints() {
    return columns * columnPixels * 0.75;
  }

  int rowsUsed() {
    return row;
  }

  /** Takes the next rows, across the whole page. */
  CellArea take(int rows) {
    CellArea taken = new CellArea(sheet.getSheetName(), row, 0, rows, columns);
    for (int i = 0; i < rows; i++) {
      CellUtil.getRow(row++, sheet).setHeightInPoints(ROW_POINTS);
    }
    return taken;
  }

  void space() {
    sheet.getRow(take(1).row()).setHeightInPoints(6);
  }

  void heading(CellArea place, String key) {
    text(place, CellRole.HEADING, book.wording.get(key));
    atLeast(place, 23);
  }

  /** Writes a text across a place, and makes the row high enough for it. */
  void text(CellArea place, CellRole look, String text) {
    style(place, look, NumberFormat.PLAIN).setCellValue(book.styles.rich(text, look));
    fit(place, look, text);
  }

  void fit(CellArea place, CellRole look, String text) {
    double letter = LETTER_PIXELS * look.points / 10 * (look.bold ? 1.08 : 1);
    int room = (int) ((place.columns() * columnPixels - (look == CellRole.UNIT ? 12 : 4)) / letter);
    int lines = 0;
    for (String paragraph : text.replaceAll("\\^\\{|}", "").split("\n", -1)) {
      int used = room;
      for (String word : paragraph.split(" ", -1)) {
        used += word.length() + 1;
        if (used > room) {
          lines++;
          used = word.length();
        }
      }
    }
    atLeast(place, lines * look.points * 1.2f + padding(look));
  }

  private static int padding(CellRole look) {
    return look == CellRole.UNIT ? 0 : look.fill.isEmpty() ? 3 : 8;
  }

  void atLeast(CellArea place, float points) {
    if (sheet.getRow(place.row()).getHeightInPoints() < points) {
      sheet.getRow(place.row()).setHeightInPoints(points);
    }
  }

  /** Styles a place as one cell, merging it if it is wider. */
  XSSFCell style(CellArea place, CellRole look, NumberFormat format) {
    for (int i = 0; i < place.columns(); i++) {
      cell(place.cell(0, i)).setCellStyle(book.styles.of(look, format));
    }
    if (place.columns() > 1) {
      sheet.addMergedRegion(place.range());
    }
    return cell(place);
  }

  XSSFCell cell(CellArea place) {
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(place.row(), sheet), place.column());
  }

  void value(CellArea place, Object value) {
    if (value instanceof Number number) {
      cell(place).setCellValue(number.doubleValue());
    } else if (!value.toString().isEmpty()) {
      cell(place).setCellValue(value.toString());
    }
  }

  void formula(CellArea place, String source) {
    book.later(() -> cell(place).setCellFormula(book.formulas.expand(source, place)));
  }

  /** POI's own method parses the formula, which it cannot do with an add-in's functions. */
  void arrayFormula(CellArea place, String formula) {
    var stored = cell(place).getCTCell().addNewF();
    stored.setT(STCellFormulaType.ARRAY);
    stored.setRef(place.range().formatAsString());
    stored.setStringValue(formula);
  }

  /** Styles each cell of a block of numbers. */
  void numbers(CellArea block, CellRole look, NumberFormat format) {
    for (int down = 0; down < block.rows(); down++) {
      for (int right = 0; right < block.columns(); right++) {
        style(block.cell(down, right), look, format);
      }
    }
    if (format != NumberFormat.PLAIN) {
      String cell = block.relative();
      reformat(block, format.needsExponent(cell), "0.00E+00");
      reformat(block, format.needsDecimals(cell, look == CellRole.RESULT), format.finerCode);
    }
  }

  void alertUnless(CellArea place, String condition) {
    when(place, "NOT(" + condition + ")", book.styles.inkOf(CellRole.PROBLEM));
  }

  void whiteWhen(CellArea place, String condition) {
    when(place, condition, book.styles.white());
  }

  private void reformat(CellArea block, String condition, String code) {
    String nonZero =
        "IF(ISNUMBER(%1$s),AND(%1$s<>0,%2$s),FALSE)".formatted(block.relative(), condition);
    when(block, nonZero, book.styles.numberFormat(code));
  }

  private void when(CellArea block, String condition, int change) {
    SheetConditionalFormatting formatting = sheet.getSheetConditionalFormatting();
    ConditionalFormattingRule rule = formatting.createConditionalFormattingRule(condition);
    int index = formatting.addConditionalFormatting(new CellRangeAddress[] {block.range()}, rule);
    var stored = sheet.getCTWorksheet().getConditionalFormattingArray(index).getCfRuleArray(0);
    stored.setDxfId(change);
    stored.setStopIfTrue(true);
  }
}
