package org.popsheet.workbook.spreadsheet.model;

import org.popsheet.workbook.spreadsheet.formula.Expr;

/** What makes a cell's value. */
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

  /** An array formula, in the top left cell of its block. */
  record Array(Expr tree, int rows, int columns) implements Own {
    @Override
    public Own with(Expr newTree) {
      return new Array(newTree, rows, columns);
    }
  }

  /** Another cell of an array formula's block, by its distance from the top left. */
  record Member(int down, int across) implements CellFormula {}
}
