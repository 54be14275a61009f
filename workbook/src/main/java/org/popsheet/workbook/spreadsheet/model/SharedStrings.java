package org.popsheet.workbook.spreadsheet.model;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/** The table of texts, made anew at each save so that no text outlives its cell. */
final class SharedStrings {
  private static final XmlElement ROOT = XmlElement.of("sst", "xmlns", Workbook.NAMESPACE);
  private static final XmlElement ITEM = XmlElement.of("si");

  private final Map<Object, Integer> indexes = new HashMap<>();
  private final StringBuilder items = new StringBuilder();

  /** Gives a workbook an empty part for the table, and returns its path. */
  static String reserve(Workbook book) {
    String path =
        book.parts().related(book.path(), "sharedStrings").stream()
            .findFirst()
            .orElseGet(
                () ->
                    book.parts()
                        .add(
                            book.path(),
                            "sharedStrings",
                            "xl/sharedStrings.xml",
                            Workbook.TYPE + "sharedStrings+xml",
                            ROOT)
                        .path());
    book.parts().put(path, ROOT);
    return path;
  }

  int index(String text, @Nullable XmlElement formatted) {
    Integer known = indexes.putIfAbsent(formatted == null ? text : formatted, indexes.size());
    if (known != null) {
      return known;
    }
    XmlWriter.write(items, formatted != null ? formatted : ITEM.plus(text(ITEM, text)));
    return indexes.size() - 1;
  }

  /** The item for a formatted text, whatever prefix its runs had where they were read. */
  static XmlElement item(List<XmlElement> runs) {
    return ITEM.withChildren(runs)
        .map(
            e ->
                e.is("t")
                    ? text(ITEM, XmlWriter.decode(e.text()))
                    : new XmlElement(e.localName(), e.attributes(), e.children(), e.text()));
  }

  /**
   * The element for a text. Excel drops spaces at either end unless told to keep them, and Calc
   * shows an escaped space as its code. The schema lacks xml:space, so it is there only when
   * needed.
   */
  static XmlElement text(XmlElement parent, String text) {
    XmlElement element = parent.make("t").withText(XmlWriter.encode(text));
    return text.equals(text.strip()) ? element : element.with("xml:space", "preserve");
  }

  void writeTo(OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder(XmlWriter.DECLARATION);
    XmlWriter.open(text, ROOT);
    out.write(
        XmlWriter.close(text.append(items), ROOT).toString().getBytes(StandardCharsets.UTF_8));
  }
}
