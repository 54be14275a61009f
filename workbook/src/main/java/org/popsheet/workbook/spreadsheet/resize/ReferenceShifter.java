package org.popsheet.workbook.spreadsheet.resize;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;

/**
 * Rewrites the references of one formula after a resize. If A2:A4 grows to five rows, {@code
 * SUM(A2:A4)} becomes {@code SUM(A2:A6)}, and a reference to a row that is gone becomes #REF!. Rows
 * and columns here are oriented; see {@link Axis}.
 */
final class ReferenceShifter {
  /** Whether an end of a reference was filled down, and so keeps its distance from the formula. */
  @FunctionalInterface
  interface FilledDownTest {
    FilledDownTest NONE = (ref, top) -> false;

    boolean isFilled(Ref oriented, boolean top);
  }

  private final RowMapping mapping;
  private final Axis axis;
  private final String sheet;
  private final int row;
  private final int column;

  /** For a formula that stood in the given row and column before the resize. */
  ReferenceShifter(RowMapping mapping, String sheet, int row, int column) {
    this.mapping = mapping;
    this.axis = mapping.axis;
    this.sheet = sheet;
    this.row = row;
    this.column = column;
  }

  /** The formula in a new row, still reading the cells that it read. */
  Expr follow(Expr tree, int newRow) {
    return copy(tree, newRow, 0, 0, FilledDownTest.NONE);
  }

  /**
   * The formula of a table's old row {@code from}, filled into its new row {@code to}. Both count
   * from the table's first row, while {@code newRow} counts from the sheet's.
   */
  Expr copy(Expr tree, int newRow, int from, int to, FilledDownTest filledDown) {
    return tree.map(
        node ->
            node instanceof Ref ref ? shift(axis.orient(ref), newRow, from, to, filledDown) : node);
  }

  private Expr shift(Ref oriented, int newRow, int from, int to, FilledDownTest filledDown) {
    Area area = area(oriented);
    String target = target(oriented);
    int start;
    int end;
    if (area.rows() == 1 && !coversOneRowTable(oriented, target, area)) {
      start = mapping.mapSingleRow(target, area);
      end = start;
    } else {
      start = mapping.start(target, area);
      end = mapping.end(target, area);
      if (filledDown.equals(FilledDownTest.NONE) && readsLastRows(oriented)) {
        ResizedRows resized = Objects.requireNonNull(resizedContaining(oriented, true));
        start = end + 1 - Math.min(area.rows(), resized.count());
      }
    }
    boolean topFilled = filledDown.isFilled(oriented, true);
    boolean bottomFilled = filledDown.isFilled(oriented, false);
    // An end that is filled down runs through the rows that began where the first row pointed.
    start = topFilled ? filled(target, area.top() - from, area) + to : start;
    end = bottomFilled ? filled(target, area.bottom() - from, area) + to : end;
    if (start < 0 || end < 0 || (start > end && !topFilled && !bottomFilled)) {
      return Expr.ErrorLiteral.REF;
    }
    return axis.orient(
        new Ref(
            oriented.sheets(),
            Ref.Edge.of(start, oriented.top().relative(), newRow),
            oriented.left(),
            Ref.Edge.of(end, oriented.bottom().relative(), newRow),
            oriented.right(),
            oriented.isRange() || start != end));
  }

  /** Whether a range runs to a table's end, and leaves out more than its first row. */
  boolean startsInMiddle(Ref oriented) {
    Area area = area(oriented);
    ResizedRows resized = resizedContaining(oriented, true);
    return resized != null
        && area.rows() > 1
        && area.top() > resized.first() + 1
        && area.bottom() == resized.last();
  }

  /** Such a range means "the last three years" if it is no longer than what it leaves out. */
  boolean readsLastRows(Ref oriented) {
    ResizedRows resized = resizedContaining(oriented, true);
    return resized != null
        && startsInMiddle(oriented)
        && 2 * area(oriented).rows() <= resized.size();
  }

  private int filled(String target, int firstTarget, Area area) {
    return firstTarget + mapping.offset(target, firstTarget, area.left(), area.right());
  }

  /** B5:B5 over a table of one row means the whole column, while B5 means its first cell. */
  private boolean coversOneRowTable(Ref oriented, String target, Area area) {
    ResizedRows resized = mapping.resizedAt(target, area.top(), area.left(), area.right());
    return resized != null && resized.size() == 1 && oriented.isRange() && area.columns() == 1;
  }

  /** The oriented area that an oriented reference points to. */
  Area area(Ref oriented) {
    return axis.orient(
        axis.orient(oriented)
            .area(axis.orientedRow(row, column), axis.orientedColumn(row, column)));
  }

  /** The sheet that a reference is to; for another file, a name that no sheet has. */
  String target(Ref ref) {
    Ref.Sheets sheets = ref.sheets();
    return sheets == null ? sheet : sheets.book() == null ? sheets.first() : "[]";
  }

  /** The resized rows in which the top or bottom end of an oriented reference lies, if any. */
  @Nullable ResizedRows resizedContaining(Ref oriented, boolean top) {
    Area area = area(oriented);
    return mapping.resizedAt(
        target(oriented), top ? area.top() : area.bottom(), area.left(), area.right());
  }
}
