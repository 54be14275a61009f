package org.popsheet.assessment;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.popsheet.DomainException;
import org.popsheet.internal.support.math.Check;
import org.popsheet.internal.support.math.ConfirmedMinimum;
import org.popsheet.internal.support.math.LevenbergMarquardt;

/**
 * Schaefer's surplus-production model, fitted to catches and an index of abundance with no starting
 * values: B₁ = K, B′ = B + rB(1 − B/K) − catch, index = qB, by least squares on ln(index).
 * Immutable.
 *
 * <p>r is sought between 0 and 2. Above 2 even an unfished stock oscillates, and can be made to
 * follow any noise.
 */
public final class SchaeferFit {
  private static final double MOST_RATE = 2;

  private final double rate;
  private final double capacity;
  private final double catchability;
  private final double squares;
  private final double[] stock;

  private SchaeferFit(ScaledSurplusProduction fishery, double r, double h) {
    rate = r;
    capacity = Check.result(fishery.unit / h);
    squares = fishery.squares(r, h);
    stock = fishery.stock(rate, h);
    catchability = Check.result(fishery.unfishedIndex(stock) / capacity);
    for (int year = 0; year < stock.length; year++) {
      if (stock[year] == 0) {
        throw Refusal.of("exhausted", year);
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
      throw Refusal.of("lengths", "catch", catches.length, "index", index.length);
    }
    for (int year = 0; year < catches.length; year++) {
      if (Check.finite("catch", catches[year]) < 0) {
        throw Refusal.of("negativeCatch", catches[year], year + 1);
      } else if (!Double.isNaN(index[year]) && Check.finite("index", index[year]) <= 0) {
        throw Refusal.of("zeroIndex", index[year], year + 1);
      }
    }
    return optimum(new ScaledSurplusProduction(catches, index));
  }

  /** The ridge is too narrow for a grid in r and K, so each r gets its own search for K. */
  private static SchaeferFit optimum(ScaledSurplusProduction fishery) {
    UnivariatePointValuePair best =
        GridMinimizer.lowest(
            root -> across(fishery, root * root).getValue(), 0, Math.sqrt(MOST_RATE), 48);
    double least = best.getValue() * (1 + 1e-10) + 1e-28;
    if (fishery.squares(0, 0) <= least) {
      throw Refusal.of("noDecline");
    } else if (across(fishery, 0).getValue() <= least) {
      throw Refusal.of("noRecovery");
    } else if (across(fishery, MOST_RATE).getValue() <= least) {
      throw Refusal.of("tooFast");
    }
    double r = best.getPoint() * best.getPoint();
    double h = across(fishery, r).getPoint();
    double[] start = {Math.log(r), Math.log(h)};
    Optional<double[]> polished =
        ConfirmedMinimum.near(fishery, LevenbergMarquardt.from(fishery, start, 100).point())
            .map(ConfirmedMinimum::point)
            .filter(logs -> logs[0] < Math.log(MOST_RATE));
    if (polished.isPresent()) {
      return new SchaeferFit(fishery, Math.exp(polished.get()[0]), Math.exp(polished.get()[1]));
    }
    // Newton's method cannot follow a ridge 1e-10 wide, but the search across it can.
    if (across(fishery, r * 0.999).getValue() <= least
        || across(fishery, r * 1.001).getValue() <= least) {
      throw Refusal.of("unsettled");
    }
    return new SchaeferFit(fishery, r, h);
  }

  /** The best h for one r, on a scale that opens out the edge where the stock is exhausted. */
  private static UnivariatePointValuePair across(ScaledSurplusProduction fishery, double r) {
    double edge = fishery.heaviest(r);
    UnivariatePointValuePair best =
        GridMinimizer.lowest(z -> fishery.squares(r, edge / (1 + Math.exp(-z))), -14, 34, 48);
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
