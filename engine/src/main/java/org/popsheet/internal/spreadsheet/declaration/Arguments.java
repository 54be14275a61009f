package org.popsheet.internal.spreadsheet.declaration;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.Value;

/** The arguments of one call, some of which may be left out. */
public final class Arguments {
  private final @Nullable Value[] values;

  private Arguments(@Nullable Value[] values) {
    this.values = values;
  }

  /** From the Java objects that {@link org.popsheet.catalog.Catalog#call} lists. */
  public static Arguments of(@Nullable Object... objects) {
    if (objects.getClass().getComponentType().isArray()) {
      // Java spreads a lone double[][] over the arguments, which would read its rows as columns.
      return new Arguments(new Value[] {value(objects)});
    }
    int count = objects.length;
    while (count > 0 && objects[count - 1] == null) {
      count--;
    }
    @Nullable Value[] values = new Value[count];
    for (int i = 0; i < count; i++) {
      Object object = objects[i];
      values[i] = object == null ? null : value(object);
    }
    return new Arguments(values);
  }

  /** The position after the last argument given. */
  public int count() {
    return values.length;
  }

  public boolean given(int index) {
    return index < values.length && values[index] != null;
  }

  /** An argument, which is empty if it was left out. */
  public Value get(int index) {
    Value value = index < values.length ? values[index] : null;
    return value == null ? Value.EMPTY : value;
  }

  private static Value value(Object object) {
    if (!object.getClass().isArray()) {
      return object instanceof Value value ? value : single(object);
    }
    int rows = Array.getLength(object);
    int columns = 0;
    for (int row = 0; row < rows; row++) {
      columns = Math.max(columns, width(Array.get(object, row)));
    }
    return columns == 0
        ? Value.EMPTY
        : Value.Grid.of(rows, columns, (row, column) -> cell(Array.get(object, row), column));
  }

  private static int width(@Nullable Object row) {
    return row != null && row.getClass().isArray() ? Array.getLength(row) : 1;
  }

  private static Value cell(@Nullable Object row, int column) {
    if (row == null || column >= width(row)) {
      return Value.EMPTY;
    }
    return single(row.getClass().isArray() ? Array.get(row, column) : row);
  }

  private static Value single(@Nullable Object object) {
    if (object == null) {
      return Value.EMPTY;
    } else if (object instanceof Value value && !(value instanceof Value.Grid)) {
      return value;
    } else if (object instanceof Number number) {
      return new Value.Num(number.doubleValue());
    } else if (object instanceof Boolean truth) {
      return new Value.Num(truth ? 1 : 0); // As Calc passes it.
    }
    return new Value.Text(object.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arguments that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** As a formula writes them, between commas. */
  @Override
  public String toString() {
    return String.join(
        ",", Arrays.stream(values).map(value -> value == null ? "" : value.toString()).toList());
  }
}
