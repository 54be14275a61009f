package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.popsheet.internal.support.text.Message;
import org.popsheet.internal.support.text.Words;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.data.read.InputFiles;
import org.popsheet.workbook.data.read.NumberParser;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/**
 * Tells the data under a header from totals, units and remarks, and notes every row that it leaves
 * out. A row in doubt is data, so that a fault in it is refused.
 */
final class DataRows {
  private enum Reason {
    TOTAL,
    HEADER,
    UNITS,
    REMARK,
    UNUSED
  }

  private final HeaderRow header;
  private final DataSheet sheet;
  private final boolean counted;
  private final int[] columns;
  private final int[] numeric;
  private final int[] required;

  /** With {@code counted}, a row's position is one of its values. */
  DataRows(HeaderRow header, boolean counted) {
    this.counted = counted;
    this.header = header;
    sheet = header.sheet();
    boolean table =
        header.columns().keySet().stream().anyMatch(s -> s.shape() == TemplateInput.Shape.COLUMN);
    List<TemplateInput> slots =
        header.columns().keySet().stream()
            .filter(s -> !table || s.shape() == TemplateInput.Shape.COLUMN)
            .toList();
    columns = columnsOf(slots);
    numeric = columnsOf(slots.stream().filter(s -> !CellReader.takesText(s.kind())).toList());
    required = columnsOf(slots.stream().filter(s -> !ColumnReader.mayBeEmpty(s)).toList());
  }

  private int[] columnsOf(List<TemplateInput> slots) {
    return header.columns().entrySet().stream()
        .filter(entry -> slots.contains(entry.getKey()))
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
    Map<Reason, List<Integer>> left = new EnumMap<>(Reason.class);
    IntStream.Builder data = IntStream.builder();
    int sectionStart = first;
    int hidden = 0;
    for (int index = first; index < sheet.size(); index++) {
      DataRow row = sheet.row(index);
      Optional<Reason> reason =
          index >= end ? Optional.of(Reason.REMARK) : reason(row, index, sectionStart);
      if (reason.isPresent()) {
        left.computeIfAbsent(reason.get(), unused -> new ArrayList<>()).add(row.number());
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
    left.forEach(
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

  private Optional<Reason> reason(DataRow row, int index, int sectionStart) {
    DataCell label = row.get(row.firstColumn());
    if (NonDataRows.isTotal(label) && isTotal(row, index, sectionStart)) {
      return Optional.of(Reason.TOTAL);
    }
    if (IntStream.of(numeric).anyMatch(c -> CellReader.isFigure(row.get(c)))) {
      return Optional.empty();
    }
    if (IntStream.of(columns).allMatch(c -> row.get(c).isBlank())) {
      // Leaving a row out would shift the numbers of those below, where they are counted.
      return counted && row.cells().size() > 1 ? Optional.empty() : Optional.of(Reason.UNUSED);
    }
    if (IntStream.of(columns).allMatch(c -> isSameWord(row.get(c), header.row().get(c)))) {
      return Optional.of(Reason.HEADER);
    }
    if (NonDataRows.isComment(label)) {
      return Optional.of(Reason.REMARK);
    }
    return index == header.index() + 1 && isUnits(row)
        ? Optional.of(Reason.UNITS)
        : Optional.empty();
  }

  private static boolean isSameWord(DataCell cell, DataCell heading) {
    return Words.fold(cell.shown()).equals(Words.fold(heading.shown()));
  }

  /** A site or an animal may be called "Total", so a row of whole data must also add up. */
  private boolean isTotal(DataRow row, int index, int sectionStart) {
    return IntStream.of(numeric).anyMatch(c -> c == row.firstColumn())
        || IntStream.of(required).anyMatch(c -> row.get(c).isBlank())
        || (numeric.length > 0
            && (addsUp(row, sectionStart, index)
                || (index >= sheet.size() - 1 && addsUp(row, header.index() + 1, index))));
  }

  private boolean addsUp(DataRow total, int from, int to) {
    if (to - from < 2 || NonDataRows.isTotal(sheet.row(to - 1).get(total.firstColumn()))) {
      return false;
    }
    for (DecimalMark mark : DecimalMark.values()) {
      double[] rest = IntStream.of(numeric).mapToDouble(c -> amount(total.get(c), mark)).toArray();
      double[] sums = rest.clone();
      for (int index = from; index < to; index++) {
        DataRow row = sheet.row(index);
        for (int i = 0; i < rest.length; i++) {
          rest[i] -= amount(row.get(numeric[i]), mark);
        }
      }
      if (IntStream.range(0, rest.length)
          .allMatch(i -> Math.abs(rest[i]) <= 1e-3 * Math.abs(sums[i]))) {
        return true;
      }
    }
    return false;
  }

  private static double amount(DataCell cell, DecimalMark mark) {
    OptionalDouble number =
        cell instanceof DataCell.Num n
            ? OptionalDouble.of(n.value())
            : NumberParser.parse(cell.shown(), mark);
    return number.orElse(cell.isBlank() ? 0 : Double.NaN);
  }

  private boolean isUnits(DataRow row) {
    return numeric.length > 0
        && row.cells().stream()
            .allMatch(cell -> cell instanceof DataCell.Text && !CellReader.isFigure(cell))
        && (IntStream.of(numeric).mapToObj(row::get).filter(DataRows::isUnit).count() >= 2
            || row.cells().stream().allMatch(cell -> "([".indexOf(cell.shown().charAt(0)) >= 0));
  }

  private static boolean isUnit(DataCell cell) {
    return cell.shown().equals("-")
        || !(cell.isBlank() || CellReader.isPlaceholder(cell) || CellReader.hasDigit(cell.shown()));
  }

  /** A sentence may have been split at its commas, so what counts is that it holds no value. */
  private boolean isFootnote(DataRow row) {
    return numeric.length > 0
        && NonDataRows.isProse(row.get(row.firstColumn()))
        && !NonDataRows.isTotal(row.get(row.firstColumn()))
        && (row.cells().size() == 1 || IntStream.of(numeric).anyMatch(c -> c == row.firstColumn()))
        && row.cells().stream().noneMatch(CellReader::isFigure);
  }
}
