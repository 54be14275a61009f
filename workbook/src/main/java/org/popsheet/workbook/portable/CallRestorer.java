package org.popsheet.workbook.portable;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.eval.StringEval;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.Ref;
import org.popsheet.workbook.spreadsheet.model.Comments;
import org.popsheet.workbook.spreadsheet.model.FormulaRewriting;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Turns back into calls what an earlier rewriting tied to its helper sheet, so that a portable
 * workbook can be filled again or converted.
 */
public final class CallRestorer {
  private final Sheet helper;
  private boolean stillRead;

  private CallRestorer(Sheet helper) {
    this.helper = helper;
  }

  public static void restore(Workbook book) {
    SheetArea mark = book.name(HelperSheet.MARK, null).flatMap(book::block).orElse(null);
    if (mark == null || book.sheets().size() < 2) {
      return;
    }
    CallRestorer restorer = new CallRestorer(book.sheet(mark.sheet()));
    book.names().removeIf(name -> name.name().equalsIgnoreCase(HelperSheet.MARK));
    FormulaRewriting.inNames(
        book, (sheet, row, column, tree) -> restorer.restored(tree, "", row, column));
    FormulaRewriting.Rewriter onSheets =
        (sheet, row, column, tree) ->
            sheet.name().equals(mark.sheet())
                ? tree
                : restorer.restored(tree, sheet.name(), row, column);
    FormulaRewriting.inCells(book, onSheets);
    FormulaRewriting.inRules(book, onSheets);
    if (!restorer.stillRead) {
      book.removeSheet(mark.sheet());
    }
    for (Language language : Language.values()) {
      Comments.remove(book, PortableConverter.TEXTS.get("comment").in(language));
    }
  }

  private Expr restored(Expr node, String sheet, int row, int column) {
    if (node instanceof Expr.Call call
        && call.name().equals("IF")
        && call.arguments().get(0) instanceof Ref holds
        && holds.isOn(helper.name(), sheet)) {
      int record = holds.area(row, column).top();
      if (helper.get(record, 0).value() instanceof StringEval name) {
        return new Expr.Call(name.getStringValue(), arguments(record, sheet, row, column));
      }
    }
    if (node instanceof Ref ref) {
      stillRead |= ref.isOn(helper.name(), sheet);
    }
    return node.mapChildren(child -> restored(child, sheet, row, column));
  }

  private List<Expr> arguments(int record, String sheet, int row, int column) {
    List<Expr> arguments = new ArrayList<>();
    for (int at = HelperSheet.ARGUMENTS; at < helper.width(record); at++) {
      if (helper.get(record, at).tree() instanceof Expr.Call kept && kept.arguments().size() > 1) {
        while (arguments.size() < at - HelperSheet.ARGUMENTS) {
          arguments.add(new Expr.Omitted());
        }
        Expr argument =
            kept.arguments()
                .get(1)
                .moved(row - record, column - at)
                .map(
                    node ->
                        node instanceof Ref ref && ref.isOn(sheet, "") && ref.sheets() != null
                            ? ref.on(null)
                            : node);
        arguments.add(restored(argument, sheet, row, column));
      }
    }
    return arguments;
  }
}
