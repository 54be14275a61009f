package org.popsheet.workbook.spreadsheet.formula;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.text.Numbers;

/**
 * Writes a tree as a file stores it, with the brackets that its shape needs.
 *
 * <p>For example, the product of the sum A1+2 and the number 3 is written {@code (A1+2)*3}.
 */
public final class ExprPrinter {
  /** Programs differ on which other letters need quotes. */
  private static final int ASCII_END = 128;

  /** A name no longer than this, such as XFD, could be read as a column. */
  private static final int MAX_COLUMN_LETTERS = 3;

  private static final int LOWEST_PRECEDENCE = 0;

  private final StringBuilder text = new StringBuilder();
  private final List<String> pieces = new ArrayList<>();
  private final List<Ref.Edge> rows = new ArrayList<>();
  private final int row;
  private final int column;

  private ExprPrinter(int row, int column) {
    this.row = row;
    this.column = column;
  }

  /** The text of a formula in a given cell, without "=". */
  public static String print(Expr tree, int row, int column) {
    return pattern(tree, row, column).in(row);
  }

  /** The text of a formula in every row of a column, for the price of writing it once. */
  public static Pattern pattern(Expr tree, int row, int column) {
    ExprPrinter printer = new ExprPrinter(row, column);
    printer.write(tree, LOWEST_PRECEDENCE);
    printer.pieces.add(printer.text.toString());
    return new Pattern(printer.pieces, printer.rows);
  }

  /** A formula's text, as pieces with a relative row between each and the next. */
  public record Pattern(List<String> pieces, List<Ref.Edge> rows) {
    public String in(int row) {
      StringBuilder out = new StringBuilder();
      for (int i = 0; i < rows.size(); i++) {
        out.append(pieces.get(i)).append(rows.get(i).index(row, Area.ROWS) + 1);
      }
      return out.append(pieces.get(rows.size())).toString();
    }
  }

  /** A sheet's name as it stands before "!". */
  public static String quoted(String name) {
    // Anything that could be read as a cell, a truth value or an operator needs the quotes.
    boolean plain =
        name.length() > MAX_COLUMN_LETTERS
            && !name.equalsIgnoreCase("true")
            && !name.equalsIgnoreCase("false");
    for (int i = 0; plain && i < name.length(); i++) {
      plain = name.charAt(i) < ASCII_END && Character.isLetter(name.charAt(i));
    }
    return plain ? name : "'" + name.replace("'", "''") + "'";
  }

  private void write(Expr node, int needed) {
    boolean bracket = precedence(node) < needed;
    text.append(bracket ? "(" : "");
    if (node instanceof Ref ref) {
      reference(ref);
    } else if (node instanceof Expr.Binary binary) {
      // Some programs read -a^b as -(a^b), so a signed base keeps its brackets.
      boolean power = binary.operator() == Operator.POWER;
      boolean signed = precedence(binary.left()) == Operator.NEGATE.precedence;
      write(binary.left(), power && signed ? Integer.MAX_VALUE : binary.operator().precedence);
      text.append(binary.operator().symbol);
      write(binary.right(), binary.operator().precedence + 1);
    } else if (node instanceof Expr.Unary unary) {
      boolean after = unary.operator() == Operator.PERCENT;
      text.append(after ? "" : unary.operator().symbol);
      write(unary.operand(), unary.operator().precedence);
      text.append(after ? unary.operator().symbol : "");
    } else if (node instanceof Expr.Call call) {
      list(call.name() + "(", call.arguments(), ")");
    } else if (node instanceof Expr.Group group) {
      list("(", group.children(), ")");
    } else {
      leaf(node);
    }
    text.append(bracket ? ")" : "");
  }

  private static int precedence(Expr node) {
    if (node instanceof Expr.Binary binary) {
      return binary.operator().precedence;
    } else if (node instanceof Expr.Unary unary) {
      return unary.operator().precedence;
    }
    boolean signed = node instanceof Expr.Num number && number.value() < 0;
    return signed ? Operator.NEGATE.precedence : Integer.MAX_VALUE;
  }

  private void list(String open, List<Expr> items, String close) {
    text.append(open);
    for (int i = 0; i < items.size(); i++) {
      text.append(i > 0 ? "," : "");
      write(items.get(i), LOWEST_PRECEDENCE);
    }
    text.append(close);
  }

  private void leaf(Expr node) {
    if (node instanceof Expr.Num number) {
      text.append(Numbers.exact(number.value()));
    } else if (node instanceof Expr.Text words) {
      text.append('"').append(words.value().replace("\"", "\"\"")).append('"');
    } else if (node instanceof Expr.Bool truth) {
      text.append(truth.value() ? "TRUE" : "FALSE");
    } else if (node instanceof Expr.ErrorLiteral fault) {
      text.append(fault.error().getString());
    } else if (node instanceof Expr.Name name) {
      text.append(name.sheet() == null ? "" : quoted(name.sheet()) + "!").append(name.name());
    } else if (node instanceof Expr.Array array) {
      for (int i = 0; i < array.rows().size(); i++) {
        list(i == 0 ? "{" : ";", array.rows().get(i), "");
      }
      text.append('}');
    } else if (node instanceof Expr.TableRef table) {
      table(table);
    } else if (node instanceof Expr.Unreadable unreadable) {
      text.append(unreadable.text());
    }
  }

  private void table(Expr.TableRef table) {
    String parts = String.join("],[", table.parts());
    String columns = String.join("]:[", table.columns());
    String inside =
        parts.isEmpty() || columns.isEmpty() ? parts + columns : parts + "],[" + columns;
    boolean several = table.parts().size() + table.columns().size() > 1;
    text.append(table.table());
    text.append(inside.isEmpty() ? "[#Data]" : several ? "[[" + inside + "]]" : "[" + inside + "]");
  }

  private void reference(Ref ref) {
    Ref.Sheets sheets = ref.sheets();
    if (sheets != null) {
      String book = sheets.book() == null ? "" : "[" + sheets.book() + "]";
      String last = sheets.first().equals(sheets.last()) ? "" : ":" + sheets.last();
      text.append(quoted(book + sheets.first() + last)).append('!');
    }
    Area area = ref.area(row, column);
    boolean showRows = area.rows() < Area.ROWS;
    boolean showColumns = area.columns() < Area.COLUMNS || !showRows;
    corner(ref.top(), ref.left(), showRows, showColumns);
    if (ref.isRange()) {
      text.append(':');
      corner(ref.bottom(), ref.right(), showRows, showColumns);
    }
  }

  private void corner(Ref.Edge rowEdge, Ref.Edge columnEdge, boolean showRow, boolean showColumn) {
    if (showColumn) {
      Area.letters(
          text.append(columnEdge.relative() ? "" : "$"), columnEdge.index(column, Area.COLUMNS));
    }
    if (showRow && rowEdge.relative()) {
      pieces.add(text.toString());
      rows.add(rowEdge);
      text.setLength(0);
    } else if (showRow) {
      text.append('$').append(rowEdge.at() + 1);
    }
  }
}
