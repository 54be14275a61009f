package org.popsheet.workbook.spreadsheet.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/**
 * Reads a cell's format, and derives new ones: for example, the same cell with a green background.
 * A new format is added to the workbook's styles only if no equal one is there.
 */
public final class CellStyles {
  private CellStyles() {}

  private static Optional<String> path(Workbook book) {
    return book.parts().related(book.path(), "styles").stream().findFirst();
  }

  private static List<XmlElement> list(XmlElement styles, String name) {
    return styles.child(name).map(XmlElement::children).orElse(List.of());
  }

  /** A cell's number format, such as "0.0%". */
  public static String numberFormat(Workbook book, Cell cell) {
    XmlElement styles = path(book).map(book.parts()::xml).orElse(XmlElement.of("none"));
    List<XmlElement> formats = list(styles, "cellXfs");
    int id = cell.style() < formats.size() ? formats.get(cell.style()).number("numFmtId", 0) : 0;
    return list(styles, "numFmts").stream()
        .filter(format -> format.number("numFmtId", -1) == id)
        .map(format -> format.get("formatCode"))
        .findFirst()
        .orElseGet(
            () -> Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General"));
  }

  public static boolean showsDate(Workbook book, Cell cell) {
    String format = numberFormat(book, cell);
    return !format.equals("General") && DateUtil.isADateFormat(-1, format);
  }

  /** The cell with another background, given as "RRGGBB". */
  public static Cell tinted(Workbook book, Cell cell, String colour) {
    return restyled(
        book,
        cell,
        (path, format) -> {
          XmlElement solid =
              format
                  .make("patternFill", "patternType", "solid")
                  .plus(format.make("fgColor", "rgb", "FF" + colour));
          return format
              .with("fillId", include(book, path, "fills", format.make("fill").plus(solid)))
              .with("applyFill", 1);
        });
  }

  public static Cell centred(Workbook book, Cell cell) {
    return restyled(
        book,
        cell,
        (path, format) ->
            format
                .with("applyAlignment", 1)
                .put(format.make("alignment", "horizontal", "center"), "protection", "extLst"));
  }

  /** The cell inside a line of medium weight, whose colour is given as "RRGGBB". */
  public static Cell boxed(Workbook book, Cell cell, String colour) {
    return restyled(
        book,
        cell,
        (path, format) -> {
          XmlElement border = format.make("border");
          for (String side : List.of("left", "right", "top", "bottom")) {
            XmlElement line = format.make(side, "style", "medium");
            border = border.plus(line.plus(format.make("color", "rgb", "FF" + colour)));
          }
          return format
              .with("borderId", include(book, path, "borders", border))
              .with("applyBorder", 1);
        });
  }

  /** The cell, open to typing even on a protected sheet. */
  public static Cell unlocked(Workbook book, Cell cell) {
    return restyled(
        book,
        cell,
        (path, format) ->
            format
                .with("applyProtection", 1)
                .put(format.make("protection", "locked", "0"), "extLst"));
  }

  private static Cell restyled(
      Workbook book, Cell cell, BiFunction<String, XmlElement, XmlElement> change) {
    String path = path(book).orElse(null);
    if (path == null || cell.style() >= list(book.parts().xml(path), "cellXfs").size()) {
      return cell;
    }
    XmlElement format =
        change.apply(path, list(book.parts().xml(path), "cellXfs").get(cell.style()));
    return cell.withStyle(include(book, path, "cellXfs", format));
  }

  /** The position of an item in one of the lists, to which it is added if need be. */
  private static int include(Workbook book, String path, String name, XmlElement item) {
    if (!list(book.parts().xml(path), name).contains(item)) {
      book.parts()
          .edit(
              path,
              styles ->
                  styles.map(
                      name, list -> list.plus(item).with("count", list.children().size() + 1)));
    }
    return Math.max(list(book.parts().xml(path), name).indexOf(item), 0);
  }
}
