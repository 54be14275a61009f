package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.templates.Worksheets;

/**
 * Builds a worksheet from the top down, one call for each part: typically {@link #panels}, {@link
 * #interpretation}, {@link #charts}, {@link #questions} and {@link #table}. A page is broken
 * between parts. A table of data comes last on its sheet, since its unused rows follow it. {@code
 * docs/writing-worksheets.md} is the guide.
 */
public final class Worksheet {

  /** Room for two lines of handwriting or three of type. */
  private static final float REPLY_POINTS = 28;

  private final String name;
  private final WorkbookBuilder book;
  private final WorksheetTexts texts;
  private final List<SheetCanvas> pages = new ArrayList<>();
  private final WorkingSheet workingSheet;
  private final DrawSheet draws;
  private final StatusLines statusLines;
  private final List<PlacedChart> charts = new ArrayList<>();
  private SheetCanvas page;
  private boolean endsWithData;
  private boolean growsSideways;

  /**
   * The workbook that a definition describes.
   *
   * @param readyMade whether its tables have room to spare
   */
  public static XSSFWorkbook build(
      String name,
      Texts ownTexts,
      Language language,
      int columns,
      boolean readyMade,
      Consumer<Worksheet> definition) {
    WorksheetTexts texts = new WorksheetTexts(ownTexts, language);
    // A table of data comes last, yet its gutter runs through all above it. A draft finds its
    // place.
    Map<String, Integer> gutters = new HashMap<>();
    definition.accept(new Worksheet(name, new WorkbookBuilder(texts, false, gutters), columns));
    Worksheet sheet = new Worksheet(name, new WorkbookBuilder(texts, readyMade, gutters), columns);
    definition.accept(sheet);
    return sheet.finish();
  }

  /** Starts with the title, and the model's {@code equation} and {@code assumptions}. */
  private Worksheet(String name, WorkbookBuilder book, int columns) {
    this.name = name;
    this.book = book;
    this.texts = book.texts;
    Language language = texts.language();
    this.page = new SheetCanvas(book, texts.get("sheet.main"), columns);
    this.workingSheet = book.workingSheet();
    this.statusLines = new StatusLines(book);
    this.draws = new DrawSheet(book);
    pages.add(page);
    CellArea top = page.takeRows(1);
    int titleColumns = columns - columns / 4;
    page.text(top.withSize(1, titleColumns), CellRole.TITLE, Worksheets.title(name, language));
    page.style(
        top.cell(0, titleColumns).withSize(1, columns / 4), CellRole.STUDENT, NumberFormat.PLAIN);
    book.name("student_name", top.cell(0, titleColumns));
    page.text(
        page.takeRows(1),
        CellRole.NOTE,
        Worksheets.summary(name, language) + " " + texts.get("key"));
    page.spacerRow();
    CellArea equation = page.takeRows(1);
    page.text(equation, CellRole.EQUATION, texts.get("equation").replace(" | ", "        "));
    page.ensureRowHeight(equation, page.sheet.getRow(equation.row()).getHeightInPoints() + 4);
    page.spacerRow();
    page.text(page.takeRows(1), CellRole.TEXT, texts.get("assumptions"));
  }

  public void panels(Panel left, Panel right) {
    startPart();
    CellArea area = page.takeRows(Math.max(left.rows(), right.rows()));
    int half = page.columns / 2;
    left.write(page, area.withSize(area.rows(), half));
    right.write(page, area.cell(0, half).withSize(area.rows(), page.columns - half));
  }

  /** What the results mean, in plain words. While an input is at fault, it says that instead. */
  public void interpretation(String formula) {
    page.spacerRow();
    statusLines.interpretation(page, formula);
    statusLines.notesOnReading(page);
    if (!book.fractions.isEmpty()) {
      notice("percent", statusLines.percentDoubt());
    }
  }

  /** A further line of plain words on some results, such as their intervals. */
  public void remark(String key, String formula) {
    page.spacerRow();
    statusLines.line(
        page, "remark." + key, CellRole.INTERPRETATION, FormulaNotation.whenDataOk(formula));
  }

  public void paragraph(String key) {
    startPart();
    page.spacerRow();
    page.text(page.takeRows(1), CellRole.TEXT, texts.get(key));
  }

  /** A note that shows only while a condition holds, such as the credit for the example's data. */
  public void note(String key, String condition) {
    statusLines.line(page, "note." + key, CellRole.NOTE, condition + " -> @note." + key);
  }

  /**
   * {@code notice_KEY}: a line whose formula gives "" or a sentence, such as what was assumed. It
   * withholds no result, and the batch tool prints it too.
   */
  public void notice(String key, String formula) {
    String name = "notice_" + key;
    book.name(
        name, statusLines.line(page, name, CellRole.NOTICE, FormulaNotation.whenDataOk(formula)));
  }

  /** Tells the reader what to do when a fit or an eigenvalue has lost its stored value. */
  public void noteOnStoredValues() {
    CellArea row = page.takeRows(1);
    page.text(row, CellRole.NOTE, texts.get("note.stored"));
    book.name("note_stored", row.cell(0, 0));
  }

  /** A chart across the page, so many rows high. */
  public void chart(int rows, Chart chart) {
    startPart();
    page.spacerRow();
    charts.add(new PlacedChart(chart, page, page.takeRows(rows)));
  }

  /** Two charts side by side, so many rows high. */
  public void charts(int rows, Chart left, Chart right) {
    startPart();
    page.spacerRow();
    CellArea area = page.takeRows(rows);
    int split = page.columns / 2 + (left.wide ? 1 : 0);
    charts.add(new PlacedChart(left, page, area.withSize(rows, split)));
    charts.add(
        new PlacedChart(right, page, area.cell(0, split).withSize(rows, page.columns - split)));
  }

