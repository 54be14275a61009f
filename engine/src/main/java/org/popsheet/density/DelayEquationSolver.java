package org.popsheet.density;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.Exponents;
import org.popsheet.internal.support.math.Trajectory;
import org.popsheet.internal.support.text.Texts;

/**
 * Solves the lagged logistic by the method of steps. With y = ln(N/K) and time in units of 1/|r| it
 * is y′ = ±(1 − e^y(s − lag)), so each segment is an integral of the past. The segments do not
 * depend on the times asked for, so a time has one answer whatever was asked before.
 */
final class DelayEquationSolver implements Trajectory {
  private static final Texts TEXTS = Texts.of(DelayEquationSolver.class, "errors");

  /** y rises at a rate of 1 at most, so no peak of e^y can hide between the points of this span. */
  private static final double MAX_SPAN = 2;

  /** The kink at time 0 comes back after each lag, one derivative smoother each time. */
  private static final int KINKS = ChebyshevSegment.POINTS;

  /** The relative error allowed in one segment: small, since the errors of many add up. */
  private static final double TOLERANCE = 1e-13;

  /** Beyond this |y|, N is 0 or infinite as a double, whatever K is. */
  private static final double OUT_OF_RANGE = 1500;

  /** A span grows more slowly than it is halved, so that few tries are wasted. */
  private static final double SPAN_GROWTH = 1.5;

  /** The span grows only after a segment whose error is this many times below the tolerance. */
  private static final double GROWTH_MARGIN = 100;

  /** Past this time the tolerance grows with it, as the rounding of the time itself does. */
  private static final double LONG_TIME = 100;

  private final double n0;
  private final double r;
  private final double k;
  private final double lag;
  private final double y0;
  private final List<ChebyshevSegment> segments = new ArrayList<>();
  private double reached;
  private double y;
  private double span;
  private int kinks;
  private long steps;

  /** The last time at which y was seen away from 0. */
  private double disturbed;

  DelayEquationSolver(double n0, double r, double k, double tau) {
    this.n0 = n0;
    this.r = r;
    this.k = k;
    this.lag = Math.abs(r) * tau;
    this.y0 = Exponents.logRatio(n0, k);
    this.y = y0;
    this.span = MAX_SPAN;
  }

  @Override
  public long size() {
    return steps;
  }

  @Override
  public double applyAsDouble(double t) {
    double time = Math.abs(r) * Check.nonNegative("t", t);
    if (time <= lag) {
      return t == 0 ? n0 : Check.result(Exponents.times(n0, r * t * ((k - n0) / k)));
    }
    while (reached < time) {
      if (r < 0 && Math.abs(y) > OUT_OF_RANGE) { // With r < 0, y never turns back.
        return Check.result(Math.exp(y));
      } else if (r > 0 && lag < Math.PI / 2 && reached - disturbed > lag) {
        return k; // K is stable, and a whole lag has passed there.
      } else if (steps >= MAX_STEPS) {
        throw TEXTS.refusal("tooFar", t, reached / Math.abs(r));
      }
      advance();
    }
    return Check.result(Exponents.times(k, past(time)));
  }

  /** Adds a segment, or shortens the next try. */
  private void advance() {
    double kink = kinks < KINKS ? (kinks + 1) * lag : Double.POSITIVE_INFINITY;
    double end = Math.min(reached + span, kink);
    ChebyshevSegment segment = trySegment(end);
    if (segment == null) {
      span = (end - reached) / 2;
      return;
    }
    segments.add(segment);
    if (end == kink) {
      kinks++;
    } else if (segment.error() < tolerance(segment) / GROWTH_MARGIN) {
      span = Math.min(MAX_SPAN, span * SPAN_GROWTH);
    }
    reached = end;
    y = segment.at(end);

    disturbed = segment.size() > TOLERANCE ? end : disturbed;
  }

  /** A segment longer than the lag reads itself, and is repeated until it agrees with itself. */
  private @Nullable ChebyshevSegment trySegment(double end) {
    ChebyshevSegment guess = ChebyshevSegment.constant(reached, end, y);
    double change = Double.POSITIVE_INFINITY;
    while (true) {
      ChebyshevSegment before = guess;
      steps += ChebyshevSegment.POINTS;
      guess = ChebyshevSegment.integral(reached, end, y, time -> slope(time - lag, before));
      double previous = change;
      change = guess.distance(before);
      if (end - reached <= lag || change <= tolerance(guess)) {
        boolean good =
            end > reached && Double.isFinite(change) && guess.error() <= tolerance(guess);
        return good ? guess : null;
      } else if (!(change < previous / 2)) {
        return null;
      }
    }
  }

  private double slope(double then, ChebyshevSegment current) {
    return -Math.signum(r) * Math.expm1(then > reached ? current.at(then) : past(then));
  }

  /** Relative where y is small, since a small departure from an unstable K grows. */
  private double tolerance(ChebyshevSegment segment) {
    return TOLERANCE * segment.size() * Math.max(1, reached / LONG_TIME);
  }

  private double past(double time) {
    if (time <= 0) {
      return y0;
    }
    int low = 0;
    int high = segments.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (segments.get(middle).end < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return segments.get(low).at(time);
  }
}
