package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML that may come from anyone: no document type, so no entities and no links. */
public final class XmlReader extends DefaultHandler {
  private static final int DEEPEST = 200;

  /** Far more than a real part keeps in memory, and far less than would exhaust it. */
  private static final int MOST_ELEMENTS = 3_000_000;

  private final Deque<XmlElement> open = new ArrayDeque<>(List.of(element("", Map.of())));
  private final StringBuilder text = new StringBuilder();
  private final Predicate<XmlElement> consumer;
  private int held;

  private XmlReader(Predicate<XmlElement> consumer) {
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
    XmlReader reader = new XmlReader(consumer);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      // Recent JDKs count every &lt; against these, and without a document type nothing can expand.
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.parse(new ByteArrayInputStream(bytes), reader);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return reader.open.pop().children().get(0);
  }

  private static XmlElement element(String name, Map<String, String> attributes) {
    return new XmlElement(name, attributes, new ArrayList<>(0), "");
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes given)
      throws SAXException {
    if (open.size() > DEEPEST || ++held > MOST_ELEMENTS) {
      throw new SAXException("XML too deep or too large");
    }
    Map<String, String> attributes = given.getLength() == 0 ? Map.of() : new LinkedHashMap<>(4);
    for (int i = 0; i < given.getLength(); i++) {
      attributes.put(given.getQName(i), given.getValue(i));
    }
    open.push(element(name, attributes));
    text.setLength(0);
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    XmlElement element = open.pop();
    element = element.children().isEmpty() ? element.withText(text) : element;
    if (consumer.test(element)) {
      held -= count(element);
    } else {
      open.element().children().add(element);
    }
    text.setLength(0);
  }

  private static int count(XmlElement element) {
    int count = 1;
    for (XmlElement child : element.children()) {
      count += count(child);
    }
    return count;
  }
}
