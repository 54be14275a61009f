package org.popsheet.internal.support.math;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.BoundedResiduals.Point;
import org.popsheet.internal.support.text.Texts;

/**
 * One end of a parameter's 95% profile interval: the value at which the least sum of squares, with
 * that parameter held, has risen to RSS·(1 + t²/(n − p)).
 *
 * <p>It walks away from the optimum, fitting the other parameters again at each step. The root of
 * the rise is nearly linear in the parameter, so secant steps find the end in a few fits.
 * Parameters should be logarithms, or otherwise of order 1.
 */
public final class ProfileInterval {
  private static final Texts TEXTS = Texts.of(ProfileInterval.class, "interval");
  private static final Map<Integer, Double> STUDENT_T = new ConcurrentHashMap<>();

  /** Bounds the memory of quantiles; beyond it the fit costs far more than the quantile. */
  private static final int MAX_REMEMBERED_FREEDOM = 2000;

  private static final double FIRST_STEP = 0.02;

  /** A step goes at most this far, or doubles the distance, so that each fit starts nearby. */
  private static final double MAX_STEP = 0.4;

  /** The share by which the root of the rise may miss its goal. */
  private static final double TOLERANCE = 1e-7;

  /**
   * Two points this close that still disagree lie in different valleys, or are lost in rounding.
   */
  private static final double MIN_BRACKET = 1e-11;

  /** An end this far out shows a surface far from quadratic, which may have other valleys. */
  private static final double WIDE = 0.25;

  /** How far the other parameters are moved to look for such a valley. */
  private static final double[] RESTART_SHIFTS = {-3, -1, 1, 3};

  private static final int MAX_FITS = 300;

  /** A rise below this is all rounding: the curve passes through the data. */
  private static final double EXACT_FIT = 1e-22;

  private final BoundedResiduals model;
  private final double[] best;
  private final int index;
  private final int direction;
  private final double least;
  private final double goal;

  private ProfileInterval(BoundedResiduals model, Point best, int index, int sign, double rise) {
    this.model = model;
    this.best = best.parameters();
    this.index = index;
    this.direction = sign;
    this.least = best.squares();
    this.goal = Math.sqrt(rise);
  }

  /**
   * Which end is wanted.
   *
   * @param name the parameter, as messages call it
   * @param index its position
   * @param direction 1 or −1, the way in which the parameter moves from the optimum
   * @param upper whether that is the upper end of the named quantity
   * @param reach an end further than this from the optimum counts as open
   */
  public record End(String name, int index, int direction, boolean upper, double reach) {
    /** The refusal of an end that the data leave open. */
    public DomainException open() {
      return TEXTS.refusal(upper ? "openAbove" : "openBelow", name);
    }
  }

  /**
   * Finds an end, which is the parameter's bound if the interval reaches that.
   *
   * @param squares the whole RSS, with any part that the model's residuals leave out
   * @param freedom the observations less the parameters
   * @throws DomainException if the data leave the end open
   */
  public static double find(
      BoundedResiduals model, double[] best, double squares, int freedom, End end) {
    double rise = rise(squares, freedom);
    return rise < EXACT_FIT
        ? best[end.index]
        : new ProfileInterval(model, model.descend(best, end.index), end.index, end.direction, rise)
            .walk(end);
  }

  /** How far the sum of squares may rise above the RSS inside an interval. */
  public static double rise(double squares, int freedom) {
    if (freedom < 1) {
      throw TEXTS.refusal("noFreedom");
    }
    double t = studentT(freedom);
    return squares * t * t / freedom;
  }

  /** The 97.5% point of Student's t. */
  public static double studentT(int freedom) {
    return freedom > MAX_REMEMBERED_FREEDOM
        ? quantile(freedom)
        : STUDENT_T.computeIfAbsent(freedom, ProfileInterval::quantile);
  }

  private static double quantile(int freedom) {
    return new TDistribution(null, freedom, 1e-13).inverseCumulativeProbability(0.975);
  }

