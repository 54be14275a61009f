package org.popsheet.catalog;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.text.Numbers;

/**
 * What a cell or a range holds. Values are immutable, and {@code toString} writes one as a formula
 * would: {@code 2.9}, {@code "pre"}, <code>{1,2;3,"a"}</code>, {@code #NUM!}.
 */
public sealed interface Value {
  /** An empty cell. */
  Value EMPTY = new Empty();

  /**
   * A number.
   *
   * @param value the number, which is finite in every result
   */
  record Num(double value) implements Value {
    @Override
    public String toString() {
      return Numbers.exact(value);
    }
  }

  /**
   * A text.
   *
   * @param value the text
   */
  record Text(String value) implements Value {
    @Override
    public String toString() {
      return '"' + value.replace("\"", "\"\"") + '"';
    }
  }

  /** An empty cell. */
  record Empty() implements Value {
    @Override
    public String toString() {
      return "\"\"";
    }
  }

  /** A spreadsheet error and its reason. Two are equal when their codes are. */
  final class Failure implements Value {
    private final ErrorCode code;
    private final Function<Locale, String> reason;

    /**
     * Makes an error.
     *
     * @param code what the cell shows
     * @param reason why, in a given language
     */
    public Failure(ErrorCode code, Function<Locale, String> reason) {
      this.code = code;
      this.reason = reason;
    }

    /** Returns what the cell shows. */
    public ErrorCode code() {
      return code;
    }

    /** Returns why, in Portuguese for any Portuguese locale and otherwise in English. */
    public String reason(Locale locale) {
      return reason.apply(locale);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Failure that && code == that.code;
    }

    @Override
    public int hashCode() {
      return code.hashCode();
    }

    @Override
    public String toString() {
      return code.toString();
    }
  }

  /** A rectangle of single values, with at least one row and one column. */
  final class Grid implements Value {
    private final int columns;
    private final Value[] cells;

    private Grid(int columns, Value[] cells) {
      this.columns = columns;
      this.cells = cells;
    }

    /** Returns a grid of what {@code cell} gives for each row and column, counted from 0. */
    public static Grid of(int rows, int columns, BiFunction<Integer, Integer, Value> cell) {
      if (rows < 1 || columns < 1) {
        throw new IllegalArgumentException("A grid needs a row and a column");
      }
      Value[] cells = new Value[Math.multiplyExact(rows, columns)];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = cell.apply(i / columns, i % columns);
        if (cells[i] instanceof Grid) {
          throw new IllegalArgumentException("A grid cannot hold a grid");
        }
      }
      return new Grid(columns, cells);
    }

    /** Returns the number of rows. */
    public int rows() {
      return cells.length / columns;
    }

    /** Returns the number of columns. */
    public int columns() {
      return columns;
    }

    /** Returns one cell, counting from 0. */
    public Value get(int row, int column) {
      return cells[row * columns + Objects.checkIndex(column, columns)];
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Grid that
          && columns == that.columns
          && Arrays.equals(cells, that.cells);
    }

    @Override
    public int hashCode() {
      return 31 * columns + Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(";", "{", "}");
      for (int row = 0; row < rows(); row++) {
        StringJoiner line = new StringJoiner(",");
        for (int column = 0; column < columns; column++) {
          line.add(get(row, column).toString());
        }
        text.add(line.toString());
      }
      return text.toString();
    }
  }
}
