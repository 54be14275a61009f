package org.popsheet.calc.internal;

import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Numbers;
import org.popsheet.internal.support.text.Texts;

/** Formats signatures and values for the menu's windows, which show plain text. */
public final class PlainTextFormat {
  public static final String INDENT = "      ";

  private static final Texts TEXTS = Texts.of(PlainTextFormat.class, "addin");

  /** A larger table is cut short with "…", so that it does not fill the window. */
  private static final int MAX_ROWS = 8;

  private static final int MAX_COLUMNS = 10;

  private PlainTextFormat() {}

  /** With semicolons, which Calc accepts in every locale. */
  public static String signature(Declaration function) {
    return function.signature().replace(",", "; ");
  }

  /** A single value, or a table's size and then its first rows on lines of their own. */
  public static String value(Value value, Language language) {
    if (value instanceof Value.Grid grid) {
      return table(grid, language);
    } else if (value instanceof Value.Num number) {
      return Numbers.show(number.value(), language);
    } else if (value instanceof Value.Text) {
      return value.toString();
    }
    return TEXTS.get(value instanceof Value.Failure ? "error" : "empty").in(language);
  }

  private static String table(Value.Grid grid, Language language) {
    StringJoiner lines = new StringJoiner("\n" + INDENT + INDENT);
    lines.add(TEXTS.get("table", grid.rows(), grid.columns()).in(language));
    IntStream.range(0, Math.min(grid.rows(), MAX_ROWS))
        .forEach(row -> lines.add(row(grid, row, language)));
    return (grid.rows() > MAX_ROWS ? lines.add("…") : lines).toString();
  }

  private static String row(Value.Grid grid, int row, Language language) {
    StringJoiner cells = new StringJoiner(";  ");
    for (int column = 0; column < Math.min(grid.columns(), MAX_COLUMNS); column++) {
      cells.add(value(grid.get(row, column), language));
    }
    return (grid.columns() > MAX_COLUMNS ? cells.add("…") : cells).toString();
  }
}
