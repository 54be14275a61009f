package org.popsheet.workbook.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.popsheet.workbook.io.FileNames;
import org.popsheet.workbook.io.Refusal;

/** Reads an .xls. A password-protected .xlsx comes in the same container. */
final class XlsReader {
  private XlsReader() {}

  static DataFile read(Path path) throws IOException {
    String file = FileNames.show(path);
    try (InputStream in = Files.newInputStream(path)) {
      try (HSSFWorkbook workbook = new HSSFWorkbook(in, false)) {
        return new DataFile(file, sheets(workbook, new RowStore(file)), Map.of());
      } catch (Refusal e) {
        throw e;
      } catch (EncryptedDocumentException e) {
        throw InputFiles.encrypted(file);
      } catch (OldFileFormatException e) {
        throw Refusal.of(InputFiles.TEXTS, "notTable", file);
      } catch (IOException | RuntimeException e) {
        throw InputFiles.damaged(file);
      }
    }
  }

  private static List<DataSheet> sheets(HSSFWorkbook workbook, RowStore store) {
    boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
    List<DataSheet> sheets = new ArrayList<>();
    for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
      DataSheetBuilder sheet = new DataSheetBuilder(store);
      for (var row : workbook.getSheetAt(i)) {
        for (var cell : row) {
          sheet.put(cell.getColumnIndex(), cell(cell, from1904));
        }
        sheet.endRow(row.getRowNum() + 1L, 1, 0, row.getZeroHeight());
      }
      boolean hidden = workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i);
      sheets.add(sheet.sheet(workbook.getSheetName(i), hidden));
    }
    return sheets;
  }

  private static DataCell cell(org.apache.poi.ss.usermodel.Cell cell, boolean from1904) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC ->
          DateUtil.isCellDateFormatted(cell)
              ? DateParser.excelCell(
                  cell.getNumericCellValue(),
                  from1904,
                  DurationParser.isTimeFormat(cell.getCellStyle().getDataFormatString()))
              : new DataCell.Num(cell.getNumericCellValue());
      case STRING -> DataCell.of(cell.getStringCellValue());
      case BOOLEAN -> DataCell.of(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR ->
          new DataCell.ErrorValue(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> new DataCell.Blank();
    };
  }
}
