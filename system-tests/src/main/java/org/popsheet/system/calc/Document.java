package org.popsheet.system.calc;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;
import static org.popsheet.calc.internal.Uno.property;
import static org.popsheet.calc.internal.Uno.run;

import com.sun.star.beans.NamedValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XCloseable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.Value;
import org.popsheet.internal.spreadsheet.declaration.Arguments;
import org.popsheet.internal.spreadsheet.declaration.CellValues;

/**
 * A workbook open in Calc. A reference is a defined name, cells of the first sheet ({@code B2},
 * {@code A1:C5}), or cells of a named one ({@code Life table!B2}). Formulas are in Excel's English
 * syntax, with or without the {@code =}, whatever Calc's language; only {@link #type} takes Calc's
 * own.
 */
public final class Document implements AutoCloseable {
  private static final Map<String, String> FILTERS =
      Map.of(
          "xlsx", "Calc MS Excel 2007 XML",
          "xls", "MS Excel 97",
          "ods", "calc8",
          "pdf", "calc_pdf_Export");

  private final XSpreadsheetDocument model;

  /** Wraps a document that Calc already has open. */
  public Document(Object component) {
    model = as(XSpreadsheetDocument.class, component);
  }

  /** The UNO document, for whatever this class lacks. */
  public XSpreadsheetDocument model() {
    return model;
  }

  public List<String> sheets() {
    return List.of(model.getSheets().getElementNames());
  }

  /** The workbook's defined names. */
  public List<String> names() {
    return List.of(definedNames().getElementNames());
  }

  /** One cell's value, or a grid. An error's reason is Calc's number for it, as in "Err:504". */
  public Value get(String reference) {
    Value.Grid grid = CalcValues.read(range(reference));
    return grid.rows() * grid.columns() == 1 ? grid.get(0, 0) : grid;
  }

  /** One cell's number; it fails if the cell holds anything else. */
  public double number(String reference) {
    Value value = get(reference);
    if (value instanceof Value.Num number) {
      return number.value();
    }
    throw new IllegalStateException(reference + " holds " + value + ", not a number");
  }

  /** A sheet's values, from A1 to its last used cell. */
  public Value.Grid used(String sheet) {
    XSheetCellCursor cursor = sheet(sheet).createCursor();
    as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
    CellRangeAddress end = address(cursor);
    return CalcValues.read(
        call(() -> sheet(sheet).getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow)));
  }

  /** What a cell displays. */
  public String shown(String reference) {
    return as(XTextRange.class, cell(reference)).getString();
  }

  /** A cell's formula as the input line shows it. */
  public String formulaShown(String reference) {
    return (String) property(cell(reference), "FormulaLocal");
  }

  /**
   * Writes a Value, a number, a string, an array (a column) or rows, from the first cell referred
   * to.
   */
  public void set(String reference, Object value) {
    Value.Grid grid = CellValues.grid(Arguments.of(value).get(0));
    CalcValues.write(resized(reference, grid.rows(), grid.columns()), grid);
  }

  /** Enters text in a cell as a user would, in the interface's language and the locale. */
  public void type(String reference, String text) {
    Uno.setProperty(cell(reference), "FormulaLocal", text);
  }

  /** Enters a plain formula in the first cell referred to. */
  public void formula(String reference, String formula) {
    cell(reference).setFormula(CalcFormulaSyntax.forCalc(formula));
  }

  /** Enters an array formula over the cells referred to. */
  public void arrayFormula(String reference, String formula) {
    as(XArrayFormulaRange.class, range(reference))
        .setArrayFormula(CalcFormulaSyntax.forCalc(formula));
  }

  /**
   * Enters an array formula from the first cell referred to, and returns what its cells then hold.
   */
  public Value.Grid arrayFormula(String reference, int rows, int columns, String formula) {
    XCellRange range = resized(reference, rows, columns);
    as(XArrayFormulaRange.class, range).setArrayFormula(CalcFormulaSyntax.forCalc(formula));
    return CalcValues.read(range);
  }

  /** Inserts whole rows above the cells referred to. */
  public void insertRows(String reference, int count) {
    as(XColumnRowRange.class, range(reference)).getRows().insertByIndex(0, count);
  }

  /** Computes every formula afresh, as Ctrl+Shift+F9 does. */
  public void recalculate() {
    as(XCalculatable.class, model).calculateAll();
  }

  /** Saves a copy as .xlsx, .xls, .ods or .pdf, by the file's ending, and returns the file. */
  public Path save(Path file) {
    return save(file, Map.of());
  }

  /** Saves a copy that needs a password to open. */
  public Path save(Path file, String password) {
    // The .xlsx filter ignores Password without a word.
    NamedValue[] ooxml = {
      new NamedValue("OOXPassword", password), new NamedValue("CryptoType", "Standard")
    };
    boolean xlsx = file.toString().endsWith(".xlsx");
    return save(file, xlsx ? Map.of("EncryptionData", ooxml) : Map.of("Password", password));
  }

  private Path save(Path file, Map<String, Object> extraOptions) {
    String extension = file.toString().substring(file.toString().lastIndexOf('.') + 1);
    Map<String, Object> options = new HashMap<>(extraOptions);
    options.put("FilterName", Objects.requireNonNull(FILTERS.get(extension), "No filter: " + file));
    run(() -> as(XStorable.class, model).storeToURL(file.toUri().toString(), Uno.options(options)));
    return file;
  }

  public XSpreadsheet sheet(String name) {
    return as(XSpreadsheet.class, call(() -> model.getSheets().getByName(name)));
  }

  public XCellRange range(String reference) {
    int separator = reference.lastIndexOf('!');
    if (separator >= 0) {
      String sheet = reference.substring(0, separator).replaceAll("^'|'$", "");
      return sheet(sheet).getCellRangeByName(reference.substring(separator + 1));
    }
    XNameAccess names = definedNames();
    return names.hasByName(reference)
        ? as(XCellRangeReferrer.class, call(() -> names.getByName(reference))).getReferredCells()
        : sheet(sheets().get(0)).getCellRangeByName(reference);
  }

  /** The first cell referred to. */
  public XCell cell(String reference) {
    return call(() -> range(reference).getCellByPosition(0, 0));
  }

  private XCellRange resized(String reference, int rows, int columns) {
    XSheetCellRange range = as(XSheetCellRange.class, range(reference));
    XSheetCellCursor cursor = range.getSpreadsheet().createCursorByRange(range);
    cursor.collapseToSize(columns, rows);
    return cursor;
  }

  private static CellRangeAddress address(XCellRange range) {
    return as(XCellRangeAddressable.class, range).getRangeAddress();
  }

  private XNameAccess definedNames() {
    return as(XNameAccess.class, property(model, "NamedRanges"));
  }

  @Override
  public void close() {
    run(() -> as(XCloseable.class, model).close(true));
  }
}
