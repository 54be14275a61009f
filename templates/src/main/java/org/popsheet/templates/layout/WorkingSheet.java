package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;

/** The hidden sheet behind the page: intermediate values, checks, and what the charts plot. */
final class WorkingSheet {
  final SheetCanvas canvas;
  private final WorkbookBuilder book;

  WorkingSheet(WorkbookBuilder book) {
    this.book = book;
    this.canvas = new SheetCanvas(book, book.wording.get("sheet.working"), 8);
  }

  CellArea value(String key, String formula) {
    CellArea cell = labelled(key);
    canvas.formula(cell, formula);
    book.formulas.define(key, cell);
    return cell;
  }

  /** Rows of x and y formulas. An empty pair leaves a gap in the line. */
  void points(String key, List<String> pairs) {
    CellArea cells = canvas.take(pairs.size() / 2);
    canvas.value(cells, key);
    for (int i = 0; i < pairs.size(); i++) {
      if (!pairs.get(i).isEmpty()) {
        canvas.formula(cells.cell(i / 2, 1 + i % 2), pairs.get(i));
      }
    }
    book.formulas.define(key + ".x:", cells.cell(0, 1).sized(cells.rows(), 1));
    book.formulas.define(key + ".y:", cells.cell(0, 2).sized(cells.rows(), 1));
  }

  /** Defines {@code [problem]}, the first fault found, and the name that formulas wait on. */
  void verdict() {
    String first = "\"\"";
    for (int i = book.problems.size() - 1; i >= 0; i--) {
      value("problem." + i, book.problems.get(i));
      first = "IF([problem.%d]<>\"\",[problem.%d],%s)".formatted(i, i, first);
    }
    value("problem", first);
    book.name(FormulaNotation.OK, value(FormulaNotation.OK, "[problem]=\"\""));
  }

  void plot(Chart chart, SheetCanvas page, CellArea area) {
    List<String> texts = book.wording.parts("chart." + chart.key);
    List<CellArea> names = new ArrayList<>();
    for (int i = 0; chart.namedBy.isEmpty() && i < chart.series.size(); i++) {
      names.add(labelled(chart.key));
      canvas.value(names.get(i), texts.get(3 + i));
    }
    XSSFDrawing drawing = page.sheet.createDrawingPatriarch();
    // Ending inside its last column keeps the next, empty one off the printed page.
    int last = area.column() + area.columns() - 1;
    int inside = Units.pixelToEMU(page.columnPixels - 2);
    XSSFClientAnchor anchor =
        drawing.createAnchor(
            0, 0, inside, 0, area.column(), area.row(), last, area.row() + area.rows());
    XSSFChart part = drawing.createChart(anchor);
    var frame = part.getGraphicFrame().getCTGraphicalObjectFrame().getNvGraphicFramePr().getCNvPr();
    frame.setId(drawing.getCharts().size() + 1L);
    frame.setName(texts.get(0));
    book.later(
        () -> {
          for (int i = names.size(); i < chart.series.size(); i++) {
            names.add(book.formulas.place(chart.namedBy + ".tops:").cell(0, i));
          }
          String xml = new ChartXml(chart, texts, names, book.formulas).xml();
          try {
            part.getCTChartSpace().set(ChartSpaceDocument.Factory.parse(xml).getChartSpace());
          } catch (XmlException e) {
            throw new IllegalStateException("Chart " + chart.key, e);
          }
        });
  }

  private CellArea labelled(String key) {
    CellArea row = canvas.take(1);
    canvas.value(row, key);
    return row.cell(0, 1);
  }
}
