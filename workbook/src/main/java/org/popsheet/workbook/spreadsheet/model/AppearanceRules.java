package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.eval.StringEval;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.model.ExcelRules.Rule;
import org.popsheet.workbook.spreadsheet.model.ExcelRules.Violation;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/** The part of {@link ExcelRules} that looks at charts and fonts. */
record AppearanceRules(Workbook book) {
  /** The children of a font, in the only order that Microsoft's validator accepts. */
  private static final List<String> FONT_ORDER =
      List.of(
          "b",
          "i",
          "strike",
          "condense",
          "extend",
          "outline",
          "shadow",
          "u",
          "vertAlign",
          "sz",
          "color",
          "name",
          "family",
          "charset",
          "scheme");

  /** The elements of a chart that hold what is plotted against the value axis. */
  private static final List<String> PLOTTED = List.of("val", "yVal", "xVal");

  List<Violation> violations() {
    return Stream.concat(book.sheets().stream().flatMap(this::charts), fonts()).toList();
  }

  private Stream<Violation> charts(Sheet sheet) {
    return book.parts().related(sheet.path(), "drawing").stream()
        .flatMap(drawing -> book.parts().related(drawing, "chart").stream())
        .flatMap(
            chart -> PLOTTED.stream().flatMap(name -> book.parts().xml(chart).find(name).stream()))
        .flatMap(values -> values.find("f").stream())
        .map(reference -> ExprParser.cached(reference.text(), 0, 0))
        .flatMap(tree -> Precedents.of(book, sheet, 0, 0, tree).stream())
        .distinct()
        .filter(this::holdsEmptyText)
        .map(block -> new Violation(Rule.TEXT_IN_CHART, block.toString()));
  }

  private boolean holdsEmptyText(SheetArea block) {
    Sheet sheet = book.sheet(block.sheet());
    Area used = new Area(0, 0, sheet.height(), sheet.width());
    return block.area().overlaps(used)
        && block.area().common(used).cells().stream()
            .anyMatch(
                at ->
                    sheet.get(at.top(), at.left()).value() instanceof StringEval text
                        && text.getStringValue().isEmpty());
  }

  private Stream<Violation> fonts() {
    return book.parts().related(book.path(), "styles").stream()
        .filter(
            path ->
                !book.parts().xml(path).find("font").stream().allMatch(AppearanceRules::isOrdered))
        .map(path -> new Violation(Rule.FONT_ORDER, path));
  }

  private static boolean isOrdered(XmlElement font) {
    List<Integer> ranks =
        font.children().stream().map(child -> FONT_ORDER.indexOf(child.localName())).toList();
    return ranks.equals(ranks.stream().sorted().toList());
  }
}
