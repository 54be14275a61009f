package org.popsheet.fit;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.fit.CandidateCurve.FreeParameters;

/**
 * Finds the local minima of the sum of squares for one kind of curve, by Levenberg-Marquardt from
 * each of the {@link StartingValues}. A long series is first searched in bins, and the best results
 * are then refined on all its points.
 */
final class LocalMinimumSearch {
  /** Where θ is free, each of these is first held fixed. */
  private static final double[] THETAS = {0, 1, 4, 16, 100};

  /** Ends a descent that is heading for infinity. One from a nearby curve gets half as many. */
  private static final int MAX_STEPS = 100;

  /** How many of the best curves at each fixed θ go on with θ free. */
  private static final int MAX_STARTS_PER_THETA = 4;

  /** A start is worth a descent if its sum of squares is within this factor of the best yet. */
  private static final double PROMISING_RATIO = 2;

  /** A thorough search descends from this many starts, promising or not. */
  private static final int THOROUGH_DESCENTS = 32;

  /** A step fits nearly as well if it loses under this share of what the best curve explains. */
  private static final double NEAR_STEP_SHARE = 0.03;

  /** A step is smoothed over up to about an eighth of the points; the grid has wider curves. */
  private static final double POINTS_PER_STEP_WIDTH = 8;

  /** Each smoothed step is this many times as wide as the last, so a long series needs few. */
  private static final int STEP_WIDTH_RATIO = 16;

  /** How many curves go on from the bins to all the points, where a descent costs far more. */
  private static final int MAX_REFINED = 8;

  /** Above this many distinct times, the descents on all the points take most of the time. */
  private static final int VERY_LONG = 5000;

  /** The best curve and one rival. */
  private static final int MAX_REFINED_IF_VERY_LONG = 2;

  /** Descents whose sums of squares are this close, relatively, count as one minimum. */
  private static final double SAME_MINIMUM = 1e-6;

  /** Sums of squares below this are all exact fits, and count as one minimum too. */
  private static final double EXACT_FIT = 1e-24;

  /** A quick search drops a curve whose sum of squares is this many times the best. */
  private static final double RIVAL_RATIO = 3;

  private final ScaledCounts series;
  private final StepLimitFit stepLimit;
  private final boolean thorough;

  /** The likelier direction first. */
  private final List<OrientedCounts> coarse;

  /**
   * Prepares a search.
   *
   * @param thorough whether to try also the starts that fit far worse than the best curve found
   */
  LocalMinimumSearch(ScaledCounts series, StepLimitFit stepLimit, boolean thorough) {
    this.series = series;
    this.stepLimit = stepLimit;
    this.thorough = thorough;
    OrientedCounts rising = series.rising.coarse();
    OrientedCounts falling = series.falling.coarse();
    boolean rises = rising.squaresLowerBound() < falling.squaresLowerBound();
    this.coarse = rises ? List.of(rising, falling) : List.of(falling, rising);
  }

  /** Where the descents end with θ fixed, the lowest first. */
  List<CandidateCurve> fixed(double theta) {
    return refineAndTrySteps(coarseMinima(theta), theta, FreeParameters.RHO);
  }

  /** Where the descents end with θ free, the lowest first. */
  List<CandidateCurve> free() {
    List<CandidateCurve> minima = new ArrayList<>();
    for (double theta : THETAS) {
      for (CandidateCurve end : bestDistinct(coarseMinima(theta), MAX_STARTS_PER_THETA)) {
        minima.add(end.descend(FreeParameters.BOTH, MAX_STEPS));
      }
    }
    return refineAndTrySteps(minima, 1, FreeParameters.BOTH);
  }

  /** The least sum of squares at ρ = 0, where r and K have both fallen to 0. */
  double leastSquaresWithoutCapacity(Curve curve) {
    boolean free = curve == Curve.THETA_LOGISTIC;
    List<CandidateCurve> minima = new ArrayList<>();
    for (OrientedCounts counts : coarse) {
      for (double theta : free ? THETAS : new double[] {curve.theta()}) {
        minima.add(
            new StartingValues(counts, theta)
                .at(0)
                .descend(free ? FreeParameters.THETA : FreeParameters.NEITHER, MAX_STEPS));
      }
    }
    return refine(minima, free ? FreeParameters.THETA : FreeParameters.NEITHER).stream()
        .filter(end -> end.theta() >= 0)
        .mapToDouble(CandidateCurve::squares)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<CandidateCurve> coarseMinima(double theta) {
    List<CandidateCurve> starts = new ArrayList<>();
    for (OrientedCounts counts : coarse) {
      if (thorough || starts.isEmpty() || counts.squaresLowerBound() < starts.get(0).squares()) {
        starts.addAll(new StartingValues(counts, theta).grid());
        starts.sort(CandidateCurve.BEST_FIRST);
      }
    }
    List<CandidateCurve> minima = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (CandidateCurve start : starts) {
      boolean promising = minima.isEmpty() || start.squares() < PROMISING_RATIO * least;
      if (!promising && !(thorough && minima.size() < THOROUGH_DESCENTS)) {
        break;
      }
      CandidateCurve end = start.descend(FreeParameters.RHO, MAX_STEPS);
      minima.add(end);
      least = Math.min(least, end.squares());
    }
    return minima;
  }

  /** If a step fits nearly as well, a curve too steep for the grid or the bins may fit better. */
  private List<CandidateCurve> refineAndTrySteps(
      List<CandidateCurve> coarseMinima, double theta, FreeParameters free) {
    List<CandidateCurve> minima = refine(coarseMinima, free);
    double least = minima.get(0).squares();
    if (stepLimit.squares() - least < NEAR_STEP_SHARE * (series.total - series.within - least)) {
      for (double intervals = 1;
          intervals < stepLimit.counts().length() / POINTS_PER_STEP_WIDTH + 2;
          intervals *= STEP_WIDTH_RATIO) {
        minima.add(stepLimit.smoothed(theta, intervals).descend(free, MAX_STEPS / 2));
      }
      minima.sort(CandidateCurve.BEST_FIRST);
    }
    return minima;
  }

  /** Carries the best minima from the bins of a long series to all its points. */
  private List<CandidateCurve> refine(List<CandidateCurve> coarseMinima, FreeParameters free) {
    List<CandidateCurve> minima = new ArrayList<>(coarseMinima);
    if (series.rising.isLong()) {
      minima.clear();
      int limit = series.rising.length() > VERY_LONG ? MAX_REFINED_IF_VERY_LONG : MAX_REFINED;
      for (CandidateCurve end : bestDistinct(coarseMinima, limit)) {
        OrientedCounts counts = end.counts().span < 0 ? series.rising : series.falling;
        minima.add(end.on(counts).descend(free, MAX_STEPS / 2));
      }
    }
    minima.sort(CandidateCurve.BEST_FIRST);
    return minima;
  }

  /** The best few that differ from each other, and fit about as well as the best. */
  private List<CandidateCurve> bestDistinct(List<CandidateCurve> minima, int limit) {
    List<CandidateCurve> bestDistinct = new ArrayList<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (CandidateCurve end : minima.stream().sorted(CandidateCurve.BEST_FIRST).toList()) {
      if (bestDistinct.size() < limit
          && end.squares() > previous * (1 + SAME_MINIMUM) + EXACT_FIT
          && (thorough
              || bestDistinct.isEmpty()
              || end.squares() < RIVAL_RATIO * bestDistinct.get(0).squares())) {
        bestDistinct.add(end);
        previous = end.squares();
      }
    }
    return bestDistinct;
  }
}
