package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Checks the {@code ask_}, {@code draw_} and {@code hide_} names from which handouts are made. For
 * example, {@code draw_K} needs an {@code in_K} of a matching size.
 */
public final class QuestionNameChecks {
  private QuestionNameChecks() {}

  /** What would stop a handout from being made, or from being marked fairly. */
  public static List<Message> faults(Workbook book) {
    List<Message> faults = new ArrayList<>();
    Texts texts = Template.TEXTS;
    for (NamePrefix prefix : List.of(NamePrefix.ASK, NamePrefix.DRAW, NamePrefix.HIDE)) {
      prefix.names(book).values().stream()
          .filter(
              name ->
                  book.block(name)
                      .filter(block -> block.area().size() <= Limits.WORKBOOK_ROWS)
                      .isEmpty())
          .forEach(
              name ->
                  faults.add(
                      texts.get("notCells", name.name(), ExprPrinter.print(name.tree(), 0, 0))));
    }
    NamePrefix.ASK
        .blocks(book)
        .forEach(
            (key, block) ->
                NamePrefix.IN
                    .blocks(book)
                    .forEach(
                        (input, cells) -> {
                          if (cells.overlaps(block)) {
                            faults.add(
                                texts.get(
                                    "askInput", NamePrefix.ASK.of(key), NamePrefix.IN.of(input)));
                          }
                        }));
    NamePrefix.DRAW
        .blocks(book)
        .forEach(
            (key, block) -> {
              Area input = NamePrefix.IN.block(book, key).map(SheetArea::area).orElse(null);
              if (input == null) {
                faults.add(
                    texts.get("drawNoInput", NamePrefix.DRAW.of(key), NamePrefix.IN.of(key)));
              } else if (input.columns() != block.area().columns()
                  || (input.rows() != block.area().rows()
                      && (input.columns() > 1 || input.rows() == 1))) {
                faults.add(texts.get("drawSize", NamePrefix.DRAW.of(key), NamePrefix.IN.of(key)));
              }
            });
    Workbook drawn = book.copy();
    if (faults.isEmpty()) { // An input may show its draw through a formula, since that is replaced.
      NamePrefix.DRAW
          .blocks(book)
          .keySet()
          .forEach(key -> NamePrefix.IN.block(book, key).ifPresent(drawn::empty));
    }
    for (String sheet : DrawSheets.of(book)) {
      DrawSheets.readers(drawn, sheet).stream()
          .findFirst()
          .ifPresent(reader -> faults.add(texts.get("drawRead", sheet, reader)));
    }
    return faults;
  }
}
