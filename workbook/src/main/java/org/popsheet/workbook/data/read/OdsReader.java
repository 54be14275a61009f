package org.popsheet.workbook.data.read;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.XmlCursor;

/** Reads the values of an .ods as a stream, never expanding its runs of empty cells. */
final class OdsReader {
  private static final String MANIFEST = "META-INF/manifest.xml";

  /** A run of spaces is stored as a count, which could otherwise fill the memory. */
  private static final int MAX_SPACES = 100;

  /** These keep their value in an attribute named for the type, such as date-value. */
  private static final Set<String> TYPES_WITH_OWN_ATTRIBUTE =
      Set.of("date", "time", "boolean", "string");

  private final RowStore store;
  private final List<DataSheet> sheets = new ArrayList<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<String> hiddenStyles = new HashSet<>();

  private OdsReader(String file) {
    store = new RowStore(file);
  }

  static boolean reads(XmlParts parts) {
    return parts.has("content.xml") || parts.has("encrypted-package");
  }

  static DataFile read(XmlParts parts) {
    if (parts.has(MANIFEST)) {
      parts.read(
          MANIFEST,
          xml -> {
            while (xml.next()) {
              if (xml.name().equals("encryption-data")) {
                throw InputFiles.encrypted(parts.file());
              }
            }
          });
    }
    OdsReader reader = new OdsReader(parts.file());
    parts.read("content.xml", reader::readContent);
    if (reader.sheets.isEmpty()) {
      throw Refusal.of(InputFiles.TEXTS, "notTable", parts.file());
    }
    return new DataFile(parts.file(), reader.sheets, reader.names);
  }

  private void readContent(XmlCursor xml) throws XMLStreamException {
    String style = "";
    while (xml.next()) {
      switch (xml.name()) {
        case "style" -> style = xml.attribute("name");
        case "table-properties" -> {
          if (xml.attribute("display").equals("false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" -> readTable(xml);
        default -> readName(xml);
      }
    }
  }

  private void readName(XmlCursor xml) {
    if (xml.name().equals("named-range")) {
      names.put(xml.attribute("name"), xml.attribute("cell-range-address"));
    } else if (xml.name().equals("named-expression")) {
      names.put(xml.attribute("name"), xml.attribute("expression"));
    }
  }

  private void readTable(XmlCursor xml) throws XMLStreamException {
    String name = xml.attribute("name");
    boolean hidden = hiddenStyles.contains(xml.attribute("style-name"));
    DataSheetBuilder sheet = new DataSheetBuilder(store);
    long number = 1;
    for (int table = xml.depth(); xml.nextWithin(table); ) {
      switch (xml.name()) {
        case "table-row" -> {
          int times = xml.count("number-rows-repeated", 1);
          String visibility = xml.attribute("visibility");
          readRow(xml, sheet);
          sheet.endRow(
              number, times, 0, visibility.equals("collapse") || visibility.equals("filter"));
          number += times;
        }
        case "shapes" -> xml.skip();
        default -> readName(xml);
      }
    }
    sheets.add(sheet.sheet(name, hidden));
  }

  private static void readRow(XmlCursor xml, DataSheetBuilder sheet) throws XMLStreamException {
    int column = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      int times = xml.count("number-columns-repeated", 1);
      DataCell cell = cell(xml);
      for (int i = 0; i < times && !cell.isBlank(); i++) {
        sheet.put(column + i, cell);
      }
      column = Math.addExact(column, times);
    }
  }

  private static DataCell cell(XmlCursor xml) throws XMLStreamException {
    // Calc gives the type twice, and only the second, its own, can be "error".
    String type = xml.attribute("value-type");
    String value =
        xml.attribute(TYPES_WITH_OWN_ATTRIBUTE.contains(type) ? type + "-value" : "value");
    boolean formula = !xml.attribute("formula").isEmpty();
    List<String> paragraphs = new ArrayList<>();
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.name().equals("p")) {
        paragraphs.add(paragraph(xml));
      } else {
        xml.skip();
      }
    }
    String text = String.join("\n", paragraphs);
    return switch (type) {
      case "float", "percentage", "currency" ->
          NumberParser.plain(value).stream()
              .<DataCell>mapToObj(DataCell.Num::new)
              .findAny()
              .orElse(DataCell.of(text));
      case "date" -> DateParser.isoCell(value);
      case "time" ->
          DateParser.excelCell(
              Duration.parse(value).toMillis() / DateParser.MILLISECONDS_A_DAY, false, true);
      case "boolean" -> DataCell.of(value.equals("true") ? "TRUE" : "FALSE");
      case "error" -> new DataCell.ErrorValue(text);
      case "" -> formula && paragraphs.isEmpty() ? new DataCell.Uncomputed() : DataCell.of(text);
      default -> DataCell.of(value.isEmpty() ? text : value);
    };
  }

  private static String paragraph(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int paragraph = xml.depth(); xml.stepWithin(paragraph); ) {
      switch (xml.name()) {
        case "" -> text.append(xml.text());
        case "s" -> text.append(" ".repeat(Math.min(MAX_SPACES, xml.count("c", 1))));
        case "tab", "line-break" -> text.append(' ');
        case "annotation" -> xml.skip();
        default -> {}
      }
    }
    return text.toString();
  }
}
