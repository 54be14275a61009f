package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Texts;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Printer;
import org.popsheet.workbook.spreadsheet.model.Block;
import org.popsheet.workbook.spreadsheet.model.Book;

/** Checks a template's names for handouts. */
public final class Questions {
  private Questions() {}

  /** What would stop a handout from being made, or from being marked fairly. */
  public static List<Message> faults(Book book) {
    List<Message> faults = new ArrayList<>();
    Texts texts = Blueprint.TEXTS;
    for (Role role : List.of(Role.ASK, Role.DRAW, Role.HIDE)) {
      role.names(book).values().stream()
          .filter(
              name ->
                  book.block(name)
                      .filter(block -> block.area().size() <= Limits.WORKBOOK_ROWS)
                      .isEmpty())
          .forEach(
              name ->
                  faults.add(texts.get("notCells", name.name(), Printer.print(name.tree(), 0, 0))));
    }
    Role.ASK
        .blocks(book)
        .forEach(
            (key, block) ->
                Role.IN
                    .blocks(book)
                    .forEach(
                        (input, cells) -> {
                          if (cells.overlaps(block)) {
                            faults.add(texts.get("askInput", Role.ASK.of(key), Role.IN.of(input)));
                          }
                        }));
    Role.DRAW
        .blocks(book)
        .forEach(
            (key, block) -> {
              Area input = Role.IN.block(book, key).map(Block::area).orElse(null);
              if (input == null) {
                faults.add(texts.get("drawNoInput", Role.DRAW.of(key), Role.IN.of(key)));
              } else if (input.columns() != block.area().columns()
                  || (input.rows() != block.area().rows()
                      && (input.columns() > 1 || input.rows() == 1))) {
                faults.add(texts.get("drawSize", Role.DRAW.of(key), Role.IN.of(key)));
              }
            });
    Book drawn = book.copy();
    if (faults.isEmpty()) { // An input may show its draw through a formula, since that is replaced.
      Role.DRAW
          .blocks(book)
          .keySet()
          .forEach(key -> Role.IN.block(book, key).ifPresent(drawn::empty));
    }
    for (String sheet : DrawSheets.of(book)) {
      DrawSheets.readers(drawn, sheet).stream()
          .findFirst()
          .ifPresent(reader -> faults.add(texts.get("drawRead", sheet, reader)));
    }
    return faults;
  }
}
