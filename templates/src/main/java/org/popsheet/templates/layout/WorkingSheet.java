package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    this.canvas = new SheetCanvas(book, book.texts.get("sheet.working"), 8);
  }

  CellArea value(String key, String formula) {
    CellArea cell = takeLabelledCell(key);
    canvas.formula(cell, formula);
    book.formulas.define(key, cell);
    return cell;
  }

  /** Rows of x and y formulas. An empty pair leaves a gap in the line. */
  void points(String key, List<String> pairs) {
    CellArea cells = canvas.takeRows(pairs.size() / 2);
    canvas.value(cells, key);
    for (int i = 0; i < pairs.size(); i++) {
      if (!pairs.get(i).isEmpty()) {
        canvas.formula(cells.cell(i / 2, 1 + i % 2), pairs.get(i));
      }
    }
    book.formulas.define(key + ".x:", cells.cell(0, 1).withSize(cells.rows(), 1));
    book.formulas.define(key + ".y:", cells.cell(0, 2).withSize(cells.rows(), 1));
  }

  /** Defines {@code [problem]}, the first fault found, and the name {@code data_ok}. */
  void defineFirstProblem() {
    String first = "\"\"";
    for (int i = book.problems.size() - 1; i >= 0; i--) {
      value("problem." + i, book.problems.get(i));
      first =
          Placeholders.fill(
              "IF([problem.${i}]<>\"\",[problem.${i}],${otherwise})",
              Map.of("i", i, "otherwise", first));
    }
    value("problem", first);
    book.name(FormulaNotation.DATA_OK, value(FormulaNotation.DATA_OK, "[problem]=\"\""));
  }

  void plot(Chart chart, SheetCanvas page, CellArea area) {
    List<String> labels = book.texts.parts("chart." + chart.key);
    List<CellArea> seriesNameCells = new ArrayList<>();
    for (int i = 0; chart.namedBy.isEmpty() && i < chart.series.size(); i++) {
      seriesNameCells.add(takeLabelledCell(chart.key));
      canvas.value(seriesNameCells.get(i), labels.get(Chart.FIRST_SERIES_LABEL + i));
    }
    XSSFDrawing drawing = page.sheet.createDrawingPatriarch();
    // Ending inside its last column keeps the next, empty one off the printed page.
    int last = area.column() + area.columns() - 1;
    int inside = Units.pixelToEMU(page.columnPixels - 2);
    XSSFClientAnchor anchor =
        drawing.createAnchor(
            0, 0, inside, 0, area.column(), area.row(), last, area.row() + area.rows());
    XSSFChart chartPart = drawing.createChart(anchor);
    var frame =
        chartPart.getGraphicFrame().getCTGraphicalObjectFrame().getNvGraphicFramePr().getCNvPr();
    frame.setId(drawing.getCharts().size() + 1L);
    frame.setName(labels.get(0));
    book.later(
        () -> {
          for (int i = seriesNameCells.size(); i < chart.series.size(); i++) {
            seriesNameCells.add(book.formulas.areaOf(chart.namedBy + ".tops:").cell(0, i));
          }
          String xml = new ChartXml(chart, labels, seriesNameCells, book.formulas).xml();
          try {
            chartPart.getCTChartSpace().set(ChartSpaceDocument.Factory.parse(xml).getChartSpace());
          } catch (XmlException e) {
            throw new IllegalStateException("Chart " + chart.key, e);
          }
        });
  }

  private CellArea takeLabelledCell(String key) {
    CellArea row = canvas.takeRows(1);
    canvas.value(row, key);
    return row.cell(0, 1);
  }
}
