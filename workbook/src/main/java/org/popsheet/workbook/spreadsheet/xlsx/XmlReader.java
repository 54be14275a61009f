package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.popsheet.workbook.io.XmlCursor;

/** Builds a tree of {@link XmlElement}s from what an {@link XmlCursor} parses. */
public final class XmlReader {
  /** Far more than a real part keeps in memory, and far less than would exhaust it. */
  private static final int MAX_ELEMENTS = 3_000_000;

  private final XmlCursor xml;
  private final Predicate<XmlElement> consumer;
  private final StringBuilder text = new StringBuilder();
  private int elementsHeld;

  private XmlReader(XmlCursor xml, Predicate<XmlElement> consumer) {
    this.xml = xml;
    this.consumer = consumer;
  }

  public static XmlElement read(byte[] bytes) {
    return read(bytes, element -> false);
  }

  /**
   * Parses a document.
   *
   * @param consumer sees each element as it ends; one for which it returns true is not kept
   * @throws IllegalArgumentException if the XML is faulty
   */
  public static XmlElement read(byte[] bytes, Predicate<XmlElement> consumer) {
    try {
      return new XmlReader(XmlCursor.forEditing(bytes), consumer).children().get(0);
    } catch (XMLStreamException | IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Reads to the end of the current element, and leaves its last run of text in {@link #text}. */
  private List<XmlElement> children() throws XMLStreamException {
    List<XmlElement> children = new ArrayList<>(0);
    text.setLength(0);
    for (int parent = xml.depth(); xml.stepWithin(parent); ) {
      if (xml.name().isEmpty()) {
        xml.appendText(text);
        continue;
      }
      int heldBefore = elementsHeld;
      XmlElement child = element();
      if (consumer.test(child)) {
        elementsHeld = heldBefore;
      } else {
        children.add(child);
      }
      text.setLength(0);
    }
    return children;
  }

  private XmlElement element() throws XMLStreamException {
    if (++elementsHeld > MAX_ELEMENTS) {
      throw new XMLStreamException("XML too deep or too large");
    }
    String name = xml.name();
    Map<String, String> attributes = xml.attributes();
    List<XmlElement> children = children();
    return children.isEmpty()
        ? new XmlElement(name, attributes, List.of(), text.toString())
        : new XmlElement(name, attributes, children, "");
  }
}
