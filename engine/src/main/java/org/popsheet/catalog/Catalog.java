package org.popsheet.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/** Calls the spreadsheet functions by name. Safe to use from many threads. */
public final class Catalog {
  private Catalog() {}

  /** Returns the name of every function. */
  public static List<String> names() {
    return FunctionRegistry.all().stream().map(Declaration::name).toList();
  }

  /**
   * Calls a function as a cell would. Bad arguments give a {@link Value.Failure}, not an exception.
   *
   * @param name such as {@code "LOGISTIC"}, in any case
   * @param arguments each a {@link Value}, a number, a string, an array (a column), an array of
   *     arrays (rows), or null for an argument left out
   * @return the result, never NaN or an infinity
   */
  public static Value call(String name, @Nullable Object... arguments) {
    return FunctionRegistry.find(name)
        .map(function -> function.call(Arguments.of(arguments)))
        .orElseGet(() -> FunctionRegistry.unknown(name));
  }
}
