package org.popsheet.templates.layout;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/**
 * Writes the cells of one sheet from the top down, on a grid of equal columns. A caller takes the
 * next rows with {@link #takeRows}, and then puts texts, values or formulas in them.
 */
final class SheetCanvas {
  /** The width that the columns share. Printing scales it to the paper. */
  private static final int PAGE_PIXELS = 824;

  /** A sheet with many columns grows wider instead, so that its numbers still fit. */
  private static final int MIN_COLUMN_PIXELS = 62;

  /** POI measures a column in 256ths of a digit's width. */
  private static final int WIDTH_UNITS_PER_DIGIT = 256;

  /** An inch has 72 points and 96 pixels. */
  private static final double POINTS_PER_PIXEL = 0.75;

  /** The height of the empty row between two parts of a page. */
  private static final float SPACER_POINTS = 6;

  /** Taller than its text, to set a heading off from what is above it. */
  private static final float HEADING_POINTS = 23;

  /** About how much wider bold letters are than regular ones. */
  private static final double BOLD_WIDENING = 1.08;

  /** The height of a line of text, as a multiple of the font's size. */
  private static final float LINE_SPACING = 1.2f;

  static final float ROW_POINTS = 14.25f;

  /** Arial's widths at 10 points: a digit's, which is the unit of column width, and a letter's. */
  private static final double DIGIT_PIXELS = 7;

  private static final double LETTER_PIXELS = 6;

  final WorkbookBuilder book;
  final XSSFSheet sheet;
  final int columns;
  final int columnPixels;

  /** The first rows of the page's parts, which are where it may be broken. */
  final NavigableSet<Integer> partStarts = new TreeSet<>();

  /** How many of the last rows are room that the example does not use. */
  int unusedLastRows;

  private final int gutter;
  private int nextRow;

  SheetCanvas(WorkbookBuilder book, String name, int columns) {
    this.book = book;
    this.sheet = book.xlsx.createSheet(name);
    this.columns = columns;
    this.gutter = book.gutters.getOrDefault(name, CellArea.NO_GUTTER);
    this.columnPixels = Math.max(PAGE_PIXELS / columns, MIN_COLUMN_PIXELS);
    sheet.setDefaultRowHeightInPoints(ROW_POINTS);
    sheet.setDefaultColumnWidth((int) (columnPixels / DIGIT_PIXELS));
    for (int column = 0; column <= sheetColumn(columns - 1); column++) {
      sheet.setColumnWidth(column, (int) (columnPixels / DIGIT_PIXELS * WIDTH_UNITS_PER_DIGIT));
    }
    if (hasGutter()) {
      sheet.setColumnHidden(gutter, true);
    }
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
  }

  boolean hasGutter() {
    return gutter != CellArea.NO_GUTTER;
  }

  /** The sheet's own index of one of the page's columns. */
  int sheetColumn(int column) {
    return new CellArea(sheet.getSheetName(), 0, column, 1, 1, gutter).sheetColumn();
  }

  double widthPoints() {
    return columns * columnPixels * POINTS_PER_PIXEL;
  }

  int rowsUsed() {
    return nextRow;
  }

  /** Takes the next rows, across the whole page. */
  CellArea takeRows(int rows) {
    unusedLastRows = 0;
    CellArea taken = new CellArea(sheet.getSheetName(), nextRow, 0, rows, columns, gutter);
    for (int i = 0; i < rows; i++) {
      CellUtil.getRow(nextRow++, sheet).setHeightInPoints(ROW_POINTS);
    }
    return taken;
  }

  void spacerRow() {
    spacerRow(SPACER_POINTS);
  }

  void spacerRow(float points) {
    sheet.getRow(takeRows(1).row()).setHeightInPoints(points);
  }

  /** What follows, up to the next part, is printed on one page. */
  void startPart() {
    partStarts.add(nextRow);
  }

  void heading(CellArea area, String key) {
    text(area, CellRole.HEADING, book.texts.get(key));
    ensureRowHeight(area, HEADING_POINTS);
  }

