package org.popsheet.fit;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.fit.Trial.Free;

/** Descends from derived starts to the low points among the {@link Shape}s of one curve. */
final class Search {
  /** Where θ is free, each of these is first held fixed. */
  private static final double[] THETAS = {0, 1, 4, 16, 100};

  private static final int MOST_STEPS = 100;

  private final Series series;
  private final Jump jump;
  private final boolean thorough;

  /** The likelier direction first. */
  private final List<Side> coarse;

  /**
   * Prepares a search.
   *
   * @param thorough whether to try also the starts that fit far worse than the best curve found
   */
  Search(Series series, Jump jump, boolean thorough) {
    this.series = series;
    this.jump = jump;
    this.thorough = thorough;
    Side rising = series.rising.coarse();
    Side falling = series.falling.coarse();
    boolean rises = rising.leastSquares() < falling.leastSquares();
    this.coarse = rises ? List.of(rising, falling) : List.of(falling, rising);
  }

  /** Where the descents end with θ fixed, the lowest first. */
  List<Trial> fixed(double theta) {
    return finish(coarseEnds(theta), theta, Free.RHO);
  }

  /** Where the descents end with θ free, the lowest first. */
  List<Trial> free() {
    List<Trial> ends = new ArrayList<>();
    for (double theta : THETAS) {
      for (Trial end : leading(coarseEnds(theta), 4)) {
        ends.add(end.descend(Free.BOTH, MOST_STEPS));
      }
    }
    return finish(ends, 1, Free.BOTH);
  }

  /** The least sum of squares at ρ = 0, where r and K have both fallen to 0. */
  double withoutCapacity(Curve curve) {
    boolean free = curve == Curve.THETA_LOGISTIC;
    List<Trial> ends = new ArrayList<>();
    for (Side side : coarse) {
      for (double theta : free ? THETAS : new double[] {curve.theta()}) {
        ends.add(new Starts(side, theta).at(0).descend(free ? Free.THETA : Free.NEITHER, 100));
      }
    }
    return refine(ends, free ? Free.THETA : Free.NEITHER).stream()
        .filter(end -> end.theta() >= 0)
        .mapToDouble(Trial::squares)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private List<Trial> coarseEnds(double theta) {
    List<Trial> starts = new ArrayList<>();
    for (Side side : coarse) {
      if (thorough || starts.isEmpty() || side.leastSquares() < starts.get(0).squares()) {
        starts.addAll(new Starts(side, theta).ladder());
        starts.sort(Trial.BEST_FIRST);
      }
    }
    List<Trial> ends = new ArrayList<>();
    double least = Double.POSITIVE_INFINITY;
    for (Trial start : starts) {
      boolean promising = ends.isEmpty() || start.squares() < 2 * least;
      if (!promising && !(thorough && ends.size() < 32)) {
        break;
      }
      Trial end = start.descend(Free.RHO, MOST_STEPS);
      ends.add(end);
      least = Math.min(least, end.squares());
    }
    return ends;
  }

  /** If a jump fits nearly as well, a curve too steep for the ladder or the bins may fit better. */
  private List<Trial> finish(List<Trial> coarseEnds, double theta, Free free) {
    List<Trial> ends = refine(coarseEnds, free);
    double least = ends.get(0).squares();
    if (jump.squares() - least < 0.03 * (series.total - series.within - least)) {
      for (double intervals = 1; intervals < jump.side().length() / 8.0 + 2; intervals *= 16) {
        ends.add(jump.smoothed(theta, intervals).descend(free, MOST_STEPS / 2));
      }
      ends.sort(Trial.BEST_FIRST);
    }
    return ends;
  }

  /** Carries the best ends from the bins of a long series to all its points. */
  private List<Trial> refine(List<Trial> coarseEnds, Free free) {
    List<Trial> ends = new ArrayList<>(coarseEnds);
    if (series.rising.isLong()) {
      ends.clear();
      for (Trial end : leading(coarseEnds, series.rising.length() > 5000 ? 2 : 8)) {
        Side side = end.side().span < 0 ? series.rising : series.falling;
        ends.add(end.on(side).descend(free, MOST_STEPS / 2));
      }
    }
    ends.sort(Trial.BEST_FIRST);
    return ends;
  }

  /** The best few that differ from each other, and fit about as well as the best. */
  private List<Trial> leading(List<Trial> ends, int most) {
    List<Trial> leading = new ArrayList<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (Trial end : ends.stream().sorted(Trial.BEST_FIRST).toList()) {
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
