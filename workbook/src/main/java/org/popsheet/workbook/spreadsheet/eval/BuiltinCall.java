package org.popsheet.workbook.spreadsheet.eval;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.popsheet.catalog.ErrorCode;

/**
 * The computed arguments of one call of a built-in function, read as spreadsheets convert them. A
 * method that meets an error value, or a value of the wrong kind, throws the error that the call
 * gives.
 */
final class BuiltinCall {
  private final String name;
  private final ValueEval[] values;
  private final EvaluationContext context;

  BuiltinCall(String name, ValueEval[] values, EvaluationContext context) {
    this.name = name;
    this.values = values;
    this.context = context;
  }

  /** Gives #NUM! unless the arguments are in the function's domain. */
  static void require(boolean inDomain) throws EvaluationException {
    require(inDomain, ErrorEval.NUM_ERROR);
  }

  static void require(boolean condition, ErrorEval otherwise) throws EvaluationException {
    if (!condition) {
      throw new EvaluationException(otherwise);
    }
  }

  /** A quotient, or #DIV/0!. */
  static double divide(double dividend, double divisor) throws EvaluationException {
    require(divisor != 0, ErrorEval.DIV_ZERO);
    return dividend / divisor;
  }

  EvaluationContext context() {
    return context;
  }

  /** Says that the result is for arguments on which the function has not been checked. */
  void unchecked() {
    context.evaluator().doubt(Doubt.unchecked(name));
  }

  /** To be thrown for arguments that a spreadsheet may take, and that are not handled here. */
  UncomputableException notComputed() {
    return new UncomputableException(
        ErrorCode.NAME, WorkbookEvaluator.TEXTS.get("unsupported", name));
  }

  int size() {
    return values.length;
  }

  ValueEval[] values() {
    return values;
  }

  boolean given(int index) {
    return index < values.length && !(values[index] instanceof MissingArgEval);
  }

  /** An argument as it is, even if it is an error. */
  ValueEval raw(int index) {
    if (index >= values.length) {
      throw notComputed();
    }
    return values[index];
  }

  ValueEval value(int index) throws EvaluationException {
    return ValueConverter.orThrow(raw(index));
  }

  double number(int index) throws EvaluationException {
    return context.number(raw(index));
  }

  double number(int index, double omitted) throws EvaluationException {
    return given(index) ? number(index) : omitted;
  }

  /** A number for the functions that came from Excel's Analysis ToolPak, which refuse TRUE. */
  double strictNumber(int index) throws EvaluationException {
    require(!(raw(index) instanceof MissingArgEval), ErrorEval.NA);
    require(!(raw(index) instanceof BoolEval), ErrorEval.VALUE_INVALID);
    return number(index);
  }

  /** A number without its fraction. */
  double whole(int index) throws EvaluationException {
    return RoundingFunctions.truncate(number(index));
  }

  int integer(int index) throws EvaluationException {
    return (int) whole(index);
  }

  int integer(int index, int omitted) throws EvaluationException {
    return given(index) ? integer(index) : omitted;
  }

  boolean truth(int index) throws EvaluationException {
    return ValueConverter.truth(raw(index));
  }

  boolean truth(int index, boolean omitted) throws EvaluationException {
    return given(index) ? truth(index) : omitted;
  }

  String text(int index) throws EvaluationException {
    return ValueConverter.text(value(index));
  }

  /** An argument as one rectangle of values, with all its rows. */
  AreaEval wholeArea(int index) throws EvaluationException {
    AreaEval area = ElementWise.area(value(index));
    if (area instanceof UnionValue) {
      throw notComputed();
    }
    require(area.getFirstSheetIndex() == area.getLastSheetIndex(), ErrorEval.VALUE_INVALID);
    return area;
  }

  /** The same, but a whole column ends where the workbook's cells do. */
  AreaEval area(int index) throws EvaluationException {
    AreaEval area = wholeArea(index);
    return area instanceof RangeValue range ? range.clipped() : area;
  }

  /** The numbers in all the arguments; see {@link #sample(int)}. */
  double[] sample() throws EvaluationException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int i = 0; i < values.length; i++) {
      collect(values[i], numbers);
    }
    return numbers.build().toArray();
  }

  /**
   * The numbers in an argument. In a range or an array, text, truth values and empty cells are
   * passed over; a single value is converted.
   */
  double[] sample(int index) throws EvaluationException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    collect(raw(index), numbers);
    return numbers.build().toArray();
  }

  private void collect(ValueEval argument, DoubleStream.Builder numbers)
      throws EvaluationException {
    if (!(argument instanceof AreaEval)) {
      numbers.add(context.number(argument));
      return;
    }
    for (ValueEval element : ValueConverter.elements(argument)) {
      if (ValueConverter.orThrow(element) instanceof NumberEval number) {
        numbers.add(number.getNumberValue());
      }
    }
  }

  /** Two series of one length, without the pairs in which either is not a number. */
  double[][] pairs(int first, int second) throws EvaluationException {
    List<ValueEval> a = ValueConverter.elements(area(first));
    List<ValueEval> b = ValueConverter.elements(area(second));
    require(a.size() == b.size(), ErrorEval.NA);
    double[][] pairs = new double[2][a.size()];
    int count = 0;
    for (int i = 0; i < a.size(); i++) {
      ValueEval left = ValueConverter.orThrow(a.get(i));
      ValueEval right = ValueConverter.orThrow(b.get(i));
      if (left instanceof NumberEval x && right instanceof NumberEval y) {
        pairs[0][count] = x.getNumberValue();
        pairs[1][count++] = y.getNumberValue();
      }
    }
    return new double[][] {Arrays.copyOf(pairs[0], count), Arrays.copyOf(pairs[1], count)};
  }
}