  /** Writes a text across an area, and makes the row high enough for it. */
  void text(CellArea area, CellRole role, String text) {
    style(area, role, NumberFormat.PLAIN).setCellValue(book.styles.richText(text, role));
    fitRowHeight(area, role, text);
  }

  void fitRowHeight(CellArea area, CellRole role, String text) {
    double letterPixels = LETTER_PIXELS * role.fontPoints / 10 * (role.bold ? BOLD_WIDENING : 1);
    int charactersPerLine =
        (int) ((area.columns() * columnPixels - (role == CellRole.UNIT ? 12 : 4)) / letterPixels);
    int lines = 0;
    for (String paragraph : text.replaceAll("\\^\\{|}", "").split("\n", -1)) {
      int used = charactersPerLine;
      for (String word : paragraph.split(" ", -1)) {
        used += word.length() + 1;
        if (used > charactersPerLine) {
          lines++;
          used = word.length();
        }
      }
    }
    ensureRowHeight(area, lines * role.fontPoints * LINE_SPACING + padding(role));
  }

  private static int padding(CellRole role) {
    return role == CellRole.UNIT ? 0 : role.fill.isEmpty() ? 3 : 8;
  }

  void ensureRowHeight(CellArea area, float points) {
    if (sheet.getRow(area.row()).getHeightInPoints() < points) {
      sheet.getRow(area.row()).setHeightInPoints(points);
    }
  }

  /** Styles an area as one cell, merging it if it is wider. */
  XSSFCell style(CellArea area, CellRole role, NumberFormat format) {
    for (int i = 0; i < area.columns(); i++) {
      cell(area.cell(0, i)).setCellStyle(book.styles.of(role, format));
    }
    if (area.columns() > 1) {
      sheet.addMergedRegion(area.range());
    }
    return cell(area);
  }

  XSSFCell cell(CellArea area) {
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(area.row(), sheet), area.sheetColumn());
  }

  void value(CellArea area, Object value) {
    if (value instanceof Number number) {
      cell(area).setCellValue(number.doubleValue());
    } else if (!value.toString().isEmpty()) {
      cell(area).setCellValue(value.toString());
    }
  }

  void formula(CellArea area, String source) {
    book.later(() -> cell(area).setCellFormula(book.formulas.expand(source, area)));
  }

  /** POI's own method parses the formula, which it cannot do with an add-in's functions. */
  void arrayFormula(CellArea area, String formula) {
    var stored = cell(area).getCTCell().addNewF();
    stored.setT(STCellFormulaType.ARRAY);
    stored.setRef(area.range().formatAsString());
    stored.setStringValue(formula);
  }

  /** The formulas that have been written in an area. */
  Stream<String> formulasIn(CellArea area) {
    return formulaCells(area).map(XSSFCell::getCellFormula);
  }

  void rewriteFormulas(CellArea area, UnaryOperator<String> change) {
    formulaCells(area).forEach(cell -> cell.setCellFormula(change.apply(cell.getCellFormula())));
  }

  private Stream<XSSFCell> formulaCells(CellArea area) {
    return IntStream.range(0, area.rows() * area.columns())
        .mapToObj(i -> cell(area.cell(i / area.columns(), i % area.columns())))
        .filter(cell -> cell.getCellType() == CellType.FORMULA);
  }

  /**
   * Adds a conditional format. Its condition must read no other sheet, or Google Sheets drops it.
   */
  void styleWhen(CellArea block, String condition, int styleIndex) {
    SheetConditionalFormatting formatting = sheet.getSheetConditionalFormatting();
    ConditionalFormattingRule rule = formatting.createConditionalFormattingRule(condition);
    int index = formatting.addConditionalFormatting(new CellRangeAddress[] {block.range()}, rule);
    var stored = sheet.getCTWorksheet().getConditionalFormattingArray(index).getCfRuleArray(0);
    stored.setDxfId(styleIndex);
    stored.setStopIfTrue(true);
  }
}
