package org.popsheet.workbook.data.match;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.DecimalMark;
import org.popsheet.workbook.io.Advice;

/**
 * How the user asks for a data file to be read. Each component is the option of the same name.
 *
 * @param by the column whose values divide the rows among workbooks
 * @param set values given directly, by the name of the template's input
 * @param map the heading or the letter of the column to read, by the name of the template's input
 * @param sheet the sheet to read
 * @param decimal the decimal mark, where the file leaves it in doubt
 * @param dates whether the day or the month comes first
 * @param wide whether each column, or each row, is a series that makes a workbook
 * @param block which of the tables that lie one under another is read, from 1
 */
public record ReadOptions(
    @Nullable String by,
    Map<String, DataCell> set,
    Map<String, String> map,
    @Nullable String sheet,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dates,
    boolean wide,
    @Nullable Integer block) {

  /** Leaves everything to the file. */
  public static final ReadOptions NONE =
      new ReadOptions(null, Map.of(), Map.of(), null, null, null, false, null);

  /** For the first block of a file that is not wide. */
  public ReadOptions(
      @Nullable String by,
      Map<String, DataCell> set,
      Map<String, String> map,
      @Nullable String sheet,
      @Nullable DecimalMark decimal,
      @Nullable DateOrder dates) {
    this(by, set, map, sheet, decimal, dates, false, null);
  }

  /**
   * These options and one more, as an {@link Advice.Choice} offers it.
   *
   * @param input the template's input, for MAP and SET
   * @param value one of the choice's candidates; WIDE needs none
   */
  public ReadOptions with(Advice.Option option, String input, String value) {
    return new ReadOptions(
        option == Advice.Option.BY ? value : by,
        option == Advice.Option.SET ? plus(set, input, DataCell.of(value)) : set,
        option == Advice.Option.MAP ? plus(map, input, value) : map,
        option == Advice.Option.SHEET ? value : sheet,
        option == Advice.Option.DECIMAL
            ? DecimalMark.valueOf(value.toUpperCase(Locale.ROOT))
            : decimal,
        option == Advice.Option.DATES ? DateOrder.valueOf(value.toUpperCase(Locale.ROOT)) : dates,
        option == Advice.Option.WIDE || wide,
        option == Advice.Option.BLOCK ? Integer.valueOf(value) : block);
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return more;
  }
}
