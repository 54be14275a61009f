package org.popsheet.workbook.classroom.grade.submission;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.io.XmlCursor;
import org.popsheet.workbook.io.ZipReader;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Puts the values, formulas and names of an .ods into a workbook. */
final class OdsImporter {
  private final ImportedWorkbook imported;

  private OdsImporter(String fileName) {
    imported = new ImportedWorkbook(fileName);
  }

  static Workbook read(byte[] file, String fileName) {
    try (ZipReader zip = ZipReader.open(file)) {
      if (zip.isTooLarge()) {
        throw ZipReader.tooLarge(fileName);
      }
      Map<String, ZipReader.Entry> parts = new HashMap<>();
      zip.entries().forEach(entry -> parts.put(entry.name(), entry));
      ZipReader.Entry manifest = parts.get("META-INF/manifest.xml");
      if (manifest != null
          && new String(manifest.bytes(), StandardCharsets.UTF_8).contains("encryption-data")) {
        throw Refusal.of(HandedInFiles.TEXTS, "password", fileName);
      }
      ZipReader.Entry content = parts.get("content.xml");
      if (content == null) {
        throw Refusal.of(HandedInFiles.TEXTS, "notWorkbook", fileName);
      }
      try (InputStream in = content.stream()) {
        return new OdsImporter(fileName).readContent(XmlCursor.forValues(in));
      }
    } catch (IOException | XMLStreamException | IllegalArgumentException e) {
      throw Refusal.of(HandedInFiles.TEXTS, "damaged", fileName);
    }
  }

  private Workbook readContent(XmlCursor xml) throws XMLStreamException {
    Sheet sheet = null;
    long row = 0;
    while (xml.next()) {
      switch (xml.name()) {
        case "table" -> {
          sheet = imported.addSheet(xml.attribute("name"));
          row = 0;
        }
        case "table-row" -> {
          int times = xml.count("number-rows-repeated", 1);
          if (sheet != null) {
            readRow(xml, sheet, row, times);
          }
          row += times;
        }
        case "named-range" ->
            imported.addName(
                xml.attribute("name"), OpenFormula.reference(xml.attribute("cell-range-address")));
        case "named-expression" ->
            imported.addName(
                xml.attribute("name"), OpenFormula.toExcel(xml.attribute("expression")));
        case "shapes" -> xml.skip();
        default -> {}
      }
    }
    return imported.book;
  }

  private void readRow(XmlCursor xml, Sheet sheet, long row, int rows) throws XMLStreamException {
    long column = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      int columns = xml.count("number-columns-repeated", 1);
      String formula = OpenFormula.toExcel(xml.attribute("formula"));
      int arrayRows = xml.count("number-matrix-rows-spanned", 0);
      if (arrayRows > 0) {
        int arrayColumns = xml.count("number-matrix-columns-spanned", 1);
        Area block =
            new Area(
                (int) row,
                (int) column,
                (int) row + arrayRows - 1,
                (int) column + arrayColumns - 1);
        imported.putArray(sheet, block, formula);
        formula = "";
      }
      ValueEval value = value(xml);
      if (!(value instanceof BlankEval && formula.isEmpty())) {
        for (long i = 0; i < (long) rows * columns; i++) {
          imported.put(sheet, row + i / columns, column + i % columns, value, formula);
        }
      }
      column += columns;
    }
  }

  private static ValueEval value(XmlCursor xml) throws XMLStreamException {
    // Calc gives the type twice, and only the second, its own, can be "error".
    String type = xml.attribute("value-type");
    String number = xml.attribute("value");
    String date = xml.attribute("date-value");
    boolean truth = xml.flag("boolean-value");
    List<String> paragraphs = new ArrayList<>();
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.name().equals("p")) {
        paragraphs.add(xml.text());
      } else {
        xml.skip();
      }
    }
    String text = String.join("\n", paragraphs);
    return switch (type) {
      case "float", "percentage", "currency" -> ValueConverter.of(Double.parseDouble(number));
      case "date" -> serial(date);
      case "boolean" -> BoolEval.valueOf(truth);
      case "error" -> error(text);
      default -> text.isEmpty() ? BlankEval.instance : new StringEval(text);
    };
  }

  private static ValueEval serial(String iso) {
    try {
      String dateTime = iso.contains("T") ? iso : iso + "T00:00";
      return ValueConverter.of(DateUtil.getExcelDate(LocalDateTime.parse(dateTime)));
    } catch (DateTimeParseException e) {
      return new StringEval(iso);
    }
  }

  /** Calc has errors of its own, and translates the others. */
  private static ValueEval error(String shown) {
    return Stream.of(ErrorEval.NUM_ERROR, ErrorEval.DIV_ZERO, ErrorEval.NA, ErrorEval.REF_INVALID)
        .filter(error -> error.getErrorString().equals(shown))
        .findFirst()
        .orElse(ErrorEval.VALUE_INVALID);
  }
}
