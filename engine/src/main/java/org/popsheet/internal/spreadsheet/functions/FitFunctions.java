package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.COUNTS;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.TIMES;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.fit.BaranyiFit;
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

  private static final List<FitOutput<Fitted>> INTERVALS =
      FitOutput.all(
          List.of(
              FitOutput.ends("N0", f -> f.fit.initialSizeInterval(f.t0)),
              FitOutput.ends("r", f -> f.fit.rateInterval()),
              FitOutput.ends("K", f -> f.fit.carryingCapacityInterval()),
              FitOutput.ends("theta|teta|θ", f -> f.fit.thetaInterval())));

  private static final List<FitOutput<BaranyiFit>> WITH_LAG =
      FitOutput.all(
          List.of(
              List.of(
                  new FitOutput<>("N0", BaranyiFit::initialSize),
                  new FitOutput<>("r", BaranyiFit::rate),
                  new FitOutput<>("K", BaranyiFit::carryingCapacity),
                  new FitOutput<>("lag|latência", BaranyiFit::lag),
                  new FitOutput<>("seN0|epN0", BaranyiFit::initialSizeError),
                  new FitOutput<>("ser|epr", BaranyiFit::rateError),
                  new FitOutput<>("seK|epK", BaranyiFit::carryingCapacityError),
                  new FitOutput<>("selag|eplag|eplatência", BaranyiFit::lagError),
                  new FitOutput<>("RSS|SQR", BaranyiFit::residualSumOfSquares),
                  new FitOutput<>("R2", BaranyiFit::rSquared),
                  new FitOutput<>("n", BaranyiFit::observations),
                  new FitOutput<>("AICc", BaranyiFit::aicc)),
              FitOutput.ends("N0", BaranyiFit::initialSizeInterval),
              FitOutput.ends("r", BaranyiFit::rateInterval),
              FitOutput.ends("K", BaranyiFit::carryingCapacityInterval),
              FitOutput.ends("lag|latência", BaranyiFit::lagInterval)));

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "fit",
          HELP,
          List.of(
              fit("EXPONENTIALFIT", Curve.EXPONENTIAL, "r"),
              fit("LOGISTICFIT", Curve.LOGISTIC, "K"),
              fit("GOMPERTZFIT", Curve.GOMPERTZ, "K"),
              fit("THETALOGISTICFIT", Curve.THETA_LOGISTIC, "theta"),
              baranyiFit()));

  private FitFunctions() {}

  private static Declaration baranyiFit() {
    ResultCache<BaranyiFit> fits = new ResultCache<>(data -> BaranyiFit.of(data[0], data[1]));
    return Declaration.of(HELP, "BARANYIFIT", TIMES, COUNTS, FitOutput.what(WITH_LAG))
        .example(EXAMPLE_DAYS, new double[] {10, 11, 16, 60, 290, 780, 980, 1010}, "lag")
        .value(
            call -> {
              BaranyiFit fit =
                  call.shared("lag", BaranyiFit.class, () -> fits.get(PairedCells.counts(call)));
              return FitOutput.answer(call, fit, WITH_LAG, 2, 4);
            });
  }

  private static Declaration fit(String name, Curve curve, String example) {
    int count = curve.parameters();
    List<FitOutput<Fitted>> outputs = new ArrayList<>(PARAMETERS.subList(0, count));
    outputs.addAll(ERRORS.subList(0, count));
    outputs.addAll(STATISTICS);
    if (curve != Curve.EXPONENTIAL) {
      outputs.add(new FitOutput<>("tmid|tmeio", f -> f.fit.inflectionTime()));
    }
    outputs.addAll(INTERVALS.subList(0, 2 * count));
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
