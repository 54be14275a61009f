package org.popsheet.workbook.spreadsheet.report;

import static org.popsheet.workbook.spreadsheet.report.Elements.parent;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.WorkbookUtil;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookWriter;

/**
 * Builds a new workbook that presents results.
 *
 * <pre>{@code
 * ReportWorkbook report = new ReportWorkbook();
 * ReportSheet sheet = report.addSheet("Marks");
 * sheet.text(0, 0, "Score", ReportStyle.HEADING);
 * sheet.number(1, 0, 7.5, ReportStyle.PLAIN.withFormat("0.00"));
 * report.writeTo(out);
 * }</pre>
 */
public final class ReportWorkbook {
  private static final String STYLES_TYPE =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml";

  /** Fixed, so that the same report is always the same file. */
  private static final long RANDOM_SEED = 0;

  private final Workbook book = Workbook.empty();
  private final StyleTable styles = new StyleTable();
  private final List<ReportSheet> sheets = new ArrayList<>();

  /**
   * Adds a last sheet.
   *
   * @throws IllegalArgumentException if the name is taken, or is one that Excel forbids
   */
  public ReportSheet addSheet(String name) {
    WorkbookUtil.validateSheetName(name);
    if (book.indexOf(name) >= 0) {
      throw new IllegalArgumentException("The report already has a sheet named " + name);
    }
    ReportSheet sheet = new ReportSheet(book, book.addSheet(name, false), styles);
    sheets.add(sheet);
    return sheet;
  }

  /** Computes the formulas and writes the .xlsx file. The stream is left open. */
  public void writeTo(OutputStream out) throws IOException {
    Workbook saved = book.copy();
    saved.parts().add(saved.path(), "styles", "xl/styles.xml", STYLES_TYPE, styles.xml());
    saved
        .parts()
        .edit(
            saved.path(), root -> root.put(parent("bookViews", parent("workbookView")), "sheets"));
    new WorkbookEvaluator(saved, RANDOM_SEED).computeAll();
    sheets.forEach(sheet -> sheet.layOutIn(saved));
    WorkbookWriter.write(saved, out);
  }
}
