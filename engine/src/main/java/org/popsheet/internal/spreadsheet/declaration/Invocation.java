package org.popsheet.internal.spreadsheet.declaration;

import static org.popsheet.internal.spreadsheet.declaration.CellValues.TEXTS;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.DomainException;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.math.Check;

/**
 * One call: converts the arguments, runs the body for each element, and turns faults into errors.
 */
final class Invocation {

  /** Bounds the memory of one array result. */
  private static final int MAX_CELLS = 10_000_000;

  private final Declaration function;
  private final List<Parameter> parameters;
  private final Arguments arguments;
  private final Call call;

  private Invocation(Declaration function, Arguments arguments) {
    this.function = function;
    this.parameters = function.parameters();
    this.arguments = arguments;
    this.call = new Call(arguments, parameters);
  }

  static Value run(Declaration function, Arguments arguments) {
    try {
      return new Invocation(function, arguments).run();
    } catch (ArgumentTypeException e) {
      return new Value.Failure(ErrorCode.VALUE, e.reason());
    }
  }

  private Value run() {
    checkCount();
    int rows = 0;
    int columns = 0;
    for (int i = 0; i < arguments.count(); i++) {
      Value argument = arguments.get(i);
      boolean whole = parameters.get(i).kind() == Parameter.Kind.RANGE;
      Value.Failure passed = argument instanceof Value.Grid && !whole ? null : failureIn(argument);
      if (passed != null) {
        return passed;
      }
      if (argument instanceof Value.Grid grid && !whole) {
        rows = broadcast(rows, grid.rows(), i, grid);
        columns = broadcast(columns, grid.columns(), i, grid);
      }
    }
    if (rows == 0) {
      return element(0, 0);
    }
    if ((long) rows * columns > MAX_CELLS) {
      return new Value.Failure(ErrorCode.NUM, TEXTS.get("tooLarge", rows, columns, MAX_CELLS));
    }
    return rows == 1 && columns == 1
        ? element(0, 0)
        : Value.Grid.of(rows, columns, this::scalarElement);
  }

  private void checkCount() {
    if (arguments.count() > parameters.size()) {
      throw new ArgumentTypeException(
          TEXTS.get("tooMany", function.signature(), arguments.count()));
    }
    for (int i = 0; i < parameters.size(); i++) {
      if (!parameters.get(i).optional() && !arguments.given(i)) {
        throw new ArgumentTypeException(
            TEXTS.get("missing", parameters.get(i).name(), function.signature()));
      }
    }
  }

  /** The length along one axis once another argument joins: a length of 1 repeats. */
  private int broadcast(int soFar, int length, int index, Value.Grid grid) {
    if (soFar > 1 && length > 1 && soFar != length) {
      throw new ArgumentTypeException(
          TEXTS.get("shape", parameters.get(index).name(), grid.rows(), grid.columns()));
    }
    return Math.max(soFar, length);
  }

  private Value scalarElement(int row, int column) {
    Value result = element(row, column);
    if (result instanceof Value.Grid grid) {
      if (grid.rows() * grid.columns() > 1) {
        throw new ArgumentTypeException(TEXTS.get("nested", function.name()));
      }
      return grid.get(0, 0);
    }
    return result;
  }

  private Value element(int row, int column) {
    try {
      for (int i = 0; i < parameters.size(); i++) {
        Parameter parameter = parameters.get(i);
        if (!arguments.given(i)) {
          call.numbers[i] = parameter.fallback().orElse(Double.NaN);
        } else if (parameter.kind() != Parameter.Kind.RANGE) {
          Value cell = cell(parameter, arguments.get(i), row, column);
          if (cell instanceof Value.Failure) {
            return cell;
          }
          call.numbers[i] = Check.finite(parameter.name(), parameter.read(cell));
        }
      }
      return finite(function.body().apply(call));
    } catch (DomainException e) {
      return new Value.Failure(ErrorCode.NUM, e::reason);
    } catch (ArgumentTypeException e) {
      return new Value.Failure(ErrorCode.VALUE, e.reason());
    }
  }

  /**
   * A single empty cell is 0, since Calc passes it so. Inside a range Calc cannot tell one from
   * empty text, so there it is an error in every host.
   */
  private static Value cell(Parameter parameter, Value argument, int row, int column) {
    if (argument instanceof Value.Grid grid) {
      return grid.get(grid.rows() == 1 ? 0 : row, grid.columns() == 1 ? 0 : column);
    }
    boolean zero = argument instanceof Value.Empty && parameter.kind() != Parameter.Kind.KEYWORD;
    return zero ? new Value.Num(0) : argument;
  }

  private static Value finite(Value result) {
    if (result instanceof Value.Grid grid) {
      return Value.Grid.of(grid.rows(), grid.columns(), (r, c) -> finite(grid.get(r, c)));
    }
    // Adding 0 turns -0 into 0.
    return result instanceof Value.Num n ? new Value.Num(Check.result(n.value()) + 0.0) : result;
  }

  private static Value.@Nullable Failure failureIn(Value value) {
    if (value instanceof Value.Grid grid) {
      for (int row = 0; row < grid.rows(); row++) {
        for (int column = 0; column < grid.columns(); column++) {
          if (grid.get(row, column) instanceof Value.Failure failure) {
            return failure;
          }
        }
      }
    }
    return value instanceof Value.Failure failure ? failure : null;
  }
}
