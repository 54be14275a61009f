package org.popsheet.fit;

import java.util.List;
import java.util.Optional;
import org.popsheet.DomainException;
import org.popsheet.fit.CandidateCurve.Free;
import org.popsheet.fit.Solution.Estimate;

/**
 * Decides whether the lowest point of a {@link LocalMinimumSearch} is the answer, or one of the
 * limits that the curves approach without reaching fits at least as well.
 */
final class OptimumCheck {
  /** How far rounding alone moves a count, in units of the largest. */
  private static final double ROUNDING = 1e-15;

  private final ScaledCounts series;
  private final Curve curve;
  private final Free free;
  private final StepLimitFit jump;

  private OptimumCheck(ScaledCounts series, Curve curve) {
    this.series = series;
    this.curve = curve;
    this.free = curve == Curve.THETA_LOGISTIC ? Free.BOTH : Free.RHO;
    this.jump = StepLimitFit.best(series);
  }

  static Solution on(ScaledCounts series, Curve curve) {
    OptimumCheck verdict = new OptimumCheck(series, curve);
    return verdict.plainCase().orElseGet(verdict::hardCase);
  }

  /** The other limits are among the shapes, so the lowest shape has beaten them already. */
  private Optional<SigmoidSolution> plainCase() {
    if (series.rising.length() < 4 * curve.parameters()) {
      return Optional.empty(); // So few points can fit two quite different curves closely.
    }
    CandidateCurve best = ends(new LocalMinimumSearch(series, jump, false)).get(0);
    return best.isProper() && beats(best.squares(), jump.squares())
        ? SigmoidSolution.near(best, free).filter(s -> fixesCapacity(s) && fixesTheta(s))
        : Optional.empty();
  }

  private SigmoidSolution hardCase() {
    LocalMinimumSearch search = new LocalMinimumSearch(series, jump, true);
    Optional<CandidateCurve> best =
        ends(search).stream().filter(CandidateCurve::isProper).findFirst();
    Optional<SigmoidSolution> optimum = best.flatMap(end -> SigmoidSolution.near(end, free));
    if (optimum.isEmpty() && !series.rising.isLong()) {
      best = best.map(end -> end.descend(free, 1000)).filter(CandidateCurve::isProper);
      optimum = best.flatMap(end -> SigmoidSolution.near(end, free));
    }
    double inside = best.map(CandidateCurve::squares).orElse(Double.POSITIVE_INFINITY);
    double unbounded =
        Math.min(ExponentialSolution.leastSquares(series), search.withoutCapacity(curve));
    double gompertz = free.theta ? search.fixed(0).get(0).squares() : Double.POSITIVE_INFINITY;
    double least = Math.min(Math.min(inside, gompertz), Math.min(unbounded, jump.squares()));
    if (!beats(least, jump.squares())) {
      throw Refusal.of("jump", jump.time());
    } else if (!beats(least, unbounded)) {
      throw Refusal.of("noPlateau");
    } else if (!beats(least, gompertz)) {
      throw Refusal.of("thetaZero");
    }
    double theta = best.orElseThrow().theta();
    SigmoidSolution solution = optimum.orElseThrow(() -> unsettled(theta));
    if (!fixesTheta(solution)) {
      throw unsettled(theta);
    } else if (!fixesCapacity(solution)) {
      throw Refusal.of("noPlateau");
    }
    return solution;
  }

  private List<CandidateCurve> ends(LocalMinimumSearch search) {
    return free.theta ? search.free() : search.fixed(curve.theta());
  }

  private DomainException unsettled(double theta) {
    if (free.theta && (theta > 3 || theta < 1e-3)) {
      return Refusal.of(theta > 3 ? "thetaInfinite" : "thetaZero");
    }
    return Refusal.of("unsettled");
  }

  /** Whether one sum of squares is below another by more than their rounding. */
  private boolean beats(double squares, double other) {
    double noise = ROUNDING * Math.sqrt(series.observations);
    return Math.sqrt(squares) * (1 + 1e-11) + noise < Math.sqrt(other);
  }

  private boolean fixesTheta(SigmoidSolution solution) {
    return !free.theta || ROUNDING * solution.theta().spread() < 1e-6 * solution.theta().value();
  }

  private boolean fixesCapacity(SigmoidSolution solution) {
    Estimate k = solution.capacity();
    return k.value() >= Double.MIN_NORMAL && ROUNDING * k.spread() < 1e-6 * k.value();
  }
}
