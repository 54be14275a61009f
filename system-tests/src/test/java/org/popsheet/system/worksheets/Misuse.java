package org.popsheet.system.worksheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Something that people do to a table without reading the manual, and what must come of it.
 *
 * @param left the data that the sheet then holds, whose results it must show if it shows any; null
 *     if it must show none
 * @param reason what the sheet must say if it shows none; "" if it must show them
 */
record Misuse(String name, Consumer<OpenWorksheet> act, @Nullable TableData left, String reason) {
  /** Any reason will do, since it depends on the worksheet's own rules. */
  static final String ANY_REASON = "Check the data.";

  static final int ROOM = 200;
  static final int STAGE_ROOM = 10;

  /** Enough for every worksheet's results, and quick to recalculate. */
  private static final int SOME_ROWS = 150;

  /** 1 July of 2009, 1910 and 1850 as serial numbers. The last two could be years. */
  private static final List<Double> DATES = List.of(39_995.0, 3835.0, -18_079.0);

  /** What applies to a ready-made worksheet, given its example and data that fills its room. */
  static List<Misuse> all(TableData example, TableData full) {
    return example.isMatrix() ? ofMatrix(example, full) : ofTable(example, full);
  }

  private static List<Misuse> ofTable(TableData example, TableData full) {
    int width = full.width();
    TableData data = full.first(SOME_ROWS);
    int rows = data.size();
    Consumer<OpenWorksheet> enter = sheet -> replace(sheet, example, data);
    List<List<Object>> headed = new ArrayList<>(data.rows());
    headed.add(0, new ArrayList<>(data.inputs()));
    List<Object> lastRow = data.rows().get(rows - 1);
    TableData shorter = full.first(Math.max(example.size() - 2, 2));
    List<Misuse> all =
        new ArrayList<>(
            List.of(
                new Misuse("paste longer", sheet -> replace(sheet, example, full), full, ""),
                new Misuse(
                    "paste shorter, and clear", s -> replace(s, example, shorter), shorter, ""),
                new Misuse(
                    "paste beyond the room",
                    enter.andThen(s -> s.paste(ROOM, 0, List.of(lastRow))),
                    null,
                    "outside the table"),
                new Misuse(
                    "paste with headings", sheet -> sheet.paste(0, 0, headed), null, "headings"),
                new Misuse(
                    "paste headings over the header",
                    enter.andThen(s -> s.paste(-1, 0, headed)),
                    data,
                    ""),
                new Misuse(
                    "paste numbers over the header",
                    sheet -> sheet.paste(-1, 0, data.rows()),
                    null,
                    "is for the headings"),
                new Misuse(
                    "paste the columns in another order",
                    sheet -> sheet.paste(-1, 0, each(headed, Misuse::reversed)),
                    null,
                    "stands where"),
                new Misuse(
                    "paste a column too many",
                    sheet -> sheet.paste(0, 0, each(data.rows(), row -> widened(row, 1))),
                    null,
                    "More columns were pasted"),
                new Misuse(
                    "paste over the formulas",
                    sheet -> sheet.paste(0, 0, each(data.rows(), row -> widened(row, 2))),
                    null,
                    "More columns were pasted"),
                new Misuse(
                    "insert a column",
                    sheet -> sheet.insertColumn(width),
                    null,
                    "A column was inserted"),
                new Misuse(
                    "paste text numbers",
                    sheet -> sheet.paste(0, 0, each(data.rows(), Misuse::asText)),
                    null,
                    "is text"),
                new Misuse(
                    "leave a gap",
                    enter.andThen(s -> s.clear(1, 0, 1, width)),
                    null,
                    "is empty, but data follows"),
                new Misuse(
                    "sort backwards",
                    enter.andThen(s -> s.sort(0, rows, width, false)),
                    data.sortedBackwards(),
                    ANY_REASON),
                new Misuse(
                    "sort with a formula",
                    enter.andThen(s -> s.sort(0, rows, width + 2, false)),
                    data.sortedBackwards(),
                    ANY_REASON),
                new Misuse(
                    "delete the first row",
                    enter.andThen(s -> s.deleteRows(0, 1)),
                    data.without(0),
                    ""),
                new Misuse(
                    "delete the last row",
                    enter.andThen(s -> s.deleteRows(rows - 1, 1)),
                    data.without(rows - 1),
                    ""),
                new Misuse(
                    "delete the only rows",
                    sheet -> sheet.deleteRows(0, example.size()),
                    null,
                    "The table is empty"),
                new Misuse(
                    "delete the room too", sheet -> sheet.deleteRows(0, ROOM), null, "lost a cell"),
                new Misuse(
                    "delete cells",
                    enter.andThen(s -> s.deleteCells(1, width)),
                    null,
                    "were moved"),
                new Misuse(
                    "cut and paste",
                    enter.andThen(s -> s.cutAndPaste(2, rows - 2, width, 1)),
                    null,
                    "were moved")));
    int year = data.inputs().indexOf("year");
    for (double start : year < 0 ? List.<Double>of() : DATES) {
      List<List<Object>> dates = List.of(List.of(start), List.of(start + 365));
      all.add(
          new Misuse(
              "dates for years",
              sheet -> {
                replace(sheet, example, full.first(2));
                sheet.paste(0, year, dates);
              },
              null,
              "is a date"));
    }
    return all;
  }

