package org.popsheet.workbook.spreadsheet.eval;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Precedents;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * The values that a spreadsheet saved in a file. One of them stands in for a formula that cannot be
 * computed here, or only with a {@link Doubt}, as long as nothing that the formula reads has
 * changed.
 *
 * <p>The evaluator first keeps every such value, and then asks {@link #rejectStale} whether any of
 * them must go.
 */
final class SavedValues {
  /** Programs differ in their last digits, and that is no change. */
  private static final double RELATIVE_TOLERANCE = 1e-9;

  /** What is left of rounding where the exact answer is 0. */
  private static final double ABSOLUTE_TOLERANCE = 1e-12;

  private static final Set<String> VOLATILE = Set.of("RAND", "RANDBETWEEN", "NOW", "TODAY");

  /** Functions that read cells which their arguments do not name. */
  private static final Set<String> INDIRECT = Set.of("INDIRECT", "OFFSET", "ANCHORARRAY");

  private final Workbook book;
  private final Supplier<Workbook> reader;
  private final Set<CellKey> kept = new LinkedHashSet<>();
  private final Set<CellKey> rejected = new HashSet<>();
  private @Nullable Workbook saved;

  SavedValues(Workbook book, Supplier<Workbook> reader) {
    this.book = book;
    this.reader = reader;
  }

  private Workbook saved() {
    if (saved == null) {
      saved = reader.get();
    }
    return saved;
  }

  private @Nullable ValueEval savedAt(String sheet, int row, int column) {
    return saved().indexOf(sheet) < 0 ? null : saved().sheet(sheet).get(row, column).value();
  }

  /** Whether the workbook asks for circular references to be computed by iteration. */
  boolean iterates() {
    return saved().calculationFlag("iterate");
  }

  /** Whether all the cells of a formula now hold what was saved. */
  boolean matches(CellKey at) {
    Sheet sheet = book.sheets().get(at.sheet());
    return at.formulaBlock(book).cells().stream()
        .allMatch(cell -> isUnchanged(sheet, cell.top(), cell.left()));
  }

  /**
   * Gives a formula's cells their saved values, if they have real ones, and says whether it did.
   */
  boolean keep(CellKey at) {
    Sheet sheet = book.sheets().get(at.sheet());
    Area block = at.formulaBlock(book);
    if (rejected.contains(at)
        || saved().indexOf(sheet.name()) < 0
        || !saved().formulaBlock(new SheetArea(sheet.name(), at.block(1, 1))).area().equals(block)
        || !block.cells().stream()
            .allMatch(cell -> isReal(savedAt(sheet.name(), cell.top(), cell.left())))) {
      return false;
    }
    for (Area cell : block.cells()) {
      ValueEval value = savedAt(sheet.name(), cell.top(), cell.left());
      sheet.set(cell.top(), cell.left(), sheet.get(cell.top(), cell.left()).withValue(value));
    }
    kept.add(at);
    return true;
  }

  /**
   * #NAME? means that the spreadsheet could not compute the cell either. A library that writes
   * formulas without computing them stores 0 or "", and asks for a full calculation on opening.
   */
  boolean isReal(@Nullable ValueEval value) {
    boolean placeholder =
        (value instanceof NumberEval number && number.getNumberValue() == 0)
            || (value instanceof StringEval text && text.getStringValue().isEmpty());
    return value != null
        && !value.equals(ErrorEval.NAME_INVALID)
        && !(placeholder && saved().calculationFlag("fullCalcOnLoad"));
  }

  /**
   * Rejects the kept values whose formulas read a cell that has changed.
   *
   * @param all whether to reject the others too, if there is any such value
   * @return whether there was any, so that the workbook must be computed again
   */
  boolean rejectStale(boolean all) {
    if (kept.isEmpty()) {
      return false;
    }
    Map<String, NavigableMap<Integer, BitSet>> changed = new HashMap<>();
    for (Sheet sheet : book.sheets()) {
      sheet.forEach(
          (row, column, cell) -> {
            if (cell.formula() != null && !isUnchanged(sheet, row, column)) {
              mark(changed, sheet, Area.cell(row, column));
            }
          });
    }
    int before = rejected.size();
    for (CellKey at : kept) {
      if (isStale(at, changed)) {
        rejected.add(at);
        mark(changed, book.sheets().get(at.sheet()), at.formulaBlock(book));
      }
    }
    boolean any = rejected.size() > before;
    if (any && all) {
      rejected.addAll(kept);
    }
    kept.clear();
    return any;
  }

  /** Changed cells are held by sheet, then by column, as a set of rows. */
  private static void mark(
      Map<String, NavigableMap<Integer, BitSet>> changed, Sheet sheet, Area area) {
    for (int column = area.left(); column <= area.right(); column++) {
      changed
          .computeIfAbsent(sheet.name(), name -> new TreeMap<>())
          .computeIfAbsent(column, key -> new BitSet())
          .set(area.top(), area.bottom() + 1);
    }
  }

  private boolean isStale(CellKey at, Map<String, NavigableMap<Integer, BitSet>> changed) {
    Sheet sheet = book.sheets().get(at.sheet());
    Expr tree = Objects.requireNonNull(at.in(book).tree());
    if (uses(tree, sheet, node -> calls(node, VOLATILE), new HashSet<>())) {
      return true;
    } else if (changed.isEmpty()) {
      return false;
    } else if (uses(tree, sheet, node -> hidesWhatItReads(node, sheet), new HashSet<>())) {
      return true;
    }
    for (SheetArea read : Precedents.of(book, sheet, at.row(), at.column(), tree)) {
      Area area = read.area();
      for (BitSet rows :
          changed
              .getOrDefault(read.sheet(), new TreeMap<>())
              .subMap(area.left(), area.right() + 1)
              .values()) {
        int row = rows.nextSetBit(area.top());
        if (row >= 0 && row <= area.bottom()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hidesWhatItReads(Expr node, Sheet sheet) {
    return node instanceof Expr.Unreadable
        || calls(node, INDIRECT)
        || (node instanceof Expr.Call call && book.name(call.name(), sheet.name()).isPresent());
  }

  private static boolean calls(Expr node, Set<String> functions) {
    return node instanceof Expr.Call call && functions.contains(BuiltinRegistry.bare(call.name()));
  }

  /** Whether a formula has such a node, itself or in the names that it uses. */
  private boolean uses(Expr tree, Sheet sheet, Predicate<Expr> test, Set<Expr> followed) {
    return tree.anyMatch(
        node ->
            test.test(node)
                || (node instanceof Expr.Name name
                    && followed.add(name)
                    && book.name(name.name(), name.sheet() == null ? sheet.name() : name.sheet())
                        .filter(defined -> uses(defined.tree(), sheet, test, followed))
                        .isPresent()));
  }

  private boolean isUnchanged(Sheet sheet, int row, int column) {
    ValueEval now = sheet.get(row, column).value();
    ValueEval then = savedAt(sheet.name(), row, column);
    if (now instanceof NumberEval a && then instanceof NumberEval b) {
      return Math.abs(a.getNumberValue() - b.getNumberValue())
          <= Math.max(RELATIVE_TOLERANCE * Math.abs(b.getNumberValue()), ABSOLUTE_TOLERANCE);
    }
    return now != null
        && then != null
        && now.getClass() == then.getClass()
        && ValueConverter.text(now).equals(ValueConverter.text(then));
  }
}
