package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/**
 * Tells the data under a header from totals, units and remarks, and notes every row that it leaves
 * out. A row in doubt is data, so that a fault in it is refused.
 */
final class DataRows {
  private enum OmissionReason {
    TOTAL,
    HEADER,
    UNITS,
    REMARK,
    BELOW,
    UNUSED
  }

  /** One word among the numbers may be a mistyped value; two are a row of units. */
  private static final int MIN_UNITS = 2;

  private final HeaderRow header;
  private final DataSheet sheet;
  private final boolean numberedByPosition;
  private final int[] columns;
  private final int[] numericColumns;
  private final TotalRows totals;

  /** With {@code numberedByPosition}, a row's position is one of its values. */
  DataRows(HeaderRow header, boolean numberedByPosition) {
    this.numberedByPosition = numberedByPosition;
    this.header = header;
    sheet = header.sheet();
    boolean hasColumnInputs =
        header.columns().keySet().stream().anyMatch(s -> s.shape() == TemplateInput.Shape.COLUMN);
    List<TemplateInput> inputs =
        header.columns().keySet().stream()
            .filter(s -> !hasColumnInputs || s.shape() == TemplateInput.Shape.COLUMN)
            .toList();
    columns = columnsOf(inputs);
    numericColumns =
        columnsOf(inputs.stream().filter(s -> !CellReader.acceptsText(s.kind())).toList());
    totals =
        new TotalRows(
            header,
            numericColumns,
            columnsOf(inputs.stream().filter(s -> !ColumnReader.mayBeEmpty(s)).toList()));
  }

  private int[] columnsOf(List<TemplateInput> inputs) {
    return header.columns().entrySet().stream()
        .filter(entry -> inputs.contains(entry.getKey()))
        .mapToInt(entry -> entry.getValue().column())
        .toArray();
  }

  /** The data's positions among the sheet's rows. */
  int[] find(List<Message> notes) {
    int first = header.index() + 1;
    int end = sheet.size();
    while (end > first && isFootnote(sheet.row(end - 1))) {
      end--;
    }
    int tail = tailStart(first, end);
    Map<OmissionReason, List<Integer>> omitted = new EnumMap<>(OmissionReason.class);
    IntStream.Builder data = IntStream.builder();
    int sectionStart = first;
    int hidden = 0;
    for (int index = first; index < sheet.size(); index++) {
      DataRow row = sheet.row(index);
      Optional<OmissionReason> reason =
          index >= end
              ? Optional.of(OmissionReason.REMARK)
              : index >= tail
                  ? Optional.of(OmissionReason.BELOW)
                  : reason(row, index, sectionStart);
      if (reason.isPresent()) {
        omitted.computeIfAbsent(reason.get(), unused -> new ArrayList<>()).add(row.number());
        sectionStart = index + 1;
      } else {
        data.add(index);
        hidden += sheet.isHidden(index) ? 1 : 0;
      }
    }
    int[] rows = data.build().toArray();
    if (rows.length > Limits.INPUT_ROWS) {
      throw InputFiles.tooManyRows(sheet.place());
    }
    List<Message> omissions = new ArrayList<>();
    omitted.forEach(
        (why, numbers) ->
            omissions.add(TEXTS.get("left." + why, sheet.place(), MessageLists.plain(numbers))));
    if (rows.length == 0) {
      omissions.add(0, TEXTS.get("noData", header.place()));
      throw new Refusal(omissions);
    }
    notes.addAll(omissions);
    if (hidden > 0) {
      notes.add(TEXTS.get("hidden", sheet.place(), hidden));
    }
    return rows;
  }

  /**
   * Where an instrument's closing lines begin, such as "End time:" or a grid of results: after the
   * last time and an empty line, with a row that has no numbers. Else the end.
   */
  private int tailStart(int first, int end) {
    int[] values = header.valueColumns();
    int start = end;
    for (int index = end - 1; values.length > 0 && index > first; index--) {
      DataRow row = sheet.row(index);
      DataCell label = row.get(row.firstColumn());
      boolean setting = label.shown().endsWith(":");
      if (CellReader.isValue(row.get(values[0])) && !setting) {
        break;
      }
      if (row.number() > sheet.row(index - 1).number() + 1
          && !NonDataRows.isTotal(label)
          && (setting || row.cells().stream().noneMatch(CellReader::isValue))) {
        start = index;
      }
    }
    return start;
  }

  private Optional<OmissionReason> reason(DataRow row, int index, int sectionStart) {
    DataCell label = row.get(row.firstColumn());
    if (NonDataRows.isTotal(label) && totals.isTotal(row, index, sectionStart)) {
      return Optional.of(OmissionReason.TOTAL);
    }
    if (index > header.index() + 1 && isReadingNotMade(row)) {
      return Optional.of(OmissionReason.UNUSED);
    }
    if (IntStream.of(numericColumns).anyMatch(c -> CellReader.isValue(row.get(c)))) {
      return Optional.empty();
    }
    if (IntStream.of(columns).allMatch(c -> row.get(c).isBlank())) {
      // Leaving a row out would shift the numbers of those below, where position numbers them.
      return numberedByPosition && row.cells().size() > 1
          ? Optional.empty()
          : Optional.of(OmissionReason.UNUSED);
    }
    if (IntStream.of(columns).allMatch(c -> isSameWord(row.get(c), header.row().get(c)))) {
      return Optional.of(OmissionReason.HEADER);
    }
    if (NonDataRows.isComment(label)) {
      return Optional.of(OmissionReason.REMARK);
    }
    return index == header.index() + 1 && isUnits(row)
        ? Optional.of(OmissionReason.UNITS)
        : Optional.empty();
  }

  /**
   * A plate reader that is stopped early writes this time, and no readings, on the remaining rows.
   */
  private boolean isReadingNotMade(DataRow row) {
    return row.get(row.firstColumn()).shown().endsWith("0:00:00")
        && HeaderTimes.position(row.get(row.firstColumn())) == 0
        && IntStream.of(columns).allMatch(c -> c == row.firstColumn() || row.get(c).isBlank());
  }

  private static boolean isSameWord(DataCell cell, DataCell heading) {
    return Words.fold(cell.shown()).equals(Words.fold(heading.shown()));
  }

  private boolean isUnits(DataRow row) {
    return numericColumns.length > 0
        && row.cells().stream()
            .allMatch(cell -> cell instanceof DataCell.Text && !CellReader.isNumberOrDate(cell))
        && (IntStream.of(numericColumns).mapToObj(row::get).filter(DataRows::isUnit).count()
                >= MIN_UNITS
            || row.cells().stream().allMatch(cell -> "([".indexOf(cell.shown().charAt(0)) >= 0));
  }

  private static boolean isUnit(DataCell cell) {
    return cell.shown().equals("-")
        || !(cell.isBlank()
            || CellReader.isMissingValueMark(cell)
            || CellReader.hasDigit(cell.shown()));
  }

  /** A sentence may have been split at its commas, so what counts is that it holds no value. */
  private boolean isFootnote(DataRow row) {
    return numericColumns.length > 0
        && NonDataRows.isProse(row.get(row.firstColumn()))
        && !NonDataRows.isTotal(row.get(row.firstColumn()))
        && (row.cells().size() == 1
            || IntStream.of(numericColumns).anyMatch(c -> c == row.firstColumn()))
        && row.cells().stream().noneMatch(CellReader::isNumberOrDate);
  }
}
