package org.popsheet.calc.internal.arrays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.arrays.MisleadingFormula.Kind;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.DocumentNames;
import org.popsheet.calc.internal.cells.FormulaCell;
import org.popsheet.calc.internal.cells.References;

/** Finds the misleading formulas of a document, without computing anything. */
public final class FormulaAudit {
  private final ExpressionParser parser;

  /** A formula that was filled down is parsed once. */
  private final Map<String, RangeFlow> flows = new HashMap<>();

  public FormulaAudit(DocumentNames names, Opcodes opcodes) {
    parser = new ExpressionParser(names, opcodes);
  }

  /** The misleading ones among some formulas. */
  public List<MisleadingFormula> misleading(List<FormulaCell> formulas) {
    List<MisleadingFormula> suspects =
        formulas.stream().flatMap(formula -> suspect(formula).stream()).toList();
    // The first row of a filled column is right by luck, and is repaired along with the others.
    Set<String> wrong =
        suspects.stream()
            .filter(suspect -> !isRightByPosition(suspect))
            .map(suspect -> suspect.formula().fillKey())
            .collect(Collectors.toSet());
    return suspects.stream()
        .filter(suspect -> wrong.contains(suspect.formula().fillKey()))
        .toList();
  }

  private Optional<MisleadingFormula> suspect(FormulaCell formula) {
    if (formula.isArray()) {
      return Optional.empty();
    }
    RangeFlow flow = flow(formula);
    if (!flow.needsArrayMode() && !flow.showsPartOfTable() && flow.mapped().isEmpty()) {
      return Optional.empty();
    }
    CellRange cell = formula.cell();
    Optional<Map<Integer, CellRange>> mapped = ownCells(flow.mapped(), cell);
    Map<Integer, CellRange> ownCells = new TreeMap<>(mapped.orElse(Map.of()));
    Kind kind = Kind.NEEDS_OWN_CELL;
    if (flow.needsArrayMode() || flow.showsPartOfTable() || mapped.isEmpty()) {
      kind = flow.needsArrayMode() ? Kind.NEEDS_ARRAY : Kind.FIRST_OF_SEVERAL;
      ownCells(flow.cut(), cell).ifPresent(ownCells::putAll);
    }
    return Optional.of(new MisleadingFormula(formula, kind, ownCells));
  }

  private RangeFlow flow(FormulaCell formula) {
    return flows.computeIfAbsent(
        formula.fillKey(), key -> new RangeFlow(parser.parse(formula.cell())));
  }

  private boolean isRightByPosition(MisleadingFormula suspect) {
    return suspect.kind() == Kind.NEEDS_OWN_CELL
        && flow(suspect.formula()).mapped().stream()
            .map(range -> cells(range, suspect.cell()).orElseThrow())
            .allMatch(cells -> ownCell(cells, suspect.cell()).equals(Optional.of(cells.at(0, 0))));
  }

  /** Empty unless each range has such a cell, and a token that can be replaced. */
  private static Optional<Map<Integer, CellRange>> ownCells(
      List<Expression.Range> ranges, CellRange formula) {
    Map<Integer, CellRange> ownCells = new HashMap<>();
    for (Expression.Range range : ranges) {
      Optional<CellRange> own = cells(range, formula).flatMap(cells -> ownCell(cells, formula));
      if (own.isEmpty() || range.token().isEmpty()) {
        return Optional.empty();
      }
      ownCells.put(range.token().getAsInt(), own.get());
    }
    return Optional.of(ownCells);
  }

  private static Optional<CellRange> cells(Expression.Range range, CellRange formula) {
    return range
        .reference()
        .flatMap(
            ends ->
                References.resolve(formula, ends.Reference1, ends.Reference2).stream().findFirst());
  }

  /** The cell that one of Calc's own functions would take. */
  private static Optional<CellRange> ownCell(CellRange range, CellRange formula) {
    int row = range.rows() == 1 ? 0 : formula.row() - range.row();
    int column = range.columns() == 1 ? 0 : formula.column() - range.column();
    boolean isLine = range.rows() == 1 || range.columns() == 1;
    return isLine && row >= 0 && row < range.rows() && column >= 0 && column < range.columns()
        ? Optional.of(range.at(row, column))
        : Optional.empty();
  }
}
