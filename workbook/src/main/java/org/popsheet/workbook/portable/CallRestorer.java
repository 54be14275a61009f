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
 * Restores the calls that {@link PortableConverter} recorded on its helper sheet, so that a
 * portable workbook can be filled again or converted. For example, {@code
 * IF(PopSheet!$B$7,result,NA())} becomes the call that row 7 of that sheet describes.
 */
public final class CallRestorer {
  private final Sheet helper;
  private boolean stillRead;

  private CallRestorer(Sheet helper) {
    this.helper = helper;
  }

  public static void restore(Workbook book) {
    StepRestorer.restore(book);
    RuleNames.restore(book);
    SheetArea marker = book.name(HelperSheet.MARKER_NAME, null).flatMap(book::block).orElse(null);
    if (marker == null || book.sheets().size() < 2) {
      return;
    }
    CallRestorer restorer = new CallRestorer(book.sheet(marker.sheet()));
    book.names().removeIf(name -> name.name().equalsIgnoreCase(HelperSheet.MARKER_NAME));
    FormulaRewriting.inNames(
        book, (sheet, row, column, tree) -> restorer.restored(tree, "", row, column));
    FormulaRewriting.Rewriter onSheets =
        (sheet, row, column, tree) ->
            sheet.name().equals(marker.sheet())
                ? tree
                : restorer.restored(tree, sheet.name(), row, column);
    FormulaRewriting.inCells(book, onSheets);
    FormulaRewriting.inRules(book, onSheets);
    if (!restorer.stillRead) {
      book.removeSheet(marker.sheet());
    }
    for (Language language : Language.values()) {
      for (String key : List.of("comment", "comment.first")) {
        Comments.remove(book, PortableConverter.TEXTS.get(key).in(language));
      }
    }
  }

  private Expr restored(Expr node, String sheet, int row, int column) {
    if (node instanceof Expr.Call call
        && call.name().equals("IF")
        && call.arguments().get(0) instanceof Ref validity
        && validity.isOn(helper.name(), sheet)) {
      int callRow = validity.area(row, column).top();
      if (helper.get(callRow, 0).value() instanceof StringEval name) {
        return new Expr.Call(name.getStringValue(), arguments(callRow, sheet, row, column));
      }
    }
    if (node instanceof Ref ref) {
      stillRead |= ref.isOn(helper.name(), sheet);
    }
    return node.mapChildren(child -> restored(child, sheet, row, column));
  }

  private List<Expr> arguments(int callRow, String sheet, int row, int column) {
    List<Expr> arguments = new ArrayList<>();
    for (int at = HelperSheet.FIRST_ARGUMENT_COLUMN; at < helper.width(callRow); at++) {
      if (helper.get(callRow, at).tree() instanceof Expr.Call kept && kept.arguments().size() > 1) {
        while (arguments.size() < at - HelperSheet.FIRST_ARGUMENT_COLUMN) {
          arguments.add(new Expr.Omitted());
        }
        Expr argument =
            kept.arguments()
                .get(1)
                .moved(row - callRow, column - at)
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
