package org.popsheet.templates.layout;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.templates.layout.ChartSeries.Style;
import org.popsheet.templates.layout.PlotSources.Use;

/** Writes a {@link Chart} as DrawingML, without cached values: the batch tool writes those. */
final class ChartXml {
  /** In hundredths of a point, as DrawingML has it. */
  private static final int TITLE_FONT_SIZE = 1000;

  /** In hundredths of a point. */
  private static final int AXIS_TITLE_FONT_SIZE = 900;

  private static final String UPRIGHT = " rot=\"-5400000\" vert=\"horz\"";

  private static final int EMU_PER_POINT = 12700;

  /** A section for negative numbers drops their sign unless it writes one. */
  private static final String AXIS_NUMBER_FORMAT =
      "[&gt;=10000000]0.0##E+0;[&lt;0]\\-General;General";

  /** Dark, light and middle, so that neighbouring bars differ in grey. */
  private static final List<String> BAR_COLOURS = List.of("0072B2", "F0B44C", "8C939C");

  /** With more empty places than this, the bars would be too thin to see. */
  private static final int MAX_UNUSED_PLACES = 10;

  private final Chart chart;
  private final List<String> labels;
  private final List<CellArea> seriesNameCells;
  private final PlotSources sources;

  /** Bars that lie down leave their unused places at the bottom, and keep room for their labels. */
  private final boolean barsLieDown;

  /** An axis of dates is the only one whose unused places take no room. */
  private final boolean barsAreNumbered;

