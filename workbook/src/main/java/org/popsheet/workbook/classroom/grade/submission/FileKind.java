package org.popsheet.workbook.classroom.grade.submission;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** What a file is, by its first bytes. */
enum FileKind {
  XLSX,
  ODS,
  /** An .xls, or an .xlsx with a password: both come in this container. */
  OLE,
  PDF,
  OTHER;

  /** An .ods names its type within its first bytes. */
  static final int SIGNATURE_BYTES = 100;

  static FileKind of(byte[] file, String name) {
    String start =
        new String(file, 0, Math.min(file.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK")) {
      boolean ods =
          start.contains("opendocument.spreadsheet")
              || name.toLowerCase(Locale.ROOT).endsWith(".ods");
      return ods ? ODS : XLSX;
    } else if (start.startsWith("\u00D0\u00CF")) {
      return OLE;
    }
    return start.startsWith("%PDF") ? PDF : OTHER;
  }

  boolean isWorkbook() {
    return this != PDF && this != OTHER;
  }
}
