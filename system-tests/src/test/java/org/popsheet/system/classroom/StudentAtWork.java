package org.popsheet.system.classroom;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.popsheet.calc.internal.Uno;
import org.popsheet.catalog.Value;
import org.popsheet.system.calc.Calc;
import org.popsheet.system.calc.Document;
import org.popsheet.workbook.classroom.handout.WorkbookCells;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.spreadsheet.model.SheetArea;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;

/**
 * A student with their sheet open in a Calc without the add-in. Their right formulas are the key's,
 * and what the key works out on hidden sheets they work out on sheets of their own.
 */
final class StudentAtWork implements AutoCloseable {
  private final Document sheet;
  private final List<String> workingSheets;
  private final Map<SheetArea, String> formulas = new LinkedHashMap<>();

  StudentAtWork(Path copy, Path worked, Collection<SheetArea> answers) {
    sheet = Calc.withoutAddIn().open(copy);
    try (Document key = Calc.withoutAddIn().open(worked)) {
      boolean needsWorking = lacksWorking(read(copy), read(worked), answers);
      workingSheets =
          key.sheets().stream()
              .filter(name -> needsWorking)
              .filter(name -> !name.startsWith("PopSheet"))
              .filter(name -> !(Boolean) Uno.property(key.sheet(name), "IsVisible"))
              .toList();
      for (String name : workingSheets) {
        sheet.model().getSheets().insertNewByName("My" + name, (short) sheet.sheets().size());
      }
      workingSheets.forEach(name -> copyWorking(key, name));
      answers.forEach(cell -> formulas.put(cell, own(key.cell(cell.toString()).getFormula())));
    }
  }

  private static Workbook read(Path file) {
    return WorkbookReader.read(InputFiles.bytes(file), file.toString());
  }

  /** Whether an answer reads a hidden cell of the key that is not the same in the copy. */
  private static boolean lacksWorking(Workbook copy, Workbook key, Collection<SheetArea> answers) {
    Predicate<SheetArea> isHidden = block -> key.sheet(block.sheet()).isHidden();
    Predicate<SheetArea> differs =
        cell ->
            copy.indexOf(cell.sheet()) < 0
                || !Objects.equals(copy.cell(cell).tree(), key.cell(cell).tree())
                || copy.cell(cell).isEmpty() != key.cell(cell).isEmpty();
    return answers.stream()
        .anyMatch(
            answer ->
                WorkbookCells.reads(
                    key,
                    answer,
                    isHidden.and(block -> block.cells().stream().anyMatch(differs)),
                    isHidden));
  }

  private String own(String formula) {
    String own = formula;
    for (String name : workingSheets) {
      own = own.replace("$" + name + ".", "$My" + name + ".");
    }
    return own;
  }

  private void copyWorking(Document key, String name) {
    XSheetCellCursor used = key.sheet(name).createCursor();
    as(XUsedAreaCursor.class, used).gotoStartOfUsedArea(false);
    as(XUsedAreaCursor.class, used).gotoEndOfUsedArea(true);
    String[][] cells = as(XCellRangeFormula.class, used).getFormulaArray();
    Map<String, Runnable> arrays = new LinkedHashMap<>();
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        String formula = own(cells[row][column]);
        cells[row][column] = formula.startsWith("{=") ? "" : formula;
        if (formula.startsWith("{=")) {
          XSheetCellCursor block = arrayAt(used, row, column);
          arrays.putIfAbsent(
              (String) Uno.property(block, "AbsoluteName"),
              () ->
                  as(XArrayFormulaRange.class, sameCells(block, name))
                      .setArrayFormula(formula.substring(1, formula.length() - 1)));
        }
      }
    }
    as(XCellRangeFormula.class, sameCells(used, name)).setFormulaArray(cells);
    arrays.values().forEach(Runnable::run);
  }

  private static XSheetCellCursor arrayAt(XSheetCellCursor used, int row, int column) {
    XSheetCellRange cell =
        as(XSheetCellRange.class, call(() -> used.getCellByPosition(column, row)));
    XSheetCellCursor block = used.getSpreadsheet().createCursorByRange(cell);
    block.collapseToCurrentArray();
    return block;
  }

  private XCellRange sameCells(XCellRange inKey, String name) {
    CellRangeAddress at = as(XCellRangeAddressable.class, inKey).getRangeAddress();
    return call(
        () ->
            sheet
                .sheet("My" + name)
                .getCellRangeByPosition(at.StartColumn, at.StartRow, at.EndColumn, at.EndRow));
  }

  void writeFormulas() {
    formulas.keySet().forEach(this::writeFormula);
  }

  void writeFormula(SheetArea cell) {
    String formula = formulas.get(cell);
    // An array formula could not be typed over later, and SUMPRODUCT has the same effect.
    sheet
        .cell(cell.toString())
        .setFormula(
            formula.startsWith("{=")
                ? "=SUMPRODUCT(" + formula.substring(2, formula.length() - 1) + ")"
                : formula);
  }

  /** Types numbers or texts. */
  void type(Map<SheetArea, ?> values) {
    values.forEach((cell, value) -> sheet.set(cell.toString(), value));
  }

  /**
   * The answers that the formulas give if each takes other cells as they are displayed. Calc's
   * "precision as shown" ignores the conditional formats that give small numbers more decimals, so
   * an answer that it cuts to one digit is left to its formula.
   */
  Map<SheetArea, Value> workedFromTheScreen() {
    writeFormulas();
    Uno.setProperty(sheet.model(), "CalcAsShown", true);
    sheet.recalculate();
    Map<SheetArea, Value> values = new LinkedHashMap<>();
    formulas.keySet().stream()
        .filter(cell -> !sheet.shown(cell.toString()).matches("-?0\\.0*\\d%?"))
        .forEach(cell -> values.put(cell, sheet.get(cell.toString())));
    Uno.setProperty(sheet.model(), "CalcAsShown", false);
    sheet.recalculate();
    return values;
  }

  Path save(Path file) {
    return sheet.save(file);
  }

  @Override
  public void close() {
    sheet.close();
  }
}