  private static List<Misuse> ofMatrix(TableData example, TableData full) {
    TableData shorter = full.first(example.size() - 1);
    int size = full.size();
    Consumer<OpenWorksheet> enter = sheet -> replace(sheet, example, full);
    List<List<Object>> bare = each(full.without(0).rows(), row -> row.subList(1, size));
    List<List<Object>> tooLarge =
        Collections.nCopies(STAGE_ROOM + 2, Collections.nCopies(STAGE_ROOM + 2, 0.1));
    return List.of(
        new Misuse("paste larger", enter, full, ""),
        new Misuse(
            "paste smaller, and clear", sheet -> replace(sheet, example, shorter), shorter, ""),
        new Misuse(
            "paste beyond the room",
            sheet -> sheet.paste(0, 0, tooLarge),
            null,
            "outside the matrix"),
        new Misuse(
            "paste with no labels", sheet -> sheet.paste(1, 1, bare), null, "needs its name"),
        new Misuse(
            "paste over the labels",
            sheet -> sheet.paste(0, 0, bare),
            null,
            "must name the stages"),
        new Misuse(
            "paste text numbers",
            sheet -> sheet.paste(0, 0, each(full.rows(), Misuse::asText)),
            null,
            "must be empty or a number"),
        new Misuse(
            "leave a gap", enter.andThen(s -> s.clear(2, 0, 1, size)), null, "needs its name"),
        new Misuse(
            "sort backwards",
            enter.andThen(s -> s.sort(1, size - 1, size, false)),
            null,
            "same order"),
        new Misuse(
            "delete the first row", sheet -> sheet.deleteRows(1, 1), null, "no longer square"),
        new Misuse(
            "delete the last row",
            sheet -> sheet.deleteRows(example.size() - 1, 1),
            null,
            "no longer square"),
        new Misuse(
            "cut and paste",
            sheet -> sheet.cutAndPaste(2, example.size() - 2, example.size(), 1),
            null,
            ANY_REASON));
  }

  static void replace(OpenWorksheet sheet, TableData example, TableData data) {
    sheet.clear(0, 0, example.size(), example.width());
    sheet.paste(0, 0, data.rows());
  }

  private static List<List<Object>> each(
      List<List<Object>> rows, UnaryOperator<List<Object>> change) {
    return rows.stream().map(change).toList();
  }

  private static List<Object> asText(List<Object> row) {
    return row.stream().<Object>map(Object::toString).toList();
  }

  private static List<Object> widened(List<Object> row, int columns) {
    List<Object> copy = new ArrayList<>(row);
    copy.addAll(Collections.nCopies(columns, 0.5));
    return copy;
  }

  private static List<Object> reversed(List<Object> row) {
    List<Object> copy = new ArrayList<>(row);
    Collections.reverse(copy);
    return copy;
  }
}