  /** A table under the text {@code heading.KEY}, with {@code note.KEY} if there is one. */
  public void table(Table table) {
    headingAndNote(
        table.key,
        table.holdsData()
            ? texts.get(book.readyMade ? "paste.room" : "paste.noRoom", Table.DATA_ROOM)
            : "");
    boolean runsOn = table.changesLength() && !growsSideways;
    if (runsOn) {
      statusLines.above(page, table);
    }
    if (table.holdsData() && !growsSideways) {
      book.gutters.put(page.sheet.getSheetName(), table.inputs().size());
    }
    TableWriter writer = new TableWriter(page, table, true);
    writer.write();
    if (runsOn) {
      writer.repeatHeaderOnEveryPage();
      page.unusedLastRows = table.rowsIn(book) - table.rows;
    } else {
      page.spacerRow();
    }
    endsWithData = table.holdsData();
  }

  public void matrixBlock(MatrixBlock block) {
    growsSideways = true;
    String advice = book.readyMade ? "paste.matrixRoom" : "paste.matrixNoRoom";
    CellArea heading =
        headingAndNote(block.key, block.isInput() ? texts.get(advice, MatrixBlock.STAGE_ROOM) : "");
    new MatrixBlockWriter(page, block, true).write();
    if (block.isInput() || block.askedRows > 0) {
      book.label(block.key, heading);
    }
    if (block.isInput()) {
      statusLines.watch(block);
    }
    page.spacerRow();
  }

  /**
   * The texts {@code question.1}, {@code question.2}…, named {@code question_N}, each over a box
   * {@code reply_N} for its answer.
   */
  public void questions() {
    startPart();
    page.heading(page.takeRows(1), "heading.questions");
    for (int n = 1; texts.has("question." + n); n++) {
      CellArea question = page.takeRows(1);
      page.text(question, CellRole.TEXT, n + ".  " + texts.get("question." + n));
      book.name("question_" + n, question.cell(0, 0));
      CellArea reply = page.takeRows(1);
      page.style(reply, CellRole.REPLY, NumberFormat.PLAIN);
      page.ensureRowHeight(reply, REPLY_POINTS);
      book.name("reply_" + n, reply.cell(0, 0));
    }
  }

  public void pageBreak() {
    page.sheet.setRowBreak(page.rowsUsed() - 1);
  }

  /** Goes on in a new sheet, named by the text {@code sheet.KEY}. */
  public void sheet(String key) {
    page = new SheetCanvas(book, texts.get("sheet." + key), page.columns);
    book.xlsx.setSheetOrder(page.sheet.getSheetName(), pages.size());
    pages.add(page);
    endsWithData = false;
  }

  /** A hidden value, {@code [KEY]}. */
  public void value(String key, String formula) {
    workingSheet.value(key, formula);
  }

  /** A hidden value that is also a defined name, for a visible formula to read by that name. */
  public void named(String name, String formula) {
    book.name(name, workingSheet.value(name, formula));
  }

  /** {@code check_KEY}: a formula that gives "" or what is wrong with the inputs. */
  public void check(String key, String formula) {
    book.name("check_" + key, workingSheet.value("check_" + key, formula));
    book.problems.add("[check_" + key + "]");
  }

  /** A hidden table, such as the many points of a smooth curve. */
  public void hidden(Table table) {
    new TableWriter(workingSheet.canvas, table, false).write();
    workingSheet.canvas.spacerRow();
  }

  public void hidden(MatrixBlock block) {
    new MatrixBlockWriter(workingSheet.canvas, block, false).write();
    workingSheet.canvas.spacerRow();
  }

  /** A few points for a chart, as formulas for x, y, x, y… An empty pair breaks the line. */
  public void points(String key, String... pairs) {
    workingSheet.points(key, List.of(pairs));
  }

  /** Points that depend on no input, as numbers x, y, x, y…, which cost nothing to recalculate. */
  public void fixedPoints(String key, double... pairs) {
    workingSheet.fixedPoints(key, pairs);
  }

  public DrawSheet draws() {
    return draws;
  }

  private XSSFWorkbook finish() {
    book.problems.write(book);
    book.doPostponed();
    charts.forEach(PlacedChart::draw);
    String title = Worksheets.title(name, texts.language());
    for (SheetCanvas shown : pages) {
      statusLines.printedUpTo(shown, PageSetup.setUp(shown, title, growsSideways));
    }
    statusLines.finish();
    book.doPostponed();
    SharedFormulas.share(workingSheet.canvas.sheet);
    book.styles.putFontPropertiesInOrder();
    for (int i = pages.size(); i < book.xlsx.getNumberOfSheets(); i++) {
      book.xlsx.setSheetVisibility(i, SheetVisibility.HIDDEN);
    }
    return book.xlsx;
  }

  private void startPart() {
    if (endsWithData) {
      throw new IllegalStateException(
          name + ": a table of data must be the last part of its sheet");
    }
    page.startPart();
  }

  /** Gives the heading's cell. The advice, if there is any, follows the note. */
  private CellArea headingAndNote(String key, String advice) {
    startPart();
    CellArea heading = page.takeRows(1);
    page.heading(heading, "heading." + key);
    String note =
        ((texts.has("note." + key) ? texts.get("note." + key) : "") + " " + advice).strip();
    if (note.isEmpty()) {
      page.spacerRow();
    } else {
      page.text(page.takeRows(1), CellRole.NOTE, note);
    }
    return heading;
  }
}
