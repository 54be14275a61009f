package org.popsheet.fit;

import java.util.Optional;
import org.popsheet.fit.CandidateCurve.Free;
import org.popsheet.internal.support.math.ConfirmedMinimum;

/** A confirmed optimum among the {@link RichardsShape}s, as N0, r, K and θ. */
record SigmoidSolution(CandidateCurve curve, Free free, ConfirmedMinimum minimum)
    implements Solution {
  /** The optimum beside a trial, if there is one and it has a K. */
  static Optional<SigmoidSolution> near(CandidateCurve trial, Free free) {
    return trial
        .minimum(free)
        .map(m -> new SigmoidSolution(trial.at(free, m.point(), m.sumOfSquares()), free, m))
        .filter(solution -> solution.curve.isProper());
  }

  @Override
  public double squares() {
    return curve.squares();
  }

  @Override
  public Estimate sizeAt(double time) {
    return sizeAtDistance(curve.side().distanceOf(time));
  }

  /** A curve that leaves K cannot be drawn from a size that has been rounded to K. */
  @Override
  public Estimate start(double time) {
    Estimate size = sizeAt(time);
    if (rate().value() < 0 && Math.abs(size.value() / capacity().value() - 1) < 1e-12) {
      throw Refusal.of("startAtK", time);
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
    double rate = -curve.rho() / theta / curve.side().span;
    double[] gradient = free.pack(0, 0, 1 / curve.rho(), -1 / theta);
    return new Estimate(rate, Math.abs(rate) * minimum.spread(gradient));
  }

  @Override
  public Estimate capacity() {
    return sizeAtDistance(-800 / curve.rho()); // There e^(ρv) is 0.
  }

  @Override
  public Estimate theta() {
    return free.theta
        ? new Estimate(curve.theta(), minimum.spread(0, 0, 0, 1))
        : Solution.super.theta();
  }

  @Override
  public double turningTime() {
    if (curve.rho() < 0) {
      throw Refusal.of("noTurn");
    }
    return curve
        .side()
        .timeAt((Math.log(curve.rho() * curve.crowding()) - curve.sigma()) / curve.rho());
  }
}
