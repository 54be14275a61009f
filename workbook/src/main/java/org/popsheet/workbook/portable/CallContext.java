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
 * Where a call stands.
 *
 * @param array whether its arguments are computed as in an array formula
 * @param inCell false in a defined name or a rule, whose relative references differ from cell to
 *     cell
 */
record CallContext(Workbook book, Sheet sheet, int row, int column, boolean array, boolean inCell) {
  CallContext asArray() {
    return new CallContext(book, sheet, row, column, true, inCell);
  }

  /** A part of the formula here as the helper sheet takes it, meaning there what it means here. */
  Expr exported(Expr tree) {
    return tree.map(this::exportedNode).moved(-row, -column);
  }

  private Expr exportedNode(Expr node) {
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
        return defined.orElseThrow().tree().map(this::exportedNode);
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
