package org.popsheet.workbook.data.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.XmlCursor;

/** Reads the values of an .xlsx as a stream, which POI's object model cannot do. */
final class XlsxReader {
  private record Relationship(String type, String part) {}

  private record SheetEntry(String name, String link, boolean hidden) {}

  private final XmlParts parts;
  private final List<SheetEntry> sheetEntries = new ArrayList<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private final List<DataCell> strings = new ArrayList<>();
  private final DateStyles dateStyles = new DateStyles();
  private boolean from1904;
  private boolean awaitsRecalculation;

  private XlsxReader(XmlParts parts) {
    this.parts = parts;
  }

  static DataFile read(XmlParts parts) {
    return new XlsxReader(parts).readFile();
  }

  private DataFile readFile() {
    String workbook =
        links("").values().stream()
            .filter(link -> link.type().endsWith("/officeDocument") && link.part().endsWith(".xml"))
            .map(Relationship::part)
            .findFirst()
            .orElseThrow(this::notTable);
    parts.read(workbook, this::readWorkbook);
    if (sheetEntries.isEmpty()) {
      throw notTable();
    }
    Map<String, Relationship> links = links(workbook);
    for (Relationship link : links.values()) {
      if (link.type().endsWith("/sharedStrings") && parts.has(link.part())) {
        parts.read(link.part(), this::readStrings);
      } else if (link.type().endsWith("/styles")) {
        parts.read(link.part(), this::readStyles);
      }
    }
    RowStore store = new RowStore(parts.file());
    List<DataSheet> sheets = new ArrayList<>();
    for (SheetEntry entry : sheetEntries) {
      // Taken out, so that a file cannot have one large part read over and over.
      Relationship link = links.remove(entry.link());
      if (link == null) {
        throw InputFiles.damaged(parts.file());
      }
      if (link.type().endsWith("/worksheet")) {
        links.values().removeIf(other -> other.part().equalsIgnoreCase(link.part()));
        sheets.add(cells(link.part(), store).sheet(entry.name(), entry.hidden()));
      }
    }
    return new DataFile(parts.file(), sheets, names);
  }

  private DataSheetBuilder cells(String part, RowStore store) {
    XlsxSheetReader cells = new XlsxSheetReader(store, strings, dateStyles, from1904, true);
    parts.read(part, cells);
    // Libraries that cannot compute save 0 for every formula and ask for a recalculation.
    if (awaitsRecalculation && cells.everyFormulaIsZero()) {
      cells = new XlsxSheetReader(store, strings, dateStyles, from1904, false);
      parts.read(part, cells);
    }
    return cells.builder();
  }

  private Refusal notTable() {
    return Refusal.of(InputFiles.TEXTS, "notTable", parts.file());
  }

  private Map<String, Relationship> links(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    if (!parts.has(list)) {
      throw notTable();
    }
    Map<String, Relationship> links = new LinkedHashMap<>();
    parts.read(
        list,
        xml -> {
          while (xml.next()) {
            String target = xml.attribute("Target");
            String path = target.startsWith("/") ? target.substring(1) : folder + target;
            links.put(xml.attribute("Id"), new Relationship(xml.attribute("Type"), path));
          }
        });
    return links;
  }

  private void readWorkbook(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      switch (xml.name()) {
        case "workbookPr" -> from1904 |= xml.flag("date1904");
        case "calcPr" -> awaitsRecalculation = xml.flag("fullCalcOnLoad");
        case "definedName" -> names.put(xml.attribute("name"), xml.text());
        case "sheet" -> {
          boolean hidden = xml.attribute("state").endsWith("idden");
          sheetEntries.add(new SheetEntry(xml.attribute("name"), xml.attribute("id"), hidden));
        }
        default -> {}
      }
    }
  }

  private void readStrings(XmlCursor xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("si")) {
        strings.add(XlsxSheetReader.richText(xml));
      }
    }
  }

  private void readStyles(XmlCursor xml) throws XMLStreamException {
    Map<Integer, String> formats = new HashMap<>();
    while (xml.next()) {
      if (xml.name().equals("numFmt")) {
        formats.putIfAbsent(xml.count("numFmtId", 0), xml.attribute("formatCode"));
      } else if (xml.name().equals("cellXfs")) {
        int style = 0;
        for (int parent = xml.depth(); xml.nextWithin(parent); xml.skip()) {
          int format = xml.count("numFmtId", 0);
          dateStyles.add(style++, format, formats.get(format));
        }
      }
    }
  }
}
