package org.popsheet.internal.spreadsheet.declaration;

import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Texts;

/** Reads cell values, in the same way for every function and every host. */
public final class CellValues {
  static final Texts TEXTS = Texts.of(CellValues.class, "catalog");

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d++)?");

  /** 2.350 and 2,350 are each 2350 in one language and 2.35 in the other. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private CellValues() {}

  /** Whether a cell of a range is empty. Calc passes an empty cell as empty text. */
  public static boolean isEmpty(Value cell) {
    return cell instanceof Value.Empty
        || (cell instanceof Value.Text text && text.value().isBlank());
  }

  /** The number in a cell, which may be text that can mean only one number. */
  public static OptionalDouble tryNumber(Value cell) {
    if (cell instanceof Value.Num number) {
      return OptionalDouble.of(number.value());
    }
    if (cell instanceof Value.Text text) {
      String typed = text.value().strip();
      if (NUMBER.matcher(typed).matches() && !AMBIGUOUS.matcher(typed).matches()) {
        return OptionalDouble.of(Double.parseDouble(typed.replace(',', '.')));
      }
    }
    return OptionalDouble.empty();
  }

  /** Whether a cell holds a number, or text that is meant as one even if it is ambiguous. */
  public static boolean looksNumeric(Value cell) {
    return cell instanceof Value.Num
        || (cell instanceof Value.Text text && NUMBER.matcher(text.value().strip()).matches());
  }

  /**
   * The number in a cell.
   *
   * @param what the argument's name, or a message that says which cell this is
   * @throws ArgumentTypeException if there is none
   */
  public static double number(Object what, Value cell) {
    OptionalDouble number = tryNumber(cell);
    if (number.isPresent()) {
      return number.getAsDouble();
    }
    boolean ambiguous =
        cell instanceof Value.Text text && AMBIGUOUS.matcher(text.value().strip()).matches();
    String key = isEmpty(cell) ? "empty" : ambiguous ? "ambiguous" : "notNumber";
    throw new ArgumentTypeException(TEXTS.get(key, what, cell));
  }

  /** A value as a grid: a single value is a grid of one cell. */
  public static Value.Grid grid(Value value) {
    return value instanceof Value.Grid grid ? grid : Value.Grid.of(1, 1, (row, column) -> value);
  }

  /** A value's cells, row by row. */
  public static Stream<Value> each(Value value) {
    Value.Grid grid = grid(value);
    return IntStream.range(0, grid.rows() * grid.columns())
        .mapToObj(i -> grid.get(i / grid.columns(), i % grid.columns()));
  }

  /** A column of results. */
  public static Value.Grid column(double[] numbers) {
    return Value.Grid.of(numbers.length, 1, (row, column) -> new Value.Num(numbers[row]));
  }

  /** Rows of results. */
  public static Value.Grid rows(double[]... rows) {
    return Value.Grid.of(
        rows.length, rows[0].length, (row, column) -> new Value.Num(rows[row][column]));
  }
}
