package org.popsheet.workbook.data.read;

import static org.popsheet.workbook.data.read.InputFiles.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.popsheet.catalog.ErrorCode;
import org.popsheet.catalog.Value;
import org.popsheet.internal.support.text.Message;
import org.popsheet.workbook.io.Limits;
import org.popsheet.workbook.io.Refusal;

/** A whole sheet as values, each where it stands, with numbers and dates read from its text. */
public final class SheetValues {

  /** About a screenful. Reading stops at the row that reaches it. */
  private static final int MAX_PROBLEMS = 25;

  private SheetValues() {}

  /** The rows from A1, which may differ in length. */
  public static List<List<Value>> of(
      DataSheet sheet,
      @Nullable DecimalMark mark,
      @Nullable DateOrder order,
      Consumer<Message> notes) {
    int last = sheet.row(sheet.size() - 1).number();
    if (last > Limits.WORKBOOK_ROWS + DataFile.HEADER_SEARCH_ROWS) {
      throw Refusal.of(TEXTS, "limit.sheet", sheet.place(), CountFormat.show(Limits.WORKBOOK_ROWS));
    }
    List<DataRow> rows = IntStream.range(0, sheet.size()).mapToObj(sheet::row).toList();
    Set<Integer> columns = new HashSet<>();
    rows.forEach(row -> IntStream.of(row.columns()).forEach(columns::add));
    NumberAndDateReader textReader = new NumberAndDateReader(sheet, 0, columns, mark, order);
    List<List<Value>> values = new ArrayList<>(Collections.nCopies(last, List.of()));
    List<Message> problems = new ArrayList<>();
    for (DataRow row : rows) {
      Value[] rowValues = new Value[row.lastColumn() + 1];
      Arrays.fill(rowValues, Value.EMPTY);
      for (int column : row.columns()) {
        try {
          Message place = sheet.place(row.number(), DataSheet.letters(column));
          rowValues[column] = value(row.get(column), column, place, textReader, notes);
        } catch (Refusal refusal) {
          problems.addAll(refusal.problems());
        }
      }
      if (problems.size() >= MAX_PROBLEMS) {
        break;
      }
      values.set(row.number() - 1, Arrays.asList(rowValues));
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    return values;
  }

  private static Value value(
      DataCell cell,
      int column,
      Message place,
      NumberAndDateReader textReader,
      Consumer<Message> notes) {
    if (cell instanceof DataCell.Num number) {
      return new Value.Num(number.value());
    }
    if (cell instanceof DataCell.Date date) {
      return new Value.Num(date.serial());
    }
    if (cell instanceof DataCell.Uncomputed) {
      return new Value.Failure(ErrorCode.NA, TEXTS.get("cell.uncomputed", place));
    }
    String text = cell.shown();
    for (ErrorCode code : ErrorCode.values()) {
      if (code.toString().equals(text)) {
        return new Value.Failure(code, TEXTS.get("cell.error", place, text));
      }
    }
    if (cell instanceof DataCell.ErrorValue) {
      return new Value.Failure(ErrorCode.VALUE, TEXTS.get("cell.error", place, text));
    }
    OptionalDouble number = textReader.number(text, column, place);
    number = number.isPresent() ? number : textReader.date(text, column, place, notes);
    return number.isPresent() ? new Value.Num(number.getAsDouble()) : new Value.Text(text);
  }
}
