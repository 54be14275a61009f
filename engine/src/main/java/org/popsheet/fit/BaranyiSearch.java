package org.popsheet.fit;

import static org.popsheet.fit.BaranyiResiduals.CAPACITY;
import static org.popsheet.fit.BaranyiResiduals.LAG;
import static org.popsheet.fit.BaranyiResiduals.RATE;
import static org.popsheet.fit.BaranyiResiduals.SIZE;
import static org.popsheet.fit.GrowthFit.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.popsheet.internal.support.math.BoundedResiduals;
import org.popsheet.internal.support.math.BoundedResiduals.Point;
import org.popsheet.internal.support.math.ConfirmedMinimum;

/**
 * Finds the best Baranyi curve. In logarithms it is nearly a level, a slope and another level, so
 * the starts are the best such broken lines over a grid of places for the two corners.
 */
final class BaranyiSearch {
  /** The corners are tried at so many places, evenly through the counts. */
  private static final int CORNERS = 12;

  private static final int MAX_STARTS = 6;

  /** Sums of squares this close, relatively, may differ only by where a descent stopped. */
  private static final double TIE = 1e-9;

  /** A K e^30 times the counts stands for an infinite one. */
  private static final double FAR_LOG = 30;

  private static final double EXACT_FIT = 1e-24;

  private BaranyiSearch() {}

  private record BrokenLine(double from, double to, double first, double last, double squares) {
    /** A fall to K is quick however small r is, so r is at least that of a gentle curve. */
    double[] start() {
      double rate = Math.max(Math.abs(last - first), 2) / (to - from);
      return new double[] {first, Math.log(rate), last, from};
    }
  }

  /** The optimum, which has three parameters if the best lag is 0. */
  static ConfirmedMinimum optimum(BaranyiResiduals model) {
    BoundedResiduals bounded = bounded(model);
    List<BrokenLine> lines = brokenLines(model);
    List<Point> ends = new ArrayList<>();
    lines.stream().limit(MAX_STARTS).forEach(line -> ends.add(bounded.descend(line.start())));
    Point best = ends.stream().min(Comparator.comparingDouble(Point::squares)).orElseThrow();
    double[] point = best.parameters();

    double[] unlimited = point.clone();
    // For falling counts K and r go to 0 together, and their ratio stays.
    boolean rises = point[CAPACITY] > point[SIZE];
    unlimited[CAPACITY] += rises ? FAR_LOG : -FAR_LOG;
    unlimited[RATE] -= rises ? 0 : FAR_LOG;
    if (bounded.descend(unlimited, CAPACITY).squares() <= best.squares() * (1 + TIE) + EXACT_FIT) {
      throw TEXTS.refusal("noPlateau");
    }
    Optional<ConfirmedMinimum> minimum =
        point[LAG] == 0
            ? ConfirmedMinimum.near(bounded.holding(point, LAG), Arrays.copyOf(point, LAG))
            : ConfirmedMinimum.near(model, point);
    return minimum.orElseThrow(() -> TEXTS.refusal("unsettled"));
  }

  static BoundedResiduals bounded(BaranyiResiduals model) {
    return new BoundedResiduals(model, LAG + 1).within(LAG, 0, Double.POSITIVE_INFINITY);
  }

  /** The best first. */
  private static List<BrokenLine> brokenLines(BaranyiResiduals model) {
    double[] corners = new double[CORNERS + 1];
    Arrays.setAll(corners, k -> model.times[(int) ((long) k * (model.size() - 1) / CORNERS)]);
    double[] distinct = Arrays.stream(corners).distinct().toArray();
    List<BrokenLine> lines = new ArrayList<>();
    for (int i = 0; i < distinct.length; i++) {
      for (int j = i + 1; j < distinct.length; j++) {
        lines.add(brokenLine(model, distinct[i], distinct[j]));
      }
    }
    lines.sort(Comparator.comparingDouble(BrokenLine::squares));
    return lines;
  }

  /** The two levels, by regression on the share of the slope that each time has passed. */
  private static BrokenLine brokenLine(BaranyiResiduals model, double from, double to) {
    WeightedMoments share = new WeightedMoments();
    WeightedMoments log = new WeightedMoments();
    double products = 0;
    for (int i = 0; i < model.size(); i++) {
      double passed = Math.max(0, Math.min(1, (model.times[i] - from) / (to - from)));
      double deviation = passed - share.mean;
      share.add(passed, 1);
      log.add(model.logs[i], 1);
      products += deviation * (model.logs[i] - log.mean);
    }
    double rise = products / share.squares;
    double first = log.mean - rise * share.mean;
    return new BrokenLine(from, to, first, first + rise, log.squares - rise * products);
  }
}
