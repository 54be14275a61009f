package org.popsheet.workbook.data.match;

import java.util.List;
import java.util.Set;

/**
 * One of a template's inputs, as the template describes it.
 *
 * @param name X, of the defined name {@code in_X}
 * @param headers the other headers that it answers to, best first, from {@code headers_X}
 * @param rules from {@code rules_X}
 */
public record TemplateInput(
    String name, Shape shape, Kind kind, List<String> headers, Set<Rule> rules) {
  /** What the name covers. */
  public enum Shape {
    CELL,
    COLUMN,
    /** A square table with a row and a column of labels, which takes the whole input file. */
    MATRIX
  }

  /** What the cells hold. */
  public enum Kind {
    NUMBER,
    TEXT,
    /** Numbers, or dates as decimal years. */
    YEAR,
    /** Numbers, or dates as days since the workbook's first. */
    DAYS,
    /** Dates as serial numbers in the 1900 system, or numbers. */
    DATE,
    /** A number where the input is one, otherwise text: the template has no example to go by. */
    ANY
  }

  /** A word of {@code rules_X}. */
  public enum Rule {
    /** The column may be missing, and its cells empty. */
    OPTIONAL,
    /** The column must be there, but cells may be empty. */
    GAPS,
    /** The rows are sorted by this column. */
    SORT,
    /** The rows are sorted by the key columns, left to right, and no two rows have one key. */
    KEY,
    /** If the file has no such column, and no unused one of numbers, rows count from 0. */
    NUMBERED,
    /** A cell whose example value is emptied when the data comes from a file. */
    CLEARED
  }
}
