package org.popsheet.workbook.spreadsheet.report;

import static org.popsheet.workbook.spreadsheet.report.Elements.counted;
import static org.popsheet.workbook.spreadsheet.report.Elements.parent;
import static org.popsheet.workbook.spreadsheet.report.Elements.val;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;

/** Numbers the styles that a report uses, and writes them as the workbook's styles part. */
final class StyleTable {
  private final List<XmlElement> formats = new ArrayList<>();
  private final List<XmlElement> fonts = new ArrayList<>();
  private final List<XmlElement> borders = new ArrayList<>();
  private final List<XmlElement> cellFormats = new ArrayList<>();
  private final List<ReportStyle> styles = new ArrayList<>();

  // Excel reserves the first two fills, whatever the file says they are.
  private final List<XmlElement> fills =
      new ArrayList<>(List.of(parent("fill", pattern("none")), parent("fill", pattern("gray125"))));

  StyleTable() {
    index(ReportStyle.PLAIN);
  }

  /** The number by which a cell refers to a style. */
  int index(ReportStyle style) {
    if (!styles.contains(style)) {
      styles.add(style);
      cellFormats.add(cellFormat(style));
    }
    return styles.indexOf(style);
  }

  ReportStyle get(int index) {
    return styles.get(index);
  }

  XmlElement xml() {
    XmlElement normal = XmlElement.of("cellStyle", "name", "Normal", "xfId", "0", "builtinId", "0");
    return XmlElement.of("styleSheet", "xmlns", Workbook.NAMESPACE)
        .plus(
            counted("numFmts", formats),
            counted("fonts", fonts),
            counted("fills", fills),
            counted("borders", borders),
            counted("cellStyleXfs", List.of(cellFormats.get(0).with("xfId", ""))),
            counted("cellXfs", cellFormats),
            counted("cellStyles", List.of(normal)))
        .without(list -> list.children().isEmpty());
  }

  private XmlElement cellFormat(ReportStyle style) {
    XmlElement alignment =
        XmlElement.of("alignment")
            .with("horizontal", style.alignment())
            .with("wrapText", style.wrap() ? "1" : "");
    XmlElement format =
        XmlElement.of("xf", "xfId", "0")
            .with("numFmtId", formatId(style.format()))
            .with("fontId", indexIn(fonts, font(style)))
            .with("fillId", style.fill().isEmpty() ? 0 : indexIn(fills, solidFill(style.fill())))
            .with("borderId", indexIn(borders, border(style.bottomBorder())));
    for (String aspect : List.of("NumberFormat", "Font", "Fill", "Border", "Alignment")) {
      format = format.with("apply" + aspect, 1);
    }
    return alignment.attributes().isEmpty() ? format : format.plus(alignment);
  }

  private int formatId(String code) {
    int builtIn = code.isEmpty() ? 0 : BuiltinFormats.getBuiltinFormat(code);
    if (builtIn >= 0) {
      return builtIn;
    }
    int id = BuiltinFormats.FIRST_USER_DEFINED_FORMAT_INDEX + formats.size();
    formats.add(XmlElement.of("numFmt", "formatCode", code).with("numFmtId", id));
    return id;
  }

  /** Excel wants a font's children in the order b, u, vertAlign, sz, color, name. */
  private static XmlElement font(ReportStyle style) {
    XmlElement font = style.bold() ? parent("font", parent("b")) : parent("font");
    XmlElement sized =
        style.link()
            ? font.plus(parent("u"), val("sz", 11), XmlElement.of("color", "rgb", "FF0563C1"))
            : font.plus(val("sz", 11));
    return sized.plus(val("name", "Calibri"), val("family", 2));
  }

  private static XmlElement pattern(String type) {
    return XmlElement.of("patternFill", "patternType", type);
  }

  private static XmlElement solidFill(String rgb) {
    return parent("fill", pattern("solid").plus(XmlElement.of("fgColor", "rgb", "FF" + rgb)));
  }

  private static XmlElement border(boolean bottom) {
    return parent(
        "border",
        parent("left"),
        parent("right"),
        parent("top"),
        parent("bottom").with("style", bottom ? "thin" : ""),
        parent("diagonal"));
  }

  /** The position of an element in a list, to which it is added if it is new. */
  private static int indexIn(List<XmlElement> list, XmlElement element) {
    if (!list.contains(element)) {
      list.add(element);
    }
    return list.indexOf(element);
  }
}
