package org.popsheet.workbook.data.match;

import java.util.EnumSet;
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
    CLEARED,
    /** A number where the value is one, and otherwise text, whatever the example is. */
    ANY,
    /** The file needs one of the columns so marked. One that is not optional displaces the rest. */
    EITHER,
    /** Ages, of which a class such as 0-4, 85+ or &lt;1 stands for its lower bound. */
    AGES,
    /** A life table's survivors. A column headed sx must show that it holds them. */
    SURVIVORS,
    /** A life table's deaths at each age. */
    DEATHS,
    /** A life table's chance of dying at each age. */
    MORTALITY,
    /** A life table's fecundity. A column headed mx must show that it is no death rate. */
    FECUNDITY,
    /** A cell for the life expectancy at a life table's last age; "?" if open and unknown. */
    EXPECTANCY,
    /** A fishery's catch. */
    CATCH,
    /** Fishing effort. */
    EFFORT,
    /** An index of abundance, for which the catch over a file's effort may stand in. */
    CPUE,
    /** A column that a wide file may repeat, as "Blank 1" and "Blank 2". It gets their mean. */
    AVERAGED,
    /** A column that may be given one value for all its rows, as a parameter is. */
    SETTABLE,
    /** A cell for the unit of the times, such as "hour", where the file shows it. */
    UNIT,
    /** The column that each series of a wide file fills, where that is in doubt. */
    SERIES
  }

  public TemplateInput {
    kind = rules.contains(Rule.ANY) ? Kind.ANY : kind;
  }

  /** The same input with one more rule. */
  public TemplateInput with(Rule rule) {
    Set<Rule> more = EnumSet.of(rule);
    more.addAll(rules);
    return new TemplateInput(name, shape, kind, headers, more);
  }

  boolean is(Rule rule) {
    return rules.contains(rule);
  }

  boolean isColumn() {
    return shape == Shape.COLUMN;
  }

  /** Whether the rows are ordered by it, as by an age or a time. */
  boolean isAxis() {
    return isColumn() && (is(Rule.KEY) || is(Rule.SORT)) && !CellReader.acceptsText(kind);
  }
}
