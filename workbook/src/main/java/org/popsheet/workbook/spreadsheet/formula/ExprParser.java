package org.popsheet.workbook.spreadsheet.formula;

import static java.util.Map.entry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.constant.ErrorConstant;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.RefPtg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Limits;

/**
 * Parses a formula into an {@link Expr}: {@code A1+2} becomes a sum of a reference and a number.
 * POI reads the text, and this class builds the tree from POI's tokens.
 */
public final class ExprParser {
  /** Bounds the memory of the cache, which is emptied when it passes this size. */
  private static final int MAX_CACHED_FORMULAS = 5000;

  private static final Texts TEXTS = Texts.of(ExprParser.class, "formula");

  private static final Map<Class<?>, Operator> OPERATORS =
      Map.ofEntries(
          entry(RangePtg.class, Operator.RANGE),
          entry(IntersectionPtg.class, Operator.INTERSECT),
          entry(UnionPtg.class, Operator.UNION),
          entry(UnaryMinusPtg.class, Operator.NEGATE),
          entry(UnaryPlusPtg.class, Operator.PLUS),
          entry(PercentPtg.class, Operator.PERCENT),
          entry(PowerPtg.class, Operator.POWER),
          entry(MultiplyPtg.class, Operator.MULTIPLY),
          entry(DividePtg.class, Operator.DIVIDE),
          entry(AddPtg.class, Operator.ADD),
          entry(SubtractPtg.class, Operator.SUBTRACT),
          entry(ConcatPtg.class, Operator.JOIN),
          entry(EqualPtg.class, Operator.EQUAL),
          entry(NotEqualPtg.class, Operator.UNEQUAL),
          entry(LessThanPtg.class, Operator.LESS),
          entry(LessEqualPtg.class, Operator.AT_MOST),
          entry(GreaterThanPtg.class, Operator.GREATER),
          entry(GreaterEqualPtg.class, Operator.AT_LEAST));

  private static final Memo<FormulaInCell, Expr> PARSED = new Memo<>(MAX_CACHED_FORMULAS);

  private record FormulaInCell(String text, int row, int column) {}

  private final ParserWorkbook workbook;
  private final Deque<Expr> stack = new ArrayDeque<>();

  private ExprParser(ParserWorkbook workbook) {
    this.workbook = workbook;
  }

  /** The tree of a formula, without its "=", in a given cell; {@link Expr.Unreadable} if none. */
  public static Expr parse(String text, int row, int column) {
    if (text.length() > Limits.FORMULA_CHARACTERS) {
      return new Expr.Unreadable(text, TEXTS.get("long", text.length(), Limits.FORMULA_CHARACTERS));
    }
    Expr tooDeep = new Expr.Unreadable(text, TEXTS.get("deep", Limits.FORMULA_LEVELS));
    try {
      ExprParser parser = new ExprParser(new ParserWorkbook(row, column));
      for (Ptg token :
          FormulaParser.parse(
              ModernSyntax.forPoi(text),
              parser.workbook,
              FormulaType.CELL,
              0,
              PlaceholderTable.THIS_ROW)) {
        parser.take(token);
      }
      Expr tree = parser.stack.pop();
      return levels(tree) > Limits.FORMULA_LEVELS ? tooDeep : tree;
    } catch (StackOverflowError e) {
      return tooDeep;
    } catch (RuntimeException e) {
      String detail = ModernSyntax.unmasked(String.valueOf(e.getMessage()));
      return detail.contains("nest")
          ? tooDeep
          : new Expr.Unreadable(text, TEXTS.get("bad", detail));
    }
  }

  /** The same, for the few formulas that each workbook of a batch would parse again. */
  public static Expr cached(String text, int row, int column) {
    return PARSED.get(new FormulaInCell(text, row, column), key -> parse(text, row, column));
  }

  /** How deeply calls and brackets are nested. */
  public static int levels(Expr tree) {
    int deepest = 0;
    for (Expr child : tree.children()) {
      deepest = Math.max(deepest, levels(child));
    }
    return deepest + (tree instanceof Expr.Call || tree instanceof Expr.Group ? 1 : 0);
  }

