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

/** Makes charts follow: their ranges, and their number of series where each line has one. */
final class ChartRangeShifter {
  /** Okabe and Ito's colours, which people with colour blindness tell apart. */
  private static final List<String> COLOURS =
      List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000", "999999");

  private final RowMapping moves;
  private final ReferenceShifter retargeter;
  private int made;

  private ChartRangeShifter(RowMapping moves) {
    this.moves = moves;
    this.retargeter = new ReferenceShifter(moves, "", 0, 0);
  }

  static void follow(Workbook book, RowMapping moves) {
    book.editCharts(chart -> new ChartRangeShifter(moves).follow(chart));
  }

  private XmlElement follow(XmlElement element) {
    if (element.is("f")) {
      return edit(element, tree -> retargeter.follow(tree, 0));
    } else if (element.children().isEmpty()) {
      return element;
    }
    List<XmlElement> series = element.children().stream().filter(child -> child.is("ser")).toList();
    ResizedRows span = oneToOne(series);
    List<XmlElement> children = new ArrayList<>();
    for (XmlElement child : element.children()) {
      if (span == null || !child.is("ser")) {
        children.add(follow(child));
      } else if (child.equals(series.get(0))) {
        IntStream.range(0, span.count()).forEach(i -> children.add(copy(series, span, i)));
      }
    }
    return element.withChildren(children);
  }

  /** The span that has one of these series on each line, in order, if there is one. */
  private @Nullable ResizedRows oneToOne(List<XmlElement> series) {
    ResizedRows span = null;
    for (int i = 0; i < series.size(); i++) {
      XmlElement one = series.get(i);
      List<XmlElement> values =
          one.child("val").or(() -> one.child("yVal")).map(v -> v.find("f")).orElse(List.of());
      if (values.isEmpty() || !(ExprParser.cached(values.get(0).text(), 0, 0) instanceof Ref ref)) {
        return null;
      }
      Area lines = retargeter.area(moves.axis.turn(ref));
      span = retargeter.spanOf(moves.axis.turn(ref), true);
      if (span == null
          || span.size() != series.size()
          || lines.rows() > 1
          || lines.top() != span.first() + i) {
        return null;
      }
    }
    return series.size() < 2 ? null : span;
  }

  private XmlElement copy(List<XmlElement> series, ResizedRows span, int index) {
    int source = span.source(index);
    ReferenceShifter.Filling ownLine =
        (ref, top) ->
            retargeter.area(ref).rows() == 1 && retargeter.area(ref).top() == span.first() + source;
    // The looks stay with the position, so that no two series share them.
    XmlElement looks = series.get(Math.min(index, series.size() - 1));
    List<XmlElement> parts = new ArrayList<>();
    for (XmlElement part : series.get(source).children()) {
      if (part.is("idx") || part.is("order")) {
        parts.add(
            part.with(
                "val",
                index < series.size()
                    ? looks.child(part.localName()).orElse(part).get("val")
                    : 300 + made));
      } else if (part.is("spPr") || part.is("marker")) {
        XmlElement own = looks.child(part.localName()).orElse(part);
        parts.add(
            index < series.size() ? own : recoloured(own, COLOURS.get(index % COLOURS.size())));
      } else if (!part.is("extLst")) {
        parts.add(
            part.map("f", f -> edit(f, tree -> retargeter.copy(tree, 0, source, index, ownLine))));
      }
    }
    made++;
    return series.get(source).withChildren(parts);
  }

  private static XmlElement recoloured(XmlElement looks, String colour) {
    return looks.map(
        "solidFill", fill -> fill.withChildren(List.of(fill.make("srgbClr", "val", colour))));
  }

  private static XmlElement edit(XmlElement formula, UnaryOperator<Expr> change) {
    Expr tree = ExprParser.cached(formula.text(), 0, 0);
    Expr changed = change.apply(tree);
    return changed.equals(tree) ? formula : formula.withText(ExprPrinter.print(changed, 0, 0));
  }
}
