package org.popsheet.calc.internal.arrays;

import com.sun.star.sheet.ComplexReference;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.popsheet.internal.spreadsheet.declaration.Declaration;

/** A formula's structure, in as much detail as decides what becomes of its ranges. */
sealed interface Expression {
  /** A part with no parts of its own. */
  enum Leaf implements Expression {
    /** A constant, a cell, or something of unknown size. */
    SINGLE,
    /** Such as {1;2;3}. */
    INLINE_ARRAY,
    /** An argument that is left out. */
    OMITTED
  }

  /**
   * Several cells.
   *
   * @param reference empty if a corner is computed, as in A2:INDEX(A2:A99;n)
   * @param token its index among the cell's tokens; empty if it lies inside a name's formula
   */
  record Range(Optional<ComplexReference> reference, OptionalInt token) implements Expression {}

  /** Operands joined by signs, all of which treat ranges alike. */
  record Operation(List<Expression> operands) implements Expression {}

  /** A call of one of Calc's functions, or of another add-in's. */
  record BuiltInCall(BuiltIns.Rule rule, List<Expression> arguments) implements Expression {}

  record PopSheetCall(Declaration function, List<Expression> arguments) implements Expression {}
}
