package org.popsheet.workbook.portable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.popsheet.internal.support.text.Language;
import org.popsheet.workbook.spreadsheet.model.ExcelRules;
import org.popsheet.workbook.spreadsheet.model.Workbook;
import org.popsheet.workbook.spreadsheet.model.WorkbookReader;
import org.popsheet.workbook.template.FormulaMode;
import org.popsheet.workbook.template.Template;

/** Reads saved files as they stand, with nothing restored. */
final class SavedWorkbook {
  private SavedWorkbook() {}

  static Workbook read(byte[] bytes) {
    return WorkbookReader.read(bytes, "saved.xlsx");
  }

  static byte[] converted(byte[] bytes, FormulaMode mode) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Template.convert(bytes, "saved.xlsx", mode, Language.EN).writeTo(out);
    return out.toByteArray();
  }

  /** Each as its rule and its place. */
  static List<String> violations(byte[] bytes) {
    return ExcelRules.violations(read(bytes)).stream()
        .map(violation -> violation.rule() + " " + violation.place())
        .toList();
  }
}
