package org.popsheet.workbook.spreadsheet.report;

import static org.popsheet.workbook.spreadsheet.report.Elements.parent;
import static org.popsheet.workbook.spreadsheet.report.Elements.text;
import static org.popsheet.workbook.spreadsheet.report.Elements.val;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/** Writes a sheet's bar charts as chart parts, and the drawing part that places them. */
final class BarChartXml {
  private static final String DRAWING_ML = "http://schemas.openxmlformats.org/drawingml/2006/";
  private static final String CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.";
  private static final int CATEGORY_AXIS_ID = 1;
  private static final int VALUE_AXIS_ID = 2;

  /** A blue that survives grey-scale printing and colour-blindness. */
  private static final String BAR_COLOUR = "0072B2";

  /** Black error bars must show against it. */
  private static final String LIGHT_BAR_COLOUR = "56B4E9";

  private final XlsxPackage parts;
  private final Sheet sheet;
  private final StyleTable styles;

  /** The sheet's formulas must have been computed, as a chart stores a copy of its values. */
  BarChartXml(XlsxPackage parts, Sheet sheet, StyleTable styles) {
    this.parts = parts;
    this.sheet = sheet;
    this.styles = styles;
  }

  /** Adds the parts, and returns the element by which the sheet refers to them. */
  XmlElement add(List<BarChart> charts) {
    XlsxPackage.Link drawing =
        parts.add(
            sheet.path(),
            "drawing",
            "xl/drawings/drawing#.xml",
            CONTENT_TYPE + "drawing+xml",
            root("xdr:wsDr").with("xmlns:xdr", DRAWING_ML + "spreadsheetDrawing"));
    for (BarChart chart : charts) {
      XlsxPackage.Link link =
          parts.add(
              drawing.path(),
              "chart",
              "xl/charts/chart#.xml",
              CONTENT_TYPE + "drawingml.chart+xml",
              chartSpace(chart));
      parts.edit(drawing.path(), all -> all.plus(anchor(chart, all.children().size() + 1, link)));
    }
    return XmlElement.of("drawing", "xmlns:r", XlsxPackage.RELATIONSHIPS, "r:id", drawing.id());
  }

  private static XmlElement root(String name) {
    return XmlElement.of(name)
        .with("xmlns:a", DRAWING_ML + "main")
        .with("xmlns:c", DRAWING_ML + "chart")
        .with("xmlns:r", XlsxPackage.RELATIONSHIPS);
  }

  private static XmlElement anchor(BarChart chart, int id, XlsxPackage.Link link) {
    Area position = chart.position();
    XmlElement name = XmlElement.of("xdr:cNvPr", "name", chart.title()).with("id", id);
    XmlElement data = XmlElement.of("a:graphicData", "uri", DRAWING_ML + "chart");
    return parent(
        "xdr:twoCellAnchor",
        corner("xdr:from", position.top(), position.left()),
        corner("xdr:to", position.bottom() + 1, position.right() + 1),
        parent(
            "xdr:graphicFrame",
            parent("xdr:nvGraphicFramePr", name, parent("xdr:cNvGraphicFramePr")),
            parent(
                "xdr:xfrm",
                XmlElement.of("a:off", "x", "0", "y", "0"),
                XmlElement.of("a:ext", "cx", "0", "cy", "0")),
            parent("a:graphic", data.plus(XmlElement.of("c:chart", "r:id", link.id())))),
        parent("xdr:clientData"));
  }

  private static XmlElement corner(String name, int row, int column) {
    return parent(
        name,
        text("xdr:col", column),
        text("xdr:colOff", 0),
        text("xdr:row", row),
        text("xdr:rowOff", 0));
  }

  private XmlElement chartSpace(BarChart chart) {
    XmlElement bars =
        parent(
            "c:barChart",
            val("c:barDir", "col"),
            val("c:grouping", "clustered"),
            val("c:varyColors", 0),
            series(chart),
            val("c:axId", CATEGORY_AXIS_ID),
            val("c:axId", VALUE_AXIS_ID));
    XmlElement plot =
        parent(
            "c:plotArea",
            parent("c:layout"),
            bars,
            categoryAxis(chart.categories()),
            valueAxis(chart.axis()));
    return root("c:chartSpace")
        .plus(
            parent(
                "c:chart",
                title(chart.title()),
                plot,
                val("c:plotVisOnly", 1),
                val("c:dispBlanksAs", "gap")));
  }

