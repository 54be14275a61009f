package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.require;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinFunction.numeric;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.jspecify.annotations.Nullable;

/** The continuous distributions and their inverses, under their old and new names. */
final class DistributionFunctions {
  private static final double ROOT_TWO = Math.sqrt(2);

  /**
   * Past this shape or number of degrees of freedom, the incomplete gamma and beta functions lose
   * digits.
   */
  static final double MAX_CHECKED_SHAPE = 1e6;

  /** Excel refuses more degrees of freedom than this. */
  private static final double MAX_FREEDOM = 1e10;

  /** Nearer to 0 or 1, the inverse error function, which takes 2p − 1, has too few digits. */
  private static final double NORMAL_TAIL = 1e-3;

  private DistributionFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "NORMSDIST" -> BuiltinFunction.ofNumber(DistributionFunctions::normal);
      case "NORM.S.DIST" -> numeric(2, call -> normal(call.number(0), 1, call.truth(1)));
      case "NORMDIST", "NORM.DIST" ->
          numeric(
              4, call -> normal(call.number(0) - call.number(1), positive(call, 2), call.truth(3)));
      case "NORMSINV", "NORM.S.INV" -> numeric(1, call -> normalQuantile(call.number(0)));
      case "NORMINV", "NORM.INV" -> numeric(3, DistributionFunctions::normalInverse);
      case "PHI" -> BuiltinFunction.ofNumber(z -> normal(z, 1, false));
      case "GAUSS" -> BuiltinFunction.ofNumber(z -> Erf.erf(z / ROOT_TWO) / 2);
      case "ERF", "ERF.PRECISE" ->
          numeric(
              1,
              2,
              call ->
                  call.size() == 1
                      ? Erf.erf(call.strictNumber(0))
                      : Erf.erf(call.strictNumber(0), call.strictNumber(1)));
      case "ERFC", "ERFC.PRECISE" -> numeric(1, call -> Erf.erfc(call.strictNumber(0)));
      case "STANDARDIZE" ->
          numeric(3, call -> (call.number(0) - call.number(1)) / positive(call, 2));
      case "LOGNORMDIST" -> numeric(3, call -> logNormal(call, true));
      case "LOGNORM.DIST" -> numeric(4, call -> logNormal(call, call.truth(3)));
      case "LOGINV", "LOGNORM.INV" -> numeric(3, call -> Math.exp(normalInverse(call)));
      case "EXPONDIST", "EXPON.DIST" ->
          numeric(
              3, call -> weibull(notNegative(call, 0), 1, 1 / positive(call, 1), call.truth(2)));
      case "WEIBULL", "WEIBULL.DIST" ->
          numeric(
              4,
              call ->
                  weibull(
                      notNegative(call, 0), positive(call, 1), positive(call, 2), call.truth(3)));
      case "GAMMADIST", "GAMMA.DIST" ->
          numeric(4, call -> at(gamma(call), notNegative(call, 0), call.truth(3)));
      case "GAMMAINV", "GAMMA.INV" -> numeric(3, call -> leftInverse(call, gamma(call)));
      case "CHISQ.DIST" ->
          numeric(3, call -> at(chiSquared(call), notNegative(call, 0), call.truth(2)));
      case "CHIDIST", "CHISQ.DIST.RT" ->
          numeric(2, call -> chiSquared(call).above().applyAsDouble(notNegative(call, 0)));
      case "CHISQ.INV" -> numeric(2, call -> leftInverse(call, chiSquared(call)));
      case "CHIINV", "CHISQ.INV.RT" ->
          numeric(2, call -> rightInverse(call, call.number(0), chiSquared(call)));
      case "F.DIST" -> numeric(4, call -> at(fisher(call), notNegative(call, 0), call.truth(3)));
      case "FDIST", "F.DIST.RT" ->
          numeric(3, call -> fisher(call).above().applyAsDouble(notNegative(call, 0)));
      case "F.INV" -> numeric(3, call -> leftInverse(call, fisher(call)));
      case "FINV", "F.INV.RT" ->
          numeric(3, call -> rightInverse(call, call.number(0), fisher(call)));
      case "T.DIST" ->
          numeric(
              3,
              call ->
                  call.truth(2)
                      ? studentTail(-call.number(0), freedom(call, 1))
                      : studentDensity(call.number(0), freedom(call, 1)));
      case "T.DIST.RT" -> numeric(2, call -> studentTail(call.number(0), freedom(call, 1)));
      case "T.DIST.2T" ->
          numeric(2, call -> 2 * studentTail(notNegative(call, 0), freedom(call, 1)));
      case "TDIST" ->
          numeric(3, call -> tails(call, 2) * studentTail(notNegative(call, 0), freedom(call, 1)));
      case "T.INV" -> numeric(2, call -> studentQuantile(call, call.number(0), freedom(call, 1)));
      case "TINV", "T.INV.2T" ->
          numeric(
              2,
              call ->
                  call.number(0) > 1
                      ? Double.NaN
                      : -studentQuantile(call, call.number(0) / 2, freedom(call, 1)));
      case "BETADIST" -> numeric(3, 5, call -> beta(call, true, 3));
      case "BETA.DIST" -> numeric(4, 6, call -> beta(call, call.truth(3), 4));
      case "BETAINV", "BETA.INV" -> numeric(3, 5, DistributionFunctions::betaInverse);
      default -> null;
    };
  }

  static double positive(BuiltinCall call, int index) throws EvaluationException {
    require(call.number(index) > 0);
    return call.number(index);
  }

  static double notNegative(BuiltinCall call, int index) throws EvaluationException {
    require(call.number(index) >= 0);
    return call.number(index);
  }

  static int tails(BuiltinCall call, int index) throws EvaluationException {
    require(call.integer(index) == 1 || call.integer(index) == 2);
    return call.integer(index);
  }

  /** A parameter of a distribution, which is checked only up to a size. */
  static double shape(BuiltinCall call, double shape) {
    if (shape > MAX_CHECKED_SHAPE) {
      call.unchecked();
    }
    return shape;
  }

  private static double freedom(BuiltinCall call, int index) throws EvaluationException {
    require(call.whole(index) >= 1 && call.whole(index) <= MAX_FREEDOM);
    return shape(call, call.whole(index));
  }

  private static Distribution gamma(BuiltinCall call) throws EvaluationException {
    return Distribution.gamma(shape(call, positive(call, 1)), positive(call, 2));
  }

  private static Distribution chiSquared(BuiltinCall call) throws EvaluationException {
    return Distribution.chiSquared(freedom(call, 1));
  }

  private static Distribution fisher(BuiltinCall call) throws EvaluationException {
    return Distribution.fisher(freedom(call, 1), freedom(call, 2));
  }

  private static double at(Distribution distribution, double x, boolean cumulative) {
    return (cumulative ? distribution.below() : distribution.density()).applyAsDouble(x);
  }

  private static double leftInverse(BuiltinCall call, Distribution distribution)
      throws EvaluationException {
    double p = call.number(0);
    require(p >= 0 && p < 1);
    return found(call, distribution.quantile(p, 1 - p));
  }

  private static double rightInverse(BuiltinCall call, double p, Distribution distribution)
      throws EvaluationException {
    require(p > 0 && p <= 1);
    return found(call, distribution.quantile(1 - p, p));
  }

  private static double found(BuiltinCall call, double quantile) {
    if (Double.isNaN(quantile)) {
      throw call.notComputed();
    }
    return quantile;
  }

  static double normal(double z) {
    return Erf.erfc(-z / ROOT_TWO) / 2;
  }

  private static double normal(double distance, double deviation, boolean cumulative) {
    double z = distance / deviation;
    return cumulative ? normal(z) : Math.exp(-z * z / 2) / (deviation * Math.sqrt(2 * Math.PI));
  }

  static double normalQuantile(double p) throws EvaluationException {
    require(p > 0 && p < 1);
    double tail = Math.min(p, 1 - p);
    return tail > NORMAL_TAIL
        ? ROOT_TWO * Erf.erfInv(2 * p - 1)
        : Math.copySign(
            Math.sqrt(Distribution.chiSquared(1).quantile(1 - 2 * tail, 2 * tail)), p - 0.5);
  }

  private static double normalInverse(BuiltinCall call) throws EvaluationException {
    return normalQuantile(call.number(0)) * positive(call, 2) + call.number(1);
  }

  private static double logNormal(BuiltinCall call, boolean cumulative) throws EvaluationException {
    double x = positive(call, 0);
    return normal(Math.log(x) - call.number(1), positive(call, 2), cumulative)
        / (cumulative ? 1 : x);
  }

  private static double weibull(double x, double shape, double scale, boolean cumulative) {
    double hazard = Math.pow(x / scale, shape);
    return cumulative
        ? -Math.expm1(-hazard)
        : shape / scale * Math.pow(x / scale, shape - 1) * Math.exp(-hazard);
  }

  /** The probability of more than t. */
  static double studentTail(double t, double freedom) {
    double tail = Distribution.fisher(1, freedom).above().applyAsDouble(t * t) / 2;
    return t < 0 ? 1 - tail : tail;
  }

  private static double studentDensity(double t, double freedom) {
    return Math.exp(
            -(freedom + 1) / 2 * Math.log1p(t * t / freedom) - Beta.logBeta(0.5, freedom / 2))
        / Math.sqrt(freedom);
  }

  static double studentQuantile(BuiltinCall call, double p, double freedom)
      throws EvaluationException {
    return Math.copySign(
        Math.sqrt(rightInverse(call, 2 * Math.min(p, 1 - p), Distribution.fisher(1, freedom))),
        p - 0.5);
  }

  private static Distribution beta(BuiltinCall call) throws EvaluationException {
    return Distribution.beta(shape(call, positive(call, 1)), shape(call, positive(call, 2)));
  }

  /**
   * The two arguments from {@code boundsAt} on are the ends of the interval, 0 and 1 if omitted.
   */
  private static double beta(BuiltinCall call, boolean cumulative, int boundsAt)
      throws EvaluationException {
    double x = call.number(0);
    double low = call.number(boundsAt, 0);
    double high = call.number(boundsAt + 1, 1);
    require(low <= x && x <= high && low < high);
    return at(beta(call), (x - low) / (high - low), cumulative) / (cumulative ? 1 : high - low);
  }

  private static double betaInverse(BuiltinCall call) throws EvaluationException {
    double low = call.number(3, 0);
    double high = call.number(4, 1);
    require(call.number(0) > 0 && low < high);
    return low + (high - low) * leftInverse(call, beta(call));
  }
}
