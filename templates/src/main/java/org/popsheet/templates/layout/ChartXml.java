package org.popsheet.templates.layout;

import java.util.List;
import java.util.Map;
import org.popsheet.templates.layout.ChartSeries.Style;

/** Writes a {@link Chart} as DrawingML, without cached values: the batch tool writes those. */
final class ChartXml {
  /** In hundredths of a point, as DrawingML has it. */
  private static final int TITLE_FONT_SIZE = 1000;

  /** In hundredths of a point. */
  private static final int AXIS_TITLE_FONT_SIZE = 900;

  private static final int EMU_PER_POINT = 12700;

  /** A section for negative numbers drops their sign unless it writes one. */
  private static final String AXIS_NUMBER_FORMAT =
      "[&gt;=10000000]0.0##E+0;[&lt;0]\\-General;General";

  /** Dark, light and middle, so that neighbouring bars differ in grey. */
  private static final List<String> BAR_COLOURS = List.of("0072B2", "F0B44C", "8C939C");

  private final Chart chart;
  private final List<String> labels;
  private final List<CellArea> seriesNameCells;
  private final FormulaNotation formulas;

  ChartXml(
      Chart chart, List<String> labels, List<CellArea> seriesNameCells, FormulaNotation formulas) {
    this.chart = chart;
    this.labels = labels;
    this.seriesNameCells = seriesNameCells;
    this.formulas = formulas;
  }

  String xml() {
    return Placeholders.fill(
        """
    <c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" \
    xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">\
    <c:roundedCorners val="0"/><c:chart>${title}<c:autoTitleDeleted val="0"/>\
    <c:plotArea><c:layout/>${plot}${xAxis}${yAxis}<c:spPr><a:noFill/></c:spPr></c:plotArea>${legend}\
    <c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart>\
    <c:spPr>${background}<a:ln><a:noFill/></a:ln></c:spPr>${font}</c:chartSpace>""",
        Map.of(
            "title",
            title(labels.get(0), TITLE_FONT_SIZE, true, ""),
            "plot",
            plot(),
            "xAxis",
            xAxis(),
            "yAxis",
            yAxis(),
            "legend",
            legend(),
            "background",
            fill("FFFFFF"),
            "font",
            labelFont()));
  }

  private String plot() {
    StringBuilder seriesXml = new StringBuilder();
    for (int i = 0; i < chart.series.size(); i++) {
      ChartSeries series = chart.series.get(i);
      seriesXml
          .append("<c:ser><c:idx val=\"%d\"/><c:order val=\"%d\"/>".formatted(i, i))
          .append(
              "<c:tx><c:strRef><c:f>%s</c:f></c:strRef></c:tx>"
                  .formatted(seriesNameCells.get(i).reference()))
          .append(chart.bars ? bar(series, i) : curve(series))
          .append("</c:ser>");
    }
    String plot =
        chart.bars
            ? """
              <c:barChart><c:barDir val="col"/><c:grouping val="clustered"/>\
              <c:varyColors val="0"/>%s<c:gapWidth val="60"/>%s</c:barChart>"""
            : """
              <c:scatterChart><c:scatterStyle val="lineMarker"/>\
              <c:varyColors val="0"/>%s%s</c:scatterChart>""";
    return plot.formatted(seriesXml, "<c:axId val=\"1\"/><c:axId val=\"2\"/>");
  }

  private String bar(ChartSeries series, int index) {
    return Placeholders.fill(
        """
    <c:spPr>${fill}</c:spPr><c:invertIfNegative val="0"/>\
    <c:cat><c:strRef><c:f>${categories}</c:f></c:strRef></c:cat>\
    <c:val><c:numRef><c:f>${values}</c:f></c:numRef></c:val>""",
        Map.of(
            "fill",
            fill(BAR_COLOURS.get(index)),
            "categories",
            column(series.x()),
            "values",
            column(series.y())));
  }

  private String curve(ChartSeries series) {
    Style style = series.style();
    String marker =
        style.marker.isEmpty()
            ? "<c:symbol val=\"none\"/>"
            : Placeholders.fill(
                "<c:symbol val=\"${symbol}\"/><c:size val=\"${size}\"/><c:spPr>${fill}${outline}</c:spPr>",
                Map.of(
                    "symbol",
                    style.marker,
                    "size",
                    style == Style.DIAMOND ? 9 : style == Style.SQUARE ? 7 : 5,
                    "fill",
                    fill(style.colour),
                    "outline",
                    line(style.colour, 0.5, "solid")));
    // Calc colours a marker like its series, whatever the marker says.
    String stroke =
        style.widthPoints > 0
            ? line(style.colour, style.widthPoints, style.dash)
            : fill(style.colour) + "<a:ln><a:noFill/></a:ln>";
    return Placeholders.fill(
        """
    <c:spPr>${stroke}</c:spPr><c:marker>${marker}</c:marker>\
    <c:xVal><c:numRef><c:f>${x}</c:f></c:numRef></c:xVal>\
    <c:yVal><c:numRef><c:f>${y}</c:f></c:numRef></c:yVal><c:smooth val="0"/>""",
        Map.of(
            "stroke", stroke, "marker", marker, "x", column(series.x()), "y", column(series.y())));
  }

