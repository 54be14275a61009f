package org.popsheet.workbook.spreadsheet.resize;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.popsheet.workbook.spreadsheet.eval.FunctionLookup;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Finds the columns of a table: the named ones, those that adjoin them, and those that go with them
 * row by row. A grid of harvest rates that only happens to be as tall as the table is not one.
 */
final class TableColumns {
  /** The first and the last row of a filled-down column often have formulas of their own. */
  private static final int END_ROWS = 2;

  /** The functions with which a formula can pick a row of the table without referring to it. */
  private static final Set<String> PICKING = Set.of("ROW", "INDEX", "OFFSET", "INDIRECT");

  private final Workbook book;
  private final Sheet sheet;
  private final ResizedRows resized;
  private final BitSet table;

  TableColumns(Workbook book, ResizedRows resized) {
    this.book = book;
    this.sheet = book.sheet(resized.sheet());
    this.resized = resized;
    this.table = (BitSet) resized.requestedColumns().clone();
  }

  /** The table's columns, of which none is among {@code taken} or belongs to a longer block. */
  BitSet find(BitSet taken) {
    BitSet others = NeighbouringBlocks.columns(sheet, resized);
    others.or(taken);
    for (int known = 0; known != table.cardinality(); ) {
      known = table.cardinality();
      for (int column = 0; column < sheet.width(); column++) {
        if (!table.get(column) && !others.get(column) && belongs(column)) {
          table.set(column);
        }
      }
    }
    return table;
  }

  static long countNonEmpty(Sheet sheet, ResizedRows resized, int column) {
    return IntStream.rangeClosed(resized.first(), resized.last())
        .filter(row -> !sheet.get(row, column).isEmpty())
        .count();
  }

  private boolean belongs(int column) {
    boolean adjoins = table.get(column + 1) || (column > 0 && table.get(column - 1));
    boolean headed = !sheet.get(resized.first() - 1, column).isEmpty();
    return (adjoins && (headed || countNonEmpty(sheet, resized, column) == resized.size()))
        || isArrayAsTall(column)
        || inMostRows(
            row ->
                continuesArray(row, column)
                    || ResizePlanner.readsRow(sheet, row, column, resized, row, table)
                    || (isFilledDown(row, column) && (adjoins || mayFollowTable(row, column))))
        || inMostRows(row -> isReadByTable(row, column))
        || rows().anyMatch(row -> isFilledDown(row, column) && readsWindow(row, column));
  }

  private IntStream rows() {
    return IntStream.rangeClosed(resized.first(), resized.last());
  }

  private boolean inMostRows(IntPredicate test) {
    int size = resized.size();
    return rows().filter(test).count()
        >= Math.max(size - END_ROWS, Math.min(size, ResizePlanner.MIN_PATTERN_ROWS));
  }

  private boolean isArrayAsTall(int column) {
    return sheet.get(resized.first(), column).formula() instanceof CellFormula.Array array
        && array.rows() == resized.size()
        && array.rows() > 1;
  }

  private boolean continuesArray(int row, int column) {
    return sheet.get(row, column).formula() instanceof CellFormula.Member member
        && member.columnOffset() > 0
        && table.get(column - member.columnOffset());
  }

  private boolean isFilledDown(int row, int column) {
    Expr tree = sheet.get(row, column).tree();
    return tree != null && row > resized.first() && tree.equals(sheet.get(row - 1, column).tree());
  }

  /** Whether a formula that was filled down the table reads this cell from the same row. */
  private boolean isReadByTable(int row, int column) {
    BitSet one = new BitSet();
    one.set(column);
    return !sheet.get(row, column).isEmpty()
        && table.stream()
            .anyMatch(
                reader ->
                    (isFilledDown(row, reader) || isFilledDown(row + 1, reader))
                        && ResizePlanner.readsRow(sheet, row, reader, resized, row, one));
  }

  /** Whether a cell reads some rows of the table that move with it, as a running mean does. */
  private boolean readsWindow(int row, int column) {
    return references(row, column).stream()
        .anyMatch(
            ref ->
                ref.top().relative()
                    && ref.bottom().relative()
                    && ref.area(row, column).rows() > 1
                    && isOnTable(ref, row, column));
  }

  /** Whether a cell's value may depend on which row of the table it stands beside. */
  private boolean mayFollowTable(int row, int column) {
    Expr tree = sheet.get(row, column).tree();
    return (tree != null && picksRow(tree, row, column))
        || references(row, column).stream()
            .filter(ref -> ref.top().relative() || ref.bottom().relative())
            .anyMatch(ref -> !ref.isOn(sheet.name(), sheet.name()) || isOnTable(ref, row, column));
  }

  /** A range in place of a single value stands for its cell in the formula's own row. */
  private boolean picksRow(Expr node, int row, int column) {
    if (node instanceof Ref ref) {
      return ref.area(row, column).rows() > 1;
    } else if (node instanceof Expr.Name name) {
      return book.name(name.name(), sheet.name())
          .filter(defined -> !defined.tree().isConstant())
          .map(defined -> book.block(defined).map(block -> block.area().rows() > 1).orElse(true))
          .orElse(false);
    }
    List<Expr> children = node.children();
    return node instanceof Expr.TableRef
        || node.anyMatch(part -> part instanceof Expr.Call call && PICKING.contains(call.name()))
        || IntStream.range(0, children.size())
            .filter(i -> !(node instanceof Expr.Call call && FunctionLookup.takesWhole(call, i)))
            .anyMatch(i -> picksRow(children.get(i), row, column));
  }

  private boolean isOnTable(Ref ref, int row, int column) {
    Area area = ref.area(row, column);
    return ref.isOn(sheet.name(), sheet.name())
        && !table.get(area.left(), area.right() + 1).isEmpty();
  }

  private List<Ref> references(int row, int column) {
    Expr tree = sheet.get(row, column).tree();
    return tree == null ? List.of() : tree.references();
  }
}
