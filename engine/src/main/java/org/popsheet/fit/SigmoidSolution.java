package org.popsheet.fit;

import static org.popsheet.fit.GrowthFit.TEXTS;

import java.util.Optional;
import org.popsheet.fit.CandidateCurve.FreeParameters;
import org.popsheet.internal.support.math.ConfirmedMinimum;

/** A confirmed optimum among the {@link RichardsShape}s, as N0, r, K and θ. */
record SigmoidSolution(CandidateCurve curve, FreeParameters free, ConfirmedMinimum minimum)
    implements Solution {

  /** A size this close to K, relatively, keeps too few digits of its distance from K. */
  private static final double AT_CAPACITY = 1e-12;

  /** Where ρv is this, e^(ρv) is 0 as a double, and the curve is at K. */
  private static final double UNDERFLOW_EXPONENT = -800;

  /** The optimum beside a candidate, if there is one and it has a K. */
  static Optional<SigmoidSolution> near(CandidateCurve candidate, FreeParameters free) {
    return candidate
        .minimum(free)
        .map(m -> new SigmoidSolution(candidate.at(free, m.point(), m.sumOfSquares()), free, m))
        .filter(solution -> solution.curve.hasValidParameters());
  }

  @Override
  public double squares() {
    return curve.squares();
  }

  @Override
  public Estimate sizeAt(double time) {
    return sizeAtDistance(curve.counts().distanceOf(time));
  }

  /** A curve that leaves K cannot be drawn from a size that has been rounded to K. */
  @Override
  public Estimate start(double time) {
    Estimate size = sizeAt(time);
    if (rate().value() < 0 && Math.abs(size.value() / capacity().value() - 1) < AT_CAPACITY) {
      throw TEXTS.refusal("startAtK", time);
    }
    return size;
  }

  Estimate sizeAtDistance(double v) {
    RichardsShape shape = curve.shape(free);
    double size = curve.top() * shape.height(v);
    double[] gradient = free.pack(1 / curve.top(), shape.bySigma, shape.byRho, shape.byTheta);
    return new Estimate(size, size * minimum.spread(gradient));
  }

  @Override
  public Estimate rate() {
    double theta = curve.theta() == 0 ? 1 : curve.theta();
    double rate = -curve.rho() / theta / curve.counts().span;
    double[] gradient = free.pack(0, 0, 1 / curve.rho(), -1 / theta);
    return new Estimate(rate, Math.abs(rate) * minimum.spread(gradient));
  }

  @Override
  public Estimate capacity() {
    return sizeAtDistance(UNDERFLOW_EXPONENT / curve.rho());
  }

  @Override
  public Estimate theta() {
    return free.theta
        ? new Estimate(curve.theta(), minimum.spread(0, 0, 0, 1))
        : Solution.super.theta();
  }

  @Override
  public double inflectionTime() {
    if (curve.rho() < 0) {
      throw TEXTS.refusal("noTurn");
    }
    return curve
        .counts()
        .timeAt((Math.log(curve.rho() * curve.crowding()) - curve.sigma()) / curve.rho());
  }
}
