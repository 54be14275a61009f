package org.popsheet.workbook.data.match;

import java.util.Optional;
import java.util.stream.IntStream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;

/** Finds a text file's lines whose cells have shifted, as an unquoted 1,200 shifts them. */
final class ShiftedCellFinder {

  /** Enough rows to show how many fields a sound line has. */
  private static final int SAMPLE_ROWS = 100;

  private final HeaderRow header;
  private final boolean commas;
  private final int usualWidth;

  ShiftedCellFinder(HeaderRow header, int[] dataRows) {
    this.header = header;
    DataSheet sheet = header.sheet();
    commas = sheet.isSeparatedBy(',');
    int narrowest =
        IntStream.of(dataRows).limit(SAMPLE_ROWS).map(i -> sheet.row(i).width()).min().orElse(0);
    usualWidth = Math.max(header.row().width(), narrowest);
  }

  Optional<Message> check(DataRow row) {
    int width = header.row().width();
    if (!header.sheet().isText() || row.width() <= width) {
      return Optional.empty();
    }
    // With nothing beyond the header, the extra cell may still have pushed a number into a column
    // of remarks. A stray comma at the end of a line does no harm.
    boolean pushed =
        commas
            && row.width() > usualWidth
            && CellReader.isNumberOrDate(row.get(row.lastColumn()))
            && !header.uses(row.lastColumn());
    return row.lastColumn() >= width || pushed
        ? Optional.of(
            InputMatcher.TEXTS.get(
                commas ? "row.commas" : "row.wide",
                header.sheet().place(row.number()),
                row.width(),
                width))
        : Optional.empty();
  }
}
