package org.popsheet.workbook.spreadsheet.resize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * Updates charts after a resize. A series over B2:B4 covers B2:B6 once its table has five rows. A
 * chart that had one series for each row of the table gains or loses series to match.
 */
final class ChartRangeShifter {
  /** Above the indexes of a chart's own series, of which Excel allows 255, so none is repeated. */
  private static final int FIRST_ADDED_SERIES_INDEX = 300;

  /** Okabe and Ito's colours, which people with colour blindness tell apart. */
  private static final List<String> COLOURS =
      List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000", "999999");

  private final RowMapping mapping;
  private final ReferenceShifter shifter;
  private int seriesWritten;

  private ChartRangeShifter(RowMapping mapping) {
    this.mapping = mapping;
    this.shifter = new ReferenceShifter(mapping, "", 0, 0);
  }

  static void follow(Workbook book, RowMapping mapping) {
    book.editCharts(chart -> new ChartRangeShifter(mapping).follow(chart));
  }

  private XmlElement follow(XmlElement element) {
    if (element.is("f")) {
      return edit(element, tree -> shifter.follow(tree, 0));
    } else if (element.children().isEmpty()) {
      return element;
    }
    List<XmlElement> series = element.children().stream().filter(child -> child.is("ser")).toList();
    ResizedRows resized = blockWithSeriesPerRow(series);
    List<XmlElement> children = new ArrayList<>();
    for (XmlElement child : element.children()) {
      if (resized == null || !child.is("ser")) {
        children.add(follow(child));
      } else if (child.equals(series.get(0))) {
        IntStream.range(0, resized.count()).forEach(i -> children.add(copy(series, resized, i)));
      }
    }
    return element.withChildren(children);
  }

  /** The resized rows that these series plot, one series for each row and in order; or null. */
  private @Nullable ResizedRows blockWithSeriesPerRow(List<XmlElement> series) {
    ResizedRows resized = null;
    for (int i = 0; i < series.size(); i++) {
      XmlElement one = series.get(i);
      List<XmlElement> values =
          one.child("val").or(() -> one.child("yVal")).map(v -> v.find("f")).orElse(List.of());
      if (values.isEmpty() || !(ExprParser.cached(values.get(0).text(), 0, 0) instanceof Ref ref)) {
        return null;
      }
      Area area = shifter.area(mapping.axis.orient(ref));
      resized = shifter.resizedContaining(mapping.axis.orient(ref), true);
      if (resized == null
          || resized.size() != series.size()
          || area.rows() > 1
          || area.top() != resized.first() + i) {
        return null;
      }
    }
    return series.size() < 2 ? null : resized;
  }

  private XmlElement copy(List<XmlElement> series, ResizedRows resized, int index) {
    int source = resized.source(index);
    ReferenceShifter.FilledDownTest readsOwnRow =
        (ref, top) ->
            shifter.area(ref).rows() == 1 && shifter.area(ref).top() == resized.first() + source;
    // The looks stay with the position, so that no two series share them.
    XmlElement styled = series.get(Math.min(index, series.size() - 1));
    List<XmlElement> parts = new ArrayList<>();
    for (XmlElement part : series.get(source).children()) {
      if (part.is("idx") || part.is("order")) {
        parts.add(
            part.with(
                "val",
                index < series.size()
                    ? styled.child(part.localName()).orElse(part).get("val")
                    : FIRST_ADDED_SERIES_INDEX + seriesWritten));
      } else if (part.is("spPr") || part.is("marker")) {
        XmlElement own = styled.child(part.localName()).orElse(part);
        parts.add(
            index < series.size() ? own : recoloured(own, COLOURS.get(index % COLOURS.size())));
      } else if (!part.is("extLst")) {
        parts.add(
            part.map("f", f -> edit(f, tree -> shifter.copy(tree, 0, source, index, readsOwnRow))));
      }
    }
    seriesWritten++;
    return series.get(source).withChildren(parts);
  }

  private static XmlElement recoloured(XmlElement styled, String colour) {
    return styled.map(
        "solidFill", fill -> fill.withChildren(List.of(fill.make("srgbClr", "val", colour))));
  }

  private static XmlElement edit(XmlElement formula, UnaryOperator<Expr> change) {
    Expr tree = ExprParser.cached(formula.text(), 0, 0);
    Expr changed = change.apply(tree);
    return changed.equals(tree) ? formula : formula.withText(ExprPrinter.print(changed, 0, 0));
  }
}
