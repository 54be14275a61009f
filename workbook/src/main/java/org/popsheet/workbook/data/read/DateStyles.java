package org.popsheet.workbook.data.read;

import java.util.BitSet;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Which of an .xlsx file's cell styles show a number as a date, or as a time alone. */
final class DateStyles {
  private final BitSet dates = new BitSet();
  private final BitSet times = new BitSet();

  /** Records a style's number format, whose {@code code} the file omits if it is built in. */
  void add(int style, int format, @Nullable String code) {
    dates.set(style, DateUtil.isADateFormat(format, code));
    times.set(
        style,
        DurationParser.isTimeFormat(code == null ? BuiltinFormats.getBuiltinFormat(format) : code));
  }

  DataCell cell(double number, int style, boolean from1904) {
    return dates.get(style)
        ? DateParser.excelCell(number, from1904, times.get(style))
        : new DataCell.Num(number);
  }
}
