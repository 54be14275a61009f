package org.popsheet.workbook.data.match;

import static org.popsheet.workbook.data.match.InputMatcher.TEXTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DataRow;
import org.popsheet.workbook.data.read.DataSheet;
import org.popsheet.workbook.io.Advice;

/**
 * The tables that lie one under another in a sheet, as a plate reader writes optical density and
 * then fluorescence. Most sheets have one.
 */
final class Blocks {
  /** With fewer rows of values, a table above the header is one of settings. */
  private static final int MIN_ROWS = 3;

  /** A title has at most a name and a value. */
  private static final int MAX_TITLE_CELLS = 2;

  private final HeaderSearch search;
  private final DataSheet sheet;
  private final List<Integer> headers = new ArrayList<>();
  private final boolean across;

  Blocks(HeaderSearch search, DataSheet sheet, Optional<WideInputs> wideInputs, boolean wide) {
    this.search = search;
    this.sheet = sheet;
    HeaderRow best = search.bestRow(sheet);
    if (!best.isFollowedByValues()) {
      wideInputs.ifPresent(inputs -> headers.addAll(HeaderTimes.headers(sheet, inputs)));
    }
    across = !headers.isEmpty();
    if (!across) {
      addEarlier(best);
      headers.add(best.index());
      addLater(best, wide);
    }
  }

  private void addEarlier(HeaderRow best) {
    for (int index = 0; index < best.index() - MIN_ROWS; index++) {
      if (HeaderSearch.countValues(sheet.row(index)) == 0) {
        HeaderRow header = search.at(sheet, index);
        if (IntStream.rangeClosed(index + 1, index + MIN_ROWS).allMatch(header::hasValuesAt)) {
          headers.add(index);
        }
      }
    }
  }

  private void addLater(HeaderRow first, boolean wide) {
    HeaderRow current = first;
    int[] values = first.valueColumns();
    for (int index = first.index() + 2; values.length > 0 && index < sheet.size(); index++) {
      DataRow row = sheet.row(index);
      if (index > current.index() + 1
          && !CellReader.isValue(row.get(values[0]))
          && row.cells().size() > 1
          && !CellReader.isNumber(row.get(values[values.length - 1]))) {
        HeaderRow next = search.at(sheet, index);
        if (next.hasValuesAt(index + 1)
            || (next.isFollowedByValues() && HeaderSearch.countValues(row) == 0)) {
          if (namesAnInput(next) && (differs(current, next) || startsAgain(current, next, wide))) {
            headers.add(index);
            current = next;
            values = next.valueColumns();
          }
        }
      }
    }
  }

  /** A column's letter fits any row, and so shows nothing. */
  private boolean namesAnInput(HeaderRow header) {
    return header.columns().entrySet().stream()
        .anyMatch(
            column ->
                column.getKey().isColumn()
                    && (column.getValue().rank(Heading.namesOf(column.getKey())) != Heading.NO_MATCH
                        || column
                                .getValue()
                                .rank(search.mapped().getOrDefault(column.getKey(), "?"))
                            != Heading.NO_MATCH));
  }

  private static boolean differs(HeaderRow header, HeaderRow next) {
    return !Arrays.equals(header.row().columns(), next.row().columns())
        || !words(header).equals(words(next));
  }

  private static List<String> words(HeaderRow header) {
    return header.headings().stream().map(heading -> heading.forms().get(0)).toList();
  }

  /** The same header again may only top a new page, or the next group's rows. */
  private boolean startsAgain(HeaderRow header, HeaderRow next, boolean wide) {
    int axis = header.valueColumns()[0];
    DataCell first = sheet.row(next.index() + 1).get(axis);
    DataCell last = sheet.row(Math.max(header.index(), titlesFrom(next.index()) - 1)).get(axis);
    boolean titled = titlesFrom(next.index()) < next.index();
    return search.by() == null
        && (wide || titled)
        && (first.equals(sheet.row(header.index() + 1).get(axis))
            || !(HeaderTimes.position(first) > HeaderTimes.position(last)));
  }

  /** Where the lines without values begin that stand above a header. */
  private int titlesFrom(int header) {
    int start = header;
    while (start > 0 && HeaderSearch.countValues(sheet.row(start - 1)) == 0) {
      start--;
    }
    return start;
  }

  /** Whether the times run along the header, with a series in each row. */
  boolean across() {
    return across;
  }

  int size() {
    return headers.size();
  }

  /** The header of a block, counted from 0, in a sheet that ends with that block. */
  HeaderRow header(int block) {
    int index = headers.get(block);
    int end =
        block + 1 < size() ? Math.max(index + 1, titlesFrom(headers.get(block + 1))) : sheet.size();
    return search.at(sheet.before(end), index);
  }

  List<String> titles() {
    return headers.stream().map(this::title).toList();
  }

  /** The short line above the header, or above a row that counts the cycles; else the headings. */
  private String title(int header) {
    for (int index = header - 1; index >= Math.max(0, header - (across ? 2 : 1)); index--) {
      DataRow row = sheet.row(index);
      if (row.cells().size() == 1
          || (row.cells().size() <= MAX_TITLE_CELLS && HeaderSearch.countValues(row) == 0)) {
        return shown(row);
      }
    }
    return shown(sheet.row(header));
  }

  private static String shown(DataRow row) {
    return MessageLists.shortened(
        row.cells().stream().map(DataCell::shown).collect(Collectors.joining(", ")));
  }

  /** Says which block was read, or with {@code block.missing} that there is no such block. */
  Advice advice(String key, int number) {
    List<String> titles = titles();
    List<String> numbers = IntStream.rangeClosed(1, size()).mapToObj(Integer::toString).toList();
    List<String> listed =
        IntStream.range(0, size()).mapToObj(i -> (i + 1) + " \"" + titles.get(i) + '"').toList();
    return Advice.of(
        new Advice.Choice(Advice.Option.BLOCK, numbers),
        TEXTS,
        key,
        sheet.place(),
        number,
        size(),
        MessageLists.plain(listed));
  }
}
