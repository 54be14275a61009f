package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.workbook.spreadsheet.eval.UncomputableException;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.eval.WorkbookEvaluator;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/**
 * Refreshes the copy of the plotted values that each chart keeps in the file. Some programs draw
 * from that copy, and would otherwise show the template's example in place of the new data.
 */
final class ChartCaches {
  private ChartCaches() {}

  static void refresh(WorkbookEvaluator evaluator) {
    evaluator.book().editCharts(chart -> chart.map(element -> refreshed(element, evaluator)));
  }

  private static XmlElement refreshed(XmlElement source, WorkbookEvaluator evaluator) {
    if (!source.name().endsWith("Ref") || source.child("f").isEmpty()) {
      return source;
    }
    boolean numbers = source.is("numRef");
    XmlElement bare = source.without(child -> child.name().endsWith("Cache"));
    Expr tree = ExprParser.cached(source.textOf("f"), 0, 0);
    if (!numbers && !source.is("strRef")) {
      return bare;
    }
    List<XmlElement> cache = new ArrayList<>(source.find("formatCode").stream().limit(1).toList());
    try {
      List<ValueEval> values =
          ValueConverter.elements(
              evaluator.evaluate(tree, evaluator.book().sheets().get(0), 0, 0, true));
      cache.add(source.make("ptCount").with("val", values.size()));
      XmlElement point = source.make("pt");
      XmlElement value = source.make("v");
      for (int i = 0; i < values.size(); i++) {
        String text = text(values.get(i), numbers);
        if (!text.isEmpty()) {
          cache.add(
              new XmlElement(
                  point.name(),
                  Map.of("idx", Integer.toString(i)),
                  List.of(value.withText(text)),
                  ""));
        }
      }
    } catch (UncomputableException reportedByItsCell) {
      return bare;
    }
    return bare.put(source.make(numbers ? "numCache" : "strCache").withChildren(cache), "extLst");
  }

  private static String text(ValueEval value, boolean numbers) {
    if (value instanceof NumberEval number) {
      return Numbers.exact(number.getNumberValue());
    }
    return numbers ? "" : XmlWriter.encode(ValueConverter.text(value));
  }
}
