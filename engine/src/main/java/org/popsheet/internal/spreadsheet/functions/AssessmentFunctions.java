package org.popsheet.internal.spreadsheet.functions;

import static org.popsheet.internal.spreadsheet.declaration.Parameter.nonNegative;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.number;
import static org.popsheet.internal.spreadsheet.declaration.Parameter.positive;
import static org.popsheet.internal.spreadsheet.portable.PortableFormula.formula;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.CATCH;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.COUNTS;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.INDEX;
import static org.popsheet.internal.spreadsheet.ranges.PairedCells.TIMES;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.popsheet.assessment.CountTrend;
import org.popsheet.assessment.ExtinctionRisk;
import org.popsheet.assessment.SchaeferFit;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.ArgumentTypeException;
import org.popsheet.internal.spreadsheet.declaration.Call;
import org.popsheet.internal.spreadsheet.declaration.CellValues;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.declaration.FunctionFamily;
import org.popsheet.internal.spreadsheet.declaration.Parameter;
import org.popsheet.internal.spreadsheet.portable.PortableFormula;
import org.popsheet.internal.spreadsheet.portable.TrendForm;
import org.popsheet.internal.spreadsheet.ranges.PairedCells;
import org.popsheet.internal.support.math.ResultCache;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.internal.support.text.Words;

/** Declares the functions for stock assessment and extinction risk, such as SCHAEFERFIT. */
final class AssessmentFunctions {
  private static final Texts HELP = Texts.of(AssessmentFunctions.class, "assessment");
  private static final Texts ERRORS = Texts.of(SchaeferFit.class, "errors");

  /** A number or a word, so it is read whole. */
  private static final Parameter START = Parameter.range("start").orNone();

  private static final Set<String> FREE = Set.of("free", "livre");
  private static final Parameter T = nonNegative("t");
  private static final Parameter N = nonNegative("N");
  private static final Parameter THRESHOLD = positive("threshold");
  private static final Parameter MU = number("mu");
  private static final Parameter SIGMA2 = nonNegative("sigma2");
  private static final ResultCache<SchaeferFit> FITS =
      new ResultCache<>(
          data ->
              data[2].length == 0
                  ? SchaeferFit.withFreeStart(data[0], data[1])
                  : SchaeferFit.of(data[0], data[1], data[2][0]));

  private static final List<FitOutput<SchaeferFit>> STOCK =
      FitOutput.all(
          List.of(
              List.of(
                  new FitOutput<>("r", SchaeferFit::rate),
                  new FitOutput<>("K", SchaeferFit::carryingCapacity),
                  new FitOutput<>("q", SchaeferFit::catchability),
                  new FitOutput<>("MSY|RMS", SchaeferFit::maximumSustainableYield),
                  new FitOutput<>("RSS|SQR", SchaeferFit::residualSumOfSquares),
                  new FitOutput<>("depletion|depleção", SchaeferFit::depletion),
                  new FitOutput<>("start|início", SchaeferFit::start)),
              FitOutput.ends("MSY|RMS", SchaeferFit::maximumSustainableYieldInterval)));

  private static final List<FitOutput<CountTrend>> TREND =
      FitOutput.all(
          List.of(
              List.of(
                  new FitOutput<>("mu|mi|μ", CountTrend::mu),
                  new FitOutput<>("sigma2|σ2", CountTrend::sigma2),
                  new FitOutput<>("lambda|λ", CountTrend::lambda)),
              FitOutput.ends("mu|mi|μ", CountTrend::muInterval),
              FitOutput.ends("sigma2|σ2", CountTrend::sigma2Interval)));

  /** Past 35 standard deviations the exponential would overflow, and a fraction gives the tail. */
  private static final PortableFormula RISK =
      formula("IF(N<=threshold,1,IF(sigma2*t=0,IF(d+mu*t<=0,1,0),NORMSDIST(-a)+back))")
          .let("back", "IF(m<35,EXP(-2*mu*d/sigma2)*NORMSDIST(-m),EXP(-(a^2)/2)*tail)")
          .let("tail", "(m^2+5)/(m^3+6*m+3/m)/SQRT(2*PI())")
          .let("a", "((d+mu*t)/SQRT(sigma2*t))")
          .let("m", "((d-mu*t)/SQRT(sigma2*t))")
          .let("d", "LN(N/threshold)");

  static final FunctionFamily FAMILY =
      new FunctionFamily(
          "assessment",
          HELP,
          List.of(
              Declaration.of(HELP, "SCHAEFERFIT", CATCH, INDEX, FitOutput.what(STOCK), START)
                  .example(
                      new double[] {100, 200, 250, 200, 100, 50, 50, 50},
                      new double[] {2, 1.82, 1.46, 1.13, 0.92, 0.93, 1.01, 1.12},
                      "MSY")
                  .value(call -> FitOutput.answer(call, stock(call), STOCK, 1, 3)),
              Declaration.of(HELP, "COUNTTREND", TIMES, COUNTS, FitOutput.what(TREND))
                  .example(
                      new double[] {2001, 2002, 2003, 2005, 2006},
                      new double[] {120, 104, 131, 98, 110},
                      "mu")
                  .portable(TrendForm.of(FitOutput.what(TREND)))
                  .value(call -> FitOutput.answer(call, trend(call), TREND, 1, 2)),
              Declaration.of(HELP, "EXTINCTIONRISK", T, N, THRESHOLD, MU, SIGMA2)
                  .example(50, 71, 20, -0.05, 0.03)
                  .portable(RISK)
                  .number(AssessmentFunctions::risk)));

  private AssessmentFunctions() {}

  private static SchaeferFit stock(Call call) {
    return call.shared(
        "stock",
        SchaeferFit.class,
        () -> {
          double[][] years = PairedCells.catches(call);
          return FITS.get(years[0], years[1], start(call));
        });
  }

  /** The start that a call gives, or no number if it is to be fitted. */
  private static double[] start(Call call) {
    if (!call.given(START)) {
      return new double[] {1};
    }
    Value.Grid cells = call.range(START);
    Value cell = cells.rows() * cells.columns() == 1 ? cells.get(0, 0) : cells;
    if (cell instanceof Value.Text text && FREE.contains(Words.fold(text.value()))) {
      return new double[0];
    }
    OptionalDouble number =
        cell instanceof Value.Grid ? OptionalDouble.empty() : CellValues.tryNumber(cell);
    return new double[] {
      number.orElseThrow(() -> new ArgumentTypeException(ERRORS.get("startKind", cell)))
    };
  }

  private static CountTrend trend(Call call) {
    return call.shared(
        "trend",
        CountTrend.class,
        () -> {
          double[][] pairs = PairedCells.counts(call);
          return CountTrend.of(pairs[0], pairs[1]);
        });
  }

  private static double risk(Call call) {
    return ExtinctionRisk.of(
            call.number(N), call.number(THRESHOLD), call.number(MU), call.number(SIGMA2))
        .by(call.number(T));
  }
}
