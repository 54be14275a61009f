package org.popsheet.poi.internal.book;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.poi.internal.xlsx.Xml;
import org.popsheet.poi.internal.xlsx.XmlWriter;

/** The table of texts, made anew at each save so that no text outlives its cell. */
final class SharedStrings {
  private static final Xml ROOT = Xml.of("sst", "xmlns", Book.NAMESPACE);

  private final Map<Object, Integer> indexes = new HashMap<>();
  private final StringBuilder items = new StringBuilder();

  /** Gives a workbook an empty part for the table, and returns its path. */
  static String reserve(Book book) {
    String path =
        book.parts().related(book.path(), "sharedStrings").stream()
            .findFirst()
            .orElseGet(
                () ->
                    book.parts()
                        .add(
                            book.path(),
                            "sharedStrings",
                            "xl/sharedStrings#.xml",
                            Book.TYPE + "sharedStrings+xml",
                            ROOT)
                        .path());
    book.parts().put(path, ROOT);
    return path;
  }

  int index(String text, @Nullable Xml formatted) {
    Integer known = indexes.putIfAbsent(formatted == null ? text : formatted, indexes.size());
    if (known != null) {
      return known;
    }
    if (formatted == null) {
      items.append("<si><t xml:space=\"preserve\">");
      XmlWriter.escape(items, XmlWriter.encode(text), false).append("</t></si>");
    } else {
      XmlWriter.write(items, formatted);
    }
    return indexes.size() - 1;
  }

  void writeTo(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(XmlWriter.DECLARATION);
    XmlWriter.open(text, ROOT);
    out.write(
        XmlWriter.close(text.append(items), ROOT).toString().getBytes(StandardCharsets.UTF_8));
  }
}
