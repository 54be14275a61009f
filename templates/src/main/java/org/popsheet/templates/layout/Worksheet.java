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
 * A worksheet, written from the top down. Whatever must not be split by a page break, such as a
 * chart, goes above whatever grows with the data.
 */
public final class Worksheet {

  private final String name;
  private final WorkbookBuilder book;
  private final WorksheetTexts wording;
  private final List<SheetCanvas> pages = new ArrayList<>();
  private final WorkingSheet working;
  private final DrawSheet draws;
  private SheetCanvas page;
  private boolean growsSideways;

  /** Starts with the title, and the model's {@code equation} and {@code assumptions}. */
  public Worksheet(String name, Texts texts, Language language, int columns) {
    this.name = name;
    this.wording = new WorksheetTexts(texts, language);
    this.book = new WorkbookBuilder(wording);
    this.page = new SheetCanvas(book, wording.get("sheet.main"), columns);
    this.working = new WorkingSheet(book);
    this.draws = new DrawSheet(book);
    pages.add(page);
    CellArea top = page.take(1);
    int titleColumns = columns - columns / 4;
    page.text(top.sized(1, titleColumns), CellRole.TITLE, Worksheets.title(name, language));
    page.style(
        top.cell(0, titleColumns).sized(1, columns / 4), CellRole.STUDENT, NumberFormat.PLAIN);
    book.name("student_name", top.cell(0, titleColumns));
    page.text(
        page.take(1), CellRole.NOTE, Worksheets.summary(name, language) + " " + wording.get("key"));
    page.space();
    CellArea equation = page.take(1);
    page.text(equation, CellRole.EQUATION, wording.get("equation").replace(" | ", "        "));
    page.atLeast(equation, page.sheet.getRow(equation.row()).getHeightInPoints() + 4);
    page.space();
    page.text(page.take(1), CellRole.TEXT, wording.get("assumptions"));
  }

  public void panels(Panel left, Panel right) {
    CellArea area = page.take(Math.max(left.rows(), right.rows()));
    int half = page.columns / 2;
    left.write(page, area.sized(area.rows(), half));
    right.write(page, area.cell(0, half).sized(area.rows(), page.columns - half));
  }

  /** What the results mean, in plain words. While an input is at fault, it says that instead. */
  public void reading(String formula) {
    page.space();
    CellArea line = page.take(1);
    page.style(line, CellRole.READING, NumberFormat.PLAIN);
    page.atLeast(line, 32);
    value("reading", FormulaNotation.checked(formula));
    page.formula(
        line,
        "IF(%s,IF([reading]=\"\",@read.waiting,[reading]),@problem.lead&\" \"&[problem])"
            .formatted(FormulaNotation.OK));
    page.alertUnless(line, FormulaNotation.OK);
  }

  public void paragraph(String key) {
    page.space();
    page.text(page.take(1), CellRole.TEXT, wording.get(key));
  }

  /** A note that shows only while a condition holds, such as the credit for the example's data. */
  public void note(String key, String condition) {
    CellArea line = page.take(1);
    page.style(line, CellRole.NOTE, NumberFormat.PLAIN);
    page.fit(line, CellRole.NOTE, wording.get("note." + key));
    page.formula(line, condition + " -> @note." + key);
  }

  /** Tells the reader what to do when a fit or an eigenvalue has lost its stored value. */
  public void noteOnStoredValues() {
    CellArea line = page.take(1);
    page.text(line, CellRole.NOTE, wording.get("note.stored"));
    book.name("note_stored", line.cell(0, 0));
  }

  /** A chart across the page, so many rows high. */
  public void chart(int rows, Chart chart) {
    page.space();
    working.plot(chart, page, page.take(rows));
  }

  /** Two charts side by side, so many rows high. */
  public void charts(int rows, Chart left, Chart right) {
    page.space();
    CellArea area = page.take(rows);
    int split = page.columns / 2 + (left.wide ? 1 : 0);
    working.plot(left, page, area.sized(rows, split));
    working.plot(right, page, area.cell(0, split).sized(rows, page.columns - split));
  }

  /** A table under the text {@code heading.KEY}, with {@code note.KEY} if there is one. */
  public void table(Table table) {
    introduce(table.key);
    TableWriter writer = new TableWriter(page, table, true);
    writer.write();
    size(table.key, table.size);
    if (!growsSideways && (table.holdsData() || !table.size.isEmpty())) {
      writer.repeatHeaderOnEveryPage();
    }
    page.space();
  }

  public void grid(MatrixBlock grid) {
    growsSideways = true;
    introduce(grid.key);
    grid.write(page, true);
    sizes(grid);
    page.space();
  }

  /** The texts {@code question.1}, {@code question.2}… */
  public void questions() {
    page.heading(page.take(1), "heading.questions");
    IntStream.iterate(1, n -> wording.has("question." + n), n -> n + 1)
        .forEach(
            n -> page.text(page.take(1), CellRole.TEXT, n + ".  " + wording.get("question." + n)));
  }

  public void pageBreak() {
    page.sheet.setRowBreak(page.rowsUsed() - 1);
  }

  /** Goes on in a new sheet, named by the text {@code sheet.KEY}. */
  public void sheet(String key) {
    page = new SheetCanvas(book, wording.get("sheet." + key), page.columns);
    book.xlsx.setSheetOrder(page.sheet.getSheetName(), pages.size());
    pages.add(page);
  }

  /** A hidden value, {@code [KEY]}. */
  public void value(String key, String formula) {
    working.value(key, formula);
  }

  /** {@code check_KEY}: a formula that gives "" or what is wrong with the inputs. */
  public void check(String key, String formula) {
    book.name("check_" + key, working.value("check_" + key, formula));
    book.problems.add("[check_" + key + "]");
  }

  /** A hidden table, such as the many points of a smooth curve. */
  public void hidden(Table table) {
    new TableWriter(working.canvas, table, false).write();
    size(table.key, table.size);
    working.canvas.space();
  }

  public void hidden(MatrixBlock grid) {
    grid.write(working.canvas, false);
    sizes(grid);
    working.canvas.space();
  }

  /** A few points for a chart, as formulas for x, y, x, y… An empty pair breaks the line. */
  public void points(String key, String... pairs) {
    working.points(key, List.of(pairs));
  }

  public DrawSheet draws() {
    return draws;
  }

  public XSSFWorkbook finish() {
    working.verdict();
    book.finish();
    for (SheetCanvas shown : pages) {
      PageSetup.setUp(shown, Worksheets.title(name, wording.language()), growsSideways);
    }
    for (int i = pages.size(); i < book.xlsx.getNumberOfSheets(); i++) {
      book.xlsx.setSheetVisibility(i, SheetVisibility.HIDDEN);
    }
    return book.xlsx;
  }

  private void introduce(String key) {
    page.heading(page.take(1), "heading." + key);
    if (wording.has("note." + key)) {
      page.text(page.take(1), CellRole.NOTE, wording.get("note." + key));
    } else {
      page.space();
    }
  }

  private void sizes(MatrixBlock grid) {
    size(grid.key + "_down", grid.height);
    size(grid.key + "_across", grid.width);
  }

  private void size(String key, String formula) {
    if (!formula.isEmpty()) {
      book.name("size_" + key, working.value("size_" + key, formula));
    }
  }
}
