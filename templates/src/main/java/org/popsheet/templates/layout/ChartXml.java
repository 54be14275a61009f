package org.popsheet.templates.layout;

import java.util.List;
import org.popsheet.templates.layout.ChartSeries.Pen;

/** A chart as DrawingML, with no caches: the batch tool writes those. */
final class ChartXml {
  private static final int EMU_PER_POINT = 12700;

  /** A section for negative numbers drops their sign unless it writes one. */
  private static final String NUMBERS = "[&gt;=10000000]0.0##E+0;[&lt;0]\\-General;General";

  /** Dark, light and middle, so that neighbouring bars differ in grey. */
  private static final List<String> BARS = List.of("0072B2", "F0B44C", "8C939C");

  private final Chart chart;
  private final List<String> texts;
  private final List<CellArea> names;
  private final FormulaNotation formulas;

  ChartXml(Chart chart, List<String> texts, List<CellArea> names, FormulaNotation formulas) {
    this.chart = chart;
    this.texts = texts;
    this.names = names;
    this.formulas = formulas;
  }

  String xml() {
    return """
    <c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart" \
    xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main">\
    <c:roundedCorners val="0"/><c:chart>%s<c:autoTitleDeleted val="0"/>\
    <c:plotArea><c:layout/>%s%s%s<c:spPr><a:noFill/></c:spPr></c:plotArea>%s\
    <c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart>\
    <c:spPr>%s<a:ln><a:noFill/></a:ln></c:spPr>%s</c:chartSpace>"""
        .formatted(
            title(texts.get(0), 1000, true, ""),
            plot(),
            xAxis(),
            yAxis(),
            legend(),
            fill("FFFFFF"),
            lettering());
  }

  private String plot() {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < chart.series.size(); i++) {
      ChartSeries series = chart.series.get(i);
      all.append("<c:ser><c:idx val=\"%d\"/><c:order val=\"%d\"/>".formatted(i, i))
          .append(
              "<c:tx><c:strRef><c:f>%s</c:f></c:strRef></c:tx>".formatted(names.get(i).reference()))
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
    return plot.formatted(all, "<c:axId val=\"1\"/><c:axId val=\"2\"/>");
  }

  private String bar(ChartSeries series, int index) {
    return """
    <c:spPr>%s</c:spPr><c:invertIfNegative val="0"/>\
    <c:cat><c:strRef><c:f>%s</c:f></c:strRef></c:cat>\
    <c:val><c:numRef><c:f>%s</c:f></c:numRef></c:val>"""
        .formatted(fill(BARS.get(index)), column(series.x()), column(series.y()));
  }

  private String curve(ChartSeries series) {
    Pen pen = series.pen();
    String marker =
        pen.marker.isEmpty()
            ? "<c:symbol val=\"none\"/>"
            : "<c:symbol val=\"%s\"/><c:size val=\"%d\"/><c:spPr>%s%s</c:spPr>"
                .formatted(
                    pen.marker,
                    pen == Pen.DIAMOND ? 9 : pen == Pen.SQUARE ? 7 : 5,
                    fill(pen.colour),
                    line(pen.colour, 0.5, "solid"));
    // Calc colours a marker like its series, whatever the marker says.
    String stroke =
        pen.points > 0
            ? line(pen.colour, pen.points, pen.dash)
            : fill(pen.colour) + "<a:ln><a:noFill/></a:ln>";
    return """
    <c:spPr>%s</c:spPr><c:marker>%s</c:marker>\
    <c:xVal><c:numRef><c:f>%s</c:f></c:numRef></c:xVal>\
    <c:yVal><c:numRef><c:f>%s</c:f></c:numRef></c:yVal><c:smooth val="0"/>"""
        .formatted(stroke, marker, column(series.x()), column(series.y()));
  }

  private String column(String key) {
    return formulas.place(key + ":").reference();
  }

  private String xAxis() {
    String axis =
        """
        <c:axId val="1"/><c:scaling><c:orientation val="minMax"/></c:scaling>\
        <c:delete val="0"/><c:axPos val="b"/>%s%s<c:crossAx val="2"/><c:crosses val="%s"/>"""
            .formatted(
                title(texts.get(1), 900, false, ""),
                ticks(NUMBERS),
                chart.logarithmic ? "min" : "autoZero");
    return chart.bars
        ? "<c:catAx>" + axis + "</c:catAx>"
        : "<c:valAx>" + axis + "<c:crossBetween val=\"midCat\"/></c:valAx>";
  }

  private String yAxis() {
    return """
    <c:valAx><c:axId val="2"/><c:scaling>%s<c:orientation val="minMax"/>%s</c:scaling>\
    <c:delete val="0"/><c:axPos val="l"/><c:majorGridlines><c:spPr>%s</c:spPr></c:majorGridlines>\
    %s%s<c:crossAx val="1"/><c:crosses val="%s"/><c:crossBetween val="%s"/></c:valAx>"""
        .formatted(
            chart.logarithmic ? "<c:logBase val=\"10\"/>" : "",
            chart.fromZero ? "<c:min val=\"0\"/>" : "",
            line("E6E8EB", 0.5, "solid"),
            title(texts.get(2), 900, false, " rot=\"-5400000\" vert=\"horz\""),
            ticks(chart.percent ? "0%" : NUMBERS),
            chart.bars ? "autoZero" : "min",
            chart.bars ? "between" : "midCat");
  }

  private static String ticks(String format) {
    return """
    <c:numFmt formatCode="%s" sourceLinked="0"/><c:majorTickMark val="out"/>\
    <c:minorTickMark val="none"/><c:tickLblPos val="low"/><c:spPr>%s</c:spPr>%s"""
        .formatted(format, line("707070", 0.75, "solid"), lettering());
  }

  private String legend() {
    if (chart.series.size() == 1) {
      return "";
    }
    StringBuilder unnamed = new StringBuilder();
    for (int i = 0; chart.namedBy.isEmpty() && i < chart.series.size(); i++) {
      if (texts.get(3 + i).isEmpty()) {
        unnamed.append(
            "<c:legendEntry><c:idx val=\"%d\"/><c:delete val=\"1\"/></c:legendEntry>".formatted(i));
      }
    }
    return "<c:legend><c:legendPos val=\"b\"/>%s<c:overlay val=\"0\"/>%s</c:legend>"
        .formatted(unnamed, lettering());
  }

  private static String title(String text, int size, boolean bold, String rotation) {
    return """
    <c:title><c:tx><c:rich><a:bodyPr%s/><a:p><a:r><a:rPr sz="%d" b="%d">%s</a:rPr>\
    <a:t>%s</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>"""
        .formatted(
            rotation, size, bold ? 1 : 0, ink(), text.replace("&", "&amp;").replace("<", "&lt;"));
  }

  private static String lettering() {
    return """
    <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="850" b="0">%s</a:defRPr></a:pPr></a:p></c:txPr>"""
        .formatted(ink());
  }

  private static String ink() {
    return fill("222222") + "<a:latin typeface=\"" + StyleCache.TYPEFACE + "\"/>";
  }

  private static String line(String colour, double points, String dash) {
    return "<a:ln w=\"%d\">%s<a:prstDash val=\"%s\"/></a:ln>"
        .formatted(Math.round(points * EMU_PER_POINT), fill(colour), dash);
  }

  private static String fill(String colour) {
    return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
  }
}
