package org.popsheet.internal.spreadsheet.functions;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.support.text.Texts;

/** The list of all spreadsheet functions, by family and by name. */
public final class FunctionRegistry {
  private static final Texts TEXTS = Texts.of(Declaration.class, "catalog");

  private static final List<FunctionFamily> FAMILIES =
      List.of(
          CensusFunctions.FAMILY,
          GrowthFunctions.FAMILY,
          HarvestFunctions.FAMILY,
          LifeTableFunctions.FAMILY,
          FitFunctions.FAMILY,
          DensityFunctions.FAMILY,
          MatrixFunctions.FAMILY,
          AssessmentFunctions.FAMILY,
          TwoSpeciesFunctions.FAMILY,
          PatchFunctions.FAMILY,
          AbundanceFunctions.FAMILY,
          ChanceFunctions.FAMILY);

  private static final List<Declaration> ALL =
      FAMILIES.stream().flatMap(family -> family.functions().stream()).toList();

  private static final Map<String, Declaration> BY_NAME =
      ALL.stream().collect(Collectors.toUnmodifiableMap(Declaration::name, function -> function));

  private FunctionRegistry() {}

  public static List<FunctionFamily> families() {
    return FAMILIES;
  }

  public static List<Declaration> all() {
    return ALL;
  }

  /** A function by its short or its stored name, in any case, also behind Excel's prefixes. */
  public static Optional<Declaration> find(String spelling) {
    String name = spelling.toUpperCase(Locale.ROOT);
    for (String prefix : List.of("_XLL.", "_XLUDF.", Declaration.STORED_PREFIX)) {
      name = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** The error for a name that is no function's. */
  public static Value unknown(String name) {
    return new Value.Failure(ErrorCode.NAME, TEXTS.get("unknown", name));
  }
}
