package org.popsheet.workbook.data.read;

/** Recognises the row names of R's write.table, which leave the header a cell short. */
final class RowNames {
  private RowNames() {}

  /**
   * The sheet with its header over the right columns. An unnamed last column, or 1,200 without
   * quotes, also makes rows longer than the header, so the first column must look like names.
   *
   * @param sample the start of the file, which shows what is quoted
   */
  static DataSheet align(DataSheet sheet, String sample) {
    int end = Math.min(sheet.size(), DataFile.HEADER_SEARCH_ROWS);
    int first = 0;
    while (first < end && !hasNumber(sheet.row(first))) {
      first++;
    }
    if (first == 0 || first == end) {
      return sheet;
    }
    int width = sheet.row(first - 1).width();
    String quotedName = '"' + sheet.row(first).get(0).shown() + '"';
    boolean quoted = sample.lines().anyMatch(line -> line.stripLeading().startsWith(quotedName));
    if (width < 2 || (!quoted && sheet.isSeparatedBy(','))) {
      return sheet;
    }
    for (int index = first; index < sheet.size(); index++) {
      DataRow row = sheet.row(index);
      String name = row.get(0).shown();
      boolean counts = name.equals(Integer.toString(index - first + 1));
      boolean word = !name.isEmpty() && Character.isLetter(name.charAt(0));
      boolean repeats = index > first && name.equals(sheet.row(index - 1).get(0).shown());
      if (row.width() != width + 1
          || (index == first && row.lastColumn() != width)
          || repeats
          || !(counts || (!sheet.isSeparatedBy(',') && (word || quoted)))) {
        return sheet;
      }
    }
    return sheet.withRowNames(first - 1);
  }

  private static boolean hasNumber(DataRow row) {
    return row.cells().stream().anyMatch(cell -> NumberParser.isNumber(cell.shown()));
  }
}
