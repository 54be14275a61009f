package org.popsheet.system.worksheets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.ConditionalFormattingEvaluator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.w3c.dom.Node;

/** A saved workbook's cached values: each a Double, a String ("" if empty) or a FormulaError. */
final class Saved {
  /** A range that a chart reads, the element that reads it, and the chart's copy of its values. */
  record Plotted(String role, String range, Map<Integer, String> cache) {}

  private final XSSFWorkbook book;

  Saved(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      book = new XSSFWorkbook(in);
    }
  }

  List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (Sheet sheet : book) {
      for (Row row : sheet) {
        row.forEach(cells::add);
      }
    }
    return cells;
  }

  /** The values of the visible sheets' cells. */
  List<Object> shown() {
    return cells().stream()
        .filter(cell -> !book.isSheetHidden(book.getSheetIndex(cell.getSheet())))
        .map(Saved::value)
        .toList();
  }

  List<Object> named(String name) {
    return range(book.getName(name).getRefersToFormula());
  }

  /** A named cell as it is displayed, conditional formats included. */
  String formatted(String name) {
    CellReference at = new CellReference(book.getName(name).getRefersToFormula());
    Cell cell = book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
    XSSFFormulaEvaluator evaluator = new XSSFFormulaEvaluator(book);
    return new DataFormatter(Locale.US)
        .formatCellValue(cell, evaluator, new ConditionalFormattingEvaluator(book, evaluator));
  }

  List<Object> range(String reference) {
    List<Object> values = new ArrayList<>();
    for (CellReference at :
        new AreaReference(reference, SpreadsheetVersion.EXCEL2007).getAllReferencedCells()) {
      values.add(at(at));
    }
    return values;
  }

  Object at(CellReference at) {
    Row row = book.getSheet(at.getSheetName()).getRow(at.getRow());
    Cell cell = row == null ? null : row.getCell(at.getCol());
    return cell == null ? "" : value(cell);
  }

  List<Plotted> plotted() {
    List<Plotted> found = new ArrayList<>();
    for (XSSFChart chart : book.getSheetAt(0).getDrawingPatriarch().getCharts()) {
      for (Node range : descendants(chart.getCTChartSpace().getDomNode(), "f")) {
        Map<Integer, String> cache = new HashMap<>();
        for (Node point : descendants(range.getParentNode(), "pt")) {
          cache.put(
              Integer.valueOf(point.getAttributes().getNamedItem("idx").getNodeValue()),
              text(descendants(point, "v").get(0)));
        }
        String role = range.getParentNode().getParentNode().getLocalName();
        found.add(new Plotted(role, text(range), cache));
      }
    }
    return found;
  }

  static Object value(Cell cell) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC -> cell.getNumericCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? 1.0 : 0.0;
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue());
      default -> cell.getStringCellValue();
    };
  }

  private static List<Node> descendants(Node parent, String name) {
    List<Node> found = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      found.addAll(name.equals(child.getLocalName()) ? List.of(child) : descendants(child, name));
    }
    return found;
  }

  private static String text(Node element) {
    return element.hasChildNodes() ? element.getFirstChild().getNodeValue() : "";
  }
}
