package org.popsheet.workbook.spreadsheet.eval;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.jspecify.annotations.Nullable;

/** MMULT, MINVERSE, MDETERM and MUNIT. An empty cell or a text in a matrix gives #VALUE!. */
final class MatrixAlgebra {
  /** Past this condition number, rounding decides whether a matrix has an inverse at all. */
  private static final double MAX_CONDITION = 1e14;

  private MatrixAlgebra() {}

  static @Nullable BuiltinFunction find(String name) {
    return switch (name) {
      case "MMULT" -> BuiltinFunction.of(Signature.ARRAYS, MatrixAlgebra::product);
      case "MINVERSE" -> BuiltinFunction.of(Signature.ARRAYS, MatrixAlgebra::inverse);
      case "MDETERM" ->
          BuiltinFunction.numeric(
              Signature.ARRAYS, call -> decomposed(square(call)).getDeterminant());
      case "MUNIT" ->
          BuiltinFunction.of(
              Signature.VALUES,
              call -> {
                int size = call.integer(0);
                BuiltinCall.require(size >= 1, ErrorEval.VALUE_INVALID);
                return new ArrayValue(
                    size, size, (row, column) -> ValueConverter.of(row == column ? 1 : 0));
              });
      default -> null;
    };
  }

  static double[][] numbers(AreaEval area) throws EvaluationException {
    double[][] numbers = new double[area.getHeight()][area.getWidth()];
    for (int row = 0; row < numbers.length; row++) {
      for (int column = 0; column < numbers[row].length; column++) {
        ValueEval element = ValueConverter.orThrow(area.getRelativeValue(row, column));
        BuiltinCall.require(element instanceof NumberEval, ErrorEval.VALUE_INVALID);
        numbers[row][column] = ValueConverter.number(element);
      }
    }
    return numbers;
  }

  private static ValueEval product(BuiltinCall call) throws EvaluationException {
    double[][] a = numbers(call.area(0));
    double[][] b = numbers(call.area(1));
    BuiltinCall.require(a[0].length == b.length, ErrorEval.VALUE_INVALID);
    return new ArrayValue(
        a.length,
        b[0].length,
        (row, column) -> {
          double sum = 0;
          for (int k = 0; k < b.length; k++) {
            sum += a[row][k] * b[k][column];
          }
          return ValueConverter.of(sum);
        });
  }

  private static RealMatrix square(BuiltinCall call) throws EvaluationException {
    double[][] numbers = numbers(call.area(0));
    BuiltinCall.require(numbers.length == numbers[0].length, ErrorEval.VALUE_INVALID);
    return new Array2DRowRealMatrix(numbers, false);
  }

  /** Only a pivot of 0 is singular: the usual threshold would refuse a matrix of small numbers. */
  private static LUDecomposition decomposed(RealMatrix matrix) {
    return new LUDecomposition(matrix, Double.MIN_NORMAL);
  }

  private static ValueEval inverse(BuiltinCall call) throws EvaluationException {
    RealMatrix matrix = square(call);
    RealMatrix inverse = decomposed(matrix).getSolver().getInverse();
    if (matrix.getNorm() * inverse.getNorm() > MAX_CONDITION) {
      call.unchecked();
    }
    int size = matrix.getRowDimension();
    return new ArrayValue(
        size, size, (row, column) -> ValueConverter.of(inverse.getEntry(row, column)));
  }
}
