package org.popsheet.workbook.classroom.handout;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.model.Cell;
import org.popsheet.workbook.spreadsheet.model.Comments;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** The comment that tells a student which cells to answer, on a sheet that does not say so. */
public final class ColourLegend {
  /** A sheet that has the colour's name in it says for itself which cells to fill in. */
  private static final Pattern NAMES_THE_COLOUR = Pattern.compile("(?i)\\b(blue|azul|azuis)\\b");

  private ColourLegend() {}

  /** Puts a comment on the first cell to answer of each sheet that does not explain the colour. */
  static void add(Workbook copy, List<SheetArea> toAnswer, Language language) {
    Set<String> explained = new HashSet<>();
    for (SheetArea at : WorkbookCells.filled(copy)) {
      Cell cell = copy.cell(at);
      Expr content =
          Objects.requireNonNullElseGet(
              cell.tree(), () -> ValueConverter.toConstant(WorkbookCells.value(copy, at)));
      if (content.anyMatch(
          node ->
              node instanceof Expr.Text text && NAMES_THE_COLOUR.matcher(text.value()).find())) {
        explained.add(at.sheet());
      }
    }
    for (SheetArea cell : toAnswer) {
      if (explained.add(cell.sheet())) {
        String legend = HandoutTexts.TEXTS.get("legend").in(language);
        Comments.add(copy, copy.sheet(cell.sheet()), cell.area(), legend);
      }
    }
  }

  /** Takes it off a copy that is marked, whose cells have other colours. */
  public static void remove(Workbook copy) {
    for (Language language : Language.values()) {
      Comments.remove(copy, HandoutTexts.TEXTS.get("legend").in(language));
    }
  }
}
