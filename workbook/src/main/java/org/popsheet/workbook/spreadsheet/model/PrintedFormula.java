package org.popsheet.workbook.spreadsheet.model;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.formula.Memo;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.xlsx.Utf8Buffer;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/** A formula as a sheet's XML holds it, ready to be written in any row of its column. */
@SuppressWarnings("ReferenceEquality") // Filled cells, and copies of a template, share one tree.
final class PrintedFormula {
  private static final Memo<Placed, PrintedFormula> PRINTED = new Memo<>(4000);

  private final Expr tree;
  private final List<byte[]> pieces;
  private final List<Ref.Edge> rows;

  /** Compares trees by identity, since a comparison of their nodes costs as much as printing. */
  private record Placed(Expr tree, int lastRow, int column) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Placed placed
          && placed.tree == tree
          && placed.lastRow == lastRow
          && placed.column == column;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(tree) + lastRow;
    }
  }

  private PrintedFormula(Expr tree, ExprPrinter.Pattern pattern) {
    this.tree = tree;
    this.rows = pattern.rows();
    this.pieces =
        pattern.pieces().stream()
            .map(piece -> XmlWriter.escape(piece).getBytes(StandardCharsets.UTF_8))
            .toList();
  }

  /** Prints a formula that is filled down to {@code lastRow}, unless Excel could not open it. */
  static PrintedFormula of(Expr tree, Sheet sheet, int row, int lastRow, int column) {
    return PRINTED.get(
        new Placed(tree, lastRow, column),
        placed -> {
          ExprPrinter.Pattern pattern = ExprPrinter.pattern(tree, row, column);
          ExcelRules.requireWritable(
              tree, pattern.in(lastRow).length(), () -> sheet.address(row, column));
          return new PrintedFormula(tree, pattern);
        });
  }

  boolean isOf(Expr other) {
    return tree == other;
  }

  Utf8Buffer appendTo(Utf8Buffer out, int row) {
    for (int i = 0; i < rows.size(); i++) {
      out.append(pieces.get(i)).append(rows.get(i).index(row, Area.ROWS) + 1);
    }
    return out.append(pieces.get(rows.size()));
  }
}
