package org.popsheet.assessment;

import org.popsheet.internal.support.math.Residuals;

/**
 * A {@link ScaledSurplusProduction} whose second parameter is ln(r/h) in place of ln h. That is the
 * logarithm of 4·MSY in units of the largest catch, so MSY can be held for its interval.
 */
record YieldResiduals(ScaledSurplusProduction model) implements Residuals {
  static final int YIELD = 1;

  /** Turns either set of parameters into the other. */
  static double[] exchange(double[] parameters) {
    double[] other = parameters.clone();
    other[YIELD] = parameters[0] - parameters[YIELD];
    return other;
  }

  @Override
  public int size() {
    return model.size();
  }

  @Override
  public void evaluate(double[] parameters, double[] residuals, double[][] jacobian) {
    model.evaluate(exchange(parameters), residuals, jacobian);
    for (double[] row : jacobian) {
      row[0] += row[YIELD];
      row[YIELD] = -row[YIELD];
    }
  }
}
