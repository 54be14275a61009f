package org.popsheet.workbook.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.apache.xmlbeans.impl.schema.DocumentFactory;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;
import org.openxmlformats.schemas.drawingml.x2006.spreadsheetDrawing.WsDrDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CommentsDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.SstDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.StyleSheetDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.TableDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorksheetDocument;
import org.popsheet.internal.support.text.Language;

/** A workbook that we saved, as POI reads it. Its parts have been validated against the schemas. */
public final class ReopenedWorkbook {
  private static final Map<String, DocumentFactory<? extends XmlObject>> SCHEMAS =
      Map.of(
          "xl/workbook.xml", WorkbookDocument.Factory,
          "xl/sharedStrings.xml", SstDocument.Factory,
          "xl/styles.xml", StyleSheetDocument.Factory,
          "xl/comments.xml", CommentsDocument.Factory,
          "xl/worksheets/sheet.xml", WorksheetDocument.Factory,
          "xl/tables/table.xml", TableDocument.Factory,
          "xl/charts/chart.xml", ChartSpaceDocument.Factory,
          "xl/drawings/drawing.xml", WsDrDocument.Factory);

  public final byte[] bytes;
  public final XSSFWorkbook book;
  public final Map<String, String> parts = new TreeMap<>();
  public final List<String> said = new ArrayList<>();

  public ReopenedWorkbook(FilledWorkbook filled) throws IOException {
    this(saved(filled));
    Stream.concat(filled.problems().stream(), filled.notes().stream())
        .forEach(message -> said.add(message.in(Language.EN)));
  }

  public ReopenedWorkbook(byte[] bytes) throws IOException {
    this.bytes = bytes;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    parts.forEach(ReopenedWorkbook::validate);
    book = new XSSFWorkbook(new ByteArrayInputStream(bytes));
  }

  private static byte[] saved(FilledWorkbook filled) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    filled.writeTo(out);
    return out.toByteArray();
  }

  private static void validate(String path, String xml) {
    DocumentFactory<? extends XmlObject> schema = SCHEMAS.get(path.replaceAll("\\d", ""));
    if (schema != null) {
      List<XmlError> faults = new ArrayList<>();
      try {
        schema.parse(xml).validate(new XmlOptions().setErrorListener(faults));
      } catch (XmlException e) {
        throw new AssertionError(path, e);
      }
      assertThat(faults).as(path).isEmpty();
    }
  }

  public XSSFSheet sheet() {
    return book.getSheetAt(0);
  }

  public XSSFCell cell(String address) {
    CellReference at = new CellReference(address);
    XSSFRow row =
        (at.getSheetName() == null ? sheet() : book.getSheet(at.getSheetName()))
            .getRow(at.getRow());
    return row == null ? null : row.getCell(at.getCol());
  }

  /** A cell's stored value: a number, a text, an error's code, or null. */
  public Object value(String address) {
    XSSFCell cell = cell(address);
    if (cell == null || (cell.getRawValue() == null)) {
      return null;
    }
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC -> cell.getNumericCellValue();
      case STRING -> cell.getStringCellValue();
      default -> cell.getRawValue();
    };
  }

  public double number(String address) {
    return (Double) value(address);
  }

  public String formula(String address) {
    return cell(address).getCTCell().getF().getStringValue();
  }

  public String name(String name) {
    return book.getName(name).getRefersToFormula();
  }

  public String text() {
    return String.join("\n", parts.values());
  }
}
