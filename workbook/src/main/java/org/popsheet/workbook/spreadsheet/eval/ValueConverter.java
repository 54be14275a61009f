package org.popsheet.workbook.spreadsheet.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.workbook.spreadsheet.formula.Expr;

/**
 * Converts between POI's values, the engine's, and constants in formulas.
 *
 * <p>For example, 2.5 is a {@code NumberEval} to POI, a {@code Value.Num} to the engine, and an
 * {@code Expr.Num} in a formula.
 */
public final class ValueConverter {
  private ValueConverter() {}

  /** A number, or #NUM! if it is not finite. */
  public static ValueEval of(double number) {
    return Double.isFinite(number) ? new NumberEval(number + 0.0) : ErrorEval.NUM_ERROR;
  }

  static boolean isEmpty(ValueEval value) {
    return value instanceof BlankEval || value instanceof MissingArgEval;
  }

  /** The value, unless it is an error. */
  static ValueEval orThrow(ValueEval value) throws EvaluationException {
    if (value instanceof ErrorEval error) {
      throw new EvaluationException(error);
    }
    return value;
  }

  /** A value that is no text as a number; for texts, see {@link EvaluationContext#number}. */
  static double number(ValueEval value) throws EvaluationException {
    if (value instanceof NumberEval number) {
      return number.getNumberValue();
    } else if (value instanceof ErrorEval error) {
      throw new EvaluationException(error);
    }
    return isEmpty(value) ? 0 : OperandResolver.coerceValueToDouble(value);
  }

  static boolean truth(ValueEval value) throws EvaluationException {
    if (value instanceof StringEval text) {
      boolean isTrue = text.getStringValue().equalsIgnoreCase("TRUE");
      BuiltinCall.require(
          isTrue || text.getStringValue().equalsIgnoreCase("FALSE"), ErrorEval.VALUE_INVALID);
      return isTrue;
    }
    return number(value) != 0;
  }

  /** A single value as the & operator writes it. */
  public static String text(ValueEval value) {
    if (value instanceof ErrorEval error) {
      return error.getErrorString();
    }
    return isEmpty(value) ? "" : OperandResolver.coerceValueToString(value);
  }

  /** The elements of an array, row by row and sheet by sheet. */
  public static List<ValueEval> elements(ValueEval value) {
    AreaEval area = value instanceof RangeValue range ? range.clipped() : ElementWise.area(value);
    List<ValueEval> elements = new ArrayList<>();
    for (int sheet = area.getFirstSheetIndex(); sheet <= area.getLastSheetIndex(); sheet++) {
      for (int row = 0; row < area.getHeight(); row++) {
        for (int column = 0; column < area.getWidth(); column++) {
          elements.add(
              area instanceof RangeValue range
                  ? range.getRelativeValue(sheet, row, column)
                  : area.getRelativeValue(row, column));
        }
      }
    }
    return elements;
  }

  public static ValueEval toPoi(Value value) {
    if (value instanceof Value.Num number) {
      return of(number.value());
    } else if (value instanceof Value.Text text) {
      return new StringEval(text.value());
    } else if (value instanceof Value.Failure failure) {
      return error(failure.code());
    } else if (value instanceof Value.Grid grid) {
      return new ArrayValue(
          grid.rows(), grid.columns(), (row, column) -> toPoi(grid.get(row, column)));
    }
    return BlankEval.instance;
  }

  static ErrorEval error(ErrorCode code) {
    return ErrorEval.valueOf(FormulaError.forString(code.toString()).getCode());
  }

  /** An error with no more to say for itself than its code. */
  public static Value.Failure failure(ErrorEval error) {
    ErrorCode code =
        Arrays.stream(ErrorCode.values())
            .filter(known -> known.toString().equals(error.getErrorString()))
            .findFirst()
            .orElse(ErrorCode.VALUE);
    return new Value.Failure(code, WorkbookEvaluator.TEXTS.get("error." + code.name()));
  }

  /** As the engine takes it: a range of one cell is single, and TRUE is 1, as Calc passes it. */
  public static Value toEngine(ValueEval value, Function<ErrorEval, Value.Failure> explain) {
    if (value instanceof AreaEval whole) {
      AreaEval area = whole instanceof RangeValue range ? range.clipped() : whole;
      if (area.getFirstSheetIndex() != area.getLastSheetIndex()) {
        return failure(ErrorEval.VALUE_INVALID);
      }
      return area.isRow() && area.isColumn()
          ? toEngine(area.getRelativeValue(0, 0), explain)
          : Value.Grid.of(
              area.getHeight(),
              area.getWidth(),
              (row, column) -> toEngine(area.getRelativeValue(row, column), explain));
    } else if (value instanceof NumberEval number) {
      return new Value.Num(number.getNumberValue());
    } else if (value instanceof BoolEval truth) {
      return new Value.Num(truth.getNumberValue());
    } else if (value instanceof StringEval text) {
      return new Value.Text(text.getStringValue());
    }
    return value instanceof ErrorEval error ? explain.apply(error) : Value.EMPTY;
  }

  /** The arguments of a call of one of the engine's functions. */
  public static Arguments toArguments(
      ValueEval[] values, Function<ErrorEval, Value.Failure> explain) {
    @Nullable Object[] arguments = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      arguments[i] = values[i] instanceof MissingArgEval ? null : toEngine(values[i], explain);
    }
    return Arguments.of(arguments);
  }

  /** The single value that an ordinary formula in a cell would show for a result. */
  public static ValueEval shown(ValueEval result, int row, int column) {
    return filled(ElementWise.intersect(result, row, column, false), 0, 0);
  }

  /** What one cell of an array formula would show for a result. */
  public static ValueEval filled(ValueEval result, int rowOffset, int columnOffset) {
    ValueEval element = ElementWise.at(result, rowOffset, columnOffset);
    return isEmpty(element) ? NumberEval.ZERO : element;
  }

  /** A value written out in a formula. */
  public static Expr toConstant(ValueEval value) {
    if (value instanceof AreaEval area) {
      return new Expr.Array(
          IntStream.range(0, area.getHeight())
              .mapToObj(
                  row ->
                      IntStream.range(0, area.getWidth())
                          .mapToObj(column -> toConstant(area.getRelativeValue(row, column)))
                          .toList())
              .toList());
    } else if (value instanceof NumberEval number) {
      return new Expr.Num(number.getNumberValue());
    } else if (value instanceof BoolEval truth) {
      return new Expr.Bool(truth.getBooleanValue());
    }
    return value instanceof ErrorEval error
        ? new Expr.ErrorLiteral(FormulaError.forInt(error.getErrorCode()))
        : new Expr.Text(text(value));
  }

  static ValueEval ofConstant(Expr constant) {
    if (constant instanceof Expr.Num number) {
      return new NumberEval(number.value());
    } else if (constant instanceof Expr.Text text) {
      return new StringEval(text.value());
    } else if (constant instanceof Expr.Bool truth) {
      return BoolEval.valueOf(truth.value());
    } else if (constant instanceof Expr.ErrorLiteral fault) {
      return ErrorEval.valueOf(fault.error().getCode());
    } else if (constant instanceof Expr.Array array) {
      List<List<Expr>> rows = array.rows();
      return new ArrayValue(
          rows.size(), rows.get(0).size(), (r, c) -> ofConstant(rows.get(r).get(c)));
    }
    return MissingArgEval.instance;
  }
}