  ChartXml(Chart chart, List<String> labels, List<CellArea> seriesNameCells, PlotSources sources) {
    this.chart = chart;
    this.labels = labels;
    this.seriesNameCells = seriesNameCells;
    this.sources = sources;
    int unusedPlaces = chart.bars ? sources.unusedRows(chart.series.get(0).x()) : 0;
    this.barsAreNumbered = unusedPlaces > MAX_UNUSED_PLACES;
    this.barsLieDown = unusedPlaces > 0 && !barsAreNumbered;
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
          .append(chart.bars ? bar(series, i) : curve(series, i))
          .append("</c:ser>");
    }
    String plot =
        chart.bars
            ? """
              <c:barChart><c:barDir val="DIRECTION"/><c:grouping val="clustered"/>\
              <c:varyColors val="0"/>%s<c:gapWidth val="60"/>%s</c:barChart>"""
                .replace("DIRECTION", barsLieDown ? "bar" : "col")
            : """
              <c:scatterChart><c:scatterStyle val="lineMarker"/>\
              <c:varyColors val="0"/>%s%s</c:scatterChart>""";
    return plot.formatted(seriesXml, "<c:axId val=\"1\"/><c:axId val=\"2\"/>");
  }

  private String bar(ChartSeries series, int index) {
    return Placeholders.fill(
        """
    <c:spPr>${fill}</c:spPr><c:invertIfNegative val="0"/>\
    <c:cat><c:${kind}><c:f>${categories}</c:f></c:${kind}></c:cat>\
    <c:val><c:numRef><c:f>${values}</c:f></c:numRef></c:val>""",
        Map.of(
            "fill",
            fill(BAR_COLOURS.get(index)),
            "categories",
            column(series.x(), barsAreNumbered ? Use.POSITIONS : Use.CATEGORIES),
            "kind",
            barsAreNumbered ? "numRef" : "strRef",
            "values",
            column(series.y(), Use.BARS)));
  }

  private String curve(ChartSeries series, int index) {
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
                    style.markerPoints(),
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
    <c:spPr>${stroke}</c:spPr><c:marker>${marker}</c:marker>${name}\
    <c:xVal><c:numRef><c:f>${x}</c:f></c:numRef></c:xVal>\
    <c:yVal><c:numRef><c:f>${y}</c:f></c:numRef></c:yVal><c:smooth val="0"/>""",
        Map.of(
            "stroke",
            stroke,
            "marker",
            marker,
            "name",
            index < chart.seriesInLegend ? "" : nameAtLastPoint(series),
            "x",
            column(series.x(), Use.POINTS),
            "y",
            column(series.y(), chart.logarithmic ? Use.POSITIVE_POINTS : Use.POINTS)));
  }

  private String nameAtLastPoint(ChartSeries series) {
    String shows =
        """
        <c:showLegendKey val="0"/><c:showVal val="0"/><c:showCatName val="0"/>\
        <c:showSerName val="%d"/><c:showPercent val="0"/><c:showBubbleSize val="0"/>""";
    return "<c:dLbls><c:dLbl><c:idx val=\"%d\"/>%s<c:dLblPos val=\"l\"/>%s</c:dLbl>%s</c:dLbls>"
        .formatted(
            sources.cells(series.y(), Use.POINTS).rows() - 1,
            labelFont(),
            shows.formatted(1),
            shows.formatted(0));
  }

  private String column(String key, Use use) {
    return sources.cells(key, use).reference();
  }

  private String xAxis() {
    String axis =
        Placeholders.fill(
            """
        <c:axId val="1"/><c:scaling><c:orientation val="${orientation}"/>${limits}</c:scaling>\
        <c:delete val="0"/><c:axPos val="${side}"/>${title}${ticks}<c:crossAx val="2"/><c:crosses val="${crosses}"/>""",
            Map.of(
                "title",
                title(labels.get(1), AXIS_TITLE_FONT_SIZE, false, barsLieDown ? UPRIGHT : ""),
                "limits",
                limits(chart.xLimits),
                "orientation",
                barsLieDown ? "maxMin" : "minMax",
                "side",
                barsLieDown ? "l" : "b",
                "ticks",
                ticks(
                    barsAreNumbered ? "0" : AXIS_NUMBER_FORMAT,
                    barsLieDown ? "none" : "out",
                    "low"),
                "crosses",
                chart.logarithmic ? "min" : "autoZero"));
    if (barsAreNumbered) {
      return "<c:dateAx>" + axis + "<c:auto val=\"0\"/><c:baseTimeUnit val=\"days\"/></c:dateAx>";
    }
    return chart.bars
        ? "<c:catAx>" + axis + "</c:catAx>"
        : "<c:valAx>" + axis + "<c:crossBetween val=\"midCat\"/></c:valAx>";
  }

  private String yAxis() {
    return Placeholders.fill(
        """
    <c:valAx><c:axId val="2"/><c:scaling>${logBase}<c:orientation val="minMax"/>${minimum}</c:scaling>\
    <c:delete val="0"/><c:axPos val="${side}"/><c:majorGridlines><c:spPr>${gridline}</c:spPr></c:majorGridlines>\
    ${title}${ticks}<c:crossAx val="1"/><c:crosses val="${crosses}"/><c:crossBetween val="${crossBetween}"/></c:valAx>""",
        Map.of(
            "logBase",
            chart.logarithmic ? "<c:logBase val=\"10\"/>" : "",
            "minimum",
            chart.fromZero ? "<c:min val=\"0\"/>" : limits(chart.yLimits),
            "gridline",
            line("E6E8EB", 0.5, "solid"),
            "title",
            title(labels.get(2), AXIS_TITLE_FONT_SIZE, false, barsLieDown ? "" : UPRIGHT),
            "side",
            barsLieDown ? "b" : "l",
            "ticks",
            ticks(chart.percent ? "0%" : AXIS_NUMBER_FORMAT, "out", barsLieDown ? "nextTo" : "low"),
            "crosses",
            barsLieDown ? "max" : chart.bars ? "autoZero" : "min",
            "crossBetween",
            chart.bars ? "between" : "midCat"));
  }

  private static String limits(Chart.@Nullable Limits limits) {
    return limits == null
        ? ""
        : "<c:max val=\"%s\"/><c:min val=\"%s\"/>".formatted(limits.max(), limits.min());
  }

  private static String ticks(String format, String mark, String labelPlace) {
    return Placeholders.fill(
        """
    <c:numFmt formatCode="${format}" sourceLinked="0"/><c:majorTickMark val="${mark}"/>\
    <c:minorTickMark val="none"/><c:tickLblPos val="${labelPlace}"/><c:spPr>${line}</c:spPr>${font}""",
        Map.of(
            "format",
            format,
            "labelPlace",
            labelPlace,
            "mark",
            mark,
            "line",
            line("707070", 0.75, "solid"),
            "font",
            labelFont()));
  }

  private String legend() {
    if (chart.series.size() == 1) {
      return "";
    }
    StringBuilder unnamed = new StringBuilder();
    for (int i = 0; i < chart.series.size(); i++) {
      if (chart.namedBy.isEmpty()
          ? labels.get(Chart.FIRST_SERIES_LABEL + i).isEmpty()
          : i >= chart.seriesInLegend) {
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
