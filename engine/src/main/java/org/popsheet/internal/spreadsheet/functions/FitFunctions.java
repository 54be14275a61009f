package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.COUNTS;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.TIMES;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.fit.Curve;
import org.popsheet.fit.GrowthFit;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.FitForms;
import org.popsheet.internal.spreadsheet.ranges.PairedCells;
import org.popsheet.internal.support.math.ResultCache;
import org.popsheet.internal.support.text.Texts;

/** Declares the functions for fitting growth curves, such as LOGISTICFIT. */
final class FitFunctions {
  private record Fitted(GrowthFit fit, double t0) {}

  private static final Texts HELP = Texts.of(FitFunctions.class, "fit");
  private static final Parameter T0 = number("t0").or(0);
  private static final double[] EXAMPLE_DAYS = {0, 1, 2, 3, 4, 5, 6, 7};
  private static final double[] EXAMPLE_COUNTS = {12, 30, 75, 165, 290, 400, 460, 485};

  private static final List<FitOutput<Fitted>> PARAMETERS =
      List.of(
          new FitOutput<>("N0", f -> f.fit.initialSize(f.t0)),
          new FitOutput<>("r", f -> f.fit.rate()),
          new FitOutput<>("K", f -> f.fit.carryingCapacity()),
          new FitOutput<>("theta|teta|θ", f -> f.fit.theta()));

  private static final List<FitOutput<Fitted>> ERRORS =
      List.of(
          new FitOutput<>("seN0|epN0", f -> f.fit.initialSizeError(f.t0)),
          new FitOutput<>("ser|epr", f -> f.fit.rateError()),
          new FitOutput<>("seK|epK", f -> f.fit.carryingCapacityError()),
          new FitOutput<>("setheta|epteta|eptheta|seθ|epθ", f -> f.fit.thetaError()));

  private static final List<FitOutput<Fitted>> STATISTICS =
      List.of(
          new FitOutput<>("RSS|SQR", f -> f.fit.residualSumOfSquares()),
          new FitOutput<>("R2", f -> f.fit.rSquared()),
          new FitOutput<>("n", f -> f.fit.observations()),
          new FitOutput<>("AICc", f -> f.fit.aicc()));

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "fit",
          HELP,
          List.of(
              fit("EXPONENTIALFIT", Curve.EXPONENTIAL, "r"),
              fit("LOGISTICFIT", Curve.LOGISTIC, "K"),
              fit("GOMPERTZFIT", Curve.GOMPERTZ, "K"),
              fit("THETALOGISTICFIT", Curve.THETA_LOGISTIC, "theta")));

  private FitFunctions() {}

  private static Declaration fit(String name, Curve curve, String example) {
    int count = curve.parameters();
    List<FitOutput<Fitted>> outputs = new ArrayList<>(PARAMETERS.subList(0, count));
    outputs.addAll(ERRORS.subList(0, count));
    outputs.addAll(STATISTICS);
    if (curve != Curve.EXPONENTIAL) {
      outputs.add(new FitOutput<>("tmid|tmeio", f -> f.fit.inflectionTime()));
    }
    ResultCache<GrowthFit> fits = new ResultCache<>(data -> GrowthFit.of(curve, data[0], data[1]));
    Parameter what = FitOutput.what(outputs);
    return Declaration.of(HELP, name, TIMES, COUNTS, what, T0)
        .example(EXAMPLE_DAYS, EXAMPLE_COUNTS, example)
        .portable(FitForms.of(curve, what))
        .value(
            call -> {
              GrowthFit fit =
                  call.shared(name, GrowthFit.class, () -> fits.get(PairedCells.counts(call)));
              return FitOutput.answer(call, new Fitted(fit, call.number(T0)), outputs, 2, count);
            });
  }
}
