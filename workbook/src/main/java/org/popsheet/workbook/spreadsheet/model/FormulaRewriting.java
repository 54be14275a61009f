package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import java.util.Set;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * Applies a change to the formulas of a workbook, wherever they are kept: in cells, defined names,
 * conditional formats, validations and Excel tables. Renaming a function everywhere is one use.
 */
public final class FormulaRewriting {
  private static final Set<String> RULE_ELEMENTS =
      Set.of("conditionalFormatting", "dataValidation", "sparkline");
  private static final Set<String> FORMULA_ELEMENTS =
      Set.of("formula", "formula1", "formula2", "f", "calculatedColumnFormula", "totalsRowFormula");

  /** Gives a formula's new tree. A rule over many cells is seen in the first of them. */
  @FunctionalInterface
  public interface Rewriter {
    Expr rewrite(Sheet sheet, int row, int column, Expr tree);
  }

  private FormulaRewriting() {}

  /** Rewrites them all. Cells keep their values. */
  public static void everywhere(Workbook book, Rewriter rewriter) {
    inCells(book, rewriter);
    inNames(book, rewriter);
    inRules(book, rewriter);
  }

  @SuppressWarnings("ReferenceEquality")
  public static void inCells(Workbook book, Rewriter rewriter) {
    for (Sheet sheet : List.copyOf(book.sheets())) {
      sheet.forEach(
          (row, column, cell) -> {
            if (cell.formula() instanceof CellFormula.Own own) {
              Expr tree = rewriter.rewrite(sheet, row, column, own.tree());
              if (tree != own.tree()) {
                Expr shared = sharing(tree, sheet.get(row - 1, column));
                sheet.set(row, column, sheet.get(row, column).withFormula(own.with(shared)));
              }
            }
          });
    }
  }

  /** The tree of the cell above if it is equal, so that a long column holds one. */
  public static Expr sharing(Expr tree, Cell above) {
    Expr other = above.tree();
    return other != null && other.equals(tree) ? other : tree;
  }

  public static void inNames(Workbook book, Rewriter rewriter) {
    book.names()
        .replaceAll(name -> name.with(rewriter.rewrite(home(book, name), 0, 0, name.tree())));
  }

  /** The sheet on which a name's formula is taken to be. */
  public static Sheet home(Workbook book, DefinedName name) {
    return name.scope() == null ? book.sheets().get(0) : book.sheet(name.scope());
  }

  /** Rewrites those of conditional formats, validations, sparklines and Excel tables. */
  public static void inRules(Workbook book, Rewriter rewriter) {
    for (Sheet sheet : List.copyOf(book.sheets())) {
      sheet.setFrame(
          sheet
              .frame()
              .map(
                  element ->
                      RULE_ELEMENTS.contains(element.localName()) && !covered(element).isEmpty()
                          ? within(element, sheet, covered(element).get(0), rewriter)
                          : element));
      for (String path : book.parts().related(sheet.path(), "table")) {
        book.parts()
            .edit(
                path,
                table -> {
                  int first =
                      Area.parse(table.get("ref")).top() + table.number("headerRowCount", 1);
                  return within(table, sheet, Area.cell(first, 0), rewriter);
                });
      }
    }
  }

  /** The cells that a conditional format or a validation applies to; none that is #REF!. */
  public static List<Area> covered(XmlElement rule) {
    String areas = rule.get("sqref") + rule.textOf("sqref");
    return Area.parseAll(areas.contains("#") ? areas.replaceAll("\\S*#\\S*", "") : areas);
  }

  private static XmlElement within(XmlElement owner, Sheet sheet, Area first, Rewriter rewriter) {
    return owner.map(
        element -> {
          if (element.text().isBlank() || !FORMULA_ELEMENTS.contains(element.localName())) {
            return element;
          }
          Expr tree = ExprParser.cached(element.text(), first.top(), first.left());
          Expr changed = rewriter.rewrite(sheet, first.top(), first.left(), tree);
          return changed.equals(tree)
              ? element
              : element.withText(ExprPrinter.print(changed, first.top(), first.left()));
        });
  }
}
