package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/** Finds the cells that a reference to an Excel table means, such as {@code Counts[year]}. */
public final class StructuredReferences {
  /** A quoted text or sheet, which is kept; or a reference in brackets with no table before it. */
  private static final Pattern BARE =
      Pattern.compile(
          "\"[^\"]*+\"|'[^']*+'|([\\p{L}\\d_.]*+)(\\[(?!\\d++])(?:[^\\[\\]]|\\[[^\\]]*+])*+])");

  private StructuredReferences() {}

  /** Some libraries write [count] inside a table for Table[count], which POI cannot parse. */
  static void nameBareReferences(Workbook book) {
    for (Sheet sheet : book.sheets()) {
      for (String path : book.parts().related(sheet.path(), "table")) {
        String name = book.parts().xml(path).get("displayName");
        Area area = Area.parse(book.parts().xml(path).get("ref"));
        book.parts()
            .edit(
                path,
                table ->
                    table.map("calculatedColumnFormula", f -> f.withText(named(f.text(), name))));
        sheet.forEach(
            (row, column, cell) -> {
              if (area.contains(row, column)
                  && cell.formula() instanceof CellFormula.Own own
                  && own.tree() instanceof Expr.Unreadable bare) {
                Expr tree = ExprParser.parse(named(bare.text(), name), row, column);
                sheet.set(
                    row,
                    column,
                    cell.withFormula(
                        own.with(FormulaRewriting.sharing(tree, sheet.get(row - 1, column)))));
              }
            });
      }
    }
  }

  private static String named(String formula, String table) {
    return BARE.matcher(formula.replaceAll("(\\[#This Row],)([^\\[\\]]+)]", "$1[$2]]"))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    "".equals(found.group(1)) ? table + found.group() : found.group()));
  }

  /** The cells meant by a formula in the given row, if the table has them. */
  public static Optional<SheetArea> resolve(Workbook book, Expr.TableRef ref, int row) {
    for (Sheet sheet : book.sheets()) {
      for (String path : book.parts().related(sheet.path(), "table")) {
        XmlElement table = book.parts().xml(path);
        if (table.get("displayName").equalsIgnoreCase(ref.table())) {
          return area(table, ref, row).map(area -> new SheetArea(sheet.name(), area));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Area> area(XmlElement table, Expr.TableRef ref, int row) {
    Area all = Area.parse(table.get("ref"));
    int firstData = all.top() + table.number("headerRowCount", 1);
    int lastData = all.bottom() - table.number("totalsRowCount", 0);
    List<String> parts = ref.parts().isEmpty() ? List.of("#Data") : ref.parts();
    int top =
        switch (parts.get(0)) {
          case "#All", "#Headers" -> all.top();
          case "#Totals" -> lastData + 1;
          case "#This Row" -> Math.max(row, firstData);
          default -> firstData;
        };
    int bottom =
        switch (parts.get(parts.size() - 1)) {
          case "#All", "#Totals" -> all.bottom();
          case "#Headers" -> firstData - 1;
          case "#This Row" -> Math.min(row, lastData);
          default -> lastData;
        };
    List<Integer> columns = ref.columns().stream().map(name -> column(table, name)).toList();
    if (top > bottom || columns.contains(-1)) {
      return Optional.empty();
    }
    int left = columns.stream().min(Integer::compare).orElse(0);
    int right = columns.stream().max(Integer::compare).orElse(all.columns() - 1);
    return Optional.of(new Area(top, all.left() + left, bottom, all.left() + right));
  }

  private static int column(XmlElement table, String written) {
    String name = written.replaceAll("'(.)", "$1");
    List<XmlElement> columns = table.find("tableColumn");
    for (int i = 0; i < columns.size(); i++) {
      if (XmlWriter.decode(columns.get(i).get("name")).equalsIgnoreCase(name)) {
        return i;
      }
    }
    return -1;
  }
}
