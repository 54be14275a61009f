package org.popsheet.workbook.spreadsheet.report;

import java.util.List;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/** Short ways to write the shapes of element that OOXML uses most. */
final class Elements {
  private Elements() {}

  /** An element with children and no attributes. */
  static XmlElement parent(String name, XmlElement... children) {
    return XmlElement.of(name).plus(children);
  }

  /** Such as {@code <sz val="11"/>}. */
  static XmlElement val(String name, Object value) {
    return XmlElement.of(name).with("val", value);
  }

  /** Such as {@code <xdr:row>3</xdr:row>}. */
  static XmlElement text(String name, Object text) {
    return XmlElement.of(name).withText(text);
  }

  /** A list that states its length, such as {@code <fonts count="2">}. */
  static XmlElement counted(String name, List<XmlElement> items) {
    return XmlElement.of(name).with("count", items.size()).withChildren(items);
  }
}
