package org.popsheet.workbook.spreadsheet.eval;

import static java.util.Map.entry;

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

/** Finds a built-in function: ours where POI's is missing or wrong, and otherwise POI's. */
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
  private static final Map<String, String> KINDS = kinds();

  private static final int MOST_KNOWN = 5000;
  private static final Map<String, Known> KNOWN = new ConcurrentHashMap<>();

  private record Known(
      String bare, @Nullable BuiltinFunction builtin, Optional<Declaration> declared) {}

  private BuiltinRegistry() {}

  private static Map<String, String> kinds() {
    Map<String, String> kinds = new HashMap<>();
    Map.of(
            "R", "CONCAT GCD LCM STDEV.P STDEV.S VAR.P VAR.S SINGLE",
            "R+RV", "SUMIFS AVERAGEIFS MAXIFS MINIFS",
            "+RV", "COUNTIFS",
            "RVR", "AVERAGEIF",
            "RV", "PERCENTRANK.EXC PERCENTRANK.INC",
            "VVR", "NETWORKDAYS WORKDAY TEXTJOIN",
            "VRRV", "XLOOKUP",
            "VRV", "XMATCH VLOOKUP HLOOKUP MATCH",
            "V", "T")
        .forEach((kind, names) -> List.of(names.split(" ")).forEach(name -> kinds.put(name, kind)));
    return kinds;
  }

  /** A name in upper case, without the prefixes under which files store newer functions. */
  static String bare(String name) {
    return known(name).bare();
  }

  static @Nullable BuiltinFunction find(String name) {
    return known(name).builtin();
  }

  /** The engine's function of this name, in any of its spellings. */
  static Optional<Declaration> declared(String name) {
    return known(name).declared();
  }

  private static Known known(String name) {
    Known known = KNOWN.get(name);
    if (known == null) {
      String bare = name.toUpperCase(Locale.ROOT).replace("_XLFN.", "").replace("_XLWS.", "");
      Optional<Declaration> ours = FunctionRegistry.find(name);
      known =
          new Known(bare, ours.isPresent() ? null : make(ALIASES.getOrDefault(bare, bare)), ours);
      if (KNOWN.size() < MOST_KNOWN) {
        KNOWN.put(name, known);
      }
    }
    return known;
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
          : pois(name, kinds(classic), (a, f) -> function.evaluate(a, f.row(), f.column()));
    }
    FreeRefFunction newer = AnalysisToolPak.instance.findFunction(name);
    return newer == null ? null : pois(name, "V", (a, f) -> newer.evaluate(a, context(f)));
  }

  @SuppressWarnings("NullAway") // POI's newer functions ask it only where they are.
  private static OperationEvaluationContext context(EvaluationContext frame) {
    return new OperationEvaluationContext(
        null, null, frame.sheet(), frame.row(), frame.column(), null, false);
  }

  private static String kinds(FunctionMetadata function) {
    StringBuilder kinds = new StringBuilder();
    for (byte code : function.getParameterClassCodes()) {
      kinds.append(code == Ptg.CLASS_VALUE ? 'V' : code == Ptg.CLASS_REF ? 'R' : 'A');
    }
    return kinds.isEmpty() ? "V" : kinds.toString();
  }

  private static BuiltinFunction pois(String name, String usualKinds, ElementWise.Body body) {
    String kinds = KINDS.getOrDefault(name, usualKinds);
    boolean countsEmptyCells = name.startsWith("COUNTIF") || name.equals("COUNTBLANK");
    if (Set.of("TEXT", "FIXED", "DOLLAR", "NUMBERVALUE").contains(name)) {
      return BuiltinFunction.of(kinds, (a, f) -> inEnglish(body, a, f));
    }
    return new BuiltinFunction(
        kinds,
        BuiltinFunction.of(kinds, body).remembered() && !Set.of("SINGLE", "OFFSET").contains(name),
        kinds.equals("V") || name.equals("OFFSET")
            ? body
            : (a, f) -> body.apply(countsEmptyCells && asksForEmpty(a) ? a : clipped(a), f));
  }

  /** Whether a criterion may be one that empty cells meet. */
  private static boolean asksForEmpty(ValueEval[] arguments) {
    return arguments.length == 1
        || Arrays.stream(arguments)
            .anyMatch(a -> a instanceof StringEval s && s.getStringValue().matches("=?|<>.*"));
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
      ElementWise.Body body, ValueEval[] arguments, EvaluationContext frame)
      throws EvaluationException {
    Locale usual = LocaleUtil.getUserLocale();
    LocaleUtil.setUserLocale(Locale.US);
    try {
      return body.apply(arguments, frame);
    } finally {
      LocaleUtil.setUserLocale(usual);
    }
  }
}