  private void take(Ptg token) {
    Operator operator = OPERATORS.get(token.getClass());
    if (operator == Operator.NEGATE || operator == Operator.PLUS) {
      stack.push(signed(operator, stack.pop()));
    } else if (operator == Operator.PERCENT) {
      stack.push(new Expr.Unary(operator, stack.pop()));
    } else if (operator != null) {
      Expr right = stack.pop();
      stack.push(binary(operator, stack.pop(), right));
    } else if (token instanceof AbstractFunctionPtg function) {
      stack.push(call(function));
    } else if (token instanceof ParenthesisPtg) {
      stack.push(new Expr.Group(stack.pop()));
    } else if (token instanceof AttrPtg attribute) {
      if (attribute.isSum()) {
        stack.push(Expr.call("SUM", stack.pop()));
      }
    } else if (!(token instanceof MemAreaPtg || token instanceof MemFuncPtg)) {
      stack.push(operand(token));
    }
  }

  /** POI reads -a^b as -(a^b); spreadsheets read (-a)^b. */
  private static Expr signed(Operator sign, Expr operand) {
    return operand instanceof Expr.Binary power && power.operator() == Operator.POWER
        ? new Expr.Binary(Operator.POWER, signed(sign, power.left()), power.right())
        : new Expr.Unary(sign, operand);
  }

  /** POI reads a^-b^c as a^(-b^c); spreadsheets read (a^-b)^c. */
  private static Expr binary(Operator operator, Expr left, Expr right) {
    return operator == Operator.POWER
            && right instanceof Expr.Binary power
            && power.operator() == Operator.POWER
        ? new Expr.Binary(operator, binary(operator, left, power.left()), power.right())
        : new Expr.Binary(operator, left, right);
  }

  private Expr call(AbstractFunctionPtg function) {
    List<Expr> arguments = new ArrayList<>();
    for (int i = 0; i < function.getNumberOfOperands(); i++) {
      arguments.add(stack.pop());
    }
    Collections.reverse(arguments);
    String name =
        function.isExternalFunction()
            ? ((Expr.Name) arguments.remove(0)).name()
            : function.getName();
    return new Expr.Call(name, List.copyOf(arguments));
  }

  private Expr operand(Ptg token) {
    if (token instanceof RefPtg ref) {
      CellReference cell =
          new CellReference(
              ref.getRow(), ref.getColumn(), !ref.isRowRelative(), !ref.isColRelative());
      return workbook.reference(cell, cell, false);
    } else if (token instanceof AreaPtg a) {
      return workbook.reference(
          new CellReference(
              a.getFirstRow(),
              a.getFirstColumn(),
              !a.isFirstRowRelative(),
              !a.isFirstColRelative()),
          new CellReference(
              a.getLastRow(), a.getLastColumn(), !a.isLastRowRelative(), !a.isLastColRelative()),
          true);
    } else if (token instanceof NamePtg name) {
      return workbook.leaf(name);
    } else if (token instanceof IntPtg whole) {
      return constant(whole.getValue());
    } else if (token instanceof NumberPtg number) {
      return constant(number.getValue());
    } else if (token instanceof StringPtg text) {
      return constant(text.getValue());
    } else if (token instanceof BoolPtg truth) {
      return constant(truth.getValue());
    } else if (token instanceof ErrPtg error) {
      return new Expr.ErrorLiteral(FormulaError.forInt(error.getErrorCode()));
    } else if (token instanceof ArrayPtg array) {
      return new Expr.Array(
          Arrays.stream(array.getTokenArrayValues())
              .map(row -> Arrays.stream(row).map(ExprParser::constant).toList())
              .toList());
    } else if (token instanceof MissingArgPtg) {
      return new Expr.Omitted();
    }
    throw new IllegalArgumentException(token.toFormulaString());
  }

  private static Expr constant(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? new Expr.Num(number.doubleValue())
          : new Expr.ErrorLiteral(FormulaError.NUM);
    } else if (value instanceof Boolean truth) {
      return new Expr.Bool(truth);
    } else if (value instanceof ErrorConstant error) {
      return new Expr.ErrorLiteral(FormulaError.forInt(error.getErrorCode()));
    }
    return new Expr.Text(value.toString());
  }
}
