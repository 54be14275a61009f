package org.popsheet.workbook.classroom.grade.submission;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.io.Refusal;
import org.popsheet.workbook.spreadsheet.eval.ValueConverter;
import org.popsheet.workbook.spreadsheet.formula.Area;
import org.popsheet.workbook.spreadsheet.model.Sheet;
import org.popsheet.workbook.spreadsheet.model.Workbook;

/** Puts the values, formulas and names of an .xls into a workbook. */
final class XlsImporter {
  /** Stands for a formula that POI cannot spell out, so that it is not taken for a typed value. */
  private static final String UNREADABLE_FORMULA = "?";

  private XlsImporter() {}

  static Workbook read(byte[] file, String fileName) {
    try (HSSFWorkbook xls = new HSSFWorkbook(new ByteArrayInputStream(file), false)) {
      ImportedWorkbook imported = new ImportedWorkbook(fileName);
      for (int i = 0; i < xls.getNumberOfSheets(); i++) {
        Sheet sheet = imported.addSheet(xls.getSheetName(i));
        for (Row row : xls.getSheetAt(i)) {
          row.forEach(cell -> put(imported, sheet, cell));
        }
      }
      for (HSSFName name : xls.getAllNames()) {
        if (!name.isFunctionName()) {
          imported.addName(name.getNameName(), spelled(name::getRefersToFormula));
        }
      }
      return imported.book;
    } catch (Refusal refusal) {
      throw refusal;
    } catch (EncryptedDocumentException e) {
      throw Refusal.of(HandedInFiles.TEXTS, "password", fileName);
    } catch (IOException | RuntimeException e) {
      throw Refusal.of(HandedInFiles.TEXTS, "damaged", fileName);
    }
  }

  private static void put(ImportedWorkbook imported, Sheet sheet, Cell cell) {
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    if (cell.getCellType() == CellType.BLANK) {
      return;
    } else if (cell.getCellType() != CellType.FORMULA) {
      imported.put(sheet, row, column, value(cell, cell.getCellType()), "");
      return;
    }
    String formula = "";
    if (!cell.isPartOfArrayFormulaGroup()) {
      formula = spelled(cell::getCellFormula);
    } else if (sheet.get(row, column).formula() == null) {
      CellRangeAddress block = cell.getArrayFormulaRange();
      Area area = new Area(row, column, block.getLastRow(), block.getLastColumn());
      imported.putArray(sheet, area, spelled(cell::getCellFormula));
    }
    imported.put(sheet, row, column, value(cell, cell.getCachedFormulaResultType()), formula);
  }

  private static String spelled(Supplier<@Nullable String> formula) {
    try {
      return Objects.requireNonNullElse(formula.get(), UNREADABLE_FORMULA);
    } catch (RuntimeException e) {
      return UNREADABLE_FORMULA;
    }
  }

  private static ValueEval value(Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC -> ValueConverter.of(cell.getNumericCellValue());
      case STRING -> new StringEval(cell.getStringCellValue());
      case BOOLEAN -> BoolEval.valueOf(cell.getBooleanCellValue());
      case ERROR -> ErrorEval.valueOf(cell.getErrorCellValue());
      default -> BlankEval.instance;
    };
  }
}
