package org.popsheet.harvest;

import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Differences;
import org.popsheet.internal.support.math.Exponents;

/**
 * A logistic stock harvested by effort E: dN/dt = rN(1 − N/K) − qEN, for r, K and q &gt; 0 and E ≥
 * 0. A method throws {@link DomainException} outside its domain.
 *
 * <p><b>Maximum sustainable yield has two meanings.</b> In fisheries science it is the largest
 * catch, qE × stock: {@link #maximumCatch()}, rK/4. Some course notes take yield as E × stock:
 * {@link #maximumEffortYield()}, rK/(4q). With q near 0.0001 they differ ten-thousandfold.
 */
public final class Schaefer {
  private final double r;
  private final double k;
  private final double q;

  private Schaefer(double r, double k, double q) {
    this.r = Check.positive("r", r);
    this.k = Check.positive("K", k);
    this.q = Check.positive("q", q);
  }

  /** Returns the fishery in which a unit of effort takes the share {@code q} per unit of time. */
  public static Schaefer of(double r, double k, double q) {
    return new Schaefer(r, k, q);
  }

  /** Returns rK/4, the peak of {@link #sustainableCatch}: the MSY of fisheries science. */
  public double maximumCatch() {
    return Check.result(r * (k / 4));
  }

  /** Returns rK/(4q), the peak of {@link #effortYield}. It is not a catch. */
  public double maximumEffortYield() {
    return Check.result(maximumCatch() / q);
  }

  /** Returns r/(2q), the effort at which both peaks lie. */
  public double effortAtMaximum() {
    return Check.result(r / 2 / q);
  }

  /** Returns the equilibrium K(1 − qE/r), or 0 from E = r/q on. */
  public double equilibrium(double effort) {
    return k * Math.max(0, netRate(effort) / r);
  }

  /** Returns qE × the equilibrium. */
  public double sustainableCatch(double effort) {
    double stock = equilibrium(effort);
    return stock == 0 ? 0 : Check.result(q * effort * stock);
  }

  /** Returns E × the equilibrium. */
  public double effortYield(double effort) {
    return Check.result(effort * equilibrium(effort));
  }

  /** Returns the stock at time {@code t} ≥ 0, from {@code n0} ≥ 0 under a constant effort. */
  public double at(double t, double n0, double effort) {
    return Check.result(
        Exponents.crowded(
            Check.nonNegative("t", t), Check.nonNegative("N0", n0), netRate(effort), r, k));
  }

  private double netRate(double effort) {
    return -Differences.productMinus(q, Check.nonNegative("E", effort), r);
  }
}
