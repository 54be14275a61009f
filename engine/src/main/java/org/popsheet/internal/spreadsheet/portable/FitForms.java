package org.popsheet.internal.spreadsheet.portable;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.catalog.Value;
import org.popsheet.fit.Curve;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.declaration.PortableCall;
import org.popsheet.internal.spreadsheet.declaration.PortableForm;

/**
 * The portable forms of EXPONENTIALFIT and LOGISTICFIT. The search is a fixed list of steps on the
 * helper sheet, which all calls on the same two ranges share. It ends by checking its own answer,
 * and every output is #N/A if that check fails.
 */
public final class FitForms {
  // The positions of the arguments after the two ranges.
  private static final int WHAT = 2;
  private static final int T0 = 3;

  /** The parameters, in the order of the table's columns. */
  private static final List<String> PARAMETERS = List.of("N0", "r", "K");

  /** The noise in a sum of up to 200 squares of numbers below 1. */
  private static final double ROUNDING = 1e-12;

  /** Below this RSS/n of the scaled counts, rounding shows in its logarithm. */
  private static final double MIN_VARIANCE = 1e-16;

  /** An N0 nearer than this to the smallest number may have lost digits on the way. */
  private static final double MIN_START = 1e-290;

  /** An error in the rate grows with the distance to t0, and may move N0 by this share. */
  private static final double MAX_START_ERROR = 1e-7;

  private final PortableCall call;
  private final FitSteps curve;
  private final NamedSteps steps;
  private final Map<String, String> formulas;

  private FitForms(PortableCall call, FitSteps curve) {
    this.call = call;
    this.curve = curve;
    steps = new NamedSteps(call);
    formulas = new HashMap<>(curve.outputs());
    formulas.put("RSS", "{squares}*{unit}^2");
    formulas.put("R2", "1-{squares}/{total}");
    formulas.put("n", "{n}");
    formulas.put(
        "AICc",
        ("IF(AND({n}>{k}+1,{squares}/{n}>%s),"
                + "{n}*(LN({squares}/{n})+2*LN({unit}))+2*{k}+2*{k}*({k}+1)/({n}-{k}-1),NA())")
            .formatted(MIN_VARIANCE));
  }

  /** The form for a curve, whose outputs are known by their first spelling in {@code what}. */
  public static PortableForm of(Curve curve, Parameter what) {
    return switch (curve) {
      case EXPONENTIAL -> call -> new FitForms(call, new ExponentialFitSteps()).write(what);
      case LOGISTIC -> call -> new FitForms(call, new LogisticFitSteps()).write(what);
      default -> PortableForm.NONE;
    };
  }

  private Optional<String> write(Parameter what) {
    Arguments arguments = call.arguments();
    if (!FitSeries.canFollow(call)
        || arguments.get(T0) instanceof Value.Grid
        || (arguments.given(WHAT) && !formulas.containsKey(askedFor(what)))) {
      return Optional.empty();
    }
    call.mayDecline();
    FitSeries.write(call, steps);
    steps.define("rounding", ROUNDING);
    curve.search(steps);
    steps.define("k", curve.parameters() + 1);
    steps.define("variance", "{squares}/({n}-" + curve.parameters() + ")");
    steps.define("t0", arguments.given(T0) ? call.argument(T0) : "0");
    steps.cell("v0", "IF(ISTEXT({t0}),NA(),({t0}-{origin})/{span})");
    if (!arguments.given(WHAT)) {
      return Optional.of(table());
    }
    return Optional.of(call.isConstant(WHAT) ? output(askedFor(what)) : chosenOutput(what));
  }

  /** The name of the output that the call asks for now, or "" if it names none. */
  private String askedFor(Parameter what) {
    try {
      return what.keywords().get((int) what.read(call.arguments().get(WHAT))).get(0);
    } catch (ArgumentTypeException e) {
      return "";
    }
  }

  private String chosenOutput(Parameter what) {
    steps.cell("choice", KeywordForm.position(what, call, WHAT));
    String outputs =
        what.keywords().stream()
            .map(spellings -> output(spellings.get(0)))
            .collect(Collectors.joining(","));
    return steps.cell("chosen", "CHOOSE(1+{choice}," + outputs + ")");
  }

  /** Picks each cell by a mask, so that one output's error does not spread to the others. */
  private String table() {
    int columns = curve.parameters();
    String table = "NA()";
    for (int i = 0; i < 2 * columns; i++) {
      String name = (i < columns ? "" : "se") + PARAMETERS.get(i % columns);
      table = "IF(" + mask(i, columns) + "," + output(name) + "," + table + ")";
    }
    call.needsArrayFormula();
    return steps.block("table", table, 2, columns);
  }

  private static String mask(int position, int columns) {
    return IntStream.range(0, 2 * columns)
        .mapToObj(i -> (i == 0 ? "" : i == columns ? ";" : ",") + (i == position ? 1 : 0))
        .collect(Collectors.joining("", "{", "}"));
  }

  /** The cell that holds an output, or #N/A for one that has no formula. */
  private String output(String name) {
    String formula = formulas.get(name);
    if (formula == null) {
      return "NA()";
    } else if (name.equals("seN0")) {
      output("N0");
    } else if (name.equals("N0")) {
      steps.cell("start", formula);
      formula =
          "IF(AND({start}>%s*MAX(1,{unit}),{nextStep}*ABS({v0})<%s),{start},NA())"
              .formatted(MIN_START, MAX_START_ERROR);
    }
    return steps.cell(name, "IF(AND({proved},ISNUMBER({v0})),IFERROR(" + formula + ",NA()),NA())");
  }
}
