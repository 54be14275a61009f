package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.RANGE;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.util.LocaleUtil;
import org.jspecify.annotations.Nullable;

/**
 * The built-in functions that only POI has, such as PMT and ROMAN. POI differs from Excel in many
 * corners, so each result is reported as unchecked unless {@link #isChecked} lists its arguments.
 */
final class PoiFunctions {
  /** 1 January 1904 as a date that counts from 1900, which is all that POI's functions know. */
  private static final int DAYS_TO_1904 = 1462;

  /** 1 March 1900. Excel and Calc disagree on earlier dates. */
  private static final int FIRST_AGREED_DATE = 61;

  private static final Pattern NUMBER_FORMAT = Pattern.compile("(#,##)?0+(\\.0+)?%?|0\\.0+E\\+00");
  private static final Pattern DATE_FORMAT =
      Pattern.compile("(?i)yyyy(-mm(-dd)?)?|(dd/)?mm/yyyy|mm/dd/yyyy");

  /** Past this, a number shown in full has more digits than a cell keeps. */
  private static final double MAX_FORMATTED = 1e12;

  private PoiFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    FunctionMetadata classic = FunctionMetadataRegistry.getFunctionByName(name);
    if (classic != null) {
      Function function = FunctionEval.getBasicFunctionOrNull(classic.getIndex());
      return function == null
          ? null
          : wrap(
              name,
              signatureOf(classic),
              (args, caller) -> function.evaluate(args, caller.row(), caller.column()));
    }
    FreeRefFunction newer = AnalysisToolPak.instance.findFunction(name);
    Signature signature =
        name.equals("WORKDAY.INTL") ? Signature.of(VALUE, VALUE, VALUE, RANGE) : Signature.VALUES;
    return newer == null
        ? null
        : wrap(name, signature, (args, caller) -> newer.evaluate(args, poiContext(caller)));
  }

  private static BuiltinFunction wrap(String name, Signature signature, ElementWise.Body body) {
    return BuiltinFunction.of(
        signature,
        call -> {
          ValueEval[] arguments = call.values().clone();
          for (int i = 0; i < arguments.length; i++) {
            arguments[i] =
                arguments[i] instanceof RangeValue range ? range.clipped() : arguments[i];
          }
          if (call.context().evaluator().dates().from1904()) {
            if (name.equals("WORKDAY.INTL")) {
              throw call.notComputed();
            } else if (name.equals("TEXT")
                && arguments[0] instanceof NumberEval date
                && DateUtil.isADateFormat(-1, call.text(1))) {
              arguments[0] = new NumberEval(date.getNumberValue() + DAYS_TO_1904);
            }
          }
          ValueEval result = inEnglish(body, arguments, call.context());
          if (!isChecked(name, arguments)) {
            call.unchecked();
          }
          return result;
        });
  }

  private static boolean isChecked(String name, ValueEval[] arguments) {
    if (arguments.length != 2 || !(arguments[0] instanceof NumberEval number)) {
      return false;
    }
    double x = number.getNumberValue();
    // A small negative number may be shown as -0.0, or without its sign.
    boolean plain = Math.abs(x) < MAX_FORMATTED && (x >= 0 || x <= -1);
    String second = ValueConverter.text(arguments[1]);
    return switch (name) {
      case "TEXT" ->
          (plain && NUMBER_FORMAT.matcher(second).matches())
              || (x >= FIRST_AGREED_DATE
                  && x <= DateSystem.LAST_DATE
                  && DATE_FORMAT.matcher(second).matches());
      case "FIXED" -> plain && second.matches("\\d");
      default -> false;
    };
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
