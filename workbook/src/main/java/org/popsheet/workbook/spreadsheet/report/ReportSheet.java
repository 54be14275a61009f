package org.popsheet.workbook.spreadsheet.report;

import static org.popsheet.workbook.spreadsheet.report.Elements.parent;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * One sheet of a {@link ReportWorkbook}. Rows and columns count from 0. It prints on A4 in
 * landscape, one page wide and as many pages long as it needs.
 */
public final class ReportSheet {
  private static final String PRINT_TITLES = "_xlnm.Print_Titles";

  private static final int LINE_POINTS = 15;
  private static final int MAX_ROW_POINTS = 409;
  private static final int DEFAULT_WIDTH = 8;

  /** Excel's default margins, in inches. */
  private static final XmlElement MARGINS =
      XmlElement.of("pageMargins", "left", "0.7", "right", "0.7", "top", "0.75", "bottom", "0.75")
          .with("header", "0.3")
          .with("footer", "0.3");

  private final Workbook book;
  private final Sheet sheet;
  private final StyleTable styles;
  private final Map<Integer, XmlElement> columns = new TreeMap<>();
  private final List<BarChart> charts = new ArrayList<>();
  private final Map<String, String> links = new LinkedHashMap<>();
  private final Map<Area, String> wrappedTexts = new LinkedHashMap<>();
  private int frozenRows;

  ReportSheet(Workbook book, Sheet sheet, StyleTable styles) {
    this.book = book;
    this.sheet = sheet;
    this.styles = styles;
  }

  /** Writes a text, which stays a text even if it starts with "=". */
  public void text(int row, int column, String text, ReportStyle style) {
    sheet.set(row, column, emptyCell(style).holding(new StringEval(text)));
    if (style.wrap()) {
      wrappedTexts.put(Area.cell(row, column), text);
    }
  }

  /** Writes a text that opens a file, whose address may be relative to this workbook. */
  public void link(int row, int column, String text, String address, ReportStyle style) {
    text(row, column, text, style.asLink());
    links.put(Area.cell(row, column).toString(), address);
  }

  /** Writes a number, or #NUM! if it is not finite. */
  public void number(int row, int column, double number, ReportStyle style) {
    sheet.set(
        row,
        column,
        emptyCell(style)
            .holding(Double.isFinite(number) ? new NumberEval(number) : ErrorEval.NUM_ERROR));
  }

  /** Writes a formula, given without its "=". Its value is computed and stored on saving. */
  public void formula(int row, int column, String formula, ReportStyle style) {
    Expr tree = ExprParser.parse(formula, row, column);
    sheet.set(row, column, emptyCell(style).holding(new CellFormula.Plain(tree)));
  }

  private Cell emptyCell(ReportStyle style) {
    return Cell.EMPTY.withStyle(styles.index(style));
  }

  public void setWidth(int column, int characters) {
    columns.put(
        column,
        XmlElement.of("col", "customWidth", "1")
            .with("min", column + 1)
            .with("max", column + 1)
            .with("width", characters));
  }

  /** Keeps the first rows in sight while the rest scroll. */
  public void freezeRows(int count) {
    frozenRows = count;
  }

  /** Repeats a row at the top of each later printed page. */
  public void repeatWhenPrinting(int row) {
    book.names()
        .removeIf(name -> name.name().equals(PRINT_TITLES) && sheet.name().equals(name.scope()));
    Ref wholeRow = Ref.to(sheet.name(), new Area(row, 0, row, Area.COLUMNS - 1));
    book.names()
        .add(
            new DefinedName(
                PRINT_TITLES,
                sheet.name(),
                wholeRow,
                XmlElement.of("definedName", "name", PRINT_TITLES)));
  }

  public void addChart(BarChart chart) {
    charts.add(chart);
  }

  /** Puts the layout and the charts into a computed copy of the workbook. */
  void layOutIn(Workbook computed) {
    Sheet target = computed.sheet(sheet.name());
    setRowHeights(target);
    XmlElement frame =
        XmlElement.of("worksheet", "xmlns", Workbook.NAMESPACE)
            .plus(
                parent("sheetPr", XmlElement.of("pageSetUpPr", "fitToPage", "1")),
                XmlElement.of("dimension"),
                parent("sheetViews", view()),
                XmlElement.of("sheetFormatPr", "defaultRowHeight", String.valueOf(LINE_POINTS)),
                XmlElement.of("cols").withChildren(List.copyOf(columns.values())),
                XmlElement.of("sheetData"),
                hyperlinks(computed.parts(), target),
                MARGINS,
                XmlElement.of("pageSetup", "orientation", "landscape", "fitToHeight", "0")
                    .with("paperSize", PrintSetup.A4_PAPERSIZE))
            .without(
                child ->
                    (child.is("cols") || child.is("hyperlinks")) && child.children().isEmpty());
    target.setFrame(
        charts.isEmpty()
            ? frame
            : frame.plus(new BarChartXml(computed.parts(), target, styles).add(charts)));
  }

  /** Calc does not fit a row to its wrapped text when it opens a file. */
  private void setRowHeights(Sheet target) {
    Map<Integer, Integer> lines = new TreeMap<>();
    wrappedTexts.forEach(
        (at, text) -> lines.merge(at.top(), lineCount(text, width(at.left())), Math::max));
    lines.forEach(
        (row, count) -> {
          String points = String.valueOf(Math.min(count * LINE_POINTS, MAX_ROW_POINTS));
          target.rowFormats().put(row, new TreeMap<>(Map.of("ht", points, "customHeight", "1")));
        });
  }

  private int width(int column) {
    XmlElement format = columns.get(column);
    return format == null ? DEFAULT_WIDTH : format.number("width", DEFAULT_WIDTH);
  }

  /** Breaks at spaces, or within a word that is too long, and allows for the cell's padding. */
  private static int lineCount(String text, int width) {
    int room = Math.max(1, width - 1);
    Pattern line =
        Pattern.compile("\\S.{0,%d}(?=\\s|$)|\\S{%d}|(?<=\\n)\\n".formatted(room - 1, room));
    return (int) Math.max(1, line.matcher(text).results().count());
  }

  private XmlElement hyperlinks(XlsxPackage parts, Sheet target) {
    Iterator<String> ids = parts.addHyperlinks(target.path(), links.values()).iterator();
    return XmlElement.of("hyperlinks", "xmlns:r", XlsxPackage.RELATIONSHIPS)
        .withChildren(
            links.keySet().stream()
                .map(cell -> XmlElement.of("hyperlink", "ref", cell, "r:id", ids.next()))
                .toList());
  }

  private XmlElement view() {
    XmlElement view =
        XmlElement.of("sheetView", "workbookViewId", "0")
            .with("tabSelected", book.indexOf(sheet.name()) == 0 ? "1" : "");
    return frozenRows == 0
        ? view
        : view.plus(
            XmlElement.of("pane", "activePane", "bottomLeft", "state", "frozen")
                .with("ySplit", frozenRows)
                .with("topLeftCell", Area.cell(frozenRows, 0)));
  }
}
