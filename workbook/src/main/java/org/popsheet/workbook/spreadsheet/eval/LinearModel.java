package org.popsheet.workbook.spreadsheet.eval;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.ValueEval;

/** The least squares behind LINEST, LOGEST, TREND and GROWTH, with any number of variables. */
final class LinearModel {
  /** A variable that the others explain to within this share of its size adds nothing to them. */
  private static final double COLLINEAR = 1e-11;

  /** Residual squares below this share of the total are what rounding leaves of an exact fit. */
  private static final double EXACT_FIT = 1e-29;

  private final boolean logarithmic;
  private final boolean intercept;
  private final AreaEval responses;
  private final AreaEval predictors;
  private final int variables;
  private final int count;

  /**
   * The fit is about the means, which keeps its digits for x such as years. With no intercept they
   * are 0.
   */
  private final RealVector meanX;

  private final double meanY;
  private final RealVector slopes;
  private final RealMatrix triangle;
  private final double totalSquares;
  private final double residualSquares;

  private LinearModel(BuiltinCall call, int constantAt, boolean logarithmic)
      throws EvaluationException {
    this.logarithmic = logarithmic;
    intercept = call.truth(constantAt, true);
    responses = call.area(0);
    int width = responses.getWidth();
    predictors =
        call.given(1)
            ? call.area(1)
            : new ArrayValue(
                responses.getHeight(), width, (r, c) -> ValueConverter.of(r * width + c + 1));
    count = responses.getHeight() * width;
    variables = variables();
    RealMatrix x = observations(predictors);
    RealVector y = new ArrayRealVector(flat(responses));
    if (logarithmic) {
      BuiltinCall.require(y.getMinValue() > 0);
      y = y.map(Math::log);
    }
    if (freedom() < 0) {
      throw call.notComputed();
    }
    meanY = intercept ? Samples.mean(y.toArray()) : 0;
    y = y.mapSubtract(meanY);
    meanX = new ArrayRealVector(variables);
    double[] sizes = new double[variables];
    for (int v = 0; v < variables; v++) {
      sizes[v] = x.getColumnVector(v).getNorm();
      meanX.setEntry(v, intercept ? Samples.mean(x.getColumn(v)) : 0);
      x.setColumnVector(v, x.getColumnVector(v).mapSubtract(meanX.getEntry(v)));
    }
    QRDecomposition decomposition = new QRDecomposition(x);
    triangle = decomposition.getR().getSubMatrix(0, variables - 1, 0, variables - 1);
    for (int v = 0; v < variables; v++) {
      if (Math.abs(triangle.getEntry(v, v)) <= COLLINEAR * sizes[v]) {
        throw call.notComputed(); // Excel drops one of the variables, by a rule of its own.
      }
    }
    slopes = decomposition.getSolver().solve(y);
    totalSquares = y.dotProduct(y);
    double squares = Math.pow(y.getDistance(x.operate(slopes)), 2);
    residualSquares = squares <= EXACT_FIT * totalSquares || freedom() == 0 ? 0 : squares;
  }

  private int freedom() {
    return count - variables - (intercept ? 1 : 0);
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

  private static double[] flat(AreaEval area) throws EvaluationException {
    return Arrays.stream(MatrixAlgebra.numbers(area)).flatMapToDouble(Arrays::stream).toArray();
  }

  /** A row for each observation, and a column for each variable. */
  private RealMatrix observations(AreaEval x) throws EvaluationException {
    if (variables == 1) {
      return new Array2DRowRealMatrix(flat(x));
    }
    RealMatrix matrix = new Array2DRowRealMatrix(MatrixAlgebra.numbers(x), false);
    return responses.isColumn() ? matrix : matrix.transpose();
  }

  private ValueEval onOriginalScale(double value) {
    return ValueConverter.of(logarithmic ? Math.exp(value) : value);
  }

  static ValueEval estimates(BuiltinCall call, boolean logarithmic) throws EvaluationException {
    LinearModel model = new LinearModel(call, 2, logarithmic);
    return new ArrayValue(call.truth(3, false) ? 5 : 1, model.variables + 1, model::estimate);
  }

  /** LINEST's layout: the last variable first, and the intercept last. */
  private ValueEval estimate(int row, int column) {
    int variable = variables - 1 - column;
    double variance = residualSquares == 0 ? 0 : residualSquares / freedom();
    if (row == 0) {
      return onOriginalScale(
          variable < 0 ? meanY - slopes.dotProduct(meanX) : slopes.getEntry(variable));
    } else if (row == 1 && variable >= 0) {
      RealVector unit = new ArrayRealVector(variables);
      unit.setEntry(variable, 1);
      return ValueConverter.of(Math.sqrt(variance * leverage(unit)));
    } else if (row == 1) {
      return intercept
          ? ValueConverter.of(Math.sqrt(variance * (1.0 / count + leverage(meanX))))
          : ErrorEval.NA;
    } else if (column > 1) {
      return ErrorEval.NA;
    }
    double explained = Math.max(totalSquares - residualSquares, 0);
    double[][] statistics = {
      {totalSquares == 0 ? 1 : explained / totalSquares, Math.sqrt(variance)},
      {explained / variables / variance, freedom()},
      {explained, residualSquares}
    };
    return ValueConverter.of(statistics[row - 2][column]);
  }

  /** The product vᵀ(XᵀX)⁻¹v, where XᵀX is RᵀR for the triangle R. */
  private double leverage(RealVector v) {
    RealVector solved = v.copy();
    for (int i = 0; i < variables; i++) {
      for (int j = 0; j < i; j++) {
        solved.addToEntry(i, -triangle.getEntry(j, i) * solved.getEntry(j));
      }
      solved.setEntry(i, solved.getEntry(i) / triangle.getEntry(i, i));
    }
    return solved.dotProduct(solved);
  }

  static ValueEval predictions(BuiltinCall call, boolean logarithmic) throws EvaluationException {
    LinearModel model = new LinearModel(call, 3, logarithmic);
    AreaEval x = call.given(2) ? call.area(2) : model.predictors;
    boolean several = model.variables > 1;
    boolean down = model.responses.isColumn();
    if (several && (down ? x.getWidth() : x.getHeight()) != model.variables) {
      return ErrorEval.REF_INVALID;
    }
    RealMatrix points = model.observations(x);
    int columns = several && down ? 1 : x.getWidth();
    return new ArrayValue(
        several && !down ? 1 : x.getHeight(),
        columns,
        (r, c) -> model.predict(points.getRowVector(r * columns + c)));
  }

  private ValueEval predict(RealVector point) {
    return onOriginalScale(meanY + slopes.dotProduct(point.subtract(meanX)));
  }
}
