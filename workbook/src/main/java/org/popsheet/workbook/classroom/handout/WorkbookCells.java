package org.popsheet.workbook.classroom.handout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Precedents;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Small ways of reading and changing a workbook's cells that handing out and marking share. */
public final class WorkbookCells {
  /** Spreadsheets save 15 digits. */
  private static final double SAVED_TOLERANCE = 1e-13;

  /** Far more than a worksheet needs. A student's file may be made to take for ever. */
  private static final int MAX_VISITED_CELLS = 500_000;

  private WorkbookCells() {}

  /** Every cell that has something in it, sheet by sheet and row by row. */
  public static List<SheetArea> filled(Workbook book) {
    List<SheetArea> cells = new ArrayList<>();
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            if (!cell.isEmpty()) {
              cells.add(new SheetArea(sheet.name(), Area.cell(row, column)));
            }
          });
    }
    return cells;
  }

  /** A cell's value, which is blank if it has not been computed. */
  public static ValueEval value(Workbook book, SheetArea cell) {
    return Objects.requireNonNullElse(book.cell(cell).value(), BlankEval.instance);
  }

  /** The values of a block, row by row. */
  public static List<ValueEval> values(Workbook book, SheetArea block) {
    return block.cells().stream().map(cell -> value(book, cell)).toList();
  }

  /** Whether two values are one, but for what saving a file does to it. */
  public static boolean same(ValueEval one, ValueEval other) {
    return (one instanceof NumberEval a && other instanceof NumberEval b)
        ? Math.abs(a.getNumberValue() - b.getNumberValue())
            <= SAVED_TOLERANCE * Math.abs(a.getNumberValue())
        : ValueConverter.text(one).strip().equals(ValueConverter.text(other).strip());
  }

  /**
   * A copy with constants in some cells and nothing computed. The other cells of an array formula
   * that is broken into keep the values that they had.
   */
  public static Workbook withConstants(Workbook original, Map<SheetArea, ValueEval> constants) {
    Workbook book = original.copy();
    book.forgetValues();
    constants.forEach(
        (cell, constant) -> {
          for (SheetArea part : book.formulaBlock(cell).cells()) {
            book.set(part, book.cell(part).holding(value(original, part)));
          }
          book.set(cell, book.cell(cell).holding(constant));
        });
    return book;
  }

  /** The blocks that a cell's formula names. */
  public static List<SheetArea> precedents(Workbook book, SheetArea cell) {
    SheetArea block = book.formulaBlock(cell);
    Expr tree = book.cell(block).tree();
    return tree == null
        ? List.of()
        : Precedents.of(
            book, book.sheet(block.sheet()), block.area().top(), block.area().left(), tree);
  }

  /**
   * Whether a cell's formula reads a block that passes {@code wanted}: itself, or by way of the
   * formulas in cells that pass {@code through}.
   */
  public static boolean reads(
      Workbook book, SheetArea cell, Predicate<SheetArea> wanted, Predicate<SheetArea> through) {
    Set<SheetArea> seen = new HashSet<>();
    Deque<SheetArea> waiting = new ArrayDeque<>(precedents(book, cell));
    long visited = 0;
    while (!waiting.isEmpty() && visited < MAX_VISITED_CELLS) {
      SheetArea block = waiting.remove();
      if (!seen.add(block)) {
        continue;
      } else if (wanted.test(block)) {
        return true;
      }
      Sheet sheet = book.sheet(block.sheet());
      Area area = block.area();
      for (int row = area.top(); row <= Math.min(area.bottom(), sheet.height() - 1); row++) {
        for (int column = area.left();
            column <= Math.min(area.right(), sheet.width(row) - 1);
            column++) {
          visited++;
          SheetArea inner = new SheetArea(block.sheet(), Area.cell(row, column));
          if (sheet.get(row, column).formula() != null
              && (area.size() == 1 || seen.add(inner))
              && through.test(inner)) {
            waiting.addAll(precedents(book, inner));
          }
        }
      }
    }
    return false;
  }
}
