package org.popsheet.workbook.spreadsheet.eval;

import static java.util.Map.entry;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.util.LocaleUtil;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/**
 * Finds a built-in function by its name: our own where POI's is missing or wrong, and otherwise
 * POI's. For example, {@code _xlfn.T.INV.2T} resolves to the TINV of {@link StatisticalFunctions}.
 */
final class BuiltinRegistry {
  /** Newer names for the same functions. */
  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          entry("BINOM.DIST", "BINOMDIST"),
          entry("CHISQ.DIST.RT", "CHIDIST"),
          entry("CHISQ.INV.RT", "CHIINV"),
          entry("CHISQ.TEST", "CHITEST"),
          entry("CONFIDENCE.NORM", "CONFIDENCE"),
          entry("COVARIANCE.P", "COVAR"),
          entry("F.DIST.RT", "FDIST"),
          entry("F.INV.RT", "FINV"),
          entry("FORECAST.LINEAR", "FORECAST"),
          entry("MODE.SNGL", "MODE"),
          entry("PEARSON", "CORREL"),
          entry("PERCENTILE.INC", "PERCENTILE"),
          entry("QUARTILE.INC", "QUARTILE"),
          entry("RANK.EQ", "RANK"),
          entry("T.INV.2T", "TINV"),
          entry("T.TEST", "TTEST"));

  /** The kinds of argument, where POI's table does not have them or has them wrong. */
  private static final Map<String, Signature> SIGNATURES = signatures();

  /** Far more than there are functions; bounds the memory that invented names can take. */
  private static final int MAX_CACHED_NAMES = 5000;

  private static final Map<String, ResolvedName> RESOLVED = new ConcurrentHashMap<>();

  private record ResolvedName(
      String bare, @Nullable BuiltinFunction builtin, Optional<Declaration> declared) {}

  private BuiltinRegistry() {}

  private static Map<String, Signature> signatures() {
    Map<String, Signature> signatures = new HashMap<>();
    Map.of(
            Signature.RANGES,
            "CONCAT GCD LCM STDEV.P STDEV.S VAR.P VAR.S SINGLE",
            new Signature(List.of(RANGE), List.of(RANGE, VALUE)),
            "SUMIFS AVERAGEIFS MAXIFS MINIFS",
            new Signature(List.of(), List.of(RANGE, VALUE)),
            "COUNTIFS",
            Signature.of(RANGE, VALUE, RANGE),
            "AVERAGEIF",
            Signature.of(RANGE, VALUE),
            "PERCENTRANK.EXC PERCENTRANK.INC",
            Signature.of(VALUE, VALUE, RANGE),
            "NETWORKDAYS WORKDAY TEXTJOIN",
            Signature.of(VALUE, RANGE, RANGE, VALUE),
            "XLOOKUP",
            Signature.of(VALUE, RANGE, VALUE),
            "XMATCH VLOOKUP HLOOKUP MATCH",
            Signature.VALUES,
            "T")
        .forEach(
            (signature, names) ->
                List.of(names.split(" ")).forEach(name -> signatures.put(name, signature)));
    return signatures;
  }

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
      resolved =
          new ResolvedName(
              bare, ours.isPresent() ? null : make(ALIASES.getOrDefault(bare, bare)), ours);
      if (RESOLVED.size() < MAX_CACHED_NAMES) {
        RESOLVED.put(name, resolved);
      }
    }
    return resolved;
  }

  private static @Nullable BuiltinFunction make(String name) {
    BuiltinFunction own = ReferenceFunctions.find(name);
    own = own != null ? own : RegressionFunctions.find(name);
    own = own != null ? own : HyperbolicAndNormalFunctions.find(name);
    own = own != null ? own : StatisticalFunctions.find(name);
    if (own != null) {
      return own;
    }
    FunctionMetadata classic = FunctionMetadataRegistry.getFunctionByName(name);
    if (classic != null) {
      Function function = FunctionEval.getBasicFunctionOrNull(classic.getIndex());
      return function == null
          ? null
          : wrapPoiFunction(
              name,
              signatureOf(classic),
              (args, caller) -> function.evaluate(args, caller.row(), caller.column()));
    }
    FreeRefFunction newer = AnalysisToolPak.instance.findFunction(name);
    return newer == null
        ? null
        : wrapPoiFunction(
            name, Signature.VALUES, (args, caller) -> newer.evaluate(args, poiContext(caller)));
  }

  @SuppressWarnings("NullAway") // POI's newer functions ask it only where they are.
  private static OperationEvaluationContext poiContext(EvaluationContext context) {
    return new OperationEvaluationContext(
        null, null, context.sheet(), context.row(), context.column(), null, false);
  }

  private static Signature signatureOf(FunctionMetadata function) {
    byte[] codes = function.getParameterClassCodes();
    ArgumentKind[] kinds = new ArgumentKind[codes.length];
    for (int i = 0; i < codes.length; i++) {
      kinds[i] =
          switch (codes[i]) {
            case Ptg.CLASS_VALUE -> VALUE;
            case Ptg.CLASS_REF -> RANGE;
            default -> ARRAY;
          };
    }
    return kinds.length == 0 ? Signature.VALUES : Signature.of(kinds);
  }

  private static BuiltinFunction wrapPoiFunction(
      String name, Signature usual, ElementWise.Body body) {
    Signature signature = SIGNATURES.getOrDefault(name, usual);
    boolean countsEmptyCells = name.startsWith("COUNTIF") || name.equals("COUNTBLANK");
    if (Set.of("TEXT", "FIXED", "DOLLAR", "NUMBERVALUE").contains(name)) {
      return BuiltinFunction.of(signature, (args, caller) -> inEnglish(body, args, caller));
    }
    return new BuiltinFunction(
        signature,
        signature.takesRangesOrArrays() && !Set.of("SINGLE", "OFFSET").contains(name),
        signature.equals(Signature.VALUES) || name.equals("OFFSET")
            ? body
            : (args, caller) ->
                body.apply(countsEmptyCells && asksForEmpty(args) ? args : clipped(args), caller));
  }

  /** Whether a criterion may be one that empty cells meet. */
  private static boolean asksForEmpty(ValueEval[] arguments) {
    return arguments.length == 1
        || Arrays.stream(arguments)
            .anyMatch(
                argument ->
                    argument instanceof StringEval s && s.getStringValue().matches("=?|<>.*"));
  }

  static ValueEval[] clipped(ValueEval[] arguments) {
    ValueEval[] clipped = arguments.clone();
    for (int i = 0; i < clipped.length; i++) {
      clipped[i] = clipped[i] instanceof RangeValue range ? range.clipped() : clipped[i];
    }
    return clipped;
  }

  /** A stored format has a decimal point, and a result must not depend on the machine's locale. */
  private static ValueEval inEnglish(
      ElementWise.Body body, ValueEval[] arguments, EvaluationContext context)
      throws EvaluationException {
    Locale usual = LocaleUtil.getUserLocale();
    LocaleUtil.setUserLocale(Locale.US);
    try {
      return body.apply(arguments, context);
    } finally {
      LocaleUtil.setUserLocale(usual);
    }
  }
}
