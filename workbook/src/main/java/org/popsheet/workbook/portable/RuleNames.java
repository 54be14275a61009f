package org.popsheet.workbook.portable;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Operator;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.DefinedName;
import org.popsheet.workbook.spreadsheet.model.ExcelRules;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Keeps the rewritten formula of a validation or a conditional format in a hidden name, such as
 * {@code PopSheet_rule_1}, when it would break the tighter limits that Excel sets for those.
 */
final class RuleNames {
  private static final String PREFIX = "PopSheet_rule_";

  private RuleNames() {}

  /** A rule's formula, or a new name that stands for it. */
  static Expr withinLimits(Expr tree, CallContext rule) {
    if (ExcelRules.fitsInRule(tree, rule.sheet(), rule.row(), rule.column())
        || tree.anyMatch(node -> node instanceof Expr.TableRef && rule.dependsOnCell(node))) {
      return tree;
    }
    Workbook book = rule.book();
    int number = 1;
    while (book.name(PREFIX + number, null).isPresent()) {
      number++;
    }
    book.names().add(DefinedName.hidden(PREFIX + number, tree.map(node -> qualified(node, rule))));
    return new Expr.Name(null, PREFIX + number);
  }

  private static Expr qualified(Expr node, CallContext rule) {
    String sheet = rule.sheet().name();
    if (node instanceof Expr.Name name && name.sheet() == null) {
      return new Expr.Name(
          rule.book().name(name.name(), sheet).map(DefinedName::scope).orElse(null), name.name());
    }
    return node instanceof Ref ref
        ? forwards(ref.sheets() == null ? ref.on(Ref.Sheets.of(sheet)) : ref)
        : node;
  }

  /** A name reaches up or left by going round the sheet, which Calc does not follow. */
  private static Expr forwards(Ref ref) {
    if (Stream.of(ref.top(), ref.left(), ref.bottom(), ref.right())
        .allMatch(edge -> back(edge) == 0)) {
      return ref;
    }
    Expr first = corner(ref, ref.top(), ref.left());
    return ref.isRange()
        ? new Expr.Binary(Operator.RANGE, first, corner(ref, ref.bottom(), ref.right()))
        : first;
  }

  private static Expr corner(Ref ref, Ref.Edge row, Ref.Edge column) {
    Ref.Edge fromRow = new Ref.Edge(row.at() - back(row), row.relative());
    Ref.Edge fromColumn = new Ref.Edge(column.at() - back(column), column.relative());
    return Expr.call(
        "OFFSET",
        new Ref(ref.sheets(), fromRow, fromColumn, fromRow, fromColumn, false),
        new Expr.Num(back(row)),
        new Expr.Num(back(column)));
  }

  private static int back(Ref.Edge edge) {
    return Math.min(edge.at(), 0);
  }

  /** Puts each formula back in its rule, and removes the names. */
  static void restore(Workbook book) {
    Map<Expr, Expr> formulas = new HashMap<>();
    book.names().stream()
        .filter(RuleNames::isOurs)
        .forEach(name -> formulas.put(new Expr.Name(null, name.name()), name.tree()));
    if (formulas.isEmpty()) {
      return;
    }
    book.names().removeIf(RuleNames::isOurs);
    FormulaRewriting.inRules(
        book,
        (sheet, row, column, tree) ->
            !formulas.containsKey(tree)
                ? tree
                : formulas
                    .get(tree)
                    .map(
                        node ->
                            node instanceof Ref ref && ref.isOn(sheet.name(), "")
                                ? ref.on(null)
                                : node));
  }

  private static boolean isOurs(DefinedName name) {
    return name.name().toLowerCase(Locale.ROOT).startsWith(PREFIX.toLowerCase(Locale.ROOT));
  }
}
