package org.popsheet.fit;

import org.popsheet.internal.support.math.Residuals;

/**
 * A fitted curve in terms of the parameters that users ask about, so that each can be held for its
 * interval: ln N at a reference time, ln|r|, ln K and ln θ. An exponential has r itself, which may
 * change sign. Time runs from 0 to 1 over the counts.
 *
 * @param reference the time at which N is a parameter
 * @param sign that of r
 */
record LogParameterCurve(Curve curve, OrientedCounts counts, double reference, double sign)
    implements Residuals {
  static final int SIZE = 0;
  static final int RATE = 1;
  static final int CAPACITY = 2;
  static final int THETA = 3;

  /** Above this, e^x is near overflow, and the curve is worked out in logarithms. */
  private static final double HUGE_LOG = 300;

  @Override
  public int size() {
    return counts.length();
  }

  @Override
  public void evaluate(double[] p, double[] residuals, double[][] jacobian) {
    switch (curve) {
      case EXPONENTIAL -> exponential(p, residuals, jacobian);
      case GOMPERTZ -> gompertz(p, residuals, jacobian);
      case LOGISTIC -> richards(p, 1, residuals, jacobian);
      case THETA_LOGISTIC -> richards(p, Math.exp(p[THETA]), residuals, jacobian);
    }
    // So far these are the size and the derivatives of its logarithm.
    for (int i = 0; i < residuals.length; i++) {
      double root = Math.sqrt(counts.weight[i]);
      for (int k = 0; k < p.length; k++) {
        jacobian[i][k] = residuals[i] == 0 ? 0 : jacobian[i][k] * root * residuals[i];
      }
      residuals[i] = root * (residuals[i] - counts.size[i]);
    }
  }

  private void exponential(double[] p, double[] sizes, double[][] slopes) {
    for (int i = 0; i < sizes.length; i++) {
      double time = counts.distance[i] - reference;
      sizes[i] = Math.exp(p[SIZE] + p[RATE] * time);
      slopes[i][SIZE] = 1;
      slopes[i][RATE] = time;
    }
  }

  private void gompertz(double[] p, double[] sizes, double[][] slopes) {
    double rate = sign * Math.exp(p[RATE]);
    double room = p[CAPACITY] - p[SIZE];
    for (int i = 0; i < sizes.length; i++) {
      double z = -rate * (counts.distance[i] - reference);
      double left = Math.exp(Math.min(z, HUGE_LOG));
      sizes[i] = Math.exp(p[CAPACITY] - room * left);
      slopes[i][SIZE] = left;
      slopes[i][RATE] = -room * left * z;
      slopes[i][CAPACITY] = 1 - left;
    }
  }

  /** N = K·w^(−1/θ), where w = 1 + ((K/N_ref)^θ − 1)e^z and z = −rθ(t − t_ref). */
  private void richards(double[] p, double theta, double[] sizes, double[][] slopes) {
    double rate = sign * Math.exp(p[RATE]) * theta;
    double room = theta * (p[CAPACITY] - p[SIZE]);
    double gap = Math.expm1(room);
    double ratio = Math.exp(room);
    double capacity = Math.exp(p[CAPACITY]);
    for (int i = 0; i < sizes.length; i++) {
      double z = -rate * (counts.distance[i] - reference);
      double logW;
      double share; // (w − 1)/w
      double bySize;
      if (room > 0 && Math.max(room, z) > HUGE_LOG) {
        double log = z + room + Math.log(-Math.expm1(-room));
        logW = log > HUGE_LOG ? log : Math.log1p(Math.exp(log));
        share = Math.exp(log - logW);
        bySize = share / -Math.expm1(-room);
        sizes[i] = Math.exp(p[CAPACITY] - logW / theta);
      } else {
        double decay = Math.exp(z);
        double w = 1 + gap * decay;
        boolean logistic = curve == Curve.LOGISTIC && w > 0;
        logW = logistic ? 0 : Math.log1p(gap * decay);
        share = gap * decay / w;
        bySize = ratio * decay / w;
        sizes[i] = logistic ? capacity / w : Math.exp(p[CAPACITY] - logW / theta);
      }
      slopes[i][SIZE] = bySize;
      slopes[i][RATE] = -share * z / theta;
      slopes[i][CAPACITY] = 1 - bySize;
      if (p.length > THETA) {
        slopes[i][THETA] = (logW - bySize * room - share * z) / theta;
      }
    }
  }
}
