package org.popsheet.calc.internal.arrays;

import static org.popsheet.calc.internal.Uno.as;

import com.sun.star.sheet.ComplexReference;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.ReferenceFlags;
import com.sun.star.sheet.SingleReference;
import com.sun.star.sheet.XFormulaTokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.calc.internal.arrays.Expression.Leaf;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.DocumentNames;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/** Builds an {@link Expression} from a cell's tokens, reading through defined names. */
final class ExpressionParser {
  /** Ends a name that is defined by itself. */
  private static final int MAX_NAME_DEPTH = 8;

  private final DocumentNames names;
  private final BuiltIns builtIns;
  private final Opcodes opcodes;
  private final List<Integer> operators;
  private final int addIn;
  private final int open;
  private final int close;
  private final int separator;
  private final int colon;

  ExpressionParser(DocumentNames names, Opcodes opcodes) {
    this.names = names;
    this.opcodes = opcodes;
    builtIns = new BuiltIns(opcodes);
    operators = opcodes.operators();
    addIn = opcodes.addIn();
    open = opcodes.of("(").get(0);
    close = opcodes.of(")").get(0);
    separator = opcodes.separator();
    colon = opcodes.of(":").get(0);
  }

  Expression parse(CellRange cell) {
    return new Cursor(as(XFormulaTokens.class, cell.cell()).getTokens(), 0).expression();
  }

  /** A position in the tokens of a cell or of a name. */
  private final class Cursor {
    private final FormulaToken[] tokens;
    private final int nameDepth;
    private int next;

    Cursor(FormulaToken[] tokens, int nameDepth) {
      this.tokens = tokens;
      this.nameDepth = nameDepth;
    }

    Expression expression() {
      List<Expression> operands = new ArrayList<>();
      boolean computed = false;
      while (!atEnd() && tokens[next].OpCode != close && tokens[next].OpCode != separator) {
        if (!operands.isEmpty() && take(colon) && !atEnd()) {
          operand();
          operands.set(
              operands.size() - 1, new Expression.Range(Optional.empty(), OptionalInt.empty()));
        } else if (!atEnd() && operators.contains(tokens[next].OpCode)) {
          next++;
          computed = true;
        } else if (!atEnd()) {
          operands.add(operand());
        }
      }
      if (operands.isEmpty()) {
        return Leaf.OMITTED;
      }
      return computed ? new Expression.Operation(operands) : operands.get(0);
    }

    private Expression operand() {
      if (take(open)) {
        List<Expression> inside = argumentsAndClose();
        return inside.get(0);
      }
      OptionalInt index = nameDepth == 0 ? OptionalInt.of(next) : OptionalInt.empty();
      FormulaToken token = tokens[next++];
      if (take(open)) {
        return functionCall(token, argumentsAndClose());
      } else if (token.OpCode == opcodes.missing()) {
        return Leaf.OMITTED;
      } else if (token.Data instanceof ComplexReference range) {
        return isOneCell(range) ? Leaf.SINGLE : new Expression.Range(Optional.of(range), index);
      } else if (token.Data instanceof Object[][] rows) {
        return rows.length * rows[0].length > 1 ? Leaf.INLINE_ARRAY : Leaf.SINGLE;
      }
      Expression named =
          names
              .definition(token)
              .filter(definition -> nameDepth < MAX_NAME_DEPTH)
              .map(definition -> new Cursor(definition, nameDepth + 1).expression())
              .orElse(Leaf.SINGLE);
      return named instanceof Expression.Range range
          ? new Expression.Range(range.reference(), index)
          : named;
    }

    private List<Expression> argumentsAndClose() {
      List<Expression> arguments = new ArrayList<>();
      do {
        arguments.add(expression());
      } while (take(separator));
      take(close);
      return arguments;
    }

    private boolean take(int opcode) {
      boolean found = !atEnd() && tokens[next].OpCode == opcode;
      next += found ? 1 : 0;
      return found;
    }

    /** Moves past any white space. */
    private boolean atEnd() {
      while (next < tokens.length && isSpace(tokens[next])) {
        next++;
      }
      return next == tokens.length;
    }
  }

  private Expression functionCall(FormulaToken token, List<Expression> arguments) {
    Optional<Declaration> ours =
        token.OpCode == addIn
            ? FunctionRegistry.find(String.valueOf(token.Data))
            : Optional.empty();
    return ours.isPresent()
        ? new Expression.PopSheetCall(ours.get(), arguments)
        : new Expression.BuiltInCall(builtIns.rule(token.OpCode), arguments);
  }

  /** Line breaks have an opcode that the API does not name. */
  private boolean isSpace(FormulaToken token) {
    return token.OpCode == opcodes.spaces()
        || (token.OpCode != opcodes.constant()
            && token.Data instanceof String text
            && text.isBlank());
  }

  private static boolean isOneCell(ComplexReference range) {
    SingleReference a = range.Reference1;
    SingleReference b = range.Reference2;
    int relative = ReferenceFlags.ROW_RELATIVE | ReferenceFlags.COLUMN_RELATIVE;
    return (a.Flags & relative) == (b.Flags & relative)
        && List.of(a.Row, a.RelativeRow, a.Column, a.RelativeColumn)
            .equals(List.of(b.Row, b.RelativeRow, b.Column, b.RelativeColumn));
  }
}
