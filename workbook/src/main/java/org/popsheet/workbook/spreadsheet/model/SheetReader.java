package org.popsheet.workbook.spreadsheet.model;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.formula.Expr;
import org.popsheet.workbook.spreadsheet.formula.ExprParser;
import org.popsheet.workbook.spreadsheet.formula.ExprPrinter;
import org.popsheet.workbook.spreadsheet.xlsx.XlsxPackage;
import org.popsheet.workbook.spreadsheet.xlsx.XmlElement;
import org.popsheet.workbook.spreadsheet.xlsx.XmlReader;
import org.popsheet.workbook.spreadsheet.xlsx.XmlWriter;

/** Reads the sheets of one workbook, a row at a time. */
final class SheetReader {
  /** A small file can name cells so far apart, or arrays so large, as to exhaust the memory. */
  private static final long MAX_CELLS = 20_000_000;

  private final XlsxPackage parts;
  private final String fileName;
  private final boolean hasMetadata;
  private final boolean datesFrom1904;
  private final List<Cell> strings = new ArrayList<>();
  private final Map<String, Expr> sharedFormulas = new HashMap<>();
  private final Map<Area, CellFormula.Array> arrays = new LinkedHashMap<>();
  private long cells;
  private int row;

  SheetReader(Workbook book, String fileName) {
    this.parts = book.parts();
    this.hasMetadata = book.hasDynamicArrays();
    this.datesFrom1904 = book.datesFrom1904();
    this.fileName = fileName;
    for (String path : parts.related(book.path(), "sharedStrings")) {
      XmlReader.read(parts.bytes(path), item -> item.is("si") && strings.add(text(item)));
    }
  }

  Sheet read(XmlElement entry, String path) {
    Sheet sheet = new Sheet(entry, path, XmlElement.of("worksheet"));
    sharedFormulas.clear();
    arrays.clear();
    row = -1;
    sheet.setFrame(XmlReader.read(parts.bytes(path), element -> takeRow(sheet, element)));
    parts.put(path, sheet.frame());
    arrays.forEach((area, array) -> markMembers(sheet, area));
    return sheet;
  }

  private boolean takeRow(Sheet sheet, XmlElement element) {
    // Drawings inside a sheet have elements named row too, which hold a number.
    if (!element.is("row") || !element.text().isBlank()) {
      return false;
    }
    row = Objects.checkIndex(element.number("r", row + 2) - 1, Area.ROWS);
    Map<String, String> format = element.with("r", "").with("spans", "").attributes();
    if (!format.isEmpty()) {
      sheet.rowFormats().put(row, format);
    }
    int column = -1;
    for (XmlElement cell : element.children()) {
      if (cell.is("c")) {
        column = cell.get("r").isEmpty() ? column + 1 : new CellReference(cell.get("r")).getCol();
        Objects.checkIndex(column, Area.COLUMNS);
        sheet.set(row, column, cell(cell, column, sheet.get(row - 1, column)));
      }
    }
    count(sheet.width(row));
    return true;
  }

  private void count(long more) {
    cells += more;
    if (cells > MAX_CELLS) {
      throw Refusal.of(WorkbookReader.TEXTS, "cells", fileName, MAX_CELLS);
    }
  }

  private Cell cell(XmlElement element, int column, Cell above) {
    int style = element.number("s", 0);
    XmlElement formulaElement = element.child("f").orElse(null);
    Cell constant = constant(element);
    if (formulaElement == null) {
      return element.get("vm").isEmpty()
          ? constant.withStyle(style)
          : new Cell(style, null, constant.value(), element);
    }
    ValueEval cached = constant.isEmpty() ? null : constant.value();
    if (formulaElement.get("t").equals("dataTable")) {
      Expr whatIf = new Expr.Unreadable("", WorkbookReader.TEXTS.get("whatIf"));
      return new Cell(style, array(formulaElement, whatIf, column, 0), cached, formulaElement);
    }
    Expr tree = tree(formulaElement, column, above.tree());
    if (tree == null) {
      return constant.withStyle(style);
    }
    tree = FormulaRewriting.sharing(tree, above);
    CellFormula formula =
        formulaElement.get("t").equals("array")
            ? array(formulaElement, tree, column, hasMetadata ? element.number("cm", 0) : 0)
            : new CellFormula.Plain(tree);
    return new Cell(style, formula, cached, null);
  }

