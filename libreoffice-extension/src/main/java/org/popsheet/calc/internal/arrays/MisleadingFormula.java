package org.popsheet.calc.internal.arrays;

import java.util.Map;
import java.util.stream.Collectors;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.FormulaCell;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;

/**
 * A formula that shows a number which is not what it seems.
 *
 * @param ownCells by the index of a range's token, the cell of it in the formula's row or column
 */
public record MisleadingFormula(FormulaCell formula, Kind kind, Map<Integer, CellRange> ownCells) {
  static final Texts TEXTS = Texts.of(MisleadingFormula.class, "arrays");

  /** What is wrong, and so how it is put right. */
  public enum Kind {
    /** It uses one value where it should use many, and should be an array formula. */
    NEEDS_ARRAY,
    /** It shows the result for a range's first cell, and should refer to its own row's. */
    NEEDS_OWN_CELL,
    /** It shows the first of several results, and should be an array formula of their size. */
    FIRST_OF_SEVERAL
  }

  public CellRange cell() {
    return formula.cell();
  }

  /** A line short enough for a bar, about the cells that a name stands for. */
  public Message summary(Object cells) {
    return TEXTS.get(kind + ".summary", cells);
  }

  /** What is wrong, and how to put it right by hand. */
  public Message advice() {
    String cells =
        ownCells.values().stream()
            .map(own -> own.name(cell()))
            .distinct()
            .collect(Collectors.joining(", "));
    return TEXTS.get(kind + ".advice", cells);
  }

  /** The label of a button that repairs it. */
  public Message repairLabel() {
    return TEXTS.get(kind + ".repair");
  }
}
