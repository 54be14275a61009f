package org.popsheet.calc.internal.explain;

import com.sun.star.sheet.ComplexReference;
import com.sun.star.sheet.ExternalReference;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.NameToken;
import com.sun.star.sheet.ReferenceFlags;
import com.sun.star.sheet.SingleReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.popsheet.calc.internal.Opcodes;
import org.popsheet.internal.spreadsheet.declaration.Declaration;
import org.popsheet.internal.spreadsheet.functions.FunctionRegistry;

/** A cell's formula as Calc has parsed it, together with those of the names that it uses. */
final class ParsedFormula {
  private static final int DELETED =
      ReferenceFlags.COLUMN_DELETED | ReferenceFlags.ROW_DELETED | ReferenceFlags.SHEET_DELETED;

  private final CellRange cell;
  private final Optional<CellRange> array;
  private final List<FormulaToken> tokens;

  ParsedFormula(CellRange cell, DocumentNames names) {
    this.cell = cell;
    this.array = cell.array();
    this.tokens = names.expand(extent().cell());
  }

  FormulaToken[] tokens() {
    return tokens.toArray(FormulaToken[]::new);
  }

  /** Whether it uses a database range, whose token means nothing in another document. */
  boolean usesDatabaseRange() {
    return tokens.stream().anyMatch(token -> token.Data instanceof NameToken);
  }

  CellRange cell() {
    return cell;
  }

  boolean isArray() {
    return array.isPresent();
  }

  /** The cells that the formula fills. */
  CellRange extent() {
    return array.orElse(cell);
  }

  /** The cell's row among those. */
  int row() {
    return cell.row() - extent().row();
  }

  /** The cell's column among those. */
  int column() {
    return cell.column() - extent().column();
  }

  /** Those of our functions that it names. */
  List<Declaration> functions(Opcodes opcodes) {
    int addIn = opcodes.addIn();
    return tokens.stream()
        .filter(token -> token.OpCode == addIn)
        .flatMap(token -> FunctionRegistry.find(String.valueOf(token.Data)).stream())
        .distinct()
        .toList();
  }

  /** Whether it may read cells that none of its references names. */
  boolean isIndirect(Opcodes opcodes) {
    return uses(opcodes.of("INDIRECT", "OFFSET", ":", "SUMIF", "AVERAGEIF", "LOOKUP"))
        || usesDatabaseRange();
  }

  /** Whether computing it would open another file, a connection or a macro. */
  boolean reachesOutside(Opcodes opcodes) {
    return uses(opcodes.of("WEBSERVICE", "DDE"))
        || uses(List.of(opcodes.macro()))
        || tokens.stream().anyMatch(token -> token.Data instanceof ExternalReference);
  }

  private boolean uses(List<Integer> opcodes) {
    return tokens.stream().anyMatch(token -> opcodes.contains(token.OpCode));
  }

  /** The cells that it refers to, in the order in which it names them. */
  List<CellRange> references() {
    List<CellRange> ranges = new ArrayList<>();
    for (FormulaToken token : tokens) {
      if (token.Data instanceof SingleReference single) {
        addBetween(single, single, ranges);
      } else if (token.Data instanceof ComplexReference range) {
        addBetween(range.Reference1, range.Reference2, ranges);
      }
    }
    return ranges;
  }

  private void addBetween(SingleReference first, SingleReference last, List<CellRange> ranges) {
    if (((first.Flags | last.Flags) & DELETED) != 0) {
      return;
    }
    CellRange a = resolve(first);
    CellRange b = resolve(last);
    int row = Math.min(a.row(), b.row());
    int column = Math.min(a.column(), b.column());
    int rows = Math.abs(a.row() - b.row()) + 1;
    int columns = Math.abs(a.column() - b.column()) + 1;
    // A relative name can point off the sheet.
    for (int sheet = a.sheet(); sheet <= b.sheet() && row >= 0 && column >= 0; sheet++) {
      ranges.add(new CellRange(cell.document(), sheet, row, column, rows, columns));
    }
  }

  private CellRange resolve(SingleReference to) {
    CellRange from = extent();
    return new CellRange(
        cell.document(),
        has(to, ReferenceFlags.SHEET_RELATIVE) ? from.sheet() + to.RelativeSheet : to.Sheet,
        has(to, ReferenceFlags.ROW_RELATIVE) ? from.row() + to.RelativeRow : to.Row,
        has(to, ReferenceFlags.COLUMN_RELATIVE) ? from.column() + to.RelativeColumn : to.Column,
        1,
        1);
  }

  private static boolean has(SingleReference reference, int flag) {
    return (reference.Flags & flag) != 0;
  }
}
