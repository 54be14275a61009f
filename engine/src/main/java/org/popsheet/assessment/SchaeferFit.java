package org.popsheet.assessment;

import java.util.Arrays;
import org.popsheet.DomainException;
import org.popsheet.Interval;
import org.popsheet.internal.support.math.BoundedResiduals;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.ComputedInterval;
import org.popsheet.internal.support.math.ProfileInterval;
import org.popsheet.internal.support.text.Texts;

/**
 * Schaefer's surplus-production model, fitted to catches and an index of abundance with no starting
 * values: B₁ = start·K, B′ = B + rB(1 − B/K) − catch, index = qB, by least squares on ln(index).
 * Immutable.
 *
 * <p>r is sought between 0 and 2. Above 2 even an unfished stock oscillates, and can be made to
 * follow any noise.
 */
public final class SchaeferFit {
  static final Texts TEXTS = Texts.of(SchaeferFit.class, "errors");

  /** An MSY that may be e^14, a million, times its estimate is as good as unbounded. */
  private static final double REACH = 14;

  private final ScaledSurplusProduction model;
  private final double[] optimum;
  private final double rate;
  private final double capacity;
  private final double catchability;
  private final double squares;
  private final double[] stock;

  private SchaeferFit(ScaledSurplusProduction given, double[] optimum) {
    this.optimum = optimum;
    this.model = given.startingAt(optimum);
    double r = Math.exp(optimum[0]);
    double h = Math.exp(optimum[1]);
    rate = r;
    capacity = Check.result(model.unit / h);
    squares = model.squares(r, h);
    stock = model.stock(rate, h);
    catchability = Check.result(model.unfishedIndex(stock) / capacity);
    for (int year = 0; year < stock.length; year++) {
      if (stock[year] == 0) {
        throw TEXTS.refusal("exhausted", year);
      }
    }
  }

  /**
   * Fits the model to a stock that is unfished in the first year.
   *
   * @param catches the catch of each year, in order, from the first year of fishing
   * @param index the index at the start of each year, above 0, or NaN for a year with none
   * @return the global optimum
   * @throws DomainException if there are fewer than three indices, or no finite optimum
   */
  public static SchaeferFit of(double[] catches, double[] index) {
    return of(catches, index, 1);
  }

  /** Fits the model to a stock whose first year has B₁/K = {@code start}, above 0 and up to 2. */
  public static SchaeferFit of(double[] catches, double[] index, double start) {
    if (!(start > 0 && start <= SchaeferSearch.MAX_START)) {
      throw TEXTS.refusal("start", start);
    }
    ScaledSurplusProduction model = checked(catches, index).startingAt(start);
    return new SchaeferFit(model, SchaeferSearch.withFixedStart(model));
  }

  /** Fits the model and B₁/K too, which takes at least four indices. */
  public static SchaeferFit withFreeStart(double[] catches, double[] index) {
    ScaledSurplusProduction model = checked(catches, index);
    if (model.size() < 4) {
      throw TEXTS.refusal("fewForStart", model.size());
    }
    return new SchaeferFit(model, SchaeferSearch.withFreeStart(model));
  }

  private static ScaledSurplusProduction checked(double[] catches, double[] index) {
    if (catches.length != index.length) {
      throw TEXTS.refusal("lengths", "catch", catches.length, "index", index.length);
    }
    for (int year = 0; year < catches.length; year++) {
      if (Check.finite("catch", catches[year]) < 0) {
        throw TEXTS.refusal("negativeCatch", catches[year], year + 1);
      } else if (!Double.isNaN(index[year]) && Check.finite("index", index[year]) <= 0) {
        throw TEXTS.refusal("zeroIndex", index[year], year + 1);
      }
    }
    return new ScaledSurplusProduction(catches, index);
  }

  /** Returns r, per year. */
  public double rate() {
    return rate;
  }

  /** Returns K, in the unit of the catches. */
  public double carryingCapacity() {
    return capacity;
  }

  /** Returns q, the index for each unit of stock. */
  public double catchability() {
    return catchability;
  }

  /** Returns rK/4, the largest catch that can be taken year after year. */
  public double maximumSustainableYield() {
    return rate / 4 * capacity;
  }

  /** Returns the profile interval of rK/4, for which q counts as a parameter. */
  public Interval maximumSustainableYieldInterval() {
    return new ComputedInterval(
        side -> {
          int searched = optimum.length;
          double end =
              ProfileInterval.find(
                  SchaeferSearch.bounded(
                      new BoundedResiduals(new YieldResiduals(model), searched), searched),
                  YieldResiduals.exchange(optimum),
                  squares,
                  model.size() - searched - 1,
                  new ProfileInterval.End("MSY", YieldResiduals.YIELD, side, side > 0, REACH));
          return model.unit * Math.exp(end) / 4;
        });
  }

  /** Returns B₁/K, as it was given or fitted. */
  public double start() {
    return stock[0];
  }

  /** Returns the sum of the squares of ln(index/qB). */
  public double residualSumOfSquares() {
    return squares;
  }

  /** Returns B/K at the start of the last year. */
  public double depletion() {
    return stock[stock.length - 1];
  }

  /** Returns B at the start of each year. */
  public double[] biomass() {
    return Arrays.stream(stock).map(b -> Check.result(b * capacity)).toArray();
  }
}
