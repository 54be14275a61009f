package org.popsheet.workbook.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Steps through XML that may come from anyone. It reads no document type definition, so no entity
 * expands and no link is followed. All XML in users' files is parsed here.
 *
 * <pre>{@code
 * for (int row = xml.depth(); xml.nextWithin(row); ) {
 *   if (xml.name().equals("v")) {
 *     values.add(xml.text());
 *   }
 * }
 * }</pre>
 */
public final class XmlCursor {
  /** Real files nest a few dozen deep at most. */
  private static final int MAX_DEPTH_FOR_VALUES = 100;

  /** Shallow enough for code that walks the tree by recursion. */
  private static final int MAX_DEPTH_FOR_EDITING = 200;

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final XMLStreamReader reader;
  private final boolean editing;
  private int depth;

  /** Takes characters, since given bytes the JDK prints decoding faults to standard error. */
  private XmlCursor(Reader in, boolean editing) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, !editing);
    // Recent JDKs count every &amp; against these, and without a DTD nothing can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    int maxDepth = editing ? MAX_DEPTH_FOR_EDITING : MAX_DEPTH_FOR_VALUES;
    factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(maxDepth));
    this.reader = factory.createXMLStreamReader(in);
    this.editing = editing;
  }

  /** For picking values out of a document. Names come without their prefixes. */
  public static XmlCursor forValues(InputStream in) throws IOException, XMLStreamException {
    return new XmlCursor(XmlStreamReader.builder().setInputStream(in).get(), false);
  }

  /**
   * For a document that may be written back. Names keep their prefixes, namespace declarations are
   * attributes, and what would be lost is a fault: a document type, or malformed UTF-8.
   */
  public static XmlCursor forEditing(byte[] document) throws IOException, XMLStreamException {
    XmlStreamReader detected =
        XmlStreamReader.builder().setInputStream(new ByteArrayInputStream(document)).get();
    if (!Charset.forName(detected.getEncoding()).equals(StandardCharsets.UTF_8)) {
      return new XmlCursor(detected, true);
    }
    PushbackReader strict =
        new PushbackReader(
            new InputStreamReader(
                new ByteArrayInputStream(document), StandardCharsets.UTF_8.newDecoder()));
    int first = strict.read();
    if (first >= 0 && first != BYTE_ORDER_MARK) {
      strict.unread(first);
    }
    return new XmlCursor(strict, true);
  }

  /** The depth of the element that has just started. */
  public int depth() {
    return depth;
  }

  /** Moves to the next element of the document. */
  public boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at this depth, or else to that one's end. */
  public boolean nextWithin(int parent) throws XMLStreamException {
    while (stepWithin(parent)) {
      if (reader.isStartElement()) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #nextWithin}, but stops at text too. */
  public boolean stepWithin(int parent) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        return true;
      } else if (reader.isCharacters()) {
        return true;
      } else if (editing && event == XMLStreamConstants.DTD) {
        throw new XMLStreamException("A document type is not allowed");
      }
    }
    return false;
  }

  /** The element's name, or "" at text. */
  public String name() {
    if (!reader.isStartElement()) {
      return "";
    }
    return editing ? prefixed(reader.getPrefix(), reader.getLocalName()) : reader.getLocalName();
  }

  private static String prefixed(@Nullable String prefix, String name) {
    return prefix == null || prefix.isEmpty() ? name : prefix + ':' + name;
  }

  /** The text here, or all the text of the element that has just started. */
  public String text() throws XMLStreamException {
    if (!reader.isStartElement()) {
      return reader.getText();
    }
    StringBuilder text = new StringBuilder();
    for (int parent = depth; stepWithin(parent); ) {
      text.append(reader.isStartElement() ? "" : reader.getText());
    }
    return text.toString();
  }

  /** Adds the text here to a buffer, without making a string of it. */
  public void appendText(StringBuilder text) {
    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
  }

  /** Passes over the element that has just started. */
  public void skip() throws XMLStreamException {
    int parent = depth;
    while (stepWithin(parent)) {
      // Nothing in it is wanted.
    }
  }

  /** The last attribute with this local name, or "". */
  public String attribute(String name) {
    for (int i = reader.getAttributeCount() - 1; i >= 0; i--) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  /** All the attributes, in their order, under their prefixed names. */
  public Map<String, String> attributes() {
    int count = reader.getAttributeCount();
    Map<String, String> attributes = count == 0 ? Map.of() : new LinkedHashMap<>(4);
    for (int i = 0; i < count; i++) {
      String name = prefixed(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
      attributes.put(name, reader.getAttributeValue(i));
    }
    return attributes;
  }

  /** An attribute that is a whole number and not negative, or {@code fallback} if it is absent. */
  public int count(String name, int fallback) {
    String value = attribute(name);
    int count = value.isEmpty() ? fallback : Integer.parseInt(value);
    if (count < 0) {
      throw new IllegalArgumentException(name + " is negative");
    }
    return count;
  }

  /** Whether an attribute is there and true. */
  public boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }
}
