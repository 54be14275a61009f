package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;
import static org.popsheet.workbook.spreadsheet.eval.BuiltinCall.divide;

import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.jspecify.annotations.Nullable;

/** The functions of paired data, such as SLOPE, CORREL and LINEST. */
final class RegressionFunctions {
  private RegressionFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "SLOPE" -> ofLine(SimpleRegression::getSlope);
      case "INTERCEPT" -> ofLine(SimpleRegression::getIntercept);
      case "RSQ" -> ofLine(SimpleRegression::getRSquare);
      case "CORREL", "PEARSON" ->
          ofLine(
              line ->
                  line.getSlope() * Math.sqrt(line.getXSumSquares() / line.getTotalSumSquares()));
      case "STEYX" -> BuiltinFunction.numeric(Signature.ARRAYS, RegressionFunctions::residualError);
      case "FORECAST", "FORECAST.LINEAR" ->
          BuiltinFunction.numeric(
              Signature.of(VALUE, ARRAY),
              call -> defined(line(call.pairs(1, 2)).predict(call.number(0))));
      case "COVAR", "COVARIANCE.P" ->
          BuiltinFunction.numeric(Signature.ARRAYS, call -> covariance(call.pairs(0, 1), 0));
      case "COVARIANCE.S" ->
          BuiltinFunction.numeric(Signature.ARRAYS, call -> covariance(call.pairs(0, 1), 1));
      case "SUMXMY2" -> sumOverPairs((x, y) -> (x - y) * (x - y));
      case "SUMX2MY2" -> sumOverPairs((x, y) -> x * x - y * y);
      case "SUMX2PY2" -> sumOverPairs((x, y) -> x * x + y * y);
      case "LINEST" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, VALUE), call -> LinearModel.estimates(call, false));
      case "LOGEST" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, VALUE), call -> LinearModel.estimates(call, true));
      case "TREND" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, ARRAY, VALUE),
              call -> LinearModel.predictions(call, false));
      case "GROWTH" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, ARRAY, VALUE),
              call -> LinearModel.predictions(call, true));
      default -> null;
    };
  }

  private static BuiltinFunction ofLine(ToDoubleFunction<SimpleRegression> statistic) {
    return BuiltinFunction.numeric(
        Signature.ARRAYS, call -> defined(statistic.applyAsDouble(line(call.pairs(0, 1)))));
  }

  private static double defined(double statistic) throws EvaluationException {
    BuiltinCall.require(Double.isFinite(statistic), ErrorEval.DIV_ZERO);
    return statistic;
  }

  /** The first series is y, and the second x. */
  private static SimpleRegression line(double[][] pairs) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < pairs[0].length; i++) {
      line.addData(pairs[1][i], pairs[0][i]);
    }
    return line;
  }

  /** From the residuals themselves: a difference of sums of squares loses a close fit's digits. */
  private static double residualError(BuiltinCall call) throws EvaluationException {
    double[][] pairs = call.pairs(0, 1);
    SimpleRegression line = line(pairs);
    double squares = total(pairs, (y, x) -> Math.pow(y - line.predict(x), 2));
    return defined(Math.sqrt(divide(squares, Math.max(pairs[0].length - 2, 0))));
  }

  private static double covariance(double[][] pairs, int freedomLost) throws EvaluationException {
    double meanX = Samples.mean(pairs[0]);
    double meanY = Samples.mean(pairs[1]);
    return divide(total(pairs, (x, y) -> (x - meanX) * (y - meanY)), pairs[0].length - freedomLost);
  }

  private static BuiltinFunction sumOverPairs(DoubleBinaryOperator term) {
    return BuiltinFunction.numeric(
        Signature.ARRAYS,
        call -> {
          double[][] pairs = call.pairs(0, 1);
          if (pairs[0].length == 0) {
            call.unchecked();
          }
          return total(pairs, term);
        });
  }

  private static double total(double[][] pairs, DoubleBinaryOperator term) {
    return IntStream.range(0, pairs[0].length)
        .mapToDouble(i -> term.applyAsDouble(pairs[0][i], pairs[1][i]))
        .sum();
  }
}
