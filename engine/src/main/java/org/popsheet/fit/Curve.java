package org.popsheet.fit;

/** The curves that a {@link GrowthFit} can have. */
public enum Curve {
  /** N0·e^(rt). */
  EXPONENTIAL(2, Double.NaN),
  /** The solution of dN/dt = rN(1 − N/K). */
  LOGISTIC(3, 1),
  /** The solution of dN/dt = rN·ln(K/N). */
  GOMPERTZ(3, 0),
  /** The solution of dN/dt = rN(1 − (N/K)^θ). */
  THETA_LOGISTIC(4, Double.NaN);

  private final int parameters;
  private final double theta;

  Curve(int parameters, double theta) {
    this.parameters = parameters;
    this.theta = theta;
  }

  /** Returns how many parameters the curve has: so many of N0, r, K and θ, in that order. */
  public int parameters() {
    return parameters;
  }

  /** The θ that makes a {@link RichardsShape} this curve, if it has three parameters. */
  double theta() {
    return theta;
  }
}
