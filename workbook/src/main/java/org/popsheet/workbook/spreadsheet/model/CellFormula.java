package org.popsheet.workbook.spreadsheet.model;

import org.popsheet.workbook.spreadsheet.formula.Expr;

/**
 * A cell's formula: an ordinary one, an array formula, or a share in another cell's array formula.
 * With an array formula over A1:A3, A1 has an {@link Array}, and A2 and A3 each a {@link Member}.
 */
public sealed interface CellFormula {
  /** A formula that the cell itself holds. */
  sealed interface Own extends CellFormula {
    Expr tree();

    Own with(Expr newTree);
  }

  /** An ordinary formula. */
  record Plain(Expr tree) implements Own {
    @Override
    public Own with(Expr newTree) {
      return new Plain(newTree);
    }
  }

  /**
   * An array formula, in the top left cell of its block.
   *
   * @param metadata for a dynamic array, whose block takes the size of its result, its entry in the
   *     workbook's cell metadata; 0 for a block of fixed size
   */
  record Array(Expr tree, int rows, int columns, int metadata) implements Own {
    /** An array formula of fixed size. */
    public Array(Expr tree, int rows, int columns) {
      this(tree, rows, columns, 0);
    }

    public boolean spills() {
      return metadata > 0;
    }

    public Array resized(int newRows, int newColumns) {
      return new Array(tree, newRows, newColumns, metadata);
    }

    @Override
    public Own with(Expr newTree) {
      return new Array(newTree, rows, columns, metadata);
    }
  }

  /** Another cell of an array formula's block, by its distance from the top left. */
  record Member(int rowOffset, int columnOffset) implements CellFormula {}
}
