package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.templates.Worksheets;

/**
 * Builds a worksheet from the top down, one call for each part: typically {@link #panels}, {@link
 * #interpretation}, {@link #charts}, {@link #table} and {@link #questions}. Whatever must not be
 * split by a page break, such as a chart, goes above whatever grows with the data. {@code
 * docs/writing-worksheets.md} is the guide.
 */
public final class Worksheet {

  /** Room for two lines, since the length of a formula's text is not known in advance. */
  private static final float INTERPRETATION_POINTS = 32;

  private final String name;
  private final WorkbookBuilder book;
  private final WorksheetTexts texts;
  private final List<SheetCanvas> pages = new ArrayList<>();
  private final WorkingSheet workingSheet;
  private final DrawSheet draws;
  private SheetCanvas page;
  private boolean growsSideways;

  /** Starts with the title, and the model's {@code equation} and {@code assumptions}. */
  public Worksheet(String name, Texts ownTexts, Language language, int columns) {
    this.name = name;
    this.texts = new WorksheetTexts(ownTexts, language);
    this.book = new WorkbookBuilder(texts);
    this.page = new SheetCanvas(book, texts.get("sheet.main"), columns);
    this.workingSheet = new WorkingSheet(book);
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
    CellArea area = page.takeRows(Math.max(left.rows(), right.rows()));
    int half = page.columns / 2;
    left.write(page, area.withSize(area.rows(), half));
    right.write(page, area.cell(0, half).withSize(area.rows(), page.columns - half));
  }

  /** What the results mean, in plain words. While an input is at fault, it says that instead. */
  public void interpretation(String formula) {
    page.spacerRow();
    CellArea row = page.takeRows(1);
    page.style(row, CellRole.INTERPRETATION, NumberFormat.PLAIN);
    page.ensureRowHeight(row, INTERPRETATION_POINTS);
    value("reading", FormulaNotation.whenDataOk(formula));
    page.formula(
        row,
        "IF(%s,IF([reading]=\"\",@read.waiting,[reading]),@problem.lead&\" \"&[problem])"
            .formatted(FormulaNotation.DATA_OK));
    page.alertUnless(row, FormulaNotation.DATA_OK);
  }

  public void paragraph(String key) {
    page.spacerRow();
    page.text(page.takeRows(1), CellRole.TEXT, texts.get(key));
  }

  /** A note that shows only while a condition holds, such as the credit for the example's data. */
  public void note(String key, String condition) {
    CellArea row = page.takeRows(1);
    page.style(row, CellRole.NOTE, NumberFormat.PLAIN);
    page.fitRowHeight(row, CellRole.NOTE, texts.get("note." + key));
    page.formula(row, condition + " -> @note." + key);
  }

  /** Tells the reader what to do when a fit or an eigenvalue has lost its stored value. */
  public void noteOnStoredValues() {
    CellArea row = page.takeRows(1);
    page.text(row, CellRole.NOTE, texts.get("note.stored"));
    book.name("note_stored", row.cell(0, 0));
  }

  /** A chart across the page, so many rows high. */
  public void chart(int rows, Chart chart) {
    page.spacerRow();
    workingSheet.plot(chart, page, page.takeRows(rows));
  }

  /** Two charts side by side, so many rows high. */
  public void charts(int rows, Chart left, Chart right) {
    page.spacerRow();
    CellArea area = page.takeRows(rows);
    int split = page.columns / 2 + (left.wide ? 1 : 0);
    workingSheet.plot(left, page, area.withSize(rows, split));
    workingSheet.plot(right, page, area.cell(0, split).withSize(rows, page.columns - split));
  }

  /** A table under the text {@code heading.KEY}, with {@code note.KEY} if there is one. */
  public void table(Table table) {
    headingAndNote(table.key);
    TableWriter writer = new TableWriter(page, table, true);
    writer.write();
    defineSize(table.key, table.rowCountFormula);
    if (!growsSideways && (table.holdsData() || !table.rowCountFormula.isEmpty())) {
      writer.repeatHeaderOnEveryPage();
    }
    page.spacerRow();
  }

  public void matrixBlock(MatrixBlock block) {
    growsSideways = true;
    headingAndNote(block.key);
    block.write(page, true);
    defineSizes(block);
    page.spacerRow();
  }

  /** The texts {@code question.1}, {@code question.2}… */
  public void questions() {
    page.heading(page.takeRows(1), "heading.questions");
    IntStream.iterate(1, n -> texts.has("question." + n), n -> n + 1)
        .forEach(
            n ->
                page.text(page.takeRows(1), CellRole.TEXT, n + ".  " + texts.get("question." + n)));
  }

  public void pageBreak() {
    page.sheet.setRowBreak(page.rowsUsed() - 1);
  }

  /** Goes on in a new sheet, named by the text {@code sheet.KEY}. */
  public void sheet(String key) {
    page = new SheetCanvas(book, texts.get("sheet." + key), page.columns);
    book.xlsx.setSheetOrder(page.sheet.getSheetName(), pages.size());
    pages.add(page);
  }

  /** A hidden value, {@code [KEY]}. */
  public void value(String key, String formula) {
    workingSheet.value(key, formula);
  }

  /** {@code check_KEY}: a formula that gives "" or what is wrong with the inputs. */
  public void check(String key, String formula) {
    book.name("check_" + key, workingSheet.value("check_" + key, formula));
    book.problems.add("[check_" + key + "]");
  }

  /** A hidden table, such as the many points of a smooth curve. */
  public void hidden(Table table) {
    new TableWriter(workingSheet.canvas, table, false).write();
    defineSize(table.key, table.rowCountFormula);
    workingSheet.canvas.spacerRow();
  }

  public void hidden(MatrixBlock block) {
    block.write(workingSheet.canvas, false);
    defineSizes(block);
    workingSheet.canvas.spacerRow();
  }

  /** A few points for a chart, as formulas for x, y, x, y… An empty pair breaks the line. */
  public void points(String key, String... pairs) {
    workingSheet.points(key, List.of(pairs));
  }

  public DrawSheet draws() {
    return draws;
  }

  public XSSFWorkbook finish() {
    workingSheet.defineFirstProblem();
    book.finish();
    for (SheetCanvas shown : pages) {
      PageSetup.setUp(shown, Worksheets.title(name, texts.language()), growsSideways);
    }
    for (int i = pages.size(); i < book.xlsx.getNumberOfSheets(); i++) {
      book.xlsx.setSheetVisibility(i, SheetVisibility.HIDDEN);
    }
    return book.xlsx;
  }

  private void headingAndNote(String key) {
    page.heading(page.takeRows(1), "heading." + key);
    if (texts.has("note." + key)) {
      page.text(page.takeRows(1), CellRole.NOTE, texts.get("note." + key));
    } else {
      page.spacerRow();
    }
  }

  private void defineSizes(MatrixBlock block) {
    defineSize(block.key + "_down", block.rowCountFormula);
    defineSize(block.key + "_across", block.columnCountFormula);
  }

  private void defineSize(String key, String formula) {
    if (!formula.isEmpty()) {
      book.name("size_" + key, workingSheet.value("size_" + key, formula));
    }
  }
}
