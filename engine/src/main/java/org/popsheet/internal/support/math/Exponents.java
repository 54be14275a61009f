package org.popsheet.internal.support.math;

/** Exponentials and logarithms that neither overflow on the way nor lose digits near 0. */
public final class Exponents {

  /** e^x overflows a little past this. */
  private static final double MAX_EXPONENT = 700;

  /** Below this |x|, e^x − 1 is x to every digit. */
  private static final double NEGLIGIBLE = 1e-17;

  private Exponents() {}

  /** a·e^x, also where e^x alone is out of range. */
  public static double times(double a, double x) {
    if (a == 0) {
      return 0;
    }
    if (Math.abs(x) < MAX_EXPONENT) {
      return a * Math.exp(x);
    }
    double third = Math.exp(x / 3);
    return a * third * third * third;
  }

  /** The integral of e^(rs) from 0 to t: (e^(rt) − 1)/r, which is t at r = 0. */
  public static double integral(double r, double t) {
    double x = r * t;
    return Math.abs(x) < NEGLIGIBLE ? t : Math.expm1(x) / r;
  }

  /** ln(a/b), for a and b above 0. */
  public static double logRatio(double a, double b) {
    double ratio = a / b;
    if (ratio > 0.5 && ratio < 2) {
      return Math.log1p((a - b) / b);
    }
    return isNormal(ratio) ? Math.log(ratio) : Math.log(a) - Math.log(b);
  }

  /** Whether a positive number has all its digits: it has neither overflowed nor underflowed. */
  public static boolean isNormal(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
  }

  /** n0/(e^(−x) + n0·crowding), the form that every logistic takes, for n0 &gt; 0 and x ≥ 0. */
  public static double saturating(double n0, double x, double inverseCrowding) {
    // The result is the harmonic sum of the free growth and the ceiling; divide by the larger.
    double free = times(n0, x);
    double smaller = Math.min(free, inverseCrowding);
    return smaller == 0 ? 0 : smaller / (1 + smaller / Math.max(free, inverseCrowding));
  }

  /** Solves dN/dt = aN − rN²/K from n0 ≥ 0, for r &gt; 0, t ≥ 0 and a of any sign. */
  public static double crowded(double t, double n0, double a, double r, double k) {
    if (n0 == 0 || t == 0) {
      return n0;
    }
    double ceiling = k / (r * integral(-Math.abs(a), t));
    return a >= 0 ? saturating(n0, a * t, ceiling) : times(saturating(n0, 0, ceiling), a * t);
  }
}
