package org.popsheet.poi.internal.book;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.popsheet.poi.internal.xlsx.Xml;

/** Reads and adds cell formats. */
public final class Styles {
  private Styles() {}

  private static Optional<String> path(Book book) {
    return book.parts().related(book.path(), "styles").stream().findFirst();
  }

  private static List<Xml> list(Xml styles, String name) {
    return styles.child(name).map(Xml::children).orElse(List.of());
  }

  /** A cell's number format, such as "0.0%". */
  public static String numberFormat(Book book, Cell cell) {
    Xml styles = path(book).map(book.parts()::xml).orElse(Xml.of("none"));
    List<Xml> formats = list(styles, "cellXfs");
    int id = cell.style() < formats.size() ? formats.get(cell.style()).number("numFmtId", 0) : 0;
    return list(styles, "numFmts").stream()
        .filter(format -> format.number("numFmtId", -1) == id)
        .map(format -> format.get("formatCode"))
        .findFirst()
        .orElseGet(
            () -> Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General"));
  }

  public static boolean showsDate(Book book, Cell cell) {
    String format = numberFormat(book, cell);
    return !format.equals("General") && DateUtil.isADateFormat(-1, format);
  }

  /** The cell with another background, given as "RRGGBB". */
  public static Cell tinted(Book book, Cell cell, String colour) {
    String path = path(book).orElse(null);
    if (path == null || cell.style() >= list(book.parts().xml(path), "cellXfs").size()) {
      return cell;
    }
    Xml styles = book.parts().xml(path);
    Xml fill =
        styles
            .make("fill")
            .plus(
                styles
                    .make("patternFill", "patternType", "solid")
                    .plus(styles.make("fgColor", "rgb", "FF" + colour)));
    styles = including(styles, "fills", fill);
    Xml format =
        list(styles, "cellXfs")
            .get(cell.style())
            .with("fillId", list(styles, "fills").indexOf(fill))
            .with("applyFill", 1);
    styles = including(styles, "cellXfs", format);
    book.parts().put(path, styles);
    return cell.withStyle(list(styles, "cellXfs").indexOf(format));
  }

  private static Xml including(Xml styles, String name, Xml item) {
    return list(styles, name).contains(item)
        ? styles
        : styles.map(name, list -> list.plus(item).with("count", list.children().size() + 1));
  }
}
