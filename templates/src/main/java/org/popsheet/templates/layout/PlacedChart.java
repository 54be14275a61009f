package org.popsheet.templates.layout;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;

/** A chart and the cells that it covers. It is drawn once all that it plots has been written. */
record PlacedChart(Chart chart, SheetCanvas page, CellArea area) {
  void draw() {
    WorkbookBuilder book = page.book;
    List<String> labels = book.texts.parts("chart." + chart.key);
    String xml = new ChartXml(chart, labels, seriesNameCells(labels), book.plotSources).xml();
    XSSFDrawing drawing = page.sheet.createDrawingPatriarch();
    // Ending inside its last column keeps the next, empty one off the printed page.
    int last = area.range().getLastColumn();
    int inside = Units.pixelToEMU(page.columnPixels - 2);
    XSSFClientAnchor anchor =
        drawing.createAnchor(
            0, 0, inside, 0, area.sheetColumn(), area.row(), last, area.row() + area.rows());
    XSSFChart part = drawing.createChart(anchor);
    var frame = part.getGraphicFrame().getCTGraphicalObjectFrame().getNvGraphicFramePr().getCNvPr();
    frame.setId(drawing.getCharts().size() + 1L);
    frame.setName(labels.get(0));
    try {
      part.getCTChartSpace().set(ChartSpaceDocument.Factory.parse(xml).getChartSpace());
    } catch (XmlException e) {
      throw new IllegalStateException("Chart " + chart.key, e);
    }
  }

  /** A chart of a block's columns gains a series for each spare column here. */
  private List<CellArea> seriesNameCells(List<String> labels) {
    List<CellArea> cells = new ArrayList<>();
    if (chart.namedBy.isEmpty()) {
      for (int i = 0; i < chart.series.size(); i++) {
        String name = labels.get(Chart.FIRST_SERIES_LABEL + i);
        cells.add(page.book.workingSheet().text(chart.key, name));
      }
      return cells;
    }
    CellArea tops = page.book.formulas.areaOf(chart.namedBy + ".tops:");
    for (int i = 0; i < tops.columns(); i++) {
      cells.add(tops.cell(0, i));
      if (i >= chart.series.size()) {
        chart.series.add(
            ChartSeries.Style.FAINT.of(chart.namedBy + ".sides", chart.namedBy + "." + i));
      }
    }
    return cells;
  }
}
