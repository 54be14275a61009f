package org.popsheet.calc.internal.menu.fill;

import static org.popsheet.calc.internal.Uno.as;
import static org.popsheet.calc.internal.Uno.call;

import com.sun.star.container.XIndexAccess;
import com.sun.star.sheet.XCellFormatRangesSupplier;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.util.Date;
import com.sun.star.util.NumberFormat;
import com.sun.star.util.XNumberFormatsSupplier;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.popsheet.calc.internal.Uno;
import org.popsheet.calc.internal.cells.CellRange;
import org.popsheet.calc.internal.cells.SelectedData;
import org.popsheet.calc.internal.dialog.CalcWindow;
import org.popsheet.calc.internal.menu.jobs.DocumentSnapshot;
import org.popsheet.calc.internal.menu.jobs.FileUrls;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.jobs.FillInput;

/** Reads the selected cells as a data file, in which each keeps its row and column. */
final class SelectedCells {
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  private final XSpreadsheetDocument document;
  private final List<List<DataCell>> rows = new ArrayList<>();

  private SelectedCells(XSpreadsheetDocument document) {
    this.document = document;
  }

  /** Reads ranges of one sheet. */
  static UserData read(CalcWindow window, List<CellRange> ranges) {
    SelectedCells cells = new SelectedCells(window.document());
    ranges.forEach(cells::add);
    String name = DocumentSnapshot.name(window.model());
    List<Message> notes =
        ranges.stream().anyMatch(SelectedCells::hasHiddenCells)
            ? List.of(FillCommand.TEXTS.get("selection.hidden"))
            : List.of();
    return new UserData(
        FillInput.of(name, cells.rows),
        FillCommand.TEXTS.get("selection", new SelectedData(ranges).address()),
        name,
        FileUrls.path(window.model().getURL()).map(Path::getParent),
        false,
        notes);
  }

  private static boolean hasHiddenCells(CellRange range) {
    return Stream.of(
            as(XCellRangesQuery.class, range.range()).queryVisibleCells().getRangeAddresses())
        .noneMatch(visible -> CellRange.of(range.document(), visible).equals(range));
  }

  private void add(CellRange range) {
    Object[][] values = as(XCellRangeData.class, range.range()).getDataArray();
    for (int row = 0; row < values.length; row++) {
      for (int column = 0; column < values[row].length; column++) {
        put(
            range.row() + row,
            range.column() + column,
            cell(values[row][column], range.at(row, column)));
      }
    }
    XIndexAccess formats = as(XCellFormatRangesSupplier.class, range.range()).getCellFormatRanges();
    for (int i = 0; i < formats.getCount(); i++) {
      int index = i;
      markDates(call(() -> formats.getByIndex(index)));
    }
  }

  private static DataCell cell(Object value, CellRange place) {
    if (value instanceof Double number) {
      return new DataCell.Num(number);
    }
    return value instanceof String text
        ? DataCell.of(text)
        : new DataCell.ErrorValue(place.displayedText());
  }

  private void put(int row, int column, DataCell cell) {
    while (rows.size() <= row) {
      rows.add(new ArrayList<>());
    }
    List<DataCell> cells = rows.get(row);
    while (cells.size() <= column) {
      cells.add(new DataCell.Blank());
    }
    cells.set(column, cell);
  }

  /** Turns the numbers in a block of one format into dates or durations, if it shows them so. */
  private void markDates(Object block) {
    XNumberFormatsSupplier formats = as(XNumberFormatsSupplier.class, document);
    int key = (Integer) Uno.property(block, "NumberFormat");
    short type = (Short) Uno.property(call(() -> formats.getNumberFormats().getByKey(key)), "Type");
    if ((type & NumberFormat.DATETIME) == 0) {
      return;
    }
    boolean timeOnly = (type & NumberFormat.DATE) == 0;
    long offset = timeOnly ? 0 : daysToFirstDate();
    CellRange range = CellRange.of(document, block);
    for (List<DataCell> cells : rows.subList(range.row(), range.row() + range.rows())) {
      cells
          .subList(range.column(), range.column() + range.columns())
          .replaceAll(
              cell ->
                  cell instanceof DataCell.Num number
                      ? new DataCell.Date(number.value() + offset, timeOnly)
                      : cell);
    }
  }

  /** A document from an old Mac counts its days from 1904. */
  private long daysToFirstDate() {
    Date zero = (Date) Uno.property(document, "NullDate");
    return ChronoUnit.DAYS.between(DAY_ZERO, LocalDate.of(zero.Year, zero.Month, zero.Day));
  }
}
