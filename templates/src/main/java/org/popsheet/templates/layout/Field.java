package org.popsheet.templates.layout;

import java.util.List;

/**
 * One quantity on a worksheet: a line of a panel, labelled by the text {@code line.KEY}, or a
 * column of a table, headed by {@code column.KEY}. Formulas are written as {@link FormulaNotation}
 * says.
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
  boolean total;
  boolean array;
  boolean overtyped;
  Asked asked = Asked.NOT;

  /** Which of a column's cells a student fills in. */
  public enum Asked {
    NOT,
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

  /** {@code in_KEY}, with its example: numbers, texts, or "" for an empty cell. */
  public static Field input(String key, InputDomain domain, Object... example) {
    Field input = new Field(Kind.INPUT, key, NumberFormat.PLAIN, "");
    input.domain = domain;
    input.example = List.of(example);
    return input;
  }

  /** {@code out_KEY}. */
  public static Field result(String key, NumberFormat format, String formula) {
    return new Field(Kind.RESULT, key, format, FormulaNotation.checked(formula));
  }

  /** Shown to the reader, but not among the batch tool's results. */
  public static Field computed(String key, NumberFormat format, String formula) {
    return new Field(Kind.COMPUTED, key, format, FormulaNotation.checked(formula));
  }

  /** Ages or times. They do not wait for sound inputs, since text would break a chart's x axis. */
  public static Field axis(String key, String formula) {
    return new Field(Kind.COMPUTED, key, NumberFormat.PLAIN, formula);
  }

  /** A hidden column. It does not wait for sound inputs, so checks may read it. */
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

  /** A student fills it in. */
  public Field ask() {
    return ask(Asked.ALL);
  }

  public Field ask(Asked cells) {
    asked = cells;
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
    return "AND(ROWS(in_%s)=%d,ABS(SUMSQ(in_%s)-%d)<1)"
        .formatted(key, example.size(), key, Math.round(squares));
  }

  boolean isHidden() {
    return kind == Kind.HELPER || kind == Kind.CHECK;
  }

  String isBroken(String cell) {
    return domain.isBroken(cell, rules.contains("optional") || rules.contains("gaps"));
  }
}
