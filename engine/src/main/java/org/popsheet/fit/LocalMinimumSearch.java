package org.popsheet.fit;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.fit.CandidateCurve.Free;

/** Descends from derived starts to the low points among the {@link RichardsShape}s of one curve. */
final class LocalMinimumSearch {
  /** Where θ is free, each of these is first held fixed. */
  private static final double[] THETAS = {0, 1, 4, 16, 100};

  private static final int MOST_STEPS = 100;

  private final ScaledCounts series;
  private final StepLimitFit jump;
  private final boolean thorough;

  /** The likelier direction first. */
  private final List<OrientedCounts> coarse;

  /**
   * Prepares a search.
   *
   * @param thorough whether to try also the starts that fit far worse than the best curve found
   */
  LocalMinimumSearch(ScaledCounts series, StepLimitFit jump, boolean thorough) {
    this.series = series;
    this.jump = jump;
    this.thorough = thorough;
    OrientedCounts rising = series.rising.coarse();
    OrientedCounts falling = series.falling.coarse();
    boolean rises = rising.leastSquares() < falling.leastSquares();
    this.coarse = rises ? List.of(rising, falling) : List.of(falling, rising);
  }

  /** Where the descents end with θ fixed, the lowest first. */
  List<CandidateCurve> fixed(double theta) {
    return finish(coarseEnds(theta), theta, Free.RHO);
  }

  /** Where the descents end with θ free, the lowest first. */
  List<CandidateCurve> free() {
    List<CandidateCurve> ends = new ArrayList<>();
    for (double theta : THETAS) {
      for (CandidateCurve end : leading(coarseEnds(theta), 4)) {
        ends.add(end.descend(Free.BOTH, MOST_STEPS));
      }
    }
    return finish(ends, 1, Free.BOTH);
  }

  /** The least sum of squares at ρ = 0, where r and K have both fallen to 0. */
  double withoutCapacity(Curve curve) {
    boolean free = curve == Curve.THETA_LOGISTIC;
    List<CandidateCurve> ends = new ArrayList<>();
    for (OrientedCounts side : coarse) {
      for (double theta : free ? THETAS : new double[] {curve.theta()}) {
        ends.add(
            new StartingValues(side, theta).at(0).descend(free ? Free.THETA : Free.NEITHER, 100));
      }
    }
    return refine(ends, free ? Free.THETA : Free.NEITHER).stream()
        .filter(end -> end.theta() >= 0)
        .mapToDouble(CandidateCurve::squares)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<CandidateCurve> coarseEnds(double theta) {
    List<CandidateCurve> starts = new ArrayList<>();
    for (OrientedCounts side : coarse) {
      if (thorough || starts.isEmpty() || side.leastSquares() < starts.get(0).squares()) {
        starts.addAll(new StartingValues(side, theta).ladder());
        starts.sort(CandidateCurve.BEST_FIRST);
      }
    }
    List<CandidateCurve> ends = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (CandidateCurve start : starts) {
      boolean promising = ends.isEmpty() || start.squares() < 2 * least;
      if (!promising && !(thorough && ends.size() < 32)) {
        break;
      }
      CandidateCurve end = start.descend(Free.RHO, MOST_STEPS);
      ends.add(end);
      least = Math.min(least, end.squares());
    }
    return ends;
  }

  /** If a jump fits nearly as well, a curve too steep for the ladder or the bins may fit better. */
  private List<CandidateCurve> finish(List<CandidateCurve> coarseEnds, double theta, Free free) {
    List<CandidateCurve> ends = refine(coarseEnds, free);
    double least = ends.get(0).squares();
    if (jump.squares() - least < 0.03 * (series.total - series.within - least)) {
      for (double intervals = 1; intervals < jump.side().length() / 8.0 + 2; intervals *= 16) {
        ends.add(jump.smoothed(theta, intervals).descend(free, MOST_STEPS / 2));
      }
      ends.sort(CandidateCurve.BEST_FIRST);
    }
    return ends;
  }

  /** Carries the best ends from the bins of a long series to all its points. */
  private List<CandidateCurve> refine(List<CandidateCurve> coarseEnds, Free free) {
    List<CandidateCurve> ends = new ArrayList<>(coarseEnds);
    if (series.rising.isLong()) {
      ends.clear();
      for (CandidateCurve end : leading(coarseEnds, series.rising.length() > 5000 ? 2 : 8)) {
        OrientedCounts side = end.side().span < 0 ? series.rising : series.falling;
        ends.add(end.on(side).descend(free, MOST_STEPS / 2));
      }
    }
    ends.sort(CandidateCurve.BEST_FIRST);
    return ends;
  }

  /** The best few that differ from each other, and fit about as well as the best. */
  private List<CandidateCurve> leading(List<CandidateCurve> ends, int most) {
    List<CandidateCurve> leading = new ArrayList<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (CandidateCurve end : ends.stream().sorted(CandidateCurve.BEST_FIRST).toList()) {
      if (leading.size() < most
          && end.squares() > previous * (1 + 1e-6) + 1e-24
          && (thorough || leading.isEmpty() || end.squares() < 3 * leading.get(0).squares())) {
        leading.add(end);
        previous = end.squares();
      }
    }
    return leading;
  }
}
