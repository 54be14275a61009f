package org.popsheet.calc.internal.explain;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.DocumentNames;
import org.popsheet.calc.internal.cells.ParsedFormula;

/**
 * Follows an error back through the cells that passed it on. If C1 is {@code =B1+1} and B1 is
 * {@code =1/0}, the origin of the error in C1 is B1.
 */
final class ErrorTracer {
  /** What Calc shows, without calling an add-in, when a range given to it holds any error. */
  static final int BAD_ARGUMENTS = 504;

  private ErrorTracer() {}

  /** The cell in which a formula's error first arose, unless that is its own. */
  static Optional<CellRange> findOrigin(ParsedFormula formula, DocumentNames names) {
    Set<CellRange> seen = new HashSet<>(Set.of(formula.cell()));
    Optional<CellRange> origin = Optional.empty();
    Optional<CellRange> next = source(formula);
    while (next.isPresent() && seen.add(next.get())) {
      origin = next;
      next = source(new ParsedFormula(next.get(), names));
    }
    return origin;
  }

  private static Optional<CellRange> source(ParsedFormula formula) {
    int error = formula.cell().cell().getError();
    for (CellRange reference : formula.references()) {
      CellRange aligned = alignedCell(formula, reference);
      if (aligned.cell().getError() == error) {
        return Optional.of(aligned);
      }
      if (!reference.isSingle()) {
        for (CellRange block : reference.errors()) {
          for (int i = 0; i < block.rows() * block.columns(); i++) {
            CellRange cell = block.at(i / block.columns(), i % block.columns());
            if (error == BAD_ARGUMENTS || cell.cell().getError() == error) {
              return Optional.of(cell);
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The cell of a range that lines up with the formula's, and so is the likeliest source. */
  private static CellRange alignedCell(ParsedFormula formula, CellRange range) {
    int row = formula.isArray() ? formula.row() : formula.cell().row() - range.row();
    int column = formula.isArray() ? formula.column() : formula.cell().column() - range.column();
    return range.at(indexOrFirst(row, range.rows()), indexOrFirst(column, range.columns()));
  }

  private static int indexOrFirst(int index, int length) {
    return index >= 0 && index < length ? index : 0;
  }
}
