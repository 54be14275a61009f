package org.popsheet.workbook.io;

import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;

/** Steps through untrusted XML by local names. It reads no DTD and no external entity. */
public final class XmlCursor {
  private final XMLStreamReader reader;
  private int depth;

  public XmlCursor(InputStream in) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Recent JDKs count every &amp; against these, and without a DTD nothing can expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", "100");
    // Given bytes, the JDK's parser prints decoding faults to standard error.
    reader = factory.createXMLStreamReader(XmlStreamReader.builder().setInputStream(in).get());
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
      }
    }
    return false;
  }

  /** The element's local name, or "" at text. */
  public String name() {
    return reader.isStartElement() ? reader.getLocalName() : "";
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

  public int count(String name, int fallback) {
    String value = attribute(name);
    int count = value.isEmpty() ? fallback : Integer.parseInt(value);
    if (count < 0) {
      throw new IllegalArgumentException(name + " is negative");
    }
    return count;
  }

  public boolean flag(String name) {
    String value = attribute(name);
    return value.equals("1") || value.equals("true");
  }
}
