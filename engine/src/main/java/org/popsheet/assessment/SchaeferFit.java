package org.popsheet.assessment;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.ConfirmedMinimum;
import org.popsheet.internal.support.math.LevenbergMarquardt;
import org.popsheet.internal.support.text.Texts;

/**
 * Schaefer's surplus-production model, fitted to catches and an index of abundance with no starting
 * values: B₁ = K, B′ = B + rB(1 − B/K) − catch, index = qB, by least squares on ln(index).
 * Immutable.
 *
 * <p>r is sought between 0 and 2. Above 2 even an unfished stock oscillates, and can be made to
 * follow any noise.
 */
public final class SchaeferFit {
  static final Texts TEXTS = Texts.of(SchaeferFit.class, "errors");

  private static final double MAX_RATE = 2;

  /** The intervals in the grid of √r, and in that of h, where each is one unit of the logit. */
  private static final int GRID_STEPS = 48;

  /** The grid of h starts at a millionth of the h that exhausts the stock. */
  private static final double MIN_LOGIT = -14;

  /** The grid of h ends within rounding of the h that exhausts the stock. */
  private static final double MAX_LOGIT = 34;

  /** Sums of squares this close, relatively, may differ only by rounding. */
  private static final double TIE = 1e-10;

  /** A sum of squares below this is all rounding. */
  private static final double EXACT_FIT = 1e-28;

  /** Bounds the last descent, which starts beside the optimum. */
  private static final int MAX_STEPS = 100;

  /** An optimum that Newton's method cannot confirm must beat the r this share to each side. */
  private static final double RATE_PROBE = 0.001;

  private final double rate;
  private final double capacity;
  private final double catchability;
  private final double squares;
  private final double[] stock;

  private SchaeferFit(ScaledSurplusProduction model, double r, double h) {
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
   * Fits the model.
   *
   * @param catches the catch of each year, in order, from the first year of fishing
   * @param index the index at the start of each year, above 0, or NaN for a year with none
   * @return the global optimum
   * @throws DomainException if there are fewer than three indices, or no finite optimum
   */
  public static SchaeferFit of(double[] catches, double[] index) {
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
    return optimum(new ScaledSurplusProduction(catches, index));
  }

  /** The ridge is too narrow for a grid in r and K, so each r gets its own search for K. */
  private static SchaeferFit optimum(ScaledSurplusProduction model) {
    UnivariatePointValuePair best =
        GridMinimizer.lowest(
            root -> bestHarvestAt(model, root * root).getValue(),
            0,
            Math.sqrt(MAX_RATE),
            GRID_STEPS);
    double least = best.getValue() * (1 + TIE) + EXACT_FIT;
    if (model.squares(0, 0) <= least) {
      throw TEXTS.refusal("noDecline");
    } else if (bestHarvestAt(model, 0).getValue() <= least) {
      throw TEXTS.refusal("noRecovery");
    } else if (bestHarvestAt(model, MAX_RATE).getValue() <= least) {
      throw TEXTS.refusal("tooFast");
    }
    double r = best.getPoint() * best.getPoint();
    double h = bestHarvestAt(model, r).getPoint();
    double[] start = {Math.log(r), Math.log(h)};
    Optional<double[]> polished =
        ConfirmedMinimum.near(model, LevenbergMarquardt.from(model, start, MAX_STEPS).point())
            .map(ConfirmedMinimum::point)
            .filter(logs -> logs[0] < Math.log(MAX_RATE));
    if (polished.isPresent()) {
      return new SchaeferFit(model, Math.exp(polished.get()[0]), Math.exp(polished.get()[1]));
    }
    // Newton's method cannot follow a ridge 1e-10 wide, but the search across it can.
    if (bestHarvestAt(model, r * (1 - RATE_PROBE)).getValue() <= least
        || bestHarvestAt(model, r * (1 + RATE_PROBE)).getValue() <= least) {
      throw TEXTS.refusal("unsettled");
    }
    return new SchaeferFit(model, r, h);
  }

  /** The best h for one r, on a scale that opens out the edge where the stock is exhausted. */
  private static UnivariatePointValuePair bestHarvestAt(ScaledSurplusProduction model, double r) {
    double edge = model.maxHarvest(r);
    UnivariatePointValuePair best =
        GridMinimizer.lowest(
            z -> model.squares(r, edge / (1 + Math.exp(-z))), MIN_LOGIT, MAX_LOGIT, GRID_STEPS);
    return new UnivariatePointValuePair(edge / (1 + Math.exp(-best.getPoint())), best.getValue());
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
