package org.popsheet.templates.layout;

import java.util.List;
import java.util.Map;

/**
 * One quantity on a worksheet, such as {@code result("R0", RATE, "[lb=]")}. It is either a row of a
 * {@link Panel}, labelled by the text {@code line.KEY}, or a column of a {@link Table}, headed by
 * {@code column.KEY}. The formulas' notation is in {@code docs/writing-worksheets.md}.
 */
public final class Field {
  enum Kind {
    INPUT,
    RESULT,
    COMPUTED,
    HELPER,
    CHECK,
    GAP
  }

  final Kind kind;
  final String key;
  final NumberFormat format;
  final String formula;
  InputDomain domain = InputDomain.NUMBER;
  List<Object> example = List.of();
  List<String> headers = List.of();
  String rules = "";
  String unitFormula = "";
  boolean total;
  boolean array;
  boolean overtyped;
  boolean fraction;
  boolean givesAnswersAway;
  AskedCells asked = AskedCells.NONE;

  /** Which of a column's cells a student fills in. */
  public enum AskedCells {
    NONE,
    ALL,
    FIRST_ROW,
    AFTER_FIRST_ROW
  }

  private Field(Kind kind, String key, NumberFormat format, String formula) {
    this.kind = kind;
    this.key = key;
    this.format = format;
    this.formula = formula;
  }

  /**
   * An input with the defined name {@code in_KEY}, and its example: numbers, texts, or "" for an
   * empty cell.
   */
  public static Field input(String key, InputDomain domain, Object... example) {
    Field input = new Field(Kind.INPUT, key, NumberFormat.PLAIN, "");
    input.domain = domain;
    input.example = List.of(example);
    return input;
  }

  /** A value that the batch tool reports, with the defined name {@code out_KEY}. */
  public static Field result(String key, NumberFormat format, String formula) {
    return new Field(Kind.RESULT, key, format, FormulaNotation.whenDataOk(formula));
  }

  /** Shown to the reader, but not among the batch tool's results. */
  public static Field computed(String key, NumberFormat format, String formula) {
    return new Field(Kind.COMPUTED, key, format, FormulaNotation.whenDataOk(formula));
  }

  /**
   * Ages or times. They are computed even from invalid inputs, since text would break a chart's x
   * axis.
   */
  public static Field axis(String key, String formula) {
    return new Field(Kind.COMPUTED, key, NumberFormat.PLAIN, formula);
  }

  /** A hidden column. It is computed even from invalid inputs, so checks may read it. */
  public static Field helper(String key, String formula) {
    return new Field(Kind.HELPER, key, NumberFormat.PLAIN, formula);
  }

  /** {@code check_KEY}: a column whose formula gives "" or what is wrong with the row. */
  public static Field check(String key, String formula) {
    return new Field(Kind.CHECK, "check_" + key, NumberFormat.PLAIN, formula);
  }

  /** An empty column between two halves of a table. */
  public static Field gap() {
    return new Field(Kind.GAP, "", NumberFormat.PLAIN, "");
  }

  /** Other headers that an input answers to, best first, with semicolons between them. */
  public Field headers(String synonyms) {
    headers = List.of(synonyms.split(";", -1));
    return this;
  }

  /** The words of {@code rules_KEY}. */
  public Field rules(String words) {
    rules = words;
    return this;
  }

  /**
   * A panel's input that is seldom above 1. If it is, a notice asks whether a percentage was meant.
   */
  public Field usuallyAFraction() {
    fraction = true;
    return this;
  }

  /** A formula for the unit beside a panel's value, in place of the fixed text. */
  public Field unit(String formula) {
    unitFormula = formula;
    return this;
  }

  /** A student fills it in. */
  public Field ask() {
    return ask(AskedCells.ALL);
  }

  public Field ask(AskedCells cells) {
    asked = cells;
    return this;
  }

  /**
   * {@code hide_KEY}: the column works out an answer from the inputs, so a student's copy lacks it.
   */
  public Field hideFromStudents() {
    givesAnswersAway = true;
    return this;
  }

  /** The column is summed in a Σ row, which a student also fills in if the column is asked. */
  public Field total() {
    total = true;
    return this;
  }

  /** One array formula fills the column. */
  public Field array() {
    array = true;
    return this;
  }

  /** The formula only proposes a value, so the cell is marked as one to type in. */
  public Field overtyped(InputDomain accepted) {
    overtyped = true;
    domain = accepted;
    return this;
  }

  /** A condition that holds while this column of numbers is still the example's. */
  public String isExample() {
    double squares =
        example.stream().mapToDouble(value -> Math.pow(((Number) value).doubleValue(), 2)).sum();
    return Placeholders.fill(
        "AND(COUNT(in_${key})=${rows},ABS(SUMSQ(in_${key})-${sumOfSquares})<1)",
        Map.of("key", key, "rows", example.size(), "sumOfSquares", Math.round(squares)));
  }

  /** As the batch tool decides it, which reads a date in such a column as a decimal year. */
  boolean holdsYears() {
    return key.equals("year") || rules.contains("year");
  }

  boolean isHidden() {
    return kind == Kind.HELPER || kind == Kind.CHECK;
  }

  String invalidCondition(String cell) {
    return domain.invalidCondition(cell, rules.contains("optional") || rules.contains("gaps"));
  }
}
