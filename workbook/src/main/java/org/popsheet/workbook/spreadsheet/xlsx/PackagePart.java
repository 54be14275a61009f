package org.popsheet.workbook.spreadsheet.xlsx;

import java.io.IOException;
import java.util.Objects;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * One file of the zip, as bytes, as XML or compressed. Each is made once, when asked for, and the
 * workbooks of a batch share the parts that they do not change.
 */
final class PackagePart {
  private volatile byte @Nullable [] bytes;
  private volatile @Nullable XmlElement xml;
  private volatile @Nullable Compressed compressed;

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

  Compressed compressed(Deflater deflater) throws IOException {
    Compressed known = compressed;
    if (known == null) {
      known = new Compressed(out -> out.write(bytes()), deflater);
      compressed = known;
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
