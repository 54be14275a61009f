package org.popsheet.internal.spreadsheet.declaration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.popsheet.catalog.Value;

/**
 * The arguments as a function's body reads them: {@code call.number(K)}. A parameter is found by
 * its name, so {@code Q} also reads an argument declared as {@code Q.or(1)}.
 *
 * <p>When numbers or keywords come as arrays, the body runs once for each element and sees that
 * element's values.
 */
public final class Call {
  private final List<Parameter> parameters;
  private final Arguments arguments;
  final double[] numbers;
  private final Map<Object, Object> shared = new HashMap<>();

  Call(Arguments arguments, List<Parameter> parameters) {
    this.parameters = parameters;
    this.arguments = arguments;
    this.numbers = new double[parameters.size()];
  }

  /** The arguments as they were given. */
  public Arguments arguments() {
    return arguments;
  }

  public boolean given(Parameter parameter) {
    return arguments.given(position(parameter));
  }

  /** A number, or its default. */
  public double number(Parameter parameter) {
    return numbers[position(parameter)];
  }

  /** The position of a keyword among its choices. */
  public int choice(Parameter parameter) {
    return (int) number(parameter);
  }

  /** A range, which holds no error. */
  public Value.Grid range(Parameter parameter) {
    return CellValues.grid(arguments.get(position(parameter)));
  }

  /** Work that the elements of one array call share, such as one trajectory for many times. */
  public <T> T shared(Object key, Class<T> type, Supplier<T> work) {
    return type.cast(shared.computeIfAbsent(key, unused -> work.get()));
  }

  private int position(Parameter parameter) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).name().equals(parameter.name())) {
        return i;
      }
    }
    throw new IllegalStateException("The function declares no parameter " + parameter.name());
  }
}
