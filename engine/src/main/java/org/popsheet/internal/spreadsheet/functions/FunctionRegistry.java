package org.popsheet.internal.spreadsheet.functions;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.support.text.Texts;

/** The list of all spreadsheet functions, by family and by name. */
public final class FunctionRegistry {
  private static final Texts TEXTS = Texts.of(Declaration.class, "catalog");

  /** Each is built on first use, so that the first formula typed in Calc answers soon. */
  private static final List<Supplier<FunctionFamily>> FAMILIES =
      List.of(
          () -> CensusFunctions.FAMILY,
          () -> GrowthFunctions.FAMILY,
          () -> HarvestFunctions.FAMILY,
          () -> LifeTableFunctions.FAMILY,
          () -> FitFunctions.FAMILY,
          () -> DensityFunctions.FAMILY,
          () -> MatrixFunctions.FAMILY,
          () -> AssessmentFunctions.FAMILY,
          () -> TwoSpeciesFunctions.FAMILY,
          () -> PatchFunctions.FAMILY,
          () -> AbundanceFunctions.FAMILY,
          () -> ChanceFunctions.FAMILY);

  private static final Map<String, Declaration> FOUND = new ConcurrentHashMap<>();

  /** How many families are surely in FOUND. A thread that reads too few only repeats some work. */
  private static volatile int built;

  /** Builds every family, once something needs them all. */
  private static final class Everything {
    static final List<FunctionFamily> BUILT = FAMILIES.stream().map(Supplier::get).toList();
    static final List<Declaration> FUNCTIONS =
        BUILT.stream().flatMap(family -> family.functions().stream()).toList();
  }

  private FunctionRegistry() {}

  public static List<FunctionFamily> families() {
    return Everything.BUILT;
  }

  public static List<Declaration> all() {
    return Everything.FUNCTIONS;
  }

  /** A function by its short or its stored name, in any case, also behind Excel's prefixes. */
  public static Optional<Declaration> find(String spelling) {
    String name = spelling.toUpperCase(Locale.ROOT);
    for (String prefix : List.of("_XLL.", "_XLUDF.", Declaration.STORED_PREFIX)) {
      name = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }
    for (int i = built; i < FAMILIES.size() && !FOUND.containsKey(name); i++) {
      FAMILIES.get(i).get().functions().forEach(function -> FOUND.put(function.name(), function));
      built = i + 1;
    }
    return Optional.ofNullable(FOUND.get(name));
  }

  /** The error for a name that is no function's. */
  public static Value unknown(String name) {
    return new Value.Failure(ErrorCode.NAME, TEXTS.get("unknown", name));
  }
}
