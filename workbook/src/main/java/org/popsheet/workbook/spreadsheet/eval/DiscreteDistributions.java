package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinFunction.numeric;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.jspecify.annotations.Nullable;

/** The binomial, Poisson, negative binomial and hypergeometric distributions. */
final class DiscreteDistributions {
  /**
   * A cumulative probability this close below the one sought, relatively, is equal but for
   * rounding.
   */
  private static final double ROUNDING = 1e-13;

  private DiscreteDistributions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "BINOMDIST", "BINOM.DIST" ->
          numeric(
              4,
              call ->
                  binomial(count(call, 0), count(call, 1), probability(call, 2), call.truth(3)));
      case "BINOM.DIST.RANGE" -> numeric(3, 4, DiscreteDistributions::binomialRange);
      case "CRITBINOM", "BINOM.INV" -> numeric(3, DiscreteDistributions::binomialInverse);
      case "POISSON", "POISSON.DIST" ->
          numeric(
              3,
              call ->
                  poisson(
                      count(call, 0), DistributionFunctions.notNegative(call, 1), call.truth(2)));
      case "NEGBINOMDIST" -> numeric(3, call -> negativeBinomial(call, false));
      case "NEGBINOM.DIST" -> numeric(4, call -> negativeBinomial(call, call.truth(3)));
      case "HYPGEOMDIST" -> numeric(4, call -> hypergeometric(call, false));
      case "HYPGEOM.DIST" -> numeric(5, call -> hypergeometric(call, call.truth(4)));
      default -> null;
    };
  }

  private static int count(BuiltinCall call, int index) throws EvaluationException {
    double count = RoundingFunctions.truncate(DistributionFunctions.notNegative(call, index));
    if (count >= Integer.MAX_VALUE / 2.0) {
      throw call.notComputed();
    }
    return (int) DistributionFunctions.shape(call, count);
  }

  private static double probability(BuiltinCall call, int index) throws EvaluationException {
    require(call.number(index) >= 0 && call.number(index) <= 1);
    return call.number(index);
  }

  private static double binomial(int successes, int trials, double p, boolean cumulative)
      throws EvaluationException {
    require(successes <= trials);
    if (cumulative) {
      return successes == trials
          ? 1
          : Distribution.incompleteBeta(1 - p, p, trials - successes, successes + 1);
    } else if (p == 0 || p == 1 || trials == 0) {
      return successes == p * trials ? 1 : 0;
    }
    return new BinomialDistribution(null, trials, p).probability(successes);
  }

  private static double binomialRange(BuiltinCall call) throws EvaluationException {
    int trials = count(call, 0);
    double p = probability(call, 1);
    int least = count(call, 2);
    int most = call.given(3) ? count(call, 3) : least;
    require(least <= most && most <= trials);
    call.context().evaluator().spend(most - least);
    double total = 0;
    for (int successes = least; successes <= most; successes++) {
      total += binomial(successes, trials, p, false);
    }
    return total;
  }

  /** The fewest successes whose cumulative probability reaches the one given. */
  private static double binomialInverse(BuiltinCall call) throws EvaluationException {
    int trials = count(call, 0);
    double p = call.number(1);
    double wanted = call.number(2);
    require(p > 0 && p < 1 && wanted > 0 && wanted < 1);
    int low = 0;
    int high = trials;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (binomial(middle, trials, p, true) >= wanted * (1 - ROUNDING)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static double poisson(int events, double mean, boolean cumulative) {
    if (cumulative) {
      return Distribution.upperGamma(events + 1.0, mean);
    } else if (mean == 0) {
      return events == 0 ? 1 : 0;
    }
    return new PoissonDistribution(
            null,
            mean,
            PoissonDistribution.DEFAULT_EPSILON,
            PoissonDistribution.DEFAULT_MAX_ITERATIONS)
        .probability(events);
  }

  private static double negativeBinomial(BuiltinCall call, boolean cumulative)
      throws EvaluationException {
    int failures = count(call, 0);
    int successes = count(call, 1);
    double p = call.number(2);
    require(successes >= 1 && p > 0 && p < 1);
    return cumulative
        ? Distribution.incompleteBeta(p, 1 - p, successes, failures + 1)
        : p * binomial(successes - 1, failures + successes - 1, p, false);
  }

  private static double hypergeometric(BuiltinCall call, boolean cumulative)
      throws EvaluationException {
    int found = count(call, 0);
    int drawn = count(call, 1);
    int marked = count(call, 2);
    int population = count(call, 3);
    require(drawn <= population && marked <= population);
    if (found > Math.min(drawn, marked)
        || found < drawn + marked - population
        || drawn == 0
        || marked == 0) {
      call.unchecked(); // Versions of Excel give either #NUM! or the probability.
    }
    HypergeometricDistribution distribution =
        new HypergeometricDistribution(null, population, marked, drawn);
    call.context().evaluator().spend(cumulative ? found : 0);
    return cumulative ? distribution.cumulativeProbability(found) : distribution.probability(found);
  }
}
