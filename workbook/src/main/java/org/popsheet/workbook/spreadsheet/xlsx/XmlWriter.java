package org.popsheet.workbook.spreadsheet.xlsx;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes XML, and the escapes that OOXML adds to it for characters that XML forbids. */
public final class XmlWriter {
  public static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)");

  private XmlWriter() {}

  public static byte[] document(XmlElement root) {
    return write(new StringBuilder(DECLARATION), root).toString().getBytes(StandardCharsets.UTF_8);
  }

  public static StringBuilder write(StringBuilder out, XmlElement element) {
    open(out, element);
    if (element.children().isEmpty() && element.text().isEmpty()) {
      return out.insert(out.length() - 1, '/');
    }
    out.append(escape(element.text()));
    for (XmlElement child : element.children()) {
      write(out, child);
    }
    return close(out, element);
  }

  public static void open(StringBuilder out, XmlElement element) {
    out.append('<').append(element.name());
    element.attributes().forEach((key, value) -> attribute(out, key, value));
    out.append('>');
  }

  public static StringBuilder close(StringBuilder out, XmlElement element) {
    return out.append("</").append(element.name()).append('>');
  }

  public static void attribute(StringBuilder out, String key, String value) {
    String safe =
        escape(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
    out.append(' ').append(key).append("=\"").append(safe).append('"');
  }

  /** Text as it stands between tags. */
  public static String escape(String text) {
    String safe = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return safe.replace("\r", "&#13;");
  }

  /** A cell's text as a part stores it. */
  public static String encode(String text) {
    boolean plain = true;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = text.charAt(i) >= ' ' && text.charAt(i) != '_' && text.charAt(i) < 0xFFFE;
    }
    return plain ? text : NEEDS_ESCAPE.matcher(text).replaceAll(m -> escaped(m.group().charAt(0)));
  }

  private static String escaped(char character) {
    return "_x" + HexFormat.of().toHexDigits(character) + "_";
  }

  /** A cell's text from what a part stores. */
  public static String decode(String stored) {
    return !stored.contains("_x")
        ? stored
        : ESCAPE
            .matcher(stored)
            .replaceAll(
                m ->
                    Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))));
  }
}
