package org.popsheet.workbook.data.read;

import java.util.List;
import java.util.OptionalDouble;
import javax.xml.stream.XMLStreamException;
import org.popsheet.workbook.io.XmlCursor;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/** Reads one sheet of an .xlsx. */
final class XlsxSheetReader implements XmlParts.PartReader {
  /** A row lies in sheetData, which lies in worksheet. */
  private static final int ROW_DEPTH = 3;

  private final DataSheetBuilder sheet;
  private final List<DataCell> strings;
  private final DateStyles dateStyles;
  private final boolean from1904;
  private final boolean trustFormulas;
  private int formulas;
  private int zeroFormulas;

  XlsxSheetReader(
      RowStore store,
      List<DataCell> strings,
      DateStyles dateStyles,
      boolean from1904,
      boolean trustFormulas) {
    this.sheet = new DataSheetBuilder(store);
    this.strings = strings;
    this.dateStyles = dateStyles;
    this.from1904 = from1904;
    this.trustFormulas = trustFormulas;
  }

  DataSheetBuilder builder() {
    return sheet;
  }

  boolean everyFormulaIsZero() {
    return formulas > 0 && zeroFormulas == formulas;
  }

  @Override
  public void read(XmlCursor xml) throws XMLStreamException {
    int number = 0;
    while (xml.next()) {
      if (xml.name().equals("row") && xml.depth() == ROW_DEPTH) {
        number = xml.count("r", number + 1);
        boolean hidden = xml.flag("hidden");
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
          if (xml.name().equals("c")) {
            column = column(xml.attribute("r"), column + 1);
            sheet.put(column, cell(xml));
          }
        }
        sheet.endRow(number, 1, 0, hidden);
      }
    }
  }

  private static int column(String address, int fallback) {
    int column = 0;
    for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
      column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return column == 0 ? fallback : column - 1;
  }

  private DataCell cell(XmlCursor xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.count("s", 0);
    boolean formula = false;
    String value = null;
    DataCell inline = new DataCell.Blank();
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = xml.text();
        case "is" -> inline = richText(xml);
        default -> xml.skip();
      }
    }
    if (formula) {
      formulas++;
      zeroFormulas += "0".equals(value) || "0.0".equals(value) ? 1 : 0;
    }
    if (formula && !trustFormulas) {
      return new DataCell.Uncomputed();
    }
    if (value == null || (value.isBlank() && !type.equals("str"))) {
      return formula && inline.isBlank() ? new DataCell.Uncomputed() : inline;
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "b" -> DataCell.of(value.equals("1") ? "TRUE" : "FALSE");
      case "e" -> new DataCell.ErrorValue(value);
      case "str", "inlineStr" -> DataCell.of(XmlWriter.decode(value));
      case "d" -> DateParser.isoCell(value);
      default -> number(value.strip(), style);
    };
  }

  private DataCell number(String value, int style) {
    OptionalDouble number = NumberParser.plain(value);
    if (number.isEmpty()) {
      return DataCell.of(value);
    }
    return dateStyles.cell(number.getAsDouble(), style, from1904);
  }

  /** The text of a string's runs, without its phonetic guide. */
  static DataCell richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.name().equals("t")) {
        text.append(xml.text());
      } else if (xml.name().equals("rPh")) {
        xml.skip();
      }
    }
    return DataCell.of(XmlWriter.decode(text.toString()));
  }
}
