package org.popsheet.workbook.spreadsheet.xlsx;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file of the zip, as bytes or as XML: each is made from the other once, when asked for. */
final class Part {
  private volatile byte @Nullable [] bytes;
  private volatile @Nullable Xml xml;

  Part(byte[] bytes) {
    this.bytes = bytes;
  }

  Part(Xml xml) {
    this.xml = xml;
  }

  byte[] bytes() {
    byte[] known = bytes;
    if (known == null) {
      known = XmlWriter.document(Objects.requireNonNull(xml));
      bytes = known;
    }
    return known;
  }

  Xml xml() {
    Xml known = xml;
    if (known == null) {
      known = XmlReader.read(Objects.requireNonNull(bytes));
      xml = known;
    }
    return known;
  }
}
