package org.popsheet.workbook.spreadsheet.eval;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;
import org.apache.commons.math3.stat.regression.RegressionResults;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The least squares behind LINEST, LOGEST, TREND and GROWTH, with any number of variables. */
final class LinearModel {
  private final boolean logarithmic;
  private final boolean intercept;
  private final AreaEval responses;
  private final AreaEval predictors;
  private final int variables;
  private final int count;
  private final RegressionResults fit;

  private LinearModel(ValueEval[] arguments, int constantAt, boolean logarithmic)
      throws EvaluationException {
    this.logarithmic = logarithmic;
    intercept = !given(arguments, constantAt) || ValueConverter.truth(arguments[constantAt]);
    responses = ElementWise.area(arguments[0]);
    predictors =
        given(arguments, 1)
            ? ElementWise.area(arguments[1])
            : new ArrayValue(
                responses.getHeight(),
                responses.getWidth(),
                (r, c) -> ValueConverter.of(r * responses.getWidth() + c + 1));
    count = responses.getHeight() * responses.getWidth();
    variables = variables();
    MillerUpdatingRegression regression = new MillerUpdatingRegression(variables, intercept);
    for (int i = 0; i < count; i++) {
      double y =
          number(responses.getRelativeValue(i / responses.getWidth(), i % responses.getWidth()));
      if (logarithmic && y <= 0) {
        throw EvaluationException.numberError();
      }
      regression.addObservation(observation(predictors, i), logarithmic ? Math.log(y) : y);
    }
    if (count == variables + (intercept ? 1 : 0)) {
      // Commons Math wants a residual. A repeated point leaves an exact fit as it is.
      double y = number(responses.getRelativeValue(0, 0));
      regression.addObservation(observation(predictors, 0), logarithmic ? Math.log(y) : y);
    }
    fit = regression.regress();
  }

  private static boolean given(ValueEval[] arguments, int index) {
    return index < arguments.length && !(arguments[index] instanceof MissingArgEval);
  }

  private static double number(ValueEval value) throws EvaluationException {
    if (value instanceof NumberEval || value instanceof ErrorEval) {
      return ValueConverter.number(value);
    }
    throw EvaluationException.invalidValue();
  }

  private int variables() throws EvaluationException {
    boolean sameHeight = predictors.getHeight() == responses.getHeight();
    boolean sameWidth = predictors.getWidth() == responses.getWidth();
    if (sameHeight && (sameWidth || responses.isColumn())) {
      return sameWidth ? 1 : predictors.getWidth();
    } else if (sameWidth && responses.isRow()) {
      return predictors.getHeight();
    }
    throw EvaluationException.invalidRef();
  }

  private double[] observation(AreaEval x, int index) throws EvaluationException {
    double[] values = new double[variables];
    for (int v = 0; v < variables; v++) {
      values[v] =
          number(
              variables == 1
                  ? x.getRelativeValue(index / x.getWidth(), index % x.getWidth())
                  : responses.isColumn()
                      ? x.getRelativeValue(index, v)
                      : x.getRelativeValue(v, index));
    }
    return values;
  }

  /** The coefficient of a variable, from 1, or the intercept at 0. */
  private double coefficient(int variable) {
    int index = intercept ? variable : variable - 1;
    return index < 0 ? 0 : fit.getParameterEstimate(index);
  }

  private ValueEval onOriginalScale(double value) {
    return ValueConverter.of(logarithmic ? Math.exp(value) : value);
  }

  static ValueEval estimates(ValueEval[] arguments, boolean logarithmic)
      throws EvaluationException {
    LinearModel model = new LinearModel(arguments, 2, logarithmic);
    boolean statistics = given(arguments, 3) && ValueConverter.truth(arguments[3]);
    return new ArrayValue(statistics ? 5 : 1, model.variables + 1, model::estimate);
  }

  /** LINEST's layout: the last variable first, and the intercept last. */
  private ValueEval estimate(int row, int column) {
    int variable = variables - column;
    if (row == 0) {
      return onOriginalScale(coefficient(variable));
    } else if (row == 1) {
      int index = intercept ? variable : variable - 1;
      return index < 0 ? ErrorEval.NA : ValueConverter.of(fit.getStdErrorOfEstimate(index));
    } else if (column > 1) {
      return ErrorEval.NA;
    }
    double freedom = count - variables - (intercept ? 1 : 0);
    double residual = fit.getErrorSumSquares();
    double explained = Math.max(totalSquares() - residual, 0);
    double[][] statistics = {
      {explained / (explained + residual), Math.sqrt(residual / freedom)},
      {explained / variables / (residual / freedom), freedom},
      {explained, residual}
    };
    return ValueConverter.of(statistics[row - 2][column]);
  }

  /** About the mean if there is an intercept, otherwise about 0. */
  private double totalSquares() {
    double[] y =
        ValueConverter.elements(responses).stream()
            .mapToDouble(value -> ((NumberEval) value).getNumberValue())
            .map(value -> logarithmic ? Math.log(value) : value)
            .toArray();
    double centre = intercept ? Arrays.stream(y).average().orElseThrow() : 0;
    return Arrays.stream(y).map(value -> (value - centre) * (value - centre)).sum();
  }

  static ValueEval predictions(ValueEval[] arguments, boolean logarithmic)
      throws EvaluationException {
    LinearModel model = new LinearModel(arguments, 3, logarithmic);
    AreaEval x = given(arguments, 2) ? ElementWise.area(arguments[2]) : model.predictors;
    boolean several = model.variables > 1;
    boolean down = model.responses.isColumn();
    if (several && (down ? x.getWidth() : x.getHeight()) != model.variables) {
      return ErrorEval.REF_INVALID;
    }
    int columns = several && down ? 1 : x.getWidth();
    return new ArrayValue(
        several && !down ? 1 : x.getHeight(), columns, (r, c) -> model.predict(x, r * columns + c));
  }

  private ValueEval predict(AreaEval x, int index) {
    try {
      double[] values = observation(x, index);
      double sum = coefficient(0);
      for (int v = 0; v < variables; v++) {
        sum += coefficient(v + 1) * values[v];
      }
      return onOriginalScale(sum);
    } catch (EvaluationException e) {
      return e.getErrorEval();
    }
  }
}
