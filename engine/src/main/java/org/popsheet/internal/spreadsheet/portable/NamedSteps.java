package org.popsheet.internal.spreadsheet.portable;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;

/**
 * Writes a calculation of many steps on the helper sheet, as one would with variables: after {@code
 * cell("total", "SUM({counts})")}, later formulas can say {@code {total}}. A name that is given
 * again means the newer value from then on.
 *
 * <p>The steps do not insist that the arguments keep their size. A block has room for the largest
 * case, and formulas read only the part in use, so a small case costs little.
 */
final class NamedSteps {
  private final PortableCall call;
  private final Map<String, Object> names = new HashMap<>();

  NamedSteps(PortableCall call) {
    this.call = call;
  }

  /** A formula with its names replaced. */
  String text(String formula) {
    return FormulaText.fill(formula, names);
  }

  /** Names a number, or a piece of formula that is written out wherever it is used. */
  void define(String name, Object formula) {
    names.put(name, text(formula.toString()));
  }

  /** Names the value of a formula, which is worked out once. */
  String cell(String name, String formula) {
    return block(name, formula, 1, 1);
  }

  /** Names the cells of an array formula. */
  String block(String name, String formula, int rows, int columns) {
    String cells = call.checkedStep(text(formula), rows, columns);
    names.put(name, cells);
    return cells;
  }

  /**
   * Names a cell that is TRUE if all the conditions hold, and FALSE if one fails or is an error.
   */
  void check(String name, String... conditions) {
    cell(name, "IFERROR(AND(" + String.join(",", conditions) + "),FALSE)");
  }

  /** The top left part of a range, as a reference. */
  static String corner(String range, Object rows, Object columns) {
    return part(range, 1, 1, rows, columns);
  }

  /** Part of a range, as a reference. Gnumeric cannot take a whole row by a column number of 0. */
  static String part(String range, Object top, Object left, Object bottom, Object right) {
    return "INDEX(%s,%s,%s):INDEX(%s,%s,%s)".formatted(range, top, left, range, bottom, right);
  }

  /** An array constant of whole numbers: a row if the separator is "," and a column if ";". */
  static String sequence(int first, int last, String separator) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(separator, "{", "}"));
  }
}
