package org.popsheet.workbook.spreadsheet.model;

import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * A defined name.
 *
 * @param scope the one sheet on which it is known, or null for all
 * @param tree its formula, as if in cell A1
 * @param element what the file had, for the other attributes
 */
public record DefinedName(String name, @Nullable String scope, Expr tree, XmlElement element) {
  public static DefinedName hidden(String name, Expr tree) {
    return new DefinedName(
        name, null, tree, XmlElement.of("definedName", "name", name, "hidden", "1"));
  }

  public DefinedName with(Expr newTree) {
    return new DefinedName(name, scope, newTree, element);
  }
}
