package org.popsheet.internal.spreadsheet.declaration;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.popsheet.catalog.Value;

/**
 * What a function's body reads. When numbers or keywords come as arrays, the body runs once for
 * each element and sees that element's values.
 */
public final class Call {
  private final Arguments arguments;
  final double[] numbers;
  private final Map<Object, Object> shared = new HashMap<>();

  Call(Arguments arguments, int parameters) {
    this.arguments = arguments;
    this.numbers = new double[parameters];
  }

  /** The arguments as they were given. */
  public Arguments arguments() {
    return arguments;
  }

  public boolean given(int index) {
    return arguments.given(index);
  }

  /** A number, or its default. */
  public double number(int index) {
    return numbers[index];
  }

  /** The position of a keyword among its choices. */
  public int choice(int index) {
    return (int) numbers[index];
  }

  /** A range, which holds no error. */
  public Value.Grid range(int index) {
    return CellValues.grid(arguments.get(index));
  }

  /** Work that the elements of one array call share, such as one trajectory for many times. */
  public <T> T shared(Object key, Class<T> type, Supplier<T> work) {
    return type.cast(shared.computeIfAbsent(key, unused -> work.get()));
  }
}
