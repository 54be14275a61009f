package org.popsheet.density;

import java.util.function.DoubleUnaryOperator;

/** A polynomial on an interval of time, as a series of Chebyshev polynomials. */
final class ChebyshevSegment {
  /** How many points fix a polynomial. They include both ends. */
  static final int POINTS = 13;

  private static final int DEGREE = POINTS - 1;

  /** The Chebyshev polynomial of each degree at each point, the points running from −1 to 1. */
  private static final double[][] BASIS = new double[POINTS][POINTS];

  static {
    for (int degree = 0; degree < POINTS; degree++) {
      for (int point = 0; point < POINTS; point++) {
        BASIS[degree][point] = StrictMath.cos(Math.PI * degree * (DEGREE - point) / DEGREE);
      }
    }
  }

  final double start;
  final double end;
  private final double[] series;

  private ChebyshevSegment(double start, double end, double[] series) {
    this.start = start;
    this.end = end;
    this.series = series;
  }

  static ChebyshevSegment constant(double start, double end, double value) {
    return new ChebyshevSegment(start, end, new double[] {value});
  }

  /** The polynomial that has the value {@code first} at the start, and about the given slope. */
  static ChebyshevSegment integral(
      double start, double end, double first, DoubleUnaryOperator slope) {
    double half = (end - start) / 2;
    double[] slopes = new double[POINTS + 2];
    for (int point = 0; point < POINTS; point++) {
      double weight = (point == 0 || point == DEGREE ? 1.0 : 2.0) / DEGREE;
      double value = weight * slope.applyAsDouble(start + half * (1 + BASIS[1][point]));
      for (int degree = 0; degree < POINTS; degree++) {
        slopes[degree] += value * BASIS[degree][point];
      }
    }
    slopes[DEGREE] /= 2;
    double[] series = new double[POINTS + 1];
    double atStart = 0;
    for (int degree = POINTS; degree >= 1; degree--) {
      series[degree] = half * (slopes[degree - 1] - slopes[degree + 1]) / (2 * degree);
      atStart += degree % 2 == 0 ? series[degree] : -series[degree];
    }
    series[0] = first - atStart;
    return new ChebyshevSegment(start, end, series);
  }

  /** The value at a time, by Clenshaw's recurrence. */
  double at(double time) {
    double x = 2 * (time - start) / (end - start) - 1;
    double next = 0;
    double afterNext = 0;
    for (int degree = series.length - 1; degree >= 1; degree--) {
      double current = series[degree] + 2 * x * next - afterNext;
      afterNext = next;
      next = current;
    }
    return series[0] + x * next - afterNext;
  }

  /** The size of the last terms, which bounds what the series leaves out. */
  double error() {
    return Math.abs(series[POINTS]) + Math.abs(series[POINTS - 1]);
  }

  /** A bound on the distance between this and another polynomial on the same interval. */
  double distance(ChebyshevSegment other) {
    double sum = 0;
    for (int i = 0; i < series.length; i++) {
      sum += Math.abs(series[i] - (i < other.series.length ? other.series[i] : 0));
    }
    return sum;
  }

  /** A bound on the polynomial's size. */
  double size() {
    return distance(constant(start, end, 0));
  }
}
