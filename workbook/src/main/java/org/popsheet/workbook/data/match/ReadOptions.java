package org.popsheet.workbook.data.match;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.popsheet.workbook.data.read.DataCell;
import org.popsheet.workbook.data.read.DateOrder;
import org.popsheet.workbook.data.read.DecimalMark;

/**
 * How the user asks for a data file to be read. Each component is the option of the same name.
 *
 * @param by the column whose values divide the rows among workbooks
 * @param set values given directly, by the name of the template's input
 * @param map the heading of the column to read, by the name of the template's input
 * @param sheet the sheet to read
 * @param decimal the decimal mark, where the file leaves it in doubt
 * @param dates whether the day or the month comes first
 */
public record ReadOptions(
    @Nullable String by,
    Map<String, DataCell> set,
    Map<String, String> map,
    @Nullable String sheet,
    @Nullable DecimalMark decimal,
    @Nullable DateOrder dates) {}
