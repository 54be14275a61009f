package org.popsheet.fit;

import static org.popsheet.fit.GrowthFit.TEXTS;

import java.util.List;
import java.util.Optional;
import org.popsheet.DomainException;
import org.popsheet.fit.CandidateCurve.FreeParameters;
import org.popsheet.fit.Solution.Estimate;

/**
 * Finds the best sigmoid curve, and checks that it is a true optimum. The fit is refused if a
 * limiting case fits at least as well: a step (r infinite), a curve with no K, or θ = 0. Counts
 * that only ever double, for example, give no K.
 */
final class OptimumCheck {
  /** How far rounding alone moves a count, in units of the largest. */
  private static final double ROUNDING = 1e-15;

  /** Fewer points than this can fit two quite different curves closely. */
  private static final int MIN_TIMES_PER_PARAMETER = 4;

  /** A last, long descent, for a curve that is still creeping along a narrow valley. */
  private static final int MAX_EXTRA_STEPS = 1000;

  /** A descent that does not settle above this θ is reported as heading for infinity. */
  private static final double LARGE_THETA = 3;

  /** One that does not settle below this θ is reported as heading for 0. */
  private static final double SMALL_THETA = 1e-3;

  /** Residuals whose lengths are this close, relatively, may differ only by rounding. */
  private static final double TIE = 1e-11;

  /** A parameter is determined if rounding the counts moves it by less than this share. */
  private static final double MAX_ROUNDING_ERROR = 1e-6;

  private final ScaledCounts series;
  private final Curve curve;
  private final FreeParameters free;
  private final StepLimitFit stepLimit;

  private OptimumCheck(ScaledCounts series, Curve curve) {
    this.series = series;
    this.curve = curve;
    this.free = curve == Curve.THETA_LOGISTIC ? FreeParameters.BOTH : FreeParameters.RHO;
    this.stepLimit = StepLimitFit.best(series);
  }

  static Solution on(ScaledCounts series, Curve curve) {
    OptimumCheck check = new OptimumCheck(series, curve);
    return check.quickSearch().orElseGet(check::thoroughSearch);
  }

  /**
   * The other limits are among the Richards curves, so the best of those has beaten them already.
   */
  private Optional<SigmoidSolution> quickSearch() {
    if (series.rising.length() < MIN_TIMES_PER_PARAMETER * curve.parameters()) {
      return Optional.empty();
    }
    CandidateCurve best = minima(new LocalMinimumSearch(series, stepLimit, false)).get(0);
    return best.hasValidParameters() && isClearlyBelow(best.squares(), stepLimit.squares())
        ? SigmoidSolution.near(best, free).filter(s -> determinesCapacity(s) && determinesTheta(s))
        : Optional.empty();
  }

  private SigmoidSolution thoroughSearch() {
    LocalMinimumSearch search = new LocalMinimumSearch(series, stepLimit, true);
    Optional<CandidateCurve> best =
        minima(search).stream().filter(CandidateCurve::hasValidParameters).findFirst();
    Optional<SigmoidSolution> optimum = best.flatMap(end -> SigmoidSolution.near(end, free));
    if (optimum.isEmpty() && !series.rising.isLong()) {
      best =
          best.map(end -> end.descend(free, MAX_EXTRA_STEPS))
              .filter(CandidateCurve::hasValidParameters);
      optimum = best.flatMap(end -> SigmoidSolution.near(end, free));
    }
    double inside = best.map(CandidateCurve::squares).orElse(Double.POSITIVE_INFINITY);
    double unbounded =
        Math.min(
            ExponentialSolution.leastSquares(series), search.leastSquaresWithoutCapacity(curve));
    double gompertz = free.theta ? search.fixed(0).get(0).squares() : Double.POSITIVE_INFINITY;
    double least = Math.min(Math.min(inside, gompertz), Math.min(unbounded, stepLimit.squares()));
    if (!isClearlyBelow(least, stepLimit.squares())) {
      throw TEXTS.refusal("jump", stepLimit.time());
    } else if (!isClearlyBelow(least, unbounded)) {
      throw TEXTS.refusal("noPlateau");
    } else if (!isClearlyBelow(least, gompertz)) {
      throw TEXTS.refusal("thetaZero");
    }
    double theta = best.orElseThrow().theta();
    SigmoidSolution solution = optimum.orElseThrow(() -> unsettled(theta));
    if (!determinesTheta(solution)) {
      throw unsettled(theta);
    } else if (!determinesCapacity(solution)) {
      throw TEXTS.refusal("noPlateau");
    }
    return solution;
  }

  private List<CandidateCurve> minima(LocalMinimumSearch search) {
    return free.theta ? search.free() : search.fixed(curve.theta());
  }

  private DomainException unsettled(double theta) {
    if (free.theta && (theta > LARGE_THETA || theta < SMALL_THETA)) {
      return TEXTS.refusal(theta > LARGE_THETA ? "thetaInfinite" : "thetaZero");
    }
    return TEXTS.refusal("unsettled");
  }

  /** Whether one sum of squares is below another by more than their rounding. */
  private boolean isClearlyBelow(double squares, double other) {
    double noise = ROUNDING * Math.sqrt(series.observations);
    return Math.sqrt(squares) * (1 + TIE) + noise < Math.sqrt(other);
  }

  private boolean determinesTheta(SigmoidSolution solution) {
    return !free.theta
        || ROUNDING * solution.theta().spread() < MAX_ROUNDING_ERROR * solution.theta().value();
  }

  private boolean determinesCapacity(SigmoidSolution solution) {
    Estimate k = solution.capacity();
    return k.value() >= Double.MIN_NORMAL && ROUNDING * k.spread() < MAX_ROUNDING_ERROR * k.value();
  }
}
