package org.popsheet.workbook.template;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Row.MissingCellPolicy;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTDefinedName;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.data.match.Dataset;
import org.popsheet.workbook.data.match.InputValue;

/** A template for a test, written with POI. Its first sheet is called Data. */
public final class TemplateBuilder {
  public final XSSFWorkbook book = new XSSFWorkbook();
  public final XSSFSheet sheet = book.createSheet("Data");

  public TemplateBuilder() {
    book.setCellFormulaValidation(false);
  }

  public XSSFCell cell(String address) {
    CellReference at = new CellReference(address);
    String name = at.getSheetName() == null ? "Data" : at.getSheetName();
    XSSFSheet on = book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name);
    XSSFRow row =
        on.getRow(at.getRow()) == null ? on.createRow(at.getRow()) : on.getRow(at.getRow());
    return row.getCell(at.getCol(), MissingCellPolicy.CREATE_NULL_AS_BLANK);
  }

  /** Puts numbers, texts and formulas (from "=") down a column; null leaves a cell out. */
  public TemplateBuilder down(String address, Object... contents) {
    CellReference at = new CellReference(address);
    for (int i = 0; i < contents.length; i++) {
      XSSFCell cell =
          cell(
              new CellReference(at.getSheetName(), at.getRow() + i, at.getCol(), false, false)
                  .formatAsString());
      if (contents[i] instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (contents[i] instanceof String text && text.startsWith("=")) {
        cell.getCTCell().addNewF().setStringValue(text.substring(1));
      } else if (contents[i] != null) {
        cell.setCellValue(contents[i].toString());
      }
    }
    return this;
  }

  public TemplateBuilder array(String range, String formula) {
    sheet.setArrayFormula(formula, CellRangeAddress.valueOf(range));
    return this;
  }

  /** Defines a name; "$A$1" is on Data. */
  public TemplateBuilder name(String name, String formula) {
    XSSFName defined = book.createName();
    defined.setNameName(name);
    try { // POI's own setter would not take a LAMBDA.
      Method element = XSSFName.class.getDeclaredMethod("getCTName");
      element.setAccessible(true);
      ((CTDefinedName) element.invoke(defined))
          .setStringValue(formula.startsWith("$") ? "Data!" + formula : formula);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    return this;
  }

  public byte[] bytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    book.write(out);
    return out.toByteArray();
  }

  public Template load() throws IOException {
    return Template.load(bytes(), "draft.xlsx");
  }

  /** Fills the column in_x. */
  public ReopenedWorkbook fill(double... x) throws IOException {
    return new ReopenedWorkbook(load().fill(column("x", x), FormulaMode.PORTABLE, Language.EN));
  }

  public ReopenedWorkbook convert(FormulaMode mode) throws IOException {
    return new ReopenedWorkbook(Template.convert(bytes(), "draft.xlsx", mode, Language.EN));
  }

  public static Dataset column(String name, double... values) {
    List<InputValue> column =
        IntStream.range(0, values.length)
            .mapToObj(i -> new InputValue(new Value.Num(values[i]), language -> "row " + (i + 2)))
            .toList();
    return new Dataset(language -> "data.csv", Map.of(), Map.of(name, column), Map.of());
  }
}
