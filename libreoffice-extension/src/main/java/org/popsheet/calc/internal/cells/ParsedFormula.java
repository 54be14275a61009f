package org.popsheet.calc.internal.cells;

import com.sun.star.sheet.ComplexReference;
import com.sun.star.sheet.ExternalReference;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.NameToken;
import com.sun.star.sheet.SingleReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/** A cell's formula as Calc has parsed it, together with those of the names that it uses. */
public final class ParsedFormula {
  private final CellRange cell;
  private final Optional<CellRange> array;
  private final List<FormulaToken> tokens;

  public ParsedFormula(CellRange cell, DocumentNames names) {
    this.cell = cell;
    this.array = cell.array();
    this.tokens = names.expand(extent().cell());
  }

  public FormulaToken[] tokens() {
    return tokens.toArray(FormulaToken[]::new);
  }

  /** Whether it uses a database range, whose token means nothing in another document. */
  public boolean usesDatabaseRange() {
    return tokens.stream().anyMatch(token -> token.Data instanceof NameToken);
  }

  public CellRange cell() {
    return cell;
  }

  public boolean isArray() {
    return array.isPresent();
  }

  /** The cells that the formula fills. */
  public CellRange extent() {
    return array.orElse(cell);
  }

  /** The cell's row among those. */
  public int row() {
    return cell.row() - extent().row();
  }

  /** The cell's column among those. */
  public int column() {
    return cell.column() - extent().column();
  }

  /** Those of our functions that it names. */
  public List<Declaration> functions(Opcodes opcodes) {
    int addIn = opcodes.addIn();
    return tokens.stream()
        .filter(token -> token.OpCode == addIn)
        .flatMap(token -> FunctionRegistry.find(String.valueOf(token.Data)).stream())
        .distinct()
        .toList();
  }

  /** Whether it may read cells that none of its references names. */
  public boolean isIndirect(Opcodes opcodes) {
    return uses(opcodes.of("INDIRECT", "OFFSET", ":", "SUMIF", "AVERAGEIF", "LOOKUP"))
        || usesDatabaseRange();
  }

  /** Whether computing it would open another file, a connection or a macro. */
  public boolean reachesOutside(Opcodes opcodes) {
    return uses(opcodes.of("WEBSERVICE", "DDE"))
        || uses(List.of(opcodes.macro()))
        || tokens.stream().anyMatch(token -> token.Data instanceof ExternalReference);
  }

  private boolean uses(List<Integer> opcodes) {
    return tokens.stream().anyMatch(token -> opcodes.contains(token.OpCode));
  }

  /** The cells that it refers to, in the order in which it names them. */
  public List<CellRange> references() {
    List<CellRange> ranges = new ArrayList<>();
    for (FormulaToken token : tokens) {
      if (token.Data instanceof SingleReference single) {
        ranges.addAll(References.resolve(extent(), single, single));
      } else if (token.Data instanceof ComplexReference range) {
        ranges.addAll(References.resolve(extent(), range.Reference1, range.Reference2));
      }
    }
    return ranges;
  }
}