  private String column(String key) {
    return formulas.areaOf(key + ":").reference();
  }

  private String xAxis() {
    String axis =
        Placeholders.fill(
            """
        <c:axId val="1"/><c:scaling><c:orientation val="minMax"/></c:scaling>\
        <c:delete val="0"/><c:axPos val="b"/>${title}${ticks}<c:crossAx val="2"/><c:crosses val="${crosses}"/>""",
            Map.of(
                "title",
                title(labels.get(1), AXIS_TITLE_FONT_SIZE, false, ""),
                "ticks",
                ticks(AXIS_NUMBER_FORMAT),
                "crosses",
                chart.logarithmic ? "min" : "autoZero"));
    return chart.bars
        ? "<c:catAx>" + axis + "</c:catAx>"
        : "<c:valAx>" + axis + "<c:crossBetween val=\"midCat\"/></c:valAx>";
  }

  private String yAxis() {
    return Placeholders.fill(
        """
    <c:valAx><c:axId val="2"/><c:scaling>${logBase}<c:orientation val="minMax"/>${minimum}</c:scaling>\
    <c:delete val="0"/><c:axPos val="l"/><c:majorGridlines><c:spPr>${gridline}</c:spPr></c:majorGridlines>\
    ${title}${ticks}<c:crossAx val="1"/><c:crosses val="${crosses}"/><c:crossBetween val="${crossBetween}"/></c:valAx>""",
        Map.of(
            "logBase",
            chart.logarithmic ? "<c:logBase val=\"10\"/>" : "",
            "minimum",
            chart.fromZero ? "<c:min val=\"0\"/>" : "",
            "gridline",
            line("E6E8EB", 0.5, "solid"),
            "title",
            title(labels.get(2), AXIS_TITLE_FONT_SIZE, false, " rot=\"-5400000\" vert=\"horz\""),
            "ticks",
            ticks(chart.percent ? "0%" : AXIS_NUMBER_FORMAT),
            "crosses",
            chart.bars ? "autoZero" : "min",
            "crossBetween",
            chart.bars ? "between" : "midCat"));
  }

  private static String ticks(String format) {
    return Placeholders.fill(
        """
    <c:numFmt formatCode="${format}" sourceLinked="0"/><c:majorTickMark val="out"/>\
    <c:minorTickMark val="none"/><c:tickLblPos val="low"/><c:spPr>${line}</c:spPr>${font}""",
        Map.of("format", format, "line", line("707070", 0.75, "solid"), "font", labelFont()));
  }

  private String legend() {
    if (chart.series.size() == 1) {
      return "";
    }
    StringBuilder unnamed = new StringBuilder();
    for (int i = 0; chart.namedBy.isEmpty() && i < chart.series.size(); i++) {
      if (labels.get(Chart.FIRST_SERIES_LABEL + i).isEmpty()) {
        unnamed.append(
            "<c:legendEntry><c:idx val=\"%d\"/><c:delete val=\"1\"/></c:legendEntry>".formatted(i));
      }
    }
    return "<c:legend><c:legendPos val=\"b\"/>%s<c:overlay val=\"0\"/>%s</c:legend>"
        .formatted(unnamed, labelFont());
  }

  private static String title(String text, int size, boolean bold, String rotation) {
    return Placeholders.fill(
        """
    <c:title><c:tx><c:rich><a:bodyPr${rotation}/><a:p><a:r><a:rPr sz="${size}" b="${bold}">${font}</a:rPr>\
    <a:t>${text}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>""",
        Map.of(
            "rotation",
            rotation,
            "size",
            size,
            "bold",
            bold ? 1 : 0,
            "font",
            fontProperties(),
            "text",
            text.replace("&", "&amp;").replace("<", "&lt;")));
  }

  private static String labelFont() {
    return """
    <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="850" b="0">%s</a:defRPr></a:pPr></a:p></c:txPr>"""
        .formatted(fontProperties());
  }

  private static String fontProperties() {
    return fill("222222") + "<a:latin typeface=\"" + StyleCache.TYPEFACE + "\"/>";
  }

  private static String line(String colour, double widthPoints, String dash) {
    return Placeholders.fill(
        "<a:ln w=\"${width}\">${fill}<a:prstDash val=\"${dash}\"/></a:ln>",
        Map.of(
            "width", Math.round(widthPoints * EMU_PER_POINT), "fill", fill(colour), "dash", dash));
  }

  private static String fill(String colour) {
    return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
  }
}
