package org.popsheet.workbook.portable;

import java.util.Optional;
import java.util.Set;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.StructuredReferences;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * The cell, defined name or rule in which a call is being rewritten. It decides what the call's
 * references mean: A2 on the sheet Data must be written Data!A2 on the helper sheet.
 *
 * @param array whether the call's arguments are computed as in an array formula
 * @param inCell false in a defined name or a rule, whose relative references differ from cell to
 *     cell
 * @param checked whether the workbook vouches for the call's arguments: see {@link CheckedInputs}
 */
record CallContext(
    Workbook book,
    Sheet sheet,
    int row,
    int column,
    boolean array,
    boolean inCell,
    boolean checked) {
  CallContext(Workbook book, Sheet sheet, int row, int column, boolean array, boolean inCell) {
    this(book, sheet, row, column, array, inCell, false);
  }

  CallContext asArray() {
    return new CallContext(book, sheet, row, column, true, inCell, checked);
  }

  CallContext inRow(int other) {
    return new CallContext(book, sheet, other, column, array, inCell, checked);
  }

  CallContext checked(boolean vouchedFor) {
    return new CallContext(book, sheet, row, column, array, inCell, vouchedFor);
  }

  /** Part of the formula, rewritten to mean on the {@link HelperSheet} what it means here. */
  Expr forHelperSheet(Expr tree) {
    return tree.map(this::nodeForHelperSheet).moved(-row, -column);
  }

  private Expr nodeForHelperSheet(Expr node) {
    if (dependsOnCell(node) && !inCell) {
      throw new NoPortableFormException(PortableConverter.TEXTS.get("relative"));
    } else if (node instanceof Ref ref && ref.sheets() == null) {
      return ref.on(Ref.Sheets.of(sheet.name()));
    } else if (node instanceof Expr.TableRef table && dependsOnCell(node)) {
      return StructuredReferences.resolve(book, table, row)
          .<Expr>map(block -> Ref.to(block.sheet(), block.area()))
          .orElse(Expr.ErrorLiteral.REF);
    } else if (node instanceof Expr.Name name && name.sheet() == null) {
      Optional<DefinedName> defined = book.name(name.name(), sheet.name());
      if (dependsOnCell(node)) {
        return defined.orElseThrow().tree().map(this::nodeForHelperSheet);
      }
      return new Expr.Name(defined.map(DefinedName::scope).orElse(null), name.name());
    } else if (node instanceof Expr.Call call && dependsOnCell(node)) {
      return new Expr.Num(1 + (call.name().equals("ROW") ? row : column));
    }
    return node;
  }

  /** Whether a node, leaving its children aside, would mean something else in another cell. */
  boolean dependsOnCell(Expr node) {
    if (node instanceof Expr.Name name) {
      return book.name(name.name(), name.sheet() == null ? sheet.name() : name.sheet())
          .filter(defined -> defined.tree().references().stream().anyMatch(Ref::isRelative))
          .isPresent();
    }
    return (node instanceof Ref ref && ref.isRelative())
        || (node instanceof Expr.TableRef table && table.parts().contains("#This Row"))
        || (node instanceof Expr.Call call
            && call.arguments().isEmpty()
            && Set.of("ROW", "COLUMN").contains(call.name()));
  }
}
