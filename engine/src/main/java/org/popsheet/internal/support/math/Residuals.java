package org.popsheet.internal.support.math;

/** What a least-squares fit minimises, with its analytic derivatives. */
public interface Residuals {
  /** The number of residuals. */
  int size();

  /**
   * Fills in the residuals and, in a row for each, their derivatives. Outside the model's domain
   * some residual is NaN or infinite.
   */
  void evaluate(double[] parameters, double[] residuals, double[][] jacobian);
}