  /** A point of the profile; its height is the root of the rise, as a share of the goal. */
  private static final class Sample {
    final double distance;
    final double height;
    final double[] parameters;

    Sample(double distance, double height, double[] parameters) {
      this.distance = distance;
      this.height = height;
      this.parameters = parameters;
    }
  }

  private double walk(End end) {
    double bound = Math.abs(model.clamp(index, valueAt(2 * end.reach)) - best[index]);
    Sample inside = new Sample(0, 0, best);
    Sample last = inside;
    Sample beforeLast = inside;
    Sample outside = null;
    double next = FIRST_STEP;
    for (int fits = 0; fits < MAX_FITS; fits++) {
      Sample here = fitNear(Math.min(next, bound), beforeLast, last, inside);
      boolean narrow = outside != null && outside.distance - inside.distance < MIN_BRACKET;
      if (Math.abs(here.height - 1) < TOLERANCE || narrow) {
        here = lowestFromOtherStarts(narrow && outside != null ? outside : here, inside);
        if (here.height > 1 - 2 * TOLERANCE) {
          return valueAt(here.distance);
        }
        outside = null; // It was judged from a valley that is not the lowest.
        last = here;
      }
      if (here.height >= 1) {
        outside = here;
      } else if (here.distance >= end.reach) {
        throw end.open();
      } else if (here.distance >= bound) {
        return valueAt(bound);
      } else {
        inside = here;
      }
      beforeLast = last;
      last = here;
      next = nextDistance(beforeLast, last, inside, outside, fits);
    }
    throw TEXTS.refusal("lost", end.name);
  }

  /** The secant's root, if it is safe; every fourth step halves a bracket, so that it closes. */
  private static double nextDistance(
      Sample a, Sample b, Sample inside, @Nullable Sample outside, int fits) {
    double root = b.distance + (1 - b.height) * (b.distance - a.distance) / (b.height - a.height);
    if (outside == null) {
      double limit = inside.distance + Math.max(MAX_STEP, inside.distance / 2);
      return root > inside.distance && root < limit ? root : limit;
    }
    boolean slow = fits > 6 && fits % 4 == 0;
    return !slow && root > inside.distance && root < outside.distance
        ? root
        : (inside.distance + outside.distance) / 2;
  }

  /** Starts on the line through the last two points, or from the inside if that is no good. */
  private Sample fitNear(double distance, Sample a, Sample b, Sample inside) {
    double[] start = inside.parameters.clone();
    if (a.distance != b.distance && Double.isFinite(a.height + b.height)) {
      double along = (distance - b.distance) / (b.distance - a.distance);
      for (int i = 0; i < start.length; i++) {
        start[i] = b.parameters[i] + along * (b.parameters[i] - a.parameters[i]);
      }
    }
    Sample sample = fit(distance, start);
    return sample.height < 2 ? sample : lower(sample, fit(distance, inside.parameters));
  }

  private Sample lowestFromOtherStarts(Sample found, Sample inside) {
    Sample lowest = found;
    if (found.distance > WIDE || Math.abs(found.height - 1) > TOLERANCE) {
      lowest = lower(lowest, fit(found.distance, inside.parameters));
      lowest = lower(lowest, fit(found.distance, best));
      for (int i = 0; i < best.length; i++) {
        for (int k = 0; i != index && k < RESTART_SHIFTS.length; k++) {
          double[] start = best.clone();
          start[i] += RESTART_SHIFTS[k];
          lowest = lower(lowest, fit(found.distance, start));
        }
      }
    }
    return lowest;
  }

  private static Sample lower(Sample a, Sample b) {
    return b.height < a.height ? b : a;
  }

  private Sample fit(double distance, double[] from) {
    double[] start = from.clone();
    start[index] = valueAt(distance);
    Point end = model.descend(start, index);
    return new Sample(
        distance, Math.sqrt(Math.max(0, end.squares() - least)) / goal, end.parameters());
  }

  private double valueAt(double distance) {
    return best[index] + direction * distance;
  }
}
