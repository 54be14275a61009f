package org.popsheet.calc.internal.menu.insert;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.awt.FontWeight;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.support.text.Language;
import org.popsheet.internal.support.text.Message;

/** Labels and formulas, laid out from a top-left cell and not yet written. */
final class ResultBlock {
  /** In hundredths of a millimetre: room for the longest label, and for a column's heading. */
  private static final int LABEL_WIDTH = 6000;

  private static final int VALUE_WIDTH = 3200;

  /** Four decimals, or up to ten for a small number. General would overflow the cell. In en-US. */
  private static final String ROUNDED = "[>=0.01]0.0000;[<=-0.01]-0.0000;0.0000######";

  private final CellRange origin;
  private final Language language;
  private final List<Runnable> writes = new ArrayList<>();
  private final Map<Integer, Integer> widths = new HashMap<>();
  private int rows;
  private int columns;

  ResultBlock(CellRange origin, Language language) {
    this.origin = origin;
    this.language = language;
  }

  /** A call of one of our functions, as a formula writes it. */
  static String functionCall(String function, String... arguments) {
    return Declaration.STORED_PREFIX + function + "(" + String.join(";", arguments) + ")";
  }

  /** Such as $A$1:$B$9. */
  static String absolute(CellRange range) {
    return range.address().replaceAll("([A-Z]+)(\\d+)", "\\$$1\\$$2");
  }

  /** The first row that is still empty. */
  int nextRow() {
    return rows;
  }

  CellRange extent() {
    return origin.resized(rows, columns);
  }

  /** A formula that is blank until a result outgrows its cells, which would hide the new rows. */
  String sizeWarning(String result, CellRange cells) {
    String warning = InsertCommand.TEXTS.get("outgrown").in(language);
    return "IF(IFERROR(ROWS("
        + result
        + ");0)>ROWS("
        + absolute(cells)
        + ");\""
        + warning
        + "\";\"\")";
  }

  /**
   * Adds a row that is blank until numbers are typed in some cells which the table does not read.
   */
  void warnOfDataIn(CellRange unread) {
    if (!origin.resized(rows + 1, columns).overlaps(unread)) {
      String warning = InsertCommand.TEXTS.get("unread").in(language);
      formula(rows, 0, "IF(COUNT(" + absolute(unread) + ");\"" + warning + "\";\"\")");
    }
  }

  void label(int row, int column, Message text) {
    CellRange cell = reserve(row, column, 1, 1);
    widths.put(column, column == 0 ? LABEL_WIDTH : VALUE_WIDTH);
    writes.add(() -> as(XTextRange.class, cell.cell()).setString(text.in(language)));
  }

  /** A label in bold. */
  void heading(int row, int column, Message text) {
    label(row, column, text);
    markHeading(reserve(row, column, 1, 1));
  }

  /** Makes cells bold, and aligns those above numbers with them. */
  void markHeading(CellRange cells) {
    writes.add(() -> Uno.setProperty(cells.range(), "CharWeight", FontWeight.BOLD));
    if (cells.column() > origin.column() || cells.columns() > 1) {
      align(cells, CellHoriJustify.RIGHT);
    }
  }

  void align(CellRange cells, CellHoriJustify side) {
    writes.add(() -> Uno.setProperty(cells.range(), "HoriJustify", side));
  }

  CellRange formula(int row, int column, String formula) {
    CellRange cell = reserve(row, column, 1, 1);
    writes.add(() -> cell.cell().setFormula("=" + formula));
    return cell;
  }

  /** A new row of a label and its value, rounded. */
  void result(Message label, String formula) {
    rounded(exactResult(label, formula));
  }

  /** A rounded value that sound data may lack, as a perfect fit or a short series has no AICc. */
  void ifDefined(int row, int column, String formula) {
    String word = InsertCommand.TEXTS.get("undefined").in(language);
    CellRange cell = formula(row, column, "IFERROR(" + formula + ";\"" + word + "\")");
    align(rounded(cell), CellHoriJustify.RIGHT);
  }

  CellRange exactResult(Message label, String formula) {
    int row = rows;
    label(row, 0, label);
    return formula(row, 1, formula);
  }

  CellRange arrayFormula(int row, int column, int height, int width, String formula) {
    CellRange cells = reserve(row, column, height, width);
    writes.add(() -> as(XArrayFormulaRange.class, cells.range()).setArrayFormula("=" + formula));
    return cells;
  }

  CellRange rounded(CellRange cells) {
    for (int i = 0; i < cells.columns(); i++) {
      widths.putIfAbsent(cells.column() - origin.column() + i, VALUE_WIDTH);
    }
    writes.add(() -> Uno.setProperty(cells.range(), "NumberFormat", roundedFormat()));
    return cells;
  }

  private int roundedFormat() {
    XNumberFormats formats = as(XNumberFormatsSupplier.class, origin.document()).getNumberFormats();
    com.sun.star.lang.Locale english = new com.sun.star.lang.Locale("en", "US", "");
    // An empty locale is the user's own, with its decimal mark.
    return call(() -> formats.addNewConverted(ROUNDED, english, new com.sun.star.lang.Locale()));
  }

  /** Has a cell show what the cells that it is computed from show: a date, say. */
  void copyFormat(CellRange from, CellRange to) {
    writes.add(
        () ->
            Uno.setProperty(to.range(), "NumberFormat", Uno.property(from.cell(), "NumberFormat")));
  }

  private CellRange reserve(int row, int column, int height, int width) {
    rows = Math.max(rows, row + height);
    columns = Math.max(columns, column + width);
    return origin.at(row, column).resized(height, width);
  }

  void write() {
    // A format left in the empty cells could show r as a date, or round it to 0.
    as(XSheetOperation.class, extent().range()).clearContents(CellFlags.HARDATTR);
    writes.forEach(Runnable::run);
    widths.forEach(
        (column, width) -> {
          Object whole = as(XColumnRowRange.class, origin.at(0, column).range()).getColumns();
          if ((Integer) Uno.property(whole, "Width") < width) {
            Uno.setProperty(whole, "Width", width);
          }
        });
  }
}
