package org.popsheet.workbook.spreadsheet.eval;

import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.ARRAY;
import static org.popsheet.workbook.spreadsheet.eval.ArgumentKind.VALUE;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/**
 * The functions of paired data, such as SLOPE and LINEST. POI lacks some, and counts pairs with an
 * empty cell in others.
 */
final class RegressionFunctions {
  private RegressionFunctions() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "SLOPE" -> ofLine(SimpleRegression::getSlope);
      case "INTERCEPT" -> ofLine(SimpleRegression::getIntercept);
      case "RSQ" -> ofLine(SimpleRegression::getRSquare);
      case "CORREL" -> ofLine(SimpleRegression::getR);
      case "STEYX" -> ofLine(line -> Math.sqrt(line.getMeanSquareError()));
      case "FORECAST" ->
          BuiltinFunction.of(
              Signature.of(VALUE, ARRAY),
              (args, caller) ->
                  defined(line(args[1], args[2]).predict(ValueConverter.number(args[0]))));
      case "COVAR" ->
          BuiltinFunction.of(
              Signature.ARRAYS, (args, caller) -> covariance(pairs(args[0], args[1]), false));
      case "COVARIANCE.S" ->
          BuiltinFunction.of(
              Signature.ARRAYS, (args, caller) -> covariance(pairs(args[0], args[1]), true));
      case "LINEST" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, VALUE),
              (args, caller) -> LinearModel.estimates(args, false));
      case "LOGEST" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, VALUE),
              (args, caller) -> LinearModel.estimates(args, true));
      case "TREND" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, ARRAY, VALUE),
              (args, caller) -> LinearModel.predictions(args, false));
      case "GROWTH" ->
          BuiltinFunction.of(
              Signature.of(ARRAY, ARRAY, ARRAY, VALUE),
              (args, caller) -> LinearModel.predictions(args, true));
      default -> null;
    };
  }

  private static BuiltinFunction ofLine(ToDoubleFunction<SimpleRegression> statistic) {
    return BuiltinFunction.of(
        Signature.ARRAYS,
        (args, caller) -> defined(statistic.applyAsDouble(line(args[0], args[1]))));
  }

  private static ValueEval defined(double statistic) {
    return Double.isFinite(statistic) ? ValueConverter.of(statistic) : ErrorEval.DIV_ZERO;
  }

  private static SimpleRegression line(ValueEval y, ValueEval x) throws EvaluationException {
    double[][] pairs = pairs(x, y);
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < pairs[0].length; i++) {
      line.addData(pairs[0][i], pairs[1][i]);
    }
    return line;
  }

  private static ValueEval covariance(double[][] pairs, boolean ofSample) {
    if (pairs[0].length < 2) {
      return pairs[0].length == 1 && !ofSample ? NumberEval.ZERO : ErrorEval.DIV_ZERO;
    }
    return ValueConverter.of(new Covariance().covariance(pairs[0], pairs[1], ofSample));
  }

  /** Two series, without the pairs in which either is not a number. */
  static double[][] pairs(ValueEval first, ValueEval second) throws EvaluationException {
    List<ValueEval> a = ValueConverter.elements(first);
    List<ValueEval> b = ValueConverter.elements(second);
    for (ValueEval element : Stream.concat(a.stream(), b.stream()).toList()) {
      if (element instanceof ErrorEval error) {
        throw new EvaluationException(error);
      }
    }
    if (a.size() != b.size()) {
      throw new EvaluationException(ErrorEval.NA);
    }
    double[][] pairs = new double[2][a.size()];
    int count = 0;
    for (int i = 0; i < a.size(); i++) {
      if (a.get(i) instanceof NumberEval x && b.get(i) instanceof NumberEval y) {
        pairs[0][count] = x.getNumberValue();
        pairs[1][count++] = y.getNumberValue();
      }
    }
    return new double[][] {Arrays.copyOf(pairs[0], count), Arrays.copyOf(pairs[1], count)};
  }
}
