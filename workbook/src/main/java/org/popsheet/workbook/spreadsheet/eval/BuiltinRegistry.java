package org.popsheet.workbook.spreadsheet.eval;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/**
 * Finds a built-in function by its name. For example, {@code _xlfn.T.INV.2T} resolves to a function
 * of {@link DistributionFunctions}. Each is made when it is first called for.
 *
 * <p>Our own functions are checked against Excel's or Calc's values, and say so where they meet
 * arguments for which they are not. For the rest, see {@link PoiFunctions}.
 */
final class BuiltinRegistry {
  /** Far more than there are functions; bounds the memory that invented names can take. */
  private static final int MAX_CACHED_NAMES = 5000;

  private static final Map<String, ResolvedName> RESOLVED = new ConcurrentHashMap<>();

  private record ResolvedName(
      String bare, @Nullable BuiltinFunction builtin, Optional<Declaration> declared) {}

  private BuiltinRegistry() {}

  /** A name in upper case, without the prefixes under which files store newer functions. */
  static String bare(String name) {
    return resolve(name).bare();
  }

  static @Nullable BuiltinFunction find(String name) {
    return resolve(name).builtin();
  }

  /** The engine's function of this name, in any of its spellings. */
  static Optional<Declaration> declared(String name) {
    return resolve(name).declared();
  }

  private static ResolvedName resolve(String name) {
    ResolvedName resolved = RESOLVED.get(name);
    if (resolved == null) {
      String bare = name.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
      Optional<Declaration> ours = FunctionRegistry.find(name);
      boolean plain = ours.isEmpty() && !SpecialForms.NAMES.contains(bare);
      resolved = new ResolvedName(bare, plain ? make(bare) : null, ours);
      if (RESOLVED.size() < MAX_CACHED_NAMES) {
        RESOLVED.put(name, resolved);
      }
    }
    return resolved;
  }

  /** The usual families come first, so that most runs never load the others. */
  private static @Nullable BuiltinFunction make(String name) {
    BuiltinFunction found = LogicalFunctions.find(name);
    found = found != null ? found : ReferenceFunctions.find(name);
    found = found != null ? found : MathFunctions.find(name);
    found = found != null ? found : RoundingFunctions.find(name);
    found = found != null ? found : AggregateFunctions.find(name);
    found = found != null ? found : LookupFunctions.find(name);
    found = found != null ? found : TextFunctions.find(name);
    found = found != null ? found : MatrixAlgebra.find(name);
    found = found != null ? found : ConditionalAggregates.find(name);
    found = found != null ? found : OrderStatistics.find(name);
    found = found != null ? found : RegressionFunctions.find(name);
    found = found != null ? found : DistributionFunctions.find(name);
    found = found != null ? found : DiscreteDistributions.find(name);
    found = found != null ? found : StatisticalTests.find(name);
    found = found != null ? found : CountingFunctions.find(name);
    found = found != null ? found : ArrayFunctions.find(name);
    found = found != null ? found : DateFunctions.find(name);
    found = found != null ? found : DateSpanFunctions.find(name);
    found = found != null ? found : Subtotals.find(name);
    return found != null ? found : PoiFunctions.find(name);
  }
}