  private XmlElement series(BarChart chart) {
    Area labels = chart.categories().cells();
    Optional<BarChart.ErrorBars> errorBars = chart.series().errorBars();
    String colour = errorBars.isPresent() ? LIGHT_BAR_COLOUR : BAR_COLOUR;
    return parent(
            "c:ser",
            val("c:idx", 0),
            val("c:order", 0),
            parent("c:tx", text("c:v", XmlWriter.encode(chart.series().name()))),
            parent("c:spPr", parent("a:solidFill", val("a:srgbClr", colour))),
            val("c:invertIfNegative", 0))
        .plus(errorBars.stream().map(this::errorBars).toArray(XmlElement[]::new))
        .plus(
            parent(
                "c:cat",
                parent("c:strRef", reference(labels), parent("c:strCache", points(labels, true)))),
            parent("c:val", numbers(chart.series().cells())));
  }

  private XmlElement errorBars(BarChart.ErrorBars bars) {
    return parent(
        "c:errBars",
        val("c:errBarType", "both"),
        val("c:errValType", "cust"),
        val("c:noEndCap", 0),
        parent("c:plus", numbers(bars.above())),
        parent("c:minus", numbers(bars.below())),
        parent("c:spPr", parent("a:ln", parent("a:solidFill", val("a:srgbClr", "000000")))));
  }

  private XmlElement numbers(Area cells) {
    String format = styles.get(sheet.get(cells.top(), cells.left()).style()).format();
    XmlElement cache =
        parent("c:numCache", text("c:formatCode", format.isEmpty() ? "General" : format));
    return parent("c:numRef", reference(cells), cache.plus(points(cells, false)));
  }

  private XmlElement reference(Area cells) {
    return text("c:f", ExprPrinter.print(Ref.to(sheet.name(), cells), 0, 0));
  }

  /** The stored copy of some cells' values. A cell with nothing to plot has no point. */
  private XmlElement[] points(Area area, boolean withTexts) {
    List<Area> cells = area.cells();
    List<XmlElement> points = new ArrayList<>(List.of(val("c:ptCount", cells.size())));
    for (int i = 0; i < cells.size(); i++) {
      ValueEval value = sheet.get(cells.get(i).top(), cells.get(i).left()).value();
      XmlElement point = XmlElement.of("c:pt").with("idx", i);
      if (value instanceof NumberEval number) {
        points.add(point.plus(text("c:v", Numbers.exact(number.getNumberValue()))));
      } else if (withTexts && value instanceof StringEval label) {
        points.add(point.plus(text("c:v", XmlWriter.encode(label.getStringValue()))));
      }
    }
    return points.toArray(XmlElement[]::new);
  }

  private static XmlElement categoryAxis(BarChart.Categories categories) {
    return parent("c:catAx", val("c:axId", CATEGORY_AXIS_ID), scaling())
        .plus(axisLook("b", categories.title(), VALUE_AXIS_ID))
        .plus(val("c:auto", 0));
  }

  private static XmlElement valueAxis(BarChart.ValueAxis axis) {
    XmlElement ends =
        Double.isNaN(axis.max())
            ? scaling()
            : scaling().plus(val("c:max", axis.max()), val("c:min", axis.min()));
    return parent("c:valAx", val("c:axId", VALUE_AXIS_ID), ends)
        .plus(axisLook("l", axis.title(), CATEGORY_AXIS_ID))
        .plus(val("c:crossBetween", "between"));
  }

  private static XmlElement scaling() {
    return parent("c:scaling", val("c:orientation", "minMax"));
  }

  private static XmlElement[] axisLook(String side, String title, int otherAxisId) {
    return new XmlElement[] {
      val("c:delete", 0),
      val("c:axPos", side),
      title(title),
      val("c:majorTickMark", "cross"),
      val("c:minorTickMark", "none"),
      val("c:tickLblPos", "low"),
      val("c:crossAx", otherAxisId),
      val("c:crosses", "autoZero")
    };
  }

  private static XmlElement title(String title) {
    XmlElement paragraph = parent("a:p", parent("a:r", text("a:t", XmlWriter.encode(title))));
    return parent(
        "c:title",
        parent("c:tx", parent("c:rich", parent("a:bodyPr"), paragraph)),
        val("c:overlay", 0));
  }
}
