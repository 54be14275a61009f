package org.popsheet.system.worksheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.ConditionalFormattingEvaluator;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFFormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.w3c.dom.Node;

/** A saved workbook's cached values: each a Double, a String ("" if empty) or a FormulaError. */
final class SavedWorksheet {
  /** A range that a chart reads, the element that reads it, and the chart's copy of its values. */
  record Plotted(String role, String range, Map<Integer, String> cache) {}

  private final XSSFWorkbook book;

  SavedWorksheet(Path file) throws IOException {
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
    return visibleCells().stream().map(SavedWorksheet::value).toList();
  }

  List<Cell> visibleCells() {
    return cells().stream().filter(cell -> !isHidden(cell.getSheet())).toList();
  }

  private static boolean isHidden(Sheet sheet) {
    return sheet.getWorkbook().isSheetHidden(sheet.getWorkbook().getSheetIndex(sheet));
  }

  /** What follows a prefix in the defined names that have it. */
  List<String> keys(String prefix) {
    return book.getAllNames().stream()
        .map(Name::getNameName)
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()))
        .toList();
  }

  List<CellReference> cellsOf(String name) {
    return cellsIn(book.getName(name).getRefersToFormula());
  }

  List<Object> named(String name) {
    return cellsOf(name).stream().map(this::at).toList();
  }

  /** Asserts that this workbook has the value that another one's cell has, in the same place. */
  void assertHas(Cell other) {
    CellReference place = new CellReference(other);
    if (value(other) instanceof Double expected && at(place) instanceof Double actual) {
      assertThat(actual)
          .as("%s", place)
          .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    } else if (value(other) instanceof FormulaError && isHidden(other.getSheet())) {
      // A step that nothing reads may fail, and Calc saves its own Err:502 as #VALUE!.
      assertThat(at(place)).as("%s", place).isInstanceOf(FormulaError.class);
    } else {
      assertThat(at(place)).as("%s", place).isEqualTo(value(other));
    }
  }

  /** A named cell as it is displayed, conditional formats included. */
  String formatted(String name) {
    CellReference at = cellsOf(name).get(0);
    Cell cell = book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
    // The cached value stays, and POI need not compute the sheet.
    cell.removeFormula();
    XSSFFormulaEvaluator evaluator = new XSSFFormulaEvaluator(book);
    return new DataFormatter(Locale.US)
        .formatCellValue(cell, evaluator, new ConditionalFormattingEvaluator(book, evaluator));
  }

  List<Object> range(String reference) {
    return cellsIn(reference).stream().map(this::at).toList();
  }

  private static List<CellReference> cellsIn(String range) {
    return List.of(new AreaReference(range, SpreadsheetVersion.EXCEL2007).getAllReferencedCells());
  }

  Object at(CellReference at) {
    Row row = book.getSheet(at.getSheetName()).getRow(at.getRow());
    Cell cell = row == null ? null : row.getCell(at.getCol());
    return cell == null ? "" : value(cell);
  }

  List<Plotted> plotted() {
    List<Plotted> found = new ArrayList<>();
    for (XSSFChart chart : charts()) {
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

  private List<XSSFChart> charts() {
    return IntStream.range(0, book.getNumberOfSheets())
        .mapToObj(i -> book.getSheetAt(i).getDrawingPatriarch())
        .filter(Objects::nonNull)
        .flatMap(drawing -> drawing.getCharts().stream())
        .toList();
  }

  /** The ranges that the charts plot upwards, in order. */
  List<String> plottedValues() {
    return plotted().stream()
        .filter(range -> List.of("yVal", "val").contains(range.role()))
        .map(Plotted::range)
        .toList();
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
