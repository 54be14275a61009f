package org.popsheet.fit;

/**
 * The Richards curve relative to its size at the high end of the data:
 *
 * <pre>height(v) = (1 + θx)^(−1/θ),  x = e^σ·(e^(ρv) − 1)/ρ</pre>
 *
 * <p>at the distance v from that end. Here e^σ is the rate of change per head at v = 0, and ρ is rθ
 * in units of distance. θ = 1 is the logistic and θ = 0 the Gompertz curve.
 *
 * <p>The places where N0, r, K and θ run off to infinity are ordinary points in these terms: K is
 * infinite at ρ = θe^σ and zero at ρ = 0, and θ passes through 0. So an optimiser converges
 * quickly, and where it lands says whether there is an answer.
 *
 * <p>Not safe for threads: {@link #height(double)} leaves its derivatives in the fields.
 */
final class RichardsShape {
  /** Above this, ln(1 + θx) is ln(θx) for any θ that is not 0 for all purposes. */
  private static final double HUGE_LOG = 250;

  /** Above this z, e^z − 1 is e^z to every digit of a double. */
  private static final double LARGE_EXPONENT = 40;

  /** Below this |z|, e^z − 1 loses digits, and a short series is accurate. */
  private static final double SMALL_EXPONENT = 0.02;

  /** Below this |θx|, the two terms of the derivative by θ cancel, and a series is used. */
  private static final double SMALL_PRODUCT = 1e-3;

  private final double sigma;
  private final double rho;
  private final double theta;
  private final double rate;
  private final boolean thetaVaries;

  /** The derivatives of ln(height) at the last distance asked for. */
  double bySigma;

  double byRho;
  double byTheta;

  RichardsShape(double sigma, double rho, double theta, boolean thetaVaries) {
    this.sigma = sigma;
    this.rho = rho;
    this.theta = theta;
    this.rate = Math.exp(sigma);
    this.thetaVaries = thetaVaries;
  }

  /** The height for a given x: infinite where the curve has blown up, 0 where it has ended. */
  static double height(double x, double theta) {
    if (!(1 + theta * x > 0) && theta != 0) {
      return theta > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    return theta == 1 ? 1 / (1 + x) : Math.exp(theta == 0 ? -x : -Math.log1p(theta * x) / theta);
  }

  /** The height at any distance, also outside the data. */
  double height(double v) {
    double z = rho * v;
    double ramp = ramp(z);
    double x = rate * v * ramp;
    double logSlope = v * rampLogSlope(z, ramp);
    if (z > LARGE_EXPONENT || sigma > HUGE_LOG) {
      double log = sigma + logRamp(rho, v);
      if (log > HUGE_LOG && theta > 0 && v > 0) {
        double drop = (log + Math.log(theta)) / theta;
        return withDerivatives(Math.exp(-drop), -1 / theta, logSlope, (drop - 1 / theta) / theta);
      }
      x = Math.copySign(Math.exp(log), v);
    }
    double height = height(x, theta);
    return withDerivatives(
        height,
        -x / (1 + theta * x),
        logSlope,
        thetaVaries ? x * x * thetaCurvature(theta * x) : 0);
  }

  private double withDerivatives(double height, double ofSigma, double logSlope, double ofTheta) {
    boolean gone = height == 0;
    bySigma = gone ? 0 : ofSigma;
    byRho = gone ? 0 : ofSigma * logSlope;
    byTheta = gone ? 0 : ofTheta;
    return height;
  }

  /** (e^z − 1)/z. Math.exp is several times as fast as expm1, so a series covers small z. */
  static double ramp(double z) {
    return Math.abs(z) < SMALL_EXPONENT
        ? 1 + z / 2 * (1 + z / 3 * (1 + z / 4 * (1 + z / 5 * (1 + z / 6 * (1 + z / 7)))))
        : (Math.exp(z) - 1) / z;
  }

  /** ln|(e^(ρv) − 1)/ρ|, without overflow. */
  static double logRamp(double rho, double v) {
    double z = rho * v;
    return z > LARGE_EXPONENT ? z - Math.log(Math.abs(rho)) : Math.log(Math.abs(v) * ramp(z));
  }

  /** The derivative of ln ramp(z). */
  private static double rampLogSlope(double z, double ramp) {
    return Math.abs(z) < SMALL_EXPONENT
        ? 0.5 + z * (1.0 / 12 - z * z * (1.0 / 720 - z * z / 30240))
        : 1 + (1 / ramp - 1) / z;
  }

  /** (ln(1 + u) − u/(1 + u))/u². */
  private static double thetaCurvature(double u) {
    return Math.abs(u) < SMALL_PRODUCT
        ? 0.5 - u * (2.0 / 3 - u * (0.75 - u * (0.8 - u * 5 / 6)))
        : (Math.log1p(u) - u / (1 + u)) / u / u;
  }
}
