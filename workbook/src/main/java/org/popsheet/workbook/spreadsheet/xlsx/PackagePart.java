package org.popsheet.workbook.spreadsheet.xlsx;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One file of the zip, as bytes or as XML: each is made from the other once, when asked for. */
final class PackagePart {
  private volatile byte @Nullable [] bytes;
  private volatile @Nullable XmlElement xml;

  PackagePart(byte[] bytes) {
    this.bytes = bytes;
  }

  PackagePart(XmlElement xml) {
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

  XmlElement xml() {
    XmlElement known = xml;
    if (known == null) {
      known = XmlReader.read(Objects.requireNonNull(bytes));
      xml = known;
    }
    return known;
  }
}
