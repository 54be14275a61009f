package org.popsheet.workbook.template;

import java.util.ArrayList;
import java.util.List;
import org.popsheet.workbook.spreadsheet.model.Precedents;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/**
 * Finds the sheets that hold {@code draw_} cells, such as {@code =RANDBETWEEN(50,90)}, from which
 * each student's inputs are drawn. Such sheets have no place in a finished workbook.
 */
public final class DrawSheets {
  private DrawSheets() {}

  /** The names of the sheets that hold a draw. */
  public static List<String> of(Workbook book) {
    return NamePrefix.DRAW.blocks(book).values().stream().map(SheetArea::sheet).distinct().toList();
  }

  /** The cells and names that would be lost or broken without a draw sheet. */
  public static List<String> readers(Workbook book, String drawSheet) {
    List<String> readers = new ArrayList<>();
    List<String> all = of(book);
    for (NamePrefix prefix : List.of(NamePrefix.IN, NamePrefix.OUT, NamePrefix.ASK)) {
      prefix
          .blocks(book)
          .forEach(
              (key, block) -> {
                if (block.sheet().equals(drawSheet)) {
                  readers.add(prefix.of(key));
                }
              });
    }
    Precedents.readers(book, read -> read.sheet().equals(drawSheet)).stream()
        .filter(cell -> !all.contains(cell.sheet()))
        .forEach(cell -> readers.add(cell.toString()));
    return readers;
  }
}