  private @Nullable Expr tree(XmlElement formulaElement, int column, @Nullable Expr above) {
    boolean isShared = formulaElement.get("t").equals("shared");
    if (formulaElement.text().isBlank()) {
      Expr master = isShared ? sharedFormulas.get(formulaElement.get("si")) : null;
      if (master instanceof Expr.Unreadable unreadable) {
        // Its text is right for the first cell alone, and cannot be shifted.
        throw Refusal.of(
            WorkbookReader.TEXTS, "shared", fileName, Area.cell(row, column), unreadable.reason());
      }
      return master;
    }
    // Most formulas are filled down, and printing one is much quicker than parsing it.
    String text = formulaElement.text();
    Expr tree =
        above != null && ExprPrinter.print(above, row, column).equals(text)
            ? above
            : ExprParser.parse(text, row, column);
    if (isShared) {
      sharedFormulas.put(formulaElement.get("si"), tree);
    }
    return tree;
  }

  private CellFormula array(XmlElement formulaElement, Expr tree, int column, int metadata) {
    Area size =
        formulaElement.get("ref").isEmpty()
            ? Area.cell(row, column)
            : Area.parse(formulaElement.get("ref"));
    CellFormula.Array array = new CellFormula.Array(tree, size.rows(), size.columns(), metadata);
    count((long) size.rows() * (column + size.columns()));
    arrays.put(new Area(row, column, row + size.rows() - 1, column + size.columns() - 1), array);
    return array;
  }

  private static void markMembers(Sheet sheet, Area block) {
    for (Area at : block.cells().subList(1, (int) block.size())) {
      Cell cell = sheet.get(at.top(), at.left());
      CellFormula member = new CellFormula.Member(at.top() - block.top(), at.left() - block.left());
      sheet.set(
          at.top(), at.left(), cell.isEmpty() ? cell.holding(member) : cell.withFormula(member));
    }
  }

  private Cell constant(XmlElement element) {
    String type = element.get("t");
    String valueText = element.textOf("v");
    if (type.equals("inlineStr")) {
      return element.child("is").map(SheetReader::text).orElse(Cell.EMPTY);
    } else if (valueText.isEmpty() && !(type.equals("str") && element.child("v").isPresent())) {
      return Cell.EMPTY;
    } else if (type.equals("s")) {
      return strings.get(Integer.parseInt(valueText.strip()));
    }
    return Cell.EMPTY.holding(
        switch (type) {
          case "str" -> new StringEval(XmlWriter.decode(valueText));
          case "b" -> BoolEval.valueOf(valueText.equals("1") || valueText.equals("true"));
          case "e" -> error(valueText);
          case "d" -> new NumberEval(DateUtil.getExcelDate(date(valueText), datesFrom1904));
          default -> number(valueText);
        });
  }

  private static ValueEval number(String text) {
    if (text.isBlank()) {
      return BlankEval.instance;
    }
    double number = text.contains("INF") ? Double.NaN : Double.parseDouble(text);
    return Double.isFinite(number) ? new NumberEval(number) : ErrorEval.NUM_ERROR;
  }

  private static LocalDateTime date(String text) {
    return text.contains("T")
        ? LocalDateTime.parse(text.replace("Z", ""))
        : LocalDate.parse(text).atStartOfDay();
  }

  private static ErrorEval error(String text) {
    for (FormulaError error : FormulaError.values()) {
      if (error.getLongCode() >= 0 && error.getString().equals(text)) {
        return ErrorEval.valueOf(error.getCode());
      }
    }
    return ErrorEval.VALUE_INVALID; // A newer Excel's own, such as #SPILL!.
  }

  private static Cell text(XmlElement item) {
    StringBuilder text = new StringBuilder(item.textOf("t"));
    List<XmlElement> runs = item.find("r");
    runs.forEach(run -> text.append(run.textOf("t")));
    XmlElement formatted = runs.isEmpty() ? null : SharedStrings.item(runs);
    return new Cell(0, null, new StringEval(XmlWriter.decode(text.toString())), formatted);
  }
}
