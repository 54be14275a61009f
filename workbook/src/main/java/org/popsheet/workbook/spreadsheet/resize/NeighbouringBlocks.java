package org.popsheet.workbook.spreadsheet.resize;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.StringEval;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.CellFormula;
import org.popsheet.workbook.spreadsheet.model.Sheet;

/**
 * Finds the columns beside a table that belong to a longer block, and so are no part of the table
 * however close they stand. A grid of rates in E2:E11 beside a table in rows 2 to 4 is one. A
 * column with a total below it is not, since the total does not carry on what is above it.
 */
final class NeighbouringBlocks {
  /** Fewer texts than this below a column may be the labels of totals, such as "Mean" and "SD". */
  private static final int MIN_TEXTS_BELOW = 3;

  /** One number above or below a column may be its heading, such as a year, or a typed total. */
  private static final int MIN_CELLS_BEYOND = 2;

  private final Sheet sheet;
  private final ResizedRows table;

  private NeighbouringBlocks(Sheet sheet, ResizedRows table) {
    this.sheet = sheet;
    this.table = table;
  }

  static BitSet columns(Sheet sheet, ResizedRows table) {
    NeighbouringBlocks blocks = new NeighbouringBlocks(sheet, table);
    BitSet found = new BitSet();
    for (int known = -1; known != found.cardinality(); ) {
      known = found.cardinality();
      for (int column = 0; column < sheet.width(); column++) {
        if (!found.get(column)
            && !table.requestedColumns().get(column)
            && !blocks.readsTableRow(column)
            && (blocks.runsOn(column) || blocks.goesWith(column, found))) {
          found.set(column);
        }
      }
    }
    return found;
  }

  /** Whether a column's formulas were filled down beside the data, perhaps further than it goes. */
  private boolean readsTableRow(int column) {
    Expr tree = sheet.get(table.last(), column).tree();
    return tree != null
        && tree.references().stream()
            .anyMatch(
                ref -> {
                  Area read = ref.area(table.last(), column);
                  return ref.isOn(sheet.name(), sheet.name())
                      && ref.top().relative()
                      && read.top() == table.last()
                      && read.rows() == 1
                      && table.requestedColumns().get(read.left());
                });
  }

  private boolean runsOn(int column) {
    int below = likeCells(table.last(), column, 1);
    Cell last = sheet.get(table.last(), column);
    if (last.formula() == null && last.value() instanceof StringEval) {
      return below >= MIN_TEXTS_BELOW
          && IntStream.rangeClosed(1, below)
              .allMatch(i -> isClear(table.last() + i) && !hasTotal(table.last() + i));
    }
    return below >= MIN_CELLS_BEYOND
        || (below > 0 && (last.formula() != null || isClear(table.last() + 1)))
        || likeCells(table.first(), column, -1) >= MIN_CELLS_BEYOND;
  }

  /** Whether a column adjoins a block's, and is filled as far below the table as that one is. */
  private boolean goesWith(int column, BitSet blocks) {
    int below = filledBelow(column);
    return below > 0
        && !sheet.get(table.last(), column).isEmpty()
        && IntStream.of(column - 1, column + 1)
            .anyMatch(next -> next >= 0 && blocks.get(next) && filledBelow(next) == below)
        && !isTotal(table.last() + 1, column);
  }

  private int filledBelow(int column) {
    int count = 0;
    while (!sheet.get(table.last() + count + 1, column).isEmpty()) {
      count++;
    }
    return count;
  }

  /** Whether the named columns are empty in a row. */
  private boolean isClear(int row) {
    return table.requestedColumns().stream().allMatch(column -> sheet.get(row, column).isEmpty());
  }

  private boolean hasTotal(int row) {
    return IntStream.range(0, sheet.width(row)).anyMatch(column -> isTotal(row, column));
  }

  /** Whether a cell's formula reads a range that ends with the table. */
  private boolean isTotal(int row, int column) {
    Expr tree = sheet.get(row, column).tree();
    return tree != null
        && tree.references().stream()
            .anyMatch(ref -> ref.isRange() && ref.area(row, column).bottom() == table.last());
  }

  /** How many cells carry a column on without a break, downwards or upwards from a row. */
  private int likeCells(int row, int column, int step) {
    int count = 0;
    while (step > 0
        ? carriesOn(row + count, column)
        : row - count > 0 && carriesOn(row - count - 1, column)) {
      count++;
    }
    return count;
  }

  /** Whether the cell below one is typed alike, has its formula filled down, or is in its array. */
  private boolean carriesOn(int row, int column) {
    Cell cell = sheet.get(row, column);
    Cell below = sheet.get(row + 1, column);
    if (below.formula() instanceof CellFormula.Member member) {
      return member.rowOffset() > 0;
    } else if (cell.formula() != null || below.formula() != null) {
      return cell.tree() != null && cell.tree().equals(below.tree());
    }
    return !cell.isEmpty()
        && Objects.requireNonNull(cell.value()).getClass().isInstance(below.value());
  }
}
