package org.popsheet.fit;

import static org.popsheet.fit.BaranyiResiduals.CAPACITY;
import static org.popsheet.fit.BaranyiResiduals.LAG;
import static org.popsheet.fit.BaranyiResiduals.RATE;
import static org.popsheet.fit.BaranyiResiduals.SIZE;
import static org.popsheet.fit.GrowthFit.TEXTS;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.popsheet.DomainException;
import org.popsheet.Interval;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.ComputedInterval;
import org.popsheet.internal.support.math.ConfirmedMinimum;
import org.popsheet.internal.support.math.Pairs;
import org.popsheet.internal.support.math.ProfileInterval;

/**
 * The logistic curve with a lag phase that fits counts best, by least squares on their logarithms.
 * It needs no starting values. N0 and the lag count from the first time. Immutable.
 *
 * <p>A method throws {@link DomainException} if the data cannot give the statistic.
 */
public final class BaranyiFit {
  private static final int PARAMETERS = 4;

  private final BaranyiResiduals model;
  private final double span;
  private final double total;
  private final ConfirmedMinimum minimum;
  private final double[] best;

  private BaranyiFit(double[] times, double[] counts) {
    span = Check.result(times[times.length - 1] - times[0]);
    model =
        new BaranyiResiduals(
            Arrays.stream(times).map(time -> (time - times[0]) / span).toArray(),
            Arrays.stream(counts).map(Math::log).toArray());
    WeightedMoments logs = new WeightedMoments();
    Arrays.stream(model.logs).forEach(log -> logs.add(log, 1));
    total = logs.squares;
    if (total == 0) {
      throw TEXTS.refusal("allEqual", counts[0]);
    }
    minimum = BaranyiSearch.optimum(model);
    best = Arrays.copyOf(minimum.point(), PARAMETERS);
    best[LAG] = Math.max(0, best[LAG]);
  }

  /**
   * Finds the optimum over N0, r, K &gt; 0 and lag ≥ 0.
   *
   * @param times in any order, and perhaps repeated
   * @param counts one for each time, all above 0
   * @return the fit
   * @throws DomainException if there are fewer than four distinct times, or no finite optimum
   */
  public static BaranyiFit of(double[] times, double[] counts) {
    if (times.length != counts.length) {
      throw TEXTS.refusal("lengths", times.length, counts.length);
    }
    for (int i = 0; i < times.length; i++) {
      Check.finite("times", times[i]);
      if (Check.finite("counts", counts[i]) <= 0) {
        throw TEXTS.refusal("noLogarithm", counts[i], times[i]);
      }
    }
    long distinct = Arrays.stream(times).map(time -> time + 0.0).distinct().count();
    if (distinct < PARAMETERS) {
      throw TEXTS.refusal("tooFew", distinct, PARAMETERS);
    }
    double[][] sorted = Pairs.sorted(times, counts);
    return new BaranyiFit(sorted[0], sorted[1]);
  }

  /** Returns N0, the size at the first time. */
  public double initialSize() {
    return Check.result(Math.exp(best[SIZE]));
  }

  /** Returns the standard error of N0. */
  public double initialSizeError() {
    return error(SIZE, initialSize());
  }

  /** Returns the profile interval of N0. */
  public Interval initialSizeInterval() {
    return interval("N0", SIZE, Math::exp);
  }

  /** Returns r, the growth rate once the lag is over. */
  public double rate() {
    return Check.result(Math.exp(best[RATE]) / span);
  }

  /** Returns the standard error of r. */
  public double rateError() {
    return error(RATE, rate());
  }

  /** Returns the profile interval of r. */
  public Interval rateInterval() {
    return interval("r", RATE, log -> Math.exp(log) / span);
  }

  /** Returns K. */
  public double carryingCapacity() {
    return Check.result(Math.exp(best[CAPACITY]));
  }

  /** Returns the standard error of K. */
  public double carryingCapacityError() {
    return error(CAPACITY, carryingCapacity());
  }

  /** Returns the profile interval of K. */
  public Interval carryingCapacityInterval() {
    return interval("K", CAPACITY, Math::exp);
  }

  /** Returns the lag, which is 0 if the counts grow from the start. */
  public double lag() {
    return best[LAG] * span;
  }

  /** Returns the standard error of the lag, which a lag of 0 does not have. */
  public double lagError() {
    if (best[LAG] == 0) {
      throw TEXTS.refusal("noLag");
    }
    return error(LAG, span);
  }

  /** Returns the profile interval of the lag, which goes no lower than 0. */
  public Interval lagInterval() {
    return interval("lag", LAG, lag -> lag * span);
  }

  /** Returns n, the number of counts. */
  public int observations() {
    return model.size();
  }

  /** Returns RSS, the sum of the squares of ln(count/curve). */
  public double residualSumOfSquares() {
    return minimum.sumOfSquares();
  }

  /** Returns the share of the variation of ln(count) that the curve explains. */
  public double rSquared() {
    return 1 - residualSumOfSquares() / total;
  }

  /** Returns AICc for the logarithms, which cannot be compared with a {@link GrowthFit}'s. */
  public double aicc() {
    return GrowthFit.aicc(observations(), PARAMETERS, residualSumOfSquares(), 1);
  }

  private double error(int index, double unit) {
    if (observations() == PARAMETERS) {
      throw TEXTS.refusal("noError", observations());
    }
    double[] gradient = new double[minimum.point().length];
    gradient[index] = unit;
    double variance = residualSumOfSquares() / (observations() - PARAMETERS);
    return Check.result(Math.sqrt(variance) * minimum.spread(gradient));
  }

  private Interval interval(String name, int index, DoubleUnaryOperator inUsersUnits) {
    return new ComputedInterval(
        side ->
            inUsersUnits.applyAsDouble(
                ProfileInterval.find(
                    BaranyiSearch.bounded(model),
                    best,
                    residualSumOfSquares(),
                    observations() - PARAMETERS,
                    new ProfileInterval.End(name, index, side, side > 0, GrowthIntervals.REACH))));
  }
}
